import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RunawayError } from '../../../src/engine/engine.js';
import { createChoiceEngine } from '../../../src/engine/ink/choice/engine.js';
import { compileInk } from '../../../src/engine/ink/compile/compile.js';
import { plainText } from '../../../src/engine/turn.js';
import { cleanLine } from '../../../src/text.js';
import { inkSource } from '../../library/source/files.js';

const engineOf = (files) => createChoiceEngine(compileInk(inkSource(files)));
const line = (text) => ({ kind: 'line', line: cleanLine(text) });

async function play(files, ...lines) {
  const engine = engineOf(files);
  let step = await engine.start(1);
  for (const text of lines) step = await engine.play(step.state, line(text));
  return { ...step.turn, text: plainText(step.turn.blocks) };
}

const menuOf = (...labels) =>
  `Choose.\n${labels.map((label, index) => `* [${label}] Took ${index + 1}. -> END`).join('\n')}`;

describe('picking', () => {
  const menu = menuOf('Open the red door', 'Open the blue door', '“Don’t go!”', 'Go to the <i>café</i>', 'Restart');

  test.each([
    ['2', 2],
    ['2.', 2],
    ['２', 2],
    ['2. Open the blue door', 2],
    ['OPEN THE RED DOOR', 1],
    ['blue', 2],
    ['open red', 1],
    ['dont go', 3],
    ['go', 4],
    ['go to the cafe', 4],
    ['restart', 5],
    ['ok lets open the blue one lol', 2],
    ['the first one please', 1],
  ])('%j takes choice %i', async (typed, number) => {
    expect((await play(menu, typed)).text).toBe(`Took ${number}.`);
  });

  test.each([
    ['door', '[Which do you mean, 1 or 2?]'],
    ...['6', '0', '', 'red window', 'dont open the red door', '?', 'constructor'].map((typed) => [
      typed,
      '[Pick a choice by its words, or by its number from 1 to 5.]',
    ]),
  ])('%j takes none, and the choices stand', async (typed, text) => {
    expect(await play(menu, typed)).toMatchObject({ text, idle: true, scene: (await play(menu)).scene });
  });

  test.each(['undo', 'save', 'restore', 'map', 'quit'])('%s is a request', async (kind) => {
    expect(await play(menu, kind)).toMatchObject({ request: { kind }, blocks: [], idle: true });
  });

  test('a request is not taken for part of a label', async () => {
    expect((await play(menuOf('Save the cat', 'Leave'), 'save')).request).toEqual({ kind: 'save' });
  });

  test('every button takes its own choice, whatever the labels', async () => {
    const labels = ['2', '1', 'Wait', 'Wait', 'wait!', '...', '🙂', ' ', 'Undo', 'word '.repeat(40)];
    const story = menuOf(...labels);
    const { controls } = (await play(story)).scene;
    const replies = await Promise.all(controls.map(async (control) => (await play(story, control.line)).text));
    expect(replies).toEqual(labels.map((_, index) => `Took ${index + 1}.`));
    expect(new Set(controls.map(({ meaning }) => meaning)).size).toBe(labels.length);
  });
});

test('a story ends at END, at DONE or by running out, and then offers undo and restart', async () => {
  for (const end of ['-> END', '-> DONE', '']) {
    const story = `-> k\n=== k\n* [Go] Gone.\n${end}`;
    const { scene } = await play(story, '1');
    expect([scene.waiting, scene.controls.map(({ label }) => label)]).toEqual(['ended', ['undo', 'restart']]);
    expect((await play(story, '1', '1')).text).toMatch(/has ended/);
    expect((await play(story, '1', 'restart')).request).toEqual({ kind: 'restart' });
  }
});

test('floats stay floats', async () => {
  expect((await play('VAR x = 2.0\n* [Go] {5 / x} {5 / 2} {1.05} float 2 "float 2"', '1')).text).toBe(
    '2.5 2 1.05 float 2 "float 2"',
  );
});

