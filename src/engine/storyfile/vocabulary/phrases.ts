import { COPULAS, DETERMINERS, isAdjective, isNarratingVerb, isSmallWord, mayBeVerb } from './english.js';
import { WORD } from './printed.js';

/** Words that stand together in a sentence, and among which a thing may be named: "brass lantern sits". */
export interface Phrase {
  /** In lower case. */
  words: string[];
  /** As they should be shown: with a capital only where the story's was not just for a sentence or a heading. */
  shown: string[];
  /** An article or the like comes before it. */
  introduced: boolean;
  /** That article is "a" or "an". */
  singular: boolean;
  /** It follows "is" or the like, so it probably describes a thing and is none. */
  predicate: boolean;
}

const LONGEST_WORD = 30;
const LONGEST_NAME = 3;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** The phrases of one line of a story's text. */
export function readPhrases(line: string): Phrase[] {
  const phrases: Phrase[] = [];
  const isHeading = !/[.!?,]/.test(line) && !/(?:^|\s)\p{Ll}{5}/u.test(line);
  let current: Phrase | undefined;
  let previous = '';
  let end = 0;
  for (const { 0: spelling, index } of line.matchAll(WORD)) {
    const word = spelling.toLowerCase();
    const gap = line.slice(end, index);
    const startsSentence = end === 0 || /[.!?:"“]/.test(gap);
    const startsName = /^ \p{Lu}\p{Ll}/u.test(line.slice(index + spelling.length, index + spelling.length + 3));
    const hasCapital = !isHeading && (!startsSentence || startsName) && !/^\p{Lu}+$/u.test(spelling);
    if (isSmallWord(word) || word.length > LONGEST_WORD || (current && isNarratingVerb(word))) {
      current = undefined;
    } else {
      if (!current || gap !== ' ') current = newPhrase(gap, previous, current);
      if (current.words.push(word) === 1) phrases.push(current);
      current.shown.push(hasCapital ? spelling : word);
    }
    previous = word;
    end = index + spelling.length;
  }
  return phrases;
}

/** An article reaches over a comma: "a small, rusty key". */
function newPhrase(gap: string, previous: string, last: Phrase | undefined): Phrase {
  const introduced = gap === ' ' ? DETERMINERS.has(previous) : gap === ', ' && last?.introduced === true;
  const singular = introduced && (gap === ' ' ? /^an?$/.test(previous) : last?.singular === true);
  return { words: [], shown: [], introduced, singular, predicate: gap === ' ' && COPULAS.has(previous) };
}

/** Whether the word before `end` can be the noun of its phrase, as far as English shows. */
export function endsNoun({ words, singular, predicate }: Phrase, end: number): boolean {
  const [word = '', next] = words.slice(end - 1);
  if (
    !/\p{L}.|.\p{L}/u.test(word) ||
    isAdjective(word) ||
    (end > 1 && mayBeVerb(word) && !isAdjective(words[end - 2] ?? ''))
  )
    return false;
  if (predicate && end === 1 && !word.endsWith('s')) return false;
  // In "a mosquito flies", the last word cannot be a plural.
  if (singular && end > 1 && /[^aiosu']s$/.test(word) && !isAdjective(words[end - 2] ?? '')) return false;
  return next === undefined || mayBeVerb(next) || /[^s]s$/.test(next);
}

/** How many of the words before `end` belong in a name. */
export function runLength(words: readonly string[], end: number, belongs: (word: string) => boolean): number {
  let length = 0;
  while (length < Math.min(end, LONGEST_NAME) && belongs(words[end - length - 1] ?? '')) length++;
  return length;
}
