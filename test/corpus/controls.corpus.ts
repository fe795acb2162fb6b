// Plays the walkthroughs in Jericho's game_info.py, and counts the commands that the controls could have played.
//
// A command counts if some offer (a control, or a verb with its things) gives the same reply in a scratch copy, apart
// from remarks in brackets, and leaves every object in the same place. So `drop all` is a miss, though several taps
// would do it. Commands that the parser rejects are left out, and a game stops when it has lost its walkthrough.
// The games are split by turns, in the order of their names: the offers were tuned on the even ones alone.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { attempt } from '../../src/engine/storyfile/attempt.js';
import { StoryFileEngine } from '../../src/engine/storyfile/engine.js';
import { asksToStartOver } from '../../src/engine/storyfile/screen/controls.js';
import { isParserError } from '../../src/engine/storyfile/screen/replies.js';
import { wordsOf } from '../../src/engine/storyfile/vocabulary/phrases.js';
import { firstWord } from '../../src/engine/storyfile/vocabulary/verbs.js';
import { ZcodeInterpreter } from '../../src/engine/storyfile/zcode/interpreter.js';
import { plainText } from '../../src/engine/turn.js';
import { readDirection } from '../../src/map/directions.js';
import { controlLines, fillVerb, offersOf, secondsFor, slotsOf } from '../../src/session/game/offers.js';
import type { Figure } from '../bench/figures.js';
import { readWalkthroughs, useJerichoDice } from './jericho.js';

/** So many of the last ten commands rejected means that the game has gone another way. */
const LOST = 4;
/** Every thing on offer is examined on one turn in so many. */
const SAMPLED = 25;
const SHORT = { i: 'inventory', l: 'look', z: 'wait', g: 'again', 'get all': 'take all' };

const filesIn = (path: string) =>
  statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((file) => join(path, file)) : [path];

