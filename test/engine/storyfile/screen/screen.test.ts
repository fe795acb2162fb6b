import { describe, expect, test } from 'vitest';
import { command, keyControls, lineControls } from '../../../../src/engine/storyfile/screen/controls.js';
import { readKey } from '../../../../src/engine/storyfile/screen/keys.js';
import { readScreen } from '../../../../src/engine/storyfile/screen/screen.js';
import { readStatus } from '../../../../src/engine/storyfile/screen/status.js';
import { plainText } from '../../../../src/engine/turn.js';

const plain = (text) => ({ style: 'plain', text });
const read = (text, rest = {}, shown = []) =>
  readScreen({ waiting: 'line', text: typeof text === 'string' ? [plain(text)] : text, grid: [], ...rest }, shown);
const lines = (controls) => controls.map((control) => control.line);

describe('scrolling text', () => {
  test.each([
    ['take lamp\nTaken.\n\n>', 'Taken.'],
    ['>TAKE LAMP\nTaken.\n> ', 'Taken.'],
    ['Are you sure? >', 'Are you sure?'],
    ['Press <ENTER>', 'Press <ENTER>'],
    ['You carry:\n  a sack\n    a pear\n\n\n\nTime passes.\n>>', 'You carry:\n  a sack\n    a pear\n\nTime passes.'],
    ['\n>', ''],
  ])('%j loses its echo and prompt', (text, expected) => {
    expect(plainText(read(text, { typed: 'take lamp' }).blocks)).toBe(expected);
  });

  test('emphasis that crosses a paragraph break is whole on both sides', () => {
    expect(read([plain('A '), { style: 'emphasis', text: 'b\n\nc' }]).blocks).toEqual([
      { kind: 'paragraph', spans: [plain('A '), { style: 'emphasis', text: 'b' }] },
      { kind: 'paragraph', spans: [{ style: 'emphasis', text: 'c' }] },
    ]);
  });

  test('lines in the fixed font keep their columns', () => {
    const { blocks } = read([plain('It says:\n'), { style: 'fixed', text: '   /\\\n  /  \\\n' }]);
    expect(blocks[1]).toEqual({ kind: 'grid', lines: [' /\\', '/  \\'] });
  });
});

describe('fixed windows', () => {
  test.each([
    [[' Quay        Score: -5     Moves: 12'], ['Quay', 'score -5', 'moves 12'], -5, 'Quay'],
    [[' Quay        10/3'], ['Quay', 'score 10', 'moves 3'], 10, 'Quay'],
    [[' Time Machine     Time:  9:05 am'], ['Time Machine', '9:05 am'], null, 'Time Machine'],
    [[' Mode: Quiet    Location:  Quay'], ['Mode: Quiet', 'Quay'], null, 'Quay'],
    [[' Quay      NW N', '        W -+- E'], ['Quay'], null, 'Quay'],
    [['      Score: 3'], ['score 3'], 3, null],
  ])('reads the status line %j', (rows, parts, score, place) => {
    expect(readStatus(rows)).toEqual({ parts, score, place });
  });

  test('a quotation is shown once, apart from the status line', () => {
    const screen = { grid: [' Quay', '', '      The sea, the sea.', '        -- a sailor'], lastingRows: 1 };
    const first = read('Hello.', screen);
    expect(first.status.parts).toEqual(['Quay']);
    expect(first.blocks[0]).toEqual({ kind: 'grid', lines: ['The sea, the sea.', '  -- a sailor'] });
    expect(plainText(read('Hello.', screen, first.box).blocks)).toBe('Hello.');
  });

  test('a menu is narrowed, shown at every key, and gives its keys as controls', () => {
    const grid = [`${' '.repeat(36)}Hints`, ` N = next${' '.repeat(58)}P = previous`, ' Q = resume', '', '  > Boats'];
    const { blocks, status, box } = read('', { waiting: 'key', grid }, grid);
    expect(status).toBeUndefined();
    expect(blocks[0].lines).toEqual(['Hints', ' N = next   P = previous', ' Q = resume', '', '  > Boats']);
    expect(lines(keyControls(box, ''))).toEqual(['n', 'p', 'q', 'enter']);
  });
});

describe('input', () => {
  test.each([
    ['', ' '],
    ['Space', ' '],
    ['Continue', ' '],
    ['ENTER', 'return'],
    ['escape', 'escape'],
    ['up arrow', 'up'],
    ['⬇️', 'down'],
    ['yes', 'y'],
    ['constructor', 'c'],
  ])('%j presses %j', (line, key) => expect(readKey(line)).toBe(key));

  test('controls answer what the game asks', () => {
    expect(keyControls([], '[Press any key]')).toMatchObject([{ label: 'Continue', line: 'space' }]);
    expect(lines(keyControls([], 'Press R to restore, or hit ENTER.'))).toEqual(['space', 'r', 'enter']);
    expect(lines(lineControls('Are you sure you want to quit?')).slice(0, 2)).toEqual(['yes', 'no']);
    expect(lines(lineControls('Would you like to RESTART, RESTORE or QUIT?', [command('look')]))).not.toContain('look');
  });
});
