import { expect, test } from 'vitest';
import { plainText } from '../../../../src/engine/turn.js';
import { engineOf, storyBytes } from './stories.js';

const tower = engineOf(storyBytes('belltower.z5'));

async function after(...lines: string[]) {
  let step = await tower.start(1);
  for (const line of lines) step = await tower.play(step.state, { kind: 'line', line });
  const { blocks, scene } = step.turn;
  return { blocks, text: plainText(blocks), waiting: scene.waiting, buttons: scene.controls.map(({ line }) => line) };
}

test('a story is told that it can have timers', async () => {
  expect((await after()).text).toContain('The clock is wound.');
});

test.each([
  ['a pause passes, and swallows no line', ['p'], /You draw breath\.\s+Too late\.\s+Which\?/],
  ['text that is typed out slowly comes whole', ['d'], /o{40}h\./],
  ['a key that is ignored lets the timer run', ['w', 'space'], /Midnight strikes\.\s+Which\?/],
  ['so does asking', ['w', 'pass time'], /Midnight strikes\./],
  ['a question waits, however short its time', ['q', 'bell'], /You said \[bell\]/],
  ['and can be left to run out', ['q', 'pass time'], /Too late\./],
  ['a clock stands still while the players think', ['c', 'hello'], /\[hello\]\.\s+0 strokes/],
  ['a game in real time does not play itself', ['r', 'x'], /\b1 swoop/],
  ['preloaded input starts the line', ['l', 'bell'], /\[ring bell\]/],
  ['and is not doubled', ['l', 'Ring bell'], /\[ring bell\]/],
  ['what was only left in the buffer is not input', ['l', 'bell', 'j', 'rope'], /\[rope\]/],
  ['the graphics font gives shapes', ['f'], /Use ↑↓ keys\./],
])('%s', async (_, lines, text) => {
  expect((await after(...lines)).text).toMatch(text);
});

test('time can be passed only while a timer is set', async () => {
  expect((await after('c')).buttons).toContain('pass time');
  expect((await after('c', 'hello')).buttons).not.toContain('pass time');
});

test('prose in a drawn frame comes as a paragraph, each time that it is written', async () => {
  const prose = 'Six bells hang here, green with age.\nA rope.';
  const { blocks, text } = await after('b', 'b');
  expect(text).toContain(prose);
  expect(blocks.map(({ kind }) => kind)).not.toContain('grid');
  expect((await after('b', 'f')).text).not.toContain(prose);
});

test('a version 3 clock shows each hour, and an unknown one as Infocom’s did', async () => {
  const engine = engineOf(storyBytes('stopped-clock.z3'));
  const steps = [await engine.start(1)];
  while (steps.length < 4)
    steps.push(await engine.play(steps.at(-1).state, { kind: 'line', line: 'z', assist: false }));
  expect(steps.map(({ turn }) => turn.scene.status.at(-1))).toEqual(['12:05 am', '12:00 pm', '11:59 pm', '99:99 pm']);
});
