import type { LegendEntry } from '../../language/en/labels.js';
import { hasExit, type Room } from '../room.js';
import type { Cell } from '../sheet/cells.js';
import { labelsOf, type Worded } from '../wording.js';

const MEANINGS: [meaning: LegendEntry, symbols: string[]][] = [
  ['you', ['@']],
  ['up', ['^']],
  ['down', ['v']],
  ['up and down', ['%']],
  ['open door', ['"']],
  ['door', ['+']],
  ['locked', ['#']],
  ['unexplored', ['?']],
  ['one way', ['<', '>', '|^', '|v']],
  ['way back untried', [':']],
  ['winding', ['~']],
];

/** The legend's entries for the symbols on a text map. */
export function explainSymbols(used: ReadonlySet<string>, view: Worded): string[] {
  const entries: string[] = [];
  for (const [meaning, symbols] of MEANINGS) {
    const shown = symbols.filter((symbol) => used.has(symbol));
    if (shown.length > 0) entries.push(`${shown.join(' ')} ${labelsOf(view).legend[meaning]}`);
  }
  return entries;
}

export function strokeOf({ x, y }: Cell): string {
  if (x === 0 || y === 0) return x === 0 ? '|' : '-';
  return x === y ? '\\' : '/';
}

export function stairsMark(room: Room): string {
  if (hasExit(room, 'up')) return hasExit(room, 'down') ? '%' : '^';
  return hasExit(room, 'down') ? 'v' : '';
}

/** A one-way arrow, and its form in the legend, where it has to differ from stairs. */
export function arrowOf({ x, y }: Cell): { arrow: string; meaning: string } {
  const vertical = y > 0 ? 'v' : '^';
  const horizontal = x > 0 ? '>' : '<';
  return x === 0 ? { arrow: vertical, meaning: `|${vertical}` } : { arrow: horizontal, meaning: horizontal };
}
