// Replays real players' transcripts without assistance, and tries it on each line that failed.
import { readFileSync } from 'node:fs';
import type { Turn } from '../../src/engine/turn.js';
import type { Figure } from '../bench/figures.js';
import { engineFor, guessesIn, Player, rewritingIn, storyText } from './assist-player.js';

type Help = 'played as a rewriting' | 'answered by the bot' | 'given a guess' | 'given none of these';

const opening = (text: string) =>
  text
    .toLowerCase()
    .replace(/[^a-z]/g, '')
    .slice(0, 18);

/** Undefined if the story understood the line. */
function helpIn(helped: Turn, bare: Turn): Help | undefined {
  if (rewritingIn(helped) && storyText(helped) !== storyText(bare)) return 'played as a rewriting';
  if (!helped.idle) return undefined;
  if (storyText(helped) === '') return 'answered by the bot';
  return guessesIn(helped).length > 0 ? 'given a guess' : 'given none of these';
}

/** A line counts only where our copy of the game gave the transcript's reply to it, and to the line before. */
async function replay(transcript: string, game: string) {
  const engine = await engineFor(game);
  const helps: Help[] = [];
  let player = await Player.start(engine);
  let wasInStep = true;
  for (const turn of readFileSync(transcript, 'utf8').split(/^> ?/m).slice(1)) {
    const [line, ...reply] = turn.split(/\r?\n/).map((each) => each.trim());
    if (!line || line.startsWith('*')) continue;
    if (player.step.turn.scene.waiting === 'ended') player = await Player.start(engine);
    const bare = await player.preview(line, false);
    const isInStep = opening(storyText(bare.turn)) === opening(reply.join(''));
    const helped = isInStep && wasInStep && !bare.turn.request ? (await player.preview(line)).turn : undefined;
    const help = helped && helpIn(helped, bare.turn);
    if (help) helps.push(help);
    if (help && process.env.VERBOSE) console.log(`${line} => ${rewritingIn(helped) ?? `? ${guessesIn(helped)}`}`);
    wasInStep = isInStep;
    await player.keep(bare);
  }
  return helps;
}

export async function replayPlayers(pairs: [transcript: string, game: string][]): Promise<Figure[]> {
  const helps: Help[] = [];
  for (const [transcript, game] of pairs) helps.push(...(await replay(transcript, game)));
  return [
    { name: `Real players’ failed lines, in ${pairs.length} games`, value: helps.length },
    ...[...new Set(helps)]
      .sort()
      .map((help) => ({ name: `  ${help}`, value: helps.filter((each) => each === help).length })),
  ];
}
