// A Glulx turn with its snapshot. GLULX is the path of a game to use in place of our small test story.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createGlkEngine } from '../../src/engine/storyfile/glk/engine.js';
import { BOATHOUSE, playLines, storyOf } from '../engine/storyfile/glk/games.js';
import { type Figure, median, timed } from './figures.js';

const LINES = ['look', 'north', 'south', 'east', 'west', 'examine me', 'wait'];

export default async function measure(): Promise<Figure[]> {
  const { GLULX, INIT_CWD = '.' } = process.env;
  const story = GLULX ? storyOf(readFileSync(resolve(INIT_CWD, GLULX))) : BOATHOUSE;
  const engine = await createGlkEngine(story);
  let { state, turn } = await playLines(engine, 1, ['no', '', '', 'look']);
  const [warm, cold, sizes] = [[], [], []];
  for (let index = 0; index < 100 && turn.scene.waiting !== 'ended'; index++) {
    const input = { kind: 'line', line: LINES[index % LINES.length] };
    if (index % 10 === 0) cold.push(await timed(async () => (await createGlkEngine(story)).play(state, input)));
    warm.push(await timed(async () => ({ state, turn } = await engine.play(state, input))));
    sizes.push(state.length / 1000);
  }
  return [
    {
      name: `A warm turn of ${GLULX ? 'GLULX' : 'the test story'}, with its snapshot`,
      value: median(warm),
      unit: 'ms',
      atMost: 15,
    },
    { name: 'A cold turn: a new interpreter, the restore and the turn', value: median(cold), unit: 'ms', atMost: 100 },
    { name: 'The stored state', value: median(sizes), unit: 'KB', atMost: 50 },
  ];
}
