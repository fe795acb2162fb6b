// Scores assistance in story files: on walkthroughs (Jericho's game_info.py), on real players' transcripts
// (NAME_transcript.txt, from LSTM_TextAdventure), and on sets of newcomers' lines (NAME.lines).
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Step } from '../../src/engine/engine.js';
import { type Figure, median, percentile } from '../bench/figures.js';
import { scoreLines } from './assist-lines.js';
import { engineFor, guessesIn, Player, rewritingIn, storyText } from './assist-player.js';
import { readWalkthroughs } from './maps-walkthroughs.js';

const TRANSCRIPTS = {
  'anchorhead_transcript.txt': 'anchor.z8',
  'lost_pig_transcript.txt': 'lostpig.z8',
  'lurking_horror_transcript.txt': 'lurking.z3',
  'zork_transcript.txt': 'zork1.z5',
  'adventure_compilation.txt': 'advent.z5',
};

const filesIn = (path: string) =>
  statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((file) => join(path, String(file))) : [path];

/** Two games take each line, one with assistance and one without. Where assistance steps in, the first is put back in step. */
async function compareWalkthroughs(walkthroughs: [game: string, lines: string[]][]): Promise<Figure[]> {
  const count = { lines: 0, helped: 0, differing: 0 };
  const ratios: number[] = [];
  const talks: number[] = [];
  for (const [game, lines] of walkthroughs) {
    const engine = await engineFor(game);
    const start = await engine.start(1);
    const steps = { on: start, off: start };
    const play = async (from: Step, line: string, assist: boolean) => {
      const began = process.cpuUsage();
      const step = await engine.play(from.state, { kind: 'line', line, literal: true, assist });
      const { user, system } = process.cpuUsage(began);
      return { ...step, ms: (user + system) / 1000 };
    };
    for (const line of lines.map((each) => each.trim())) {
      if (steps.off.turn.scene.waiting === 'ended') break;
      const isOnFirst = count.lines++ % 2 === 0;
      const first = await play(isOnFirst ? steps.on : steps.off, line, isOnFirst);
      const second = await play(isOnFirst ? steps.off : steps.on, line, !isOnFirst);
      const [on, off] = isOnFirst ? [first, second] : [second, first];
      const isHelped = rewritingIn(on.turn) !== undefined && storyText(on.turn) !== storyText(off.turn);
      if (isHelped || on.turn.idle) {
        count.helped++;
        if (!off.turn.idle && isHelped) console.log(`${basename(game)}: “${line}” was rewritten after: ${storyText(off.turn).slice(0, 90)}`);
      } else if (storyText(on.turn) !== storyText(off.turn)) {
        count.differing++;
        console.log(`${basename(game)}: “${line}” reads differently.`);
      } else if (on.turn.speech || on.turn.scene.topics.length > 0) talks.push(on.ms);
      else if (off.ms > 0) ratios.push(on.ms / off.ms);
      steps.on = isHelped || on.turn.idle ? await play(steps.on, line, false) : on;
      steps.off = off;
    }
  }
  return [
    { name: `Lines of ${walkthroughs.length} walkthroughs`, value: count.lines },
    { name: '  not understood by the story', value: count.helped },
    { name: '  understood, and reading differently with assistance', value: count.differing, atMost: 0 },
    { name: 'An understood line, with assistance over without, median', value: median(ratios), unit: '×', atMost: 1.05 },
    { name: `A turn of conversation, median of ${talks.length}`, value: median(talks) ?? 0, unit: 'CPU ms' },
    { name: '  slowest', value: percentile(talks, 1) ?? 0, unit: 'CPU ms' },
  ];
}

const opening = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '').slice(0, 18);

/** Counts a failed line only where our copy of the game gave the transcript's reply to it, and to the line before. */
async function replayPlayers(pairs: [transcript: string, game: string][]): Promise<Figure[]> {
  const count = { failed: 0, played: 0, offered: 0, answered: 0 };
  for (const [transcript, game] of pairs) {
    const engine = await engineFor(game);
    let player = await Player.start(engine);
    let wasInStep = true;
    for (const turn of readFileSync(transcript, 'utf8').split(/^> ?/m).slice(1)) {
      const [line, ...reply] = turn.split(/\r?\n/).map((each) => each.trim());
      if (!line || line.startsWith('*')) continue;
      if (player.step.turn.scene.waiting === 'ended') player = await Player.start(engine);
      const bare = await player.preview(line, false);
      const isInStep = opening(storyText(bare.turn)) === opening(reply.join(''));
      const helped = isInStep && wasInStep && !bare.turn.request ? (await player.preview(line)).turn : undefined;
      if (helped && (helped.idle || (rewritingIn(helped) && storyText(helped) !== storyText(bare.turn)))) {
        count.failed++;
        if (!helped.idle) count.played++;
        else if (guessesIn(helped).length > 0) count.offered++;
        else if (storyText(helped) === '') count.answered++;
        if (process.env.VERBOSE) console.log(`${line} => ${rewritingIn(helped) ?? `?${guessesIn(helped)}`}`);
      }
      wasInStep = isInStep;
      await player.keep(bare);
    }
  }
  return [
    { name: `Real players’ failed lines, in ${pairs.length} games`, value: count.failed },
    { name: '  played as a rewriting', value: count.played },
    { name: '  given a guess', value: count.offered },
    { name: '  answered by the bot', value: count.answered },
  ];
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const files = paths.flatMap(filesIn);
  const named = new Map(files.toReversed().map((file) => [basename(file), file]));
  const withFiles = <Value>(entries: [string, Value][]) =>
    entries.flatMap(([name, value]): [string, Value][] => (named.has(name) ? [[named.get(name), value]] : []));
  const walkthroughs = named.has('game_info.py') ? withFiles([...readWalkthroughs(named.get('game_info.py'))]) : [];
  const transcripts = withFiles(Object.entries(TRANSCRIPTS))
    .filter(([, game]) => named.has(game))
    .map(([transcript, game]): [string, string] => [transcript, named.get(game)]);
  const figures: Figure[] = [];
  if (walkthroughs.length > 0) figures.push(...(await compareWalkthroughs(walkthroughs)));
  if (transcripts.length > 0) figures.push(...(await replayPlayers(transcripts)));
  for (const set of files.filter((file) => file.endsWith('.lines'))) figures.push(...(await scoreLines(set, named)));
  return figures;
}
