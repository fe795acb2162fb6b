import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RunawayError, StoryError } from '../../../../src/engine/engine.js';
import { createGlkEngine } from '../../../../src/engine/storyfile/glk/engine.js';
import { plainText } from '../../../../src/engine/turn.js';
import { atlasOf } from '../../../map/worlds.js';
import { BOATHOUSE, playLines, unbrokenRun, upgradedEngine } from './games.js';

const engine = await createGlkEngine(BOATHOUSE);
/** Past the title page. */
const play = (...lines: string[]) => playLines(engine, 1, ['', ...lines]);

test('a title page waits for a key, and no room is named after it', async () => {
  const { scene, observations } = await playLines(engine, 1, []);
  expect(scene).toMatchObject({ waiting: 'key', controls: [{ label: 'Continue' }] });
  expect(
    atlasOf(observations)
      .rooms()
      .filter(({ name }) => name !== 'Jetty'),
  ).toEqual([]);
});

test('text has its styles, and no echo, prompt or status', async () => {
  const { turn, text, scene } = await play('read');
  expect(text).toMatch(/^The sign says no diving, ever, by order\.\n\nhigh +6:10\nlow +12:25$/);
  expect(turn.blocks[0].spans).toContainEqual({ style: 'emphasis', text: 'no diving' });
  expect(scene).toMatchObject({ room: { name: 'Jetty' }, score: 0 });
  expect((await play('shout café')).text).toBe('CAFÉ…');
});

test('a menu is a fixed-width block that keys move through', async () => {
  expect((await play('help', 'n')).text).toContain('> The reeds');
  expect((await play('help', 'n', 'enter')).text).toContain('Keep out of the mud.');
  expect((await play('help', 'q')).scene.waiting).toBe('line');
});

test('hyperlinks are controls', async () => {
  const { scene, state } = await play('signpost');
  const { line } = scene.controls.find(({ label }) => label === 'inland');
  expect((await playLines(engine, state, [line])).scene.room.name).toBe('Boathouse');
  expect((await play('choose', 'coffee')).text).toContain('Coffee it is.');
});

test('timers and clocks do not hang a turn', async () => {
  expect((await play('doze')).text).toContain('The bell strikes 3.');
  expect((await play('watch')).text).toContain('A minute passes.');
});

test('file prompts never take the next line for a name, and files last', async () => {
  expect((await play('save')).turn.request).toEqual({ kind: 'save' });
  expect((await play('save', 'n')).scene.room.name).toBe('Boathouse');
  expect((await play('save', 'n', 'restore')).scene.room.name).toBe('Jetty');
  expect((await play('carve q', 'n', 'trace')).text).toBe('The wood says q.');
});

describe('the map', () => {
  const roomsAfter = async (...lines) => atlasOf((await play(...lines)).observations).rooms();

  test('tells rooms of one name apart, and knows a dark room again in the light', async () => {
    expect((await roomsAfter('e', 'e', 'w', 'w')).map(({ name }) => name)).toEqual(['Jetty', 'Reeds', 'Reeds']);
    const lit = await roomsAfter('n', 'd', 'u', 'take lamp', 'd');
    expect(lit.map(({ name }) => name)).toEqual(['Jetty', 'Boathouse', 'Cellar']);
  });

  test('links a teleport as a journey, and climbs out of a hammock', async () => {
    const { observations, scene } = await play('xyzzy', 'lie');
    expect(observations.filter(({ kind }) => kind === 'move')).toMatchObject([{ by: 'xyzzy', journey: true }]);
    expect(atlasOf(observations).room(scene.room.id).name).toBe('Loft');
  });
});

test('a game restored into a new interpreter before every turn reads as an unbroken one', async () => {
  const lines = ['', 'roll', 'n', 'take lamp', 'grow', 'help', 'n', 'q', 'carve z', 'roll', 'd', 'trace'];
  let { state, turn } = await engine.start(7);
  const texts = [plainText(turn.blocks)];
  for (const line of lines) {
    ({ state, turn } = await (await createGlkEngine(BOATHOUSE)).play(state, { kind: 'line', line }));
    texts.push(plainText(turn.blocks));
  }
  expect(texts).toEqual(unbrokenRun(BOATHOUSE, 7, lines));
  expect(state.length).toBeLessThan(50_000);
});

test('a game is carried to another build of the interpreter, whose memory it never loads', async () => {
  const { state } = await play('n', 'take lamp', 'carve q', 'd');
  const carried = await playLines(await upgradedEngine(BOATHOUSE), state, ['trace']);
  expect(carried).toMatchObject({ text: 'The wood says q.', scene: { room: { name: 'Cellar' }, score: 5 } });
});

test('a game stored in format 1, inside a menu and with a save, still plays', async () => {
  const state = readFileSync(new URL('fixtures/format-1.state', import.meta.url));
  const { turn } = await engine.play(state, { kind: 'arrive' });
  expect(turn.scene).toMatchObject({ waiting: 'key', room: { name: 'Cellar' }, score: 5 });
  expect((await playLines(engine, state, ['The reeds'])).text).toContain('Keep out of the mud.');
  expect((await playLines(engine, state, ['q', 'restore'])).scene.room.name).toBe('Boathouse');
});

test('a save file goes out and comes back, and a damaged one is refused', async () => {
  const file = await engine.exportSave((await play('n', 'take lamp')).state);
  const { state } = await play();
  expect((await engine.importSave(state, file)).turn.scene).toMatchObject({ room: { name: 'Boathouse' }, score: 5 });
  await expect(engine.importSave(state, file.subarray(0, 40))).rejects.toThrow(StoryError);
});

test.each([
  ['crash', StoryError],
  ['panic', StoryError],
  ['hog', StoryError],
  ['flood', RunawayError],
  ['nag', StoryError],
])('%s costs one turn, and the game goes on from its last state', async (line, failure) => {
  const { state } = await play('n', 'take lamp');
  await expect(engine.play(state, { kind: 'line', line })).rejects.toThrow(failure);
  expect((await playLines(engine, state, ['d'])).scene).toMatchObject({ room: { name: 'Cellar' }, score: 5 });
});

test('a story that loops is stopped at the time limit, and the game goes on from its last state', async () => {
  const { state } = await play('n', 'take lamp');
  const hurried = await createGlkEngine(BOATHOUSE, { timeLimit: 500 });
  await expect(hurried.play(state, { kind: 'line', line: 'spin' })).rejects.toThrow(RunawayError);
  expect((await playLines(hurried, state, ['d'])).scene).toMatchObject({ room: { name: 'Cellar' }, score: 5 });
});
