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

interface Typed {
  grammar: Grammar;
  words: readonly string[];
}

function* matchesFrom(typed: Typed, at: number, match: GrammarMatch): Generator<GrammarMatch> {
  const { words } = typed;
  const [token, ...wanted] = match.wanted;
  if (!token) yield at === words.length ? match : { ...match, surplus: at };
  else if (at === words.length) {
    if (!match.line.isQuiet && canAskFor(match.wanted, match.filled)) yield match;
  } else if ('words' in token) {
    if (token.words.includes(words[at] ?? ''))
      yield* matchesFrom(typed, at + 1, { ...match, wanted, weight: match.weight + 1 });
  } else yield* fillings(typed, at, { ...match, wanted }, token);
}

function* fillings(
  typed: Typed,
  at: number,
  match: GrammarMatch,
  token: Omit<Filled, 'range'>,
): Generator<GrammarMatch> {
  const { grammar, words } = typed;
  const { wanted } = match;
  const isWay = token.slot === 'WAY';
  for (let to = wanted.length > 0 || isWay ? at + 1 : words.length; to <= words.length; to++) {
    if (isWay && !grammar.wayIn(words.slice(at, to))) continue;
    const filled = [...match.filled, { ...token, range: [at, to] as const }];
    yield* matchesFrom(typed, to, { ...match, filled, weight: match.weight + Number(isWay) });
  }
}

/** Every match, the likeliest first. */
export function findMatches(grammar: Grammar, lines: readonly GrammarLine[], words: readonly string[]): GrammarMatch[] {
  const typed = { grammar, words };
  const matches = lines
    .flatMap((line) => [...matchesFrom(typed, 0, { line, filled: [], weight: 0, wanted: line.tokens })])
    .filter(({ weight, line }) => weight > 0 || line.isQuiet);
  return matches.sort((a, b) => b.weight - a.weight || a.wanted.length - b.wanted.length).slice(0, MAX_MATCHES);
}
