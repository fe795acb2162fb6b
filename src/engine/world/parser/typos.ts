import { distance } from 'fastest-levenshtein';
import { DIRECTIONS } from '../../../map/directions.js';
import { isSwap } from '../../../spelling.js';
import type { Play } from '../play.js';
import { parse } from './parse.js';
import type { Failure, Reading } from './reading.js';

const SHORTEST = 3;
const MAX_TYPOS = 2;

export interface Correction {
  words: string[];
  reading: Reading;
  changes: [typed: string, meant: string][];
}

/** One slip of the finger. A changed first letter more likely makes another word, as "cook" is to "look". */
function isSlipFor(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 1) return false;
  return isSwap(typed, meant) || (meant.length > SHORTEST && typed[0] === meant[0] && distance(typed, meant) === 1);
}

function candidates(play: Play, [verb = '']: readonly string[], typed: string, at: number): string[] {
  const { grammar, nouns } = play.model;
  const isWord = nouns.has(typed) || grammar.isVerbWord(typed) || play.state.backdrop.split(' ').includes(typed);
  if (typed.length < SHORTEST || isWord) return [];
  const particles = grammar
    .linesFor(verb)
    .flatMap(({ tokens }) => tokens.slice(1).flatMap((token) => ('words' in token ? token.words : [])));
  const known = at === 0 ? grammar.verbWords() : [...play.scope.flatMap(({ words }) => [...words]), ...particles];
  return [...new Set([...known, ...DIRECTIONS])].filter((meant) => isSlipFor(typed, meant));
}

function gist(reading: Reading): string {
  if (reading.kind !== 'command') return reading.kind;
  return reading.actions.map(({ verb, thing, other, way }) => [verb, thing?.id, other?.id, way]).join();
}

/** The command that a failed one was surely meant to be. Only verbs and what is in view are ever guessed at. */
export function corrected(
  play: Play,
  words: readonly string[],
  { slip }: Failure,
  left = MAX_TYPOS,
): Correction | undefined {
  const typed = words[slip ?? -1];
  if (slip === undefined || typed === undefined || left === 0) return undefined;
  const corrections = candidates(play, words, typed, slip).flatMap((meant): Correction[] => {
    const mended = words.with(slip, meant);
    const reading = parse(play, mended);
    const rest =
      reading.kind === 'failure' ? corrected(play, mended, reading, left - 1) : { words: mended, reading, changes: [] };
    return rest ? [{ ...rest, changes: [[typed, meant], ...rest.changes] }] : [];
  });
  const whole = corrections.filter(({ reading }) => reading.kind !== 'missing');
  const likely = whole.length > 0 ? whole : corrections;
  return new Set(likely.map(({ reading }) => gist(reading))).size === 1 ? likely[0] : undefined;
}
