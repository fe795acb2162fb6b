import { afterEach, expect, test, vi } from 'vitest';
import { engineLoader } from '../../../src/cli/transcript/stories.js';
import { plainText } from '../../../src/engine/turn.js';
import { english } from '../../../src/language/en/index.js';

const engine = await engineLoader()('test/stories/world/orchard.ink');

async function play(lines, assist = true) {
  let step = await engine.start(1);
  for (const line of lines) step = await engine.play(step.state, { kind: 'line', line, assist });
  const guesses = step.turn.scene.controls.filter(({ kind }) => kind === 'guess').map(({ line }) => line);
  return { ...step.turn, text: plainText(step.turn.blocks), guesses };
}

afterEach(() => vi.restoreAllMocks());

test.each([
  'can i grab the apple',
  'yoink the apple',
  'ooh an apple grab it',
  'whats on the sign',
  'should we eat the apple?',
])('with assistance off, %j is neither played nor guessed at', async (line) => {
  expect(await play([line], false)).toMatchObject({ idle: true, guesses: [] });
  expect((await play([line], false)).text).not.toBe((await play([line])).text);
});

test('with assistance off, a loose answer picks no choice', async () => {
  const lines = ['n', 'ask ada about cider', 'yeah sure'];
  expect((await play(lines)).scene.waiting).toBe('line');
  expect((await play(lines, false)).scene.waiting).toBe('choice');
});

test('lines that are understood as typed are never interpreted', async () => {
  const interpret = vi.spyOn(english, 'interpret');
  await play([
    'open crate',
    'take lamp and apple',
    'x sign',
    'i',
    'n',
    'talk to ada',
    'job',
    'cider',
    '1',
    'bye',
    'e. u',
  ]);
  expect(interpret).not.toHaveBeenCalled();
  await play(['yoink the apple']);
  expect(interpret).toHaveBeenCalled();
});

test.each([
  ['should we eat the apple?', 'eat the apple'],
  ['frobnicate the crate with great vigour', 'open crate'],
])('%j takes no time, and offers %j as a button', async (line, guess) => {
  expect(await play([line])).toMatchObject({ idle: true, guesses: expect.arrayContaining([guess]) });
});

test('a chain of long waits stops before it has printed too much', async () => {
  const margaret = await engineLoader()('stories/long-margaret');
  const line = `n. n. w. ${'wait 23 hours. '.repeat(16)}`;
  const { turn } = await margaret.play((await margaret.start(1)).state, { kind: 'line', line });
  expect(plainText(turn.blocks)).toContain('Stopped before “wait 23 hours”');
});
