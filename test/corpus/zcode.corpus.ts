// Scores room tracking on Z-code games that have a walkthrough (GAME.tsv: command, true room), wanders in every game,
// passes a save of each through dfrotz, and runs Praxix.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Step } from '../../src/engine/engine.js';
import { plainText } from '../../src/engine/turn.js';
import { type Figure, median } from '../bench/figures.js';
import { hasFrotz, throughFrotz } from '../engine/storyfile/zcode/frotz.js';
import { engineOf } from '../engine/storyfile/zcode/stories.js';
import { agreeing } from './rooms-play.js';

/** Gets past most opening questions, then tries every way. */
const WANDERING = 'no yes no yes look stand n e s w u d in out ne sw nw se'.split(' ');

const filesIn = (path: string) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true }).map((file) => join(path, String(file)))
    : [path];

const engineFor = (path: string) => engineOf(readFileSync(path), basename(path));

/** Two engines take alternate turns, so that nothing but the stored state can carry the game. */
async function begin(game: string) {
  const engines = [engineFor(game), engineFor(game)];
  let turns = 0;
  let step = await engines[0].start(1);
  const play = async (line: string) => {
    step = await engines[++turns % 2].play(step.state, { kind: 'line', line });
    if (step.turn.request?.kind === 'route')
      step = await engines[0].play(step.state, { kind: 'line', line, literal: true });
  };
  const passKeys = async () => {
    for (let keys = 0; step.turn.scene.waiting === 'key' && keys < 50; keys++) await play('');
  };
  await passKeys();
  return async (line: string) => {
    await play(line);
    await passKeys();
    return step;
  };
}

async function walk(game: string, walkthrough: string) {
  const play = await begin(game);
  const rows = [];
  for (const row of readFileSync(walkthrough, 'utf8').trimEnd().split(/\r?\n/).slice(1)) {
    const [command, truth] = row.split('\t');
    const { state, turn } = await play(command);
    rows.push({ room: turn.scene.room, truth, bytes: state.length });
  }
  return rows;
}

async function scoreRooms(pairs: [game: string, walkthrough: string][]): Promise<Figure[]> {
  const figures: Figure[] = [];
  const total = { rows: 0, byId: 0, byName: 0 };
  const sizes = [];
  for (const [game, walkthrough] of pairs) {
    const rows = await walk(game, walkthrough);
    const right = agreeing(rows.map(({ room, truth }) => [room?.id, truth]));
    sizes.push(...rows.map(({ bytes }) => bytes));
    total.rows += rows.length;
    total.byId += right;
    total.byName += agreeing(rows.map(({ room, truth }) => [room?.name, truth]));
    if (right < rows.length)
      figures.push({ name: `${basename(game)}: turns in a wrong room`, value: rows.length - right });
  }
  return [
    ...figures,
    { name: 'Games with a walkthrough', value: pairs.length },
    { name: 'Turns', value: total.rows },
    { name: 'Turns in the right room, by its name alone', value: (100 * total.byName) / total.rows, unit: '%' },
    { name: 'Turns in the right room', value: (100 * total.byId) / total.rows, unit: '%', atLeast: 99.5 },
    { name: 'Stored state, median', value: median(sizes), unit: 'bytes' },
    { name: 'Stored state, largest', value: Math.max(...sizes), unit: 'bytes' },
  ];
}

/** The steps of a short wander, for as long as the game goes on. */
async function wander(game: string) {
  const play = await begin(game);
  const steps: Step[] = [];
  for (const line of WANDERING) {
    const step = await play(line);
    if (!step.turn.scene.controls.some(({ kind }) => kind === 'exit')) break;
    steps.push(step);
  }
  return steps;
}

/** Takes the last step at which the game allows a save to dfrotz, and brings dfrotz's save back into a new game. */
async function survivesFrotz(game: string, steps: Step[]) {
  const engine = engineFor(game);
  for (const { state, turn } of steps.toReversed()) {
    const ours = await engine.exportSave(state).catch(() => undefined);
    if (!ours) continue;
    const theirs = throughFrotz(game, ours, []).save;
    const { room, score } = (await engine.importSave((await engine.start(2)).state, theirs)).turn.scene;
    return room?.id === turn.scene.room?.id && score === turn.scene.score;
  }
  return false;
}

async function scoreWandering(games: string[]): Promise<Figure[]> {
  const lost: string[] = [];
  const unsaved: string[] = [];
  for (const game of games) {
    const steps = await wander(game).catch((): Step[] => []);
    // An id that is a number is an object's. Any other was guessed from the screen.
    if (!/^\d+$/.test(steps.at(-1)?.turn.scene.room?.id ?? '')) lost.push(basename(game));
    if (hasFrotz && !(await survivesFrotz(game, steps).catch(() => false))) unsaved.push(basename(game));
  }
  const figure = (what: string, misses: string[]) => ({
    name: `${what}, of ${games.length}${misses.length > 0 ? ` (not ${misses.join(', ')})` : ''}`,
    value: games.length - misses.length,
  });
  return [
    figure('Games whose room is read from memory', lost),
    ...(hasFrotz ? [figure('Games whose save passes through dfrotz', unsaved)] : []),
  ];
}

async function scorePraxix(path: string): Promise<Figure> {
  const engine = engineFor(path);
  const { turn } = await engine.play((await engine.start(1)).state, { kind: 'line', line: 'all' });
  const text = plainText(turn.blocks);
  const passed = text.includes('All tests passed.') && !text.includes('FAIL');
  return { name: 'Praxix passes all its tests', value: Number(passed), atLeast: 1 };
}

export default async function score(paths: string[]): Promise<Figure[]> {
  const files = paths.flatMap(filesIn);
  const named = (name: string) => files.find((file) => basename(file) === name);
  const pairs = files.flatMap((walkthrough): [string, string][] => {
    const game = /\.z[3458]\.tsv$/.test(walkthrough) && named(basename(walkthrough, '.tsv'));
    return game ? [[game, walkthrough]] : [];
  });
  const praxix = named('praxix.z5');
  const games = [
    ...new Set(files.filter((file) => /\.z[3458]$/.test(file) && file !== praxix).map((file) => named(basename(file)))),
  ];
  return [
    ...(pairs.length > 0 ? await scoreRooms(pairs) : []),
    ...(games.length > 0 ? await scoreWandering(games) : []),
    ...(praxix ? [await scorePraxix(praxix)] : []),
  ];
}
