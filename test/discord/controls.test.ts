// The controls of made-up scenes, with no bot.
import { ButtonStyle, MessageFlags } from 'discord.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACTIONS } from '../../src/discord/actions/actions.js';
import { actionNameOf } from '../../src/discord/actions/define.js';
import { controlsView } from '../../src/discord/views/controls.js';
import { findControl } from '../../src/discord/views/controls-keys.js';
import { panelPosts } from '../../src/discord/views/panel.js';
import {
  findLine,
  findThing,
  findVerb,
  MORE_THINGS,
  moreThingsPosts,
  secondPosts,
  verbPosts,
} from '../../src/discord/views/picker.js';
import { BLANK_SCENE } from '../../src/engine/turn.js';
import { DIRECTIONS } from '../../src/map/directions.js';
import { controlLines, fillVerb, offersOf, secondsFor, slotsOf } from '../../src/session/game/offers.js';
import { flatten } from './local/components.js';
import { checkMessage } from './local/limits.js';

const COMPASS = ['north', 'south', 'east', 'west'];
const LAST_ROW = ['Type…', 'look', 'More…'];

const control = (kind, line, more = {}) => ({ kind, label: line, line, meaning: `hall ${line}`, ...more });
const exit = (line, more = {}) => control('exit', line, more);
const dataOf = (scene) => ({ gameId: 'game', scene: { ...BLANK_SCENE, room: { id: 'hall', name: 'Hall' }, ...scene } });
const rowsOf = (scene) => controlsView(dataOf(scene)).rows;
const layoutOf = (scene) => rowsOf(scene).map((row) => row.components.map((each) => each.label ?? each.placeholder));
const standingOut = (scene) =>
  flatten(rowsOf(scene)).flatMap(({ style, label }) => (style === ButtonStyle.Primary ? label : []));

test('the compass holds still, and known exits stand out', () => {
  const controls = [exit('up'), exit('west'), control('command', 'look', { meaning: 'look' })];
  expect(layoutOf({ controls })).toEqual([COMPASS, ['up'], LAST_ROW]);
  expect(standingOut({ controls })).toEqual(['west', 'up']);
});

test('a list of every direction names no exit unless it says so', () => {
  expect(layoutOf({ controls: DIRECTIONS.map((way) => exit(way)) })).toEqual([COMPASS, LAST_ROW]);
  const controls = DIRECTIONS.map((way) => exit(way, { known: ['east', 'down'].includes(way) }));
  expect(standingOut({ controls })).toEqual(['east', 'down']);
});

test('answers and guesses come under the compass, before exits and topics', () => {
  const controls = [control('topic', 'fish'), exit('up'), control('command', 'yes'), control('guess', 'x net')];
  expect(layoutOf({ controls })).toEqual([COMPASS, ['x net', 'yes', 'up', 'fish'], LAST_ROW]);
});

test('many topics go in a menu, and leave the exits their buttons', () => {
  const controls = [...'abcdefghijkl'].map((line) => control('topic', line));
  expect(layoutOf({ controls: [...controls, exit('down')] })).toEqual([
    COMPASS,
    ['down', 'a', 'b', 'c', 'd'],
    ['More topics…'],
    LAST_ROW,
  ]);
});

test('a story’s own words for the compass and for looking take the same places', () => {
  const controls = [exit('sur', { direction: 'south' }), control('command', 'mirar', { meaning: 'look' })];
  expect(layoutOf({ controls })).toEqual([
    ['north', 'sur', 'east', 'west'],
    ['Type…', 'mirar', 'More…'],
  ]);
});

test('a question after a death has only its answers', () => {
  const scene = { controls: ['undo', 'restart'].map((line) => control('command', line)) };
  expect(layoutOf({ ...scene, things: [{ name: 'lamp', held: true }], verbs: ['rub *'] })).toEqual([
    ['undo', 'restart', 'Type…'],
  ]);
});

/** Every line that can be played by tapping, found by opening all that opens. Each message is checked as Discord would. */
function linesByTapping(data): Set<string> {
  const lines = new Set<string>();
  const open = ([post]) => tapAll(post.components, MessageFlags.IsComponentsV2);
  const playControl = ({ controlKey }) => lines.add(findControl(data, controlKey).line);
  const playVerb = (keys) => lines.add(findLine(data, keys));
  const pickThing = ({ thingKey }) =>
    open(thingKey === MORE_THINGS ? moreThingsPosts(data) : verbPosts(findThing(data, thingKey)));
  const handlers = {
    pressControl: playControl,
    pickControl: playControl,
    pickThing,
    pickListedThing: pickThing,
    showSeconds({ thingKey, verbKey }) {
      const picked = findThing(data, thingKey);
      open(secondPosts(picked, findVerb(picked, verbKey)));
    },
    playVerb,
    pickSecond: playVerb,
    openPanel: () => open(panelPosts({ ...data, snapshotId: 1, hasMap: true })),
    repeatTurn: () => lines.add('again'),
    undoTurn: () => lines.add('undo'),
    quickSave: () => lines.add('save'),
  };
  function tapAll(components, flags) {
    checkMessage({ content: flags ? '' : 'A turn', embeds: [], components, files: [], flags });
    for (const { custom_id, options = [{}] } of flatten(components).filter((each) => each.custom_id)) {
      const name = Object.keys(handlers).find((key) => ACTIONS[key].name === actionNameOf(custom_id));
      if (name) for (const { value } of options) handlers[name](ACTIONS[name].parse(custom_id, value));
    }
  }
  tapAll(controlsView(data).rows, 0);
  return lines;
}

function linesOffered({ scene }): Set<string> {
  const offers = offersOf(scene);
  const moves = offers.things.flatMap(({ name }) =>
    offers.verbs.flatMap((verb) =>
      slotsOf(verb) === 1
        ? fillVerb(offers, verb, name)
        : secondsFor(offers, verb, name).map((second) => fillVerb(offers, verb, name, second)),
    ),
  );
  return new Set([...controlLines(offers), ...moves]);
}

test('tapping plays exactly what is offered, within Discord’s limits', () => {
  const words = fc.oneof(
    fc.string({ minLength: 1, maxLength: 8 }),
    fc.string({ minLength: 1, maxLength: 150, size: 'max', unit: 'grapheme' }),
  );
  const kind = fc.constantFrom('exit', 'topic', 'choice', 'link', 'key', 'command', 'guess');
  const many = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });
  const scenes = fc.record({
    waiting: fc.constantFrom('line', 'line', 'choice', 'key', 'ended'),
    controls: many(
      fc.tuple(kind, fc.oneof(words, fc.constantFrom(...DIRECTIONS))).map(([of, line]) => control(of, line)),
      80,
    ),
    things: many(fc.record({ name: words, held: fc.boolean() }), 4),
    verbs: fc.subarray(['take *', 'put * in *', 'ask * about *', 'turn * on', 'jump']),
    subjects: many(words, 20),
  });
  fc.assert(
    fc.property(scenes.map(dataOf), (data) => {
      expect(linesByTapping(data)).toEqual(linesOffered(data));
    }),
    { seed: 12, numRuns: 30 },
  );
});

test('50 things and 30 verbs can all be picked, and no more', () => {
  const things = Array.from({ length: 60 }, (_, index) => ({ name: `box ${index}`, held: index % 2 === 0 }));
  const verbs = ['put * in *', ...Array.from({ length: 40 }, (_, index) => `look far behind${index} *`)];
  const lines = linesByTapping(dataOf({ things, verbs }));
  expect([...lines].filter((line) => line.includes('box'))).toHaveLength(50 * 29 + 50 * 49);
});
