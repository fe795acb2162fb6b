import { type Block, type Control, plainText } from '../../turn.js';
import { type Key, readKeyWord } from './keys.js';

const LEGEND = /(?<![\w'])(?:[A-Z]|RETURN|ENTER|ESC|SPACE) ?= ?[A-Za-z]/;
const POINTER = /^\s*> ?(?=["'([]?[\p{L}\p{N}])/u;
/** Hugo's menus mark the item with a star, which the longest one touches. */
const STARRED = /^( *) {2}([^\s*][^*]*)\*$/;
const NEXT_KEY = /\bN ?= ?next|\[N\]ext/i;
/** The most keys that picking an item may take: more than a window has rows. */
const MOST_KEYS = 60;

export const isMenu = (rows: readonly string[]) => rows.some((row) => LEGEND.test(row) || POINTER.test(row));

/** The items that stand in one column with the pointer, and the one that it points at. */
function readMenu(shown: readonly string[]): { items: string[]; chosen: number } {
  const isSteered = shown.some((row) => NEXT_KEY.test(row));
  const rows = isSteered ? shown.map((row) => row.replace(STARRED, '$1> $2')) : shown;
  const pointed = rows.findIndex((row) => POINTER.test(row));
  const column = POINTER.exec(rows[pointed] ?? '')?.[0].length;
  if (column === undefined) return { items: [], chosen: -1 };
  const isItem = (row = '') => row.search(/\S/) === column && !LEGEND.test(row);
  let [first, last] = [pointed, pointed];
  while (isItem(rows[first - 1])) first--;
  while (isItem(rows[last + 1])) last++;
  const items = rows.slice(first, last + 1).map((row) => row.slice(column).split(/ {3}/)[0] ?? '');
  return { items: items.map((item) => item.replace(/\s+/g, ' ').trim()), chosen: pointed - first };
}

/** The items of a menu that has only its legend in `box`, and prints them as text, as TADS 3 does. As aligned rows. */
export function menuInText(box: readonly string[], blocks: readonly Block[]): string[] {
  if (!isMenu(box) || readMenu(box).chosen >= 0) return [];
  const paragraphs = blocks.filter(({ kind }) => kind === 'paragraph').map((block) => plainText([block]).split('\n'));
  const lines = paragraphs.findLast((paragraph) => paragraph.some((line) => POINTER.test(line))) ?? [];
  return lines
    .slice(0, MOST_KEYS)
    .map((line) => (POINTER.test(line) ? line.replace(POINTER, '> ') : `  ${line.trim()}`));
}

const isKey = (line: string) => line.length < 2 || readKeyWord(line) !== undefined;

/** In chat every key costs a message, so each item of a menu can also be picked in one. */
export function menuControls(rows: readonly string[]): Control[] {
  const items = new Set(readMenu(rows).items.filter((item) => !isKey(item)));
  return [...items].map((item) => ({ kind: 'link', label: item, line: item, meaning: `menu ${item}` }));
}

/**
 * If a line is one of a menu's items, moves the pointer to it and presses Enter. `rows` gives the menu as it is now.
 * Returns false, with nothing pressed, for any other line.
 */
export function pickItem(line: string, rows: () => readonly string[], press: (key: Key) => void): boolean {
  const stepsToItem = () => {
    const { items, chosen } = readMenu(rows());
    const wanted = items.findIndex((item) => item.toLowerCase() === line.toLowerCase());
    return wanted < 0 ? undefined : wanted - chosen;
  };
  let steps = isKey(line) ? undefined : stepsToItem();
  if (steps === undefined) return false;
  const [next, previous] = rows().some((row) => NEXT_KEY.test(row)) ? ['n', 'p'] : ['down', 'up'];
  for (let keys = 0; steps && keys < MOST_KEYS; keys++) {
    const before: number = steps;
    press(steps > 0 ? next : previous);
    steps = stepsToItem();
    // The pointer is stuck, or skips this row as a mere heading.
    if (steps && Math.abs(steps) >= Math.abs(before)) break;
  }
  if (steps === 0) press('return');
  return true;
}
