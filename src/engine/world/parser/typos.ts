import { distance } from 'fastest-levenshtein';
import { fold } from '../../../language/words.js';
import { isSwap } from '../../../spelling.js';
import type { Play } from '../play.js';
import { descriptionWords } from '../state/state.js';
import { parse } from './parse.js';
import type { Failure, Reading } from './reading.js';

const SHORTEST = 3;
const MAX_TYPOS = 2;

export interface Correction {
  words: string[];
  reading: Reading;
  changes: [typed: string, meant: string][];
}

/** One wrong, missing, extra or swapped letter. A changed first letter more likely makes another word, as "cook" is to "look". */
function isTypoFor(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 1) return false;
  return isSwap(typed, meant) || (meant.length > SHORTEST && typed[0] === meant[0] && distance(typed, meant) === 1);
}

function candidates(play: Play, [verb = '']: readonly string[], typed: string, at: number): string[] {
  const { grammar, nouns } = play.model;
  const isWord = nouns.has(typed) || grammar.isVerbWord(typed) || descriptionWords(play.state).includes(typed);
  if (typed.length < SHORTEST || isWord) return [];
  const particles = grammar
    .linesFor(verb)
    .flatMap(({ tokens }) => tokens.slice(1).flatMap((token) => ('words' in token ? token.words : [])));
  const known = at === 0 ? grammar.verbWords() : [...play.scope.flatMap(({ words }) => [...words]), ...particles];
  const ways = Object.values(play.language.directions).map(({ name }) => fold(name));
  return [...new Set([...known, ...ways])].filter((meant) => isTypoFor(typed, meant));
}

function signatureOf(reading: Reading): string {
  if (reading.kind !== 'command') return reading.kind;
  return reading.actions.map(({ verb, thing, other, way }) => [verb, thing?.id, other?.id, way]).join();
}

/** A failed command with its typos corrected, if only one correction makes sense. Nouns are corrected only to things in scope. */
export function corrected(
  play: Play,
  words: readonly string[],
  { unknownWordAt }: Failure,
  left = MAX_TYPOS,
): Correction | undefined {
  const typed = words[unknownWordAt ?? -1];
  if (unknownWordAt === undefined || typed === undefined || left === 0) return undefined;
  const corrections = candidates(play, words, typed, unknownWordAt).flatMap((meant): Correction[] => {
    const retyped = words.with(unknownWordAt, meant);
    const reading = parse(play, retyped);
    const rest =
      reading.kind === 'failure'
        ? corrected(play, retyped, reading, left - 1)
        : { words: retyped, reading, changes: [] };
    return rest ? [{ ...rest, changes: [[typed, meant], ...rest.changes] }] : [];
  });
  const whole = corrections.filter(({ reading }) => reading.kind !== 'missing');
  const likely = whole.length > 0 ? whole : corrections;
  return new Set(likely.map(({ reading }) => signatureOf(reading))).size === 1 ? likely[0] : undefined;
}
