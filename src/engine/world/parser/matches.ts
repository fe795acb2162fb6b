import type { Grammar, GrammarLine, Slot, Token } from './grammar.js';
import type { Range } from './reading.js';

export interface Filled {
  slot: Slot;
  flags: readonly string[];
  range: Range;
}

/** One way that a command's words match a line of grammar, before its nouns are resolved. */
export interface GrammarMatch {
  line: GrammarLine;
  filled: Filled[];
  /** How many of the words are the line's own, or a direction. */
  weight: number;
  /** The tokens that are still unmatched when the words run out. */
  wanted: readonly Token[];
  /** The index of the first word that is left over after the line's last token. */
  surplus?: number;
}

/** Lines with three slots could otherwise split a long command in thousands of ways. */
const MAX_MATCHES = 200;

/** The question must end on the missing object, with at most a preposition before it. */
function canAskFor(wanted: readonly Token[], filled: readonly Filled[]): boolean {
  const [first, second] = wanted;
  if (first && 'slot' in first) return true;
  return wanted.length === 2 && second !== undefined && 'slot' in second && filled.length > 0;
}

/** One line of grammar being laid against a command's words, and where its matches go. */
interface Search {
  grammar: Grammar;
  line: GrammarLine;
  words: readonly string[];
  matches: GrammarMatch[];
}

/** Goes on from the word at `at` and the token at `next`. */
function matchFrom(search: Search, at: number, next: number, filled: Filled[], weight: number): void {
  const { grammar, line, words, matches } = search;
  const token = line.tokens[next];
  if (!token) matches.push({ line, filled, weight, wanted: [], surplus: at === words.length ? undefined : at });
  else if (at === words.length) {
    const wanted = line.tokens.slice(next);
    if (!line.isQuiet && canAskFor(wanted, filled)) matches.push({ line, filled, weight, wanted });
  } else if ('slot' in token) {
    const { slot, flags } = token;
    for (const to of slotEnds(grammar, words, at, slot, next === line.tokens.length - 1)) {
      matchFrom(search, to, next + 1, [...filled, { slot, flags, range: [at, to] }], weight + Number(slot === 'WAY'));
    }
  } else if (token.words.includes(words[at] ?? '')) matchFrom(search, at + 1, next + 1, filled, weight + 1);
}

/** Where a slot that starts at `at` may end. */
function slotEnds(grammar: Grammar, words: readonly string[], at: number, slot: Slot, isLast: boolean): number[] {
  if (isLast && slot !== 'WAY') return [words.length];
  const ends = words.slice(at).map((_, index) => at + index + 1);
  return slot === 'WAY' ? ends.filter((to) => grammar.wayIn(words.slice(at, to))) : ends;
}

/** Every match, the likeliest first. */
export function findMatches(grammar: Grammar, lines: readonly GrammarLine[], words: readonly string[]): GrammarMatch[] {
  const matches: GrammarMatch[] = [];
  for (const line of lines) matchFrom({ grammar, line, words, matches }, 0, 0, [], 0);
  return matches
    .filter(({ weight, line }) => weight > 0 || line.isQuiet)
    .sort((a, b) => b.weight - a.weight || a.wanted.length - b.wanted.length)
    .slice(0, MAX_MATCHES);
}