test('fractions print as short as they do in Inky', async () => {
  expect((await play('{0.1 + 0.2} {7 / 3.0} {-2 / 3.0} {16777217.0}')).text).toBe('0.3 2.3333333 -0.6666667 16777217');
});

test('tags show pictures and name the speaker', async () => {
  const text =
    '# picture: sea.png, Waves\n# image: gone.png\nA <b>big</b> sea. # Speaker: Mara # portrait: m.png # CLEAR';
  expect(await play({ 'a.ink': text, 'sea.png': 'x', 'm.png': 'x' })).toMatchObject({
    text: '[Picture: Waves]\n\nA big sea.',
    blocks: [{ kind: 'picture', name: 'sea.png' }, { spans: [{ text: 'A ' }, { style: 'strong' }, { text: ' sea.' }] }],
    speaker: { name: 'Mara', portrait: 'm.png' },
  });
});

describe('location tags', () => {
  const story = (label) =>
    `Grey water. # location: Quay\n* [${label}] Stalls. # LOCATION : Market # terrain: street\n* [Wait] You wait.\n- -> END`;

  test.each([
    ['Head north-east to the market', 'northeast'],
    ['Climb down the ladder', 'down'],
    ['Go inside', 'in'],
    ['Follow the beast', 'Follow the beast'],
    ['Insist', 'Insist'],
  ])('%j is a move by %j', async (label, by) => {
    const { observations, scene } = await play(story(label), '1');
    expect(observations).toEqual([
      { kind: 'move', from: 'quay', by, to: 'market' },
      { kind: 'room', room: { id: 'market', name: 'Market', terrain: 'street' } },
    ]);
    expect(scene).toMatchObject({ room: { id: 'market', name: 'Market' }, status: ['Market'] });
  });

  test('the place holds until another is named', async () => {
    expect(await play(story('Go'), 'wait')).toMatchObject({ observations: [], scene: { room: { name: 'Quay' } } });
  });
});

test('an EXTERNAL runs its fallback, or else does nothing, and says so', async () => {
  const story = `EXTERNAL sound(x)\nEXTERNAL gold()\nEXTERNAL name()
    Hello {name()}.{sound("bell")} {gold() > 5: Rich|Poor}.\n=== function name()\n~ return "Al"`;
  expect((await play(story)).text).toMatch(/^Hello Al\. Poor\.\n\n\[.*do nothing: sound, gold\]$/);
});

test('an endless loop costs one turn, and the game goes on', async () => {
  const engine = engineOf('* [Spin] -> spin\n* [Stop] Stopped. -> END\n=== spin\n~ temp x = 1\n-> spin');
  const { state } = await engine.start(1);
  await expect(engine.play(state, line('spin'))).rejects.toThrow(RunawayError);
  expect(plainText((await engine.play(state, line('stop'))).turn.blocks)).toBe('Stopped.');
});

test('a turn depends only on the state and the line, and no line throws', async () => {
  const story = compileInk(
    inkSource(`LIST bag = rope, lamp\nVAR n = 0\n-> hub\n=== hub\n{&One|Two|Three} {~a|b|c} {RANDOM(1, 99)} {bag} {n} {TURNS()}
      <- extra\n+ [Count]\n~ n += 0.5\n+ [Talk] -> talk(n) ->\n- -> hub
      === extra\n* [Rope]\n~ bag += rope\n-> hub\n=== talk(x)\n+ [Yes] {x}\n+ [No]\n- ->->`),
  );
  const [shared, lines] = [
    createChoiceEngine(story),
    fc.oneof(fc.constantFrom('1', '2', '3'), fc.string({ unit: 'binary' })),
  ];
  const property = fc.asyncProperty(fc.nat(), fc.array(lines, { minLength: 8 }), async (seed, typed) => {
    let { state } = await shared.start(seed);
    for (const text of typed) {
      await shared.start(seed + 1);
      const step = await shared.play(state, line(text));
      expect((await createChoiceEngine(story).play(state, line(text))).turn).toEqual(step.turn);
      state = step.state;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
