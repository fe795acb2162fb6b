import { readDirection } from '../../../map/directions.js';
import type { Grammar, GrammarLine, Slot, Token } from './grammar.js';
import type { Range } from './reading.js';

export interface Filled {
  slot: Slot;
  flags: readonly string[];
  range: Range;
}

/** One way that a command's words fall into a line of grammar, whatever its nouns turn out to mean. */
export interface Fit {
  line: GrammarLine;
  filled: Filled[];
  /** How many of the words are the line's own, or a direction. */
  weight: number;
  /** What the line still wants when the words run out. */
  wanted: readonly Token[];
  /** Where the words go on, past the line's end. */
  surplus?: number;
}

/** Lines with three slots could otherwise split a long command in thousands of ways. */
const MAX_FITS = 200;

const STAIRS = new Map(Object.entries({ upstairs: 'up', downstairs: 'down' }));

export function wayIn(words: readonly string[]) {
  const typed = words.length > 4 ? '' : words.filter((word) => word !== 'to' && word !== 'the').join('');
  return readDirection(STAIRS.get(typed) ?? typed);
}

/** The question must end on the missing object, with at most a preposition before it. */
function canAskFor(wanted: readonly Token[], filled: readonly Filled[]): boolean {
  const [first, second] = wanted;
  if (first && 'slot' in first) return true;
  return wanted.length === 2 && second !== undefined && 'slot' in second && filled.length > 0;
}

function* fitsOf(words: readonly string[], at: number, fit: Fit): Generator<Fit> {
  const [token, ...wanted] = fit.wanted;
  if (!token) yield at === words.length ? fit : { ...fit, surplus: at };
  else if (at === words.length) {
    if (canAskFor(fit.wanted, fit.filled)) yield fit;
  } else if ('words' in token) {
    if (token.words.includes(words[at] ?? '')) yield* fitsOf(words, at + 1, { ...fit, wanted, weight: fit.weight + 1 });
  } else yield* fillings(words, at, { ...fit, wanted }, token);
}

function* fillings(words: readonly string[], at: number, fit: Fit, token: Omit<Filled, 'range'>): Generator<Fit> {
  const { wanted } = fit;
  const isWay = token.slot === 'WAY';
  for (let to = wanted.length > 0 || isWay ? at + 1 : words.length; to <= words.length; to++) {
    if (isWay && !wayIn(words.slice(at, to))) continue;
    const filled = [...fit.filled, { ...token, range: [at, to] as const }];
    yield* fitsOf(words, to, { ...fit, filled, weight: fit.weight + Number(isWay) });
  }
}

/** Every fit, the likeliest first. */
export function findFits(grammar: Grammar, words: readonly string[]): Fit[] {
  const fits = grammar
    .linesFor(words[0] ?? '')
    .flatMap((line) => [...fitsOf(words, 0, { line, filled: [], weight: 0, wanted: line.tokens })])
    .filter(({ weight }) => weight > 0);
  return fits.sort((a, b) => b.weight - a.weight || a.wanted.length - b.wanted.length).slice(0, MAX_FITS);
}
