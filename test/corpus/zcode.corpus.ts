// Scores room tracking on Z-code games that have a walkthrough (GAME.tsv: command, true room), and runs Praxix.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { plainText } from '../../src/engine/turn.js';
import { createZcodeEngine } from '../../src/engine/zcode/engine.js';
import type { Figure } from '../bench/figures.js';

const filesIn = (path: string) =>
  statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true }).map((file) => join(path, String(file)))
    : [path];

const engineFor = (path: string) =>
  createZcodeEngine({
    format: 'zcode',
    info: { title: basename(path) },
    program: readFileSync(path),
    pictures: new Map(),
  });

/** Pairs ids one to one with true rooms, the most frequent pairs first, and counts the rows that agree. */
function agreeing(rows: [found: string | undefined, truth: string][]) {
  const counts = new Map<string, number>();
  for (const row of rows) if (row[0] !== undefined) counts.set(row.join('\t'), (counts.get(row.join('\t')) ?? 0) + 1);
  const [ids, rooms] = [new Set(), new Set()];
  let total = 0;
  for (const [pair, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const [id, room] = pair.split('\t');
    if (ids.has(id) || rooms.has(room)) continue;
    ids.add(id);
    rooms.add(room);
    total += count;
  }
  return total;
}

/** Two engines take alternate turns, so that nothing but the stored state can carry the game. */
async function walk(game: string, walkthrough: string) {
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
  const rows = [];
  for (const row of readFileSync(walkthrough, 'utf8').trimEnd().split(/\r?\n/).slice(1)) {
    const [command, truth] = row.split('\t');
    await play(command);
    await passKeys();
    rows.push({ room: step.turn.scene.room, truth });
  }
  return rows;
}

async function scoreRooms(pairs: [game: string, walkthrough: string][]): Promise<Figure[]> {
  const figures: Figure[] = [];
  const total = { rows: 0, byId: 0, byName: 0 };
  for (const [game, walkthrough] of pairs) {
    const rows = await walk(game, walkthrough);
    const right = agreeing(rows.map(({ room, truth }) => [room?.id, truth]));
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
  return [...(pairs.length > 0 ? await scoreRooms(pairs) : []), ...(praxix ? [await scorePraxix(praxix)] : [])];
}