function outcomeOf(interpreter: ZcodeInterpreter, snapshot, line: string) {
  interpreter.load(snapshot);
  if (!attempt(interpreter, 1, () => interpreter.send(line, 0))) return { text: '', key: `${line} fails` };
  const text = plainText(interpreter.screen([]).blocks);
  const tree = interpreter.objects();
  const reply = text
    .replace(/^[([].*[)\]]$/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  return { text, key: `${reply} ${tree.objects().map((object) => tree.parent(object))}` };
}

/**
 * The offers worth trying for a command, the likeliest first. What is left out, to save time, can only lower the score:
 * things that it does not name, and walks when it has not moved the player.
 */
function candidates({ dictionary }: ZcodeInterpreter, offers, command: string, hasMoved: boolean): string[] {
  const senses = (text: string) =>
    wordsOf(text).flatMap((word) => [word, dictionary?.lookUp(word), ...(dictionary?.lookUp(word)?.objects ?? [])]);
  const meant = new Set(senses(command).filter(Boolean));
  const isMeant = (name: string) => /\b(?:it|them|him|her)\b/.test(command) || senses(name).some((it) => meant.has(it));
  const things = offers.things.map(({ name }) => name).filter(isMeant);
  const likeliest = (lines: string[]) => lines.sort((a, b) => +meant.has(wordsOf(b)[0]) - +meant.has(wordsOf(a)[0]));
  const mayMatch = (verb: string) => slotsOf(verb) === 1 || meant.has(firstWord(verb)) || wordsOf(command).length > 3;
  const moves = offers.verbs.filter(mayMatch).flatMap((verb) =>
    things.flatMap((first) =>
      slotsOf(verb) === 1
        ? fillVerb(offers, verb, first)
        : secondsFor(offers, verb, first)
            .filter(isMeant)
            .map((second) => fillVerb(offers, verb, first, second)),
    ),
  );
  const way = readDirection(command.replace(/^go /, ''));
  const controls = controlLines(offers).filter(
    (line) => !['undo', 'save', 'hint'].includes(line) && (hasMoved || [undefined, way].includes(readDirection(line))),
  );
  const first = controls.filter((line) => [command, way, SHORT[command]].includes(line));
  return [...new Set([...first, ...likeliest(moves), ...controls])];
}

export async function playWalkthrough(file: string, seed: number, commands: string[], onCommand = (_row) => {}) {
  const interpreter = new ZcodeInterpreter(readFileSync(file), basename(file));
  useJerichoDice(interpreter);
  const engine = new StoryFileEngine(interpreter);
  const count = { commands: 0, played: 0, offered: 0, examined: 0, rejected: 0, listed: commands.length };
  const errors: boolean[] = [];
  let step = await engine.start(seed);
  const play = async (line: string) => {
    step = await engine.play(step.state, { kind: 'line', line, literal: true });
  };
  for (const command of commands.map((line) => line.trim().toLowerCase())) {
    const isKey = step.turn.scene.waiting === 'key' && command.length < 2;
    for (let keys = 0; !isKey && step.turn.scene.waiting === 'key' && keys < 20; keys++) await play('');
    if (isKey || command === '') {
      await play(command);
      continue;
    }
    const { snapshot, notes } = interpreter.readState(step.state);
    const isLost = errors.slice(-10).filter(Boolean).length >= LOST;
    if (step.turn.scene.waiting !== 'line' || isLost || asksToStartOver(notes.question)) break;
    const outcome = (line: string) => outcomeOf(interpreter, snapshot, line);
    const wanted = outcome(command);
    errors.push(isParserError(wanted.text));
    const { scene, blocks } = step.turn;
    await play(command);
    if (!errors.at(-1)) {
      const offers = offersOf(scene);
      const hasMoved = !scene.room || scene.room.id !== step.turn.scene.room?.id;
      const same = candidates(interpreter, offers, command, hasMoved).find(
        (line) => line === command || outcome(line).key === wanted.key,
      );
      if (count.commands++ % SAMPLED === 0) {
        const replies = offers.things.map(({ name }) => outcome(fillVerb(offers, offers.verbs[0], name)).text);
        count.examined += replies.length;
        count.rejected += replies.filter((reply) => isParserError(reply.split('\n')[0])).length;
      }
      count.played += Number(same !== undefined);
      count.offered += offers.things.length;
      onCommand({ command, same, offers, before: plainText(blocks), reply: wanted.text });
    }
  }
  return count;
}

export function walkthroughsIn(paths: string[]) {
  const files = paths.flatMap(filesIn);
  const info = files.find((file) => basename(file) === 'game_info.py');
  const suite = files.filter((file) => file.includes('jericho-game-suite') && /\.z\d$/.test(file)).sort();
  const walkthroughs = info ? readWalkthroughs(info) : [];
  return suite.flatMap((file, index) => {
    const walkthrough = walkthroughs.find(({ rom }) => rom === basename(file));
    return walkthrough ? { ...walkthrough, file, isTuned: index % 2 === 1 } : [];
  });
}

export function figuresOf(half: string, counts, target?: number): Figure[] {
  const sum = (key: string) => counts.reduce((total, count) => total + count[key], 0);
  const shares = counts.filter(({ commands }) => commands > 0).map(({ played, commands }) => (100 * played) / commands);
  const percent = (name: string, value: number) => ({ name: `${half}: ${name}`, value, unit: '%' });
  return [
    { name: `${half}: commands counted in ${shares.length} games, of ${sum('listed')}`, value: sum('commands') },
    { ...percent('commands that the controls could play', (100 * sum('played')) / sum('commands')), atLeast: target },
    percent('the same, as the mean of the games', shares.reduce((a, b) => a + b, 0) / shares.length),
    { name: `${half}: things on offer, on average`, value: sum('offered') / sum('commands') },
    percent(`things that the parser rejects, of ${sum('examined')}`, (100 * sum('rejected')) / sum('examined')),
  ];
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const [tuned, unseen] = [[], []];
  for (const { file, seed, commands, isTuned } of walkthroughsIn(paths)) {
    (isTuned ? tuned : unseen).push(await playWalkthrough(file, seed, commands));
  }
  return unseen.length > 0 ? [...figuresOf('Tuned on', tuned), ...figuresOf('Not tuned on', unseen, 80)] : [];
}
