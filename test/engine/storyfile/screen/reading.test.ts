import { describe, expect, test } from 'vitest';
import { splitChain } from '../../../../src/engine/storyfile/chain.js';
import { nameFromProse, roomName, withoutOrnaments } from '../../../../src/engine/storyfile/rooms/names.js';
import { trackRoom } from '../../../../src/engine/storyfile/rooms/tracker.js';
import { readWay } from '../../../../src/engine/storyfile/rooms/ways.js';
import { keyControls, lineControls } from '../../../../src/engine/storyfile/screen/controls.js';
import { menuControls, menuInText, pickItem } from '../../../../src/engine/storyfile/screen/menu.js';
import { readScreen } from '../../../../src/engine/storyfile/screen/screen.js';
import { readStatus } from '../../../../src/engine/storyfile/screen/status.js';

const lines = (controls) => controls.map((control) => control.line);
const read = (text, rest = {}) => readScreen({ waiting: 'line', text: [{ style: 'plain', text }], grid: [], ...rest });

test.each([
  ['n, e,s', ['n', 'e', 's']],
  ['open door. n. e', ['open door', 'n', 'e']],
  ['n.open box.take key.w', ['n', 'open box.take key', 'w']],
  ['take lamp, sword and then go north', ['take lamp, sword', 'go north']],
  ['n. robot, e. s', ['n', 'robot, e. s']],
  ['say "go. n. e"', ['say "go. n. e"']],
  ['set dial to 3.14. n', ['set dial to 3.14', 'n']],
  ['go to St. Anne. take all', ['go to St. Anne', 'take all']],
  ['go to N. Main Street', ['go to N. Main Street']],
  ['go to Garden, North', ['go to Garden, North']],
  ['take key. unlock door', ['take key. unlock door']],
])('the chain %j is %j', (line, commands) => expect(splitChain(line)).toEqual(commands));

test.each([
  ['Go North.', 'north'],
  ['exit', 'out'],
  ['climb the oak', 'climb the oak'],
  ['go stump', 'go stump'],
  ['go back', undefined],
  ['go to stump', undefined],
  ['pray', undefined],
])('%j tries the way %j', (line, way) => expect(readWay(line)?.by).toBe(way));

test('names lose what is not the room’s', () => {
  expect(['Bedroom (on the bed)', 'Forest (north)'].map((name) => roomName(name))).toEqual([
    'Bedroom',
    'Forest (north)',
  ]);
  expect(['<< Closet >>', 'T-Junction'].map(withoutOrnaments)).toEqual(['Closet', 'T-Junction']);
  expect(nameFromProse('You are lost in a wood which is very old.')).toBe('Wood');
});

test.each([
  [
    [' Quay', ' Exits: north  south  in    Score: 2'],
    ['Quay', 'Exits: north, south, in', 'score 2'],
  ],
  [[' Quay', " Type 'help' for hints.      -o-"], ['Quay']],
])('the status line %j has the parts %j', (rows, parts) => expect(readStatus(rows).parts).toEqual(parts));

test('a status line of two rows stays out of a quotation', () => {
  const { blocks } = read('', { grid: [' Quay', ' (ashore)     Turns: 9', '', '    The sea.'], lastingRows: 1 });
  expect(blocks).toEqual([{ kind: 'grid', lines: ['The sea.'] }]);
});

test('keys offered over several paragraphs all get controls', () => {
  const { question } = read('Plan B (C)1999.\n\nPress I for help.\n\nPress R to restore.\n\nPress any other key.');
  expect(lines(keyControls(['(C) 1999'], question))).toEqual(['space', 'i', 'r']);
});

test('a line prompt gets a Continue only when it is a pause', () => {
  expect(lines(lineControls('That was that. (Hit RETURN or ENTER when ready.)'))[0]).toBe('');
  expect(lines(lineControls('To play, type a command and press Enter.'))).not.toContain('');
});

test.each([
  ['Which voyage will it be: 1, 2, 3, or (R)esume?', ['1', '2', '3', 'r']],
  ['Type 1 to read the rules, 2 to set sail, or 3 to go home.', ['1', '2', '3']],
])('%j gets a button for each key, at a key prompt or a line prompt', (question, keys) => {
  expect(lines(keyControls([], question))).toEqual(keys);
  expect(lines(lineControls(question))).toEqual(keys);
});

test('arrows and Return get buttons where the text names them', () => {
  const question = 'Pick a boat with the ↑ and ↓ keys. Type [RETURN] to sail.';
  expect(lines(keyControls([], question))).toEqual(['up', 'down', 'enter']);
});

test('a title page that asks for Enter at a line prompt gets a Continue', () => {
  expect(lineControls('To set sail, just press the Enter key.')).toMatchObject([{ label: 'Continue', line: '' }]);
});

describe('a menu', () => {
  test('that names its own keys for up and down gets no arrows', () => {
    const box = ['U = up   D = down   Q = quit', '', '> Boats', '  Tides'];
    expect(lines(keyControls(box, ''))).toEqual(['u', 'd', 'q', 'enter']);
  });

  function menu(reachable: number[]) {
    const keys = [];
    let at = 0;
    const items = ['Boats     and oars', 'ISLANDS', 'Tides', 'Up'];
    const rows = () => ['Help', ...items.map((item, row) => `${row === reachable[at] ? ' > ' : '   '}${item}`)];
    const press = (key) => {
      keys.push(key);
      at = Math.max(0, Math.min(reachable.length - 1, at + ({ down: 1, up: -1 }[key] ?? 0)));
    };
    return { rows, keys, pick: (line) => pickItem(line, rows, press) };
  }

  test('may mark its item with a star after it', () => {
    const keys = [];
    const rows = () => [
      '[N]ext item',
      '',
      ...['Boats', 'Whales'].map((item, row) => `    ${item.padEnd(6)}${row === keys.length ? '*' : ''}`),
    ];
    expect(lines(menuControls(rows()))).toEqual(['Boats', 'Whales']);
    pickItem('whales', rows, (key) => keys.push(key));
    expect(keys).toEqual(['n', 'return']);
  });

  test('may print its items as text, under a legend', () => {
    const { blocks } = read(' Boats\n>Tides\n Whales');
    expect(lines(menuControls(menuInText(['Q=Quit ENTER=Select'], blocks)))).toEqual(['Boats', 'Tides', 'Whales']);
    expect(menuInText([], blocks)).toEqual([]);
  });

  test('offers the items that are not also keys', () => {
    expect(lines(menuControls(menu([0]).rows()))).toEqual(['Boats', 'ISLANDS', 'Tides']);
  });

  test.each([
    ['tides', [0, 1, 2], true, ['down', 'down', 'return']],
    ['tides', [0, 2], true, ['down', 'return']],
    ['islands', [0, 2], true, ['down']],
    ['tides', [0], true, ['down']],
    ['up', [0, 1, 2, 3], false, []],
    ['whales', [0, 1], false, []],
  ])('picks %j where the pointer stops at %j', (line, reachable, isItem, pressed) => {
    const { pick, keys } = menu(reachable);
    expect([pick(line), keys]).toEqual([isItem, pressed]);
  });
});

describe('a change of room', () => {
  function travel(line, text, place) {
    const sight = (text, place) => ({ reading: read(text, { grid: [place] }), waiting: 'line' }) as const;
    const { tracking } = trackRoom({}, sight('Quay\nGulls.', 'Quay'));
    return trackRoom(tracking, { ...sight(text, place), line }).observations.filter(({ kind }) => kind !== 'room');
  }

  test('by pushing something is a link, but a failed push blocks nothing', () => {
    expect(travel('push the cart east', 'Market\nFish.', 'Market')).toMatchObject([{ kind: 'move', by: 'east' }]);
    expect(travel('push the cart east', 'It is stuck.', 'Quay')).toEqual([]);
  });

  test('after a way was refused is not by that way', () => {
    expect(travel('n', "You'll have to get off the crate first.\n\nYou doze.\n\nDream\nFog.", 'Dream')).toMatchObject([
      { by: 'wait', journey: true },
    ]);
  });
});

test('a question that a yes or a no would answer gets those buttons before the first room, and not in play', () => {
  const question = 'The Weir\nRelease 1\n\nHave you been here before?';
  expect(lines(lineControls(question, [], true))).toEqual(['yes', 'no']);
  expect(lineControls(question)).toEqual([]);
  expect(lineControls('Are you a miller or a baker?', [], true)).toEqual([]);
  expect(lineControls('What do you call yourself?', [], true)).toEqual([]);
});
