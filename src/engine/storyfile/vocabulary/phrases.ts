import {
  COPULAS,
  DETERMINERS,
  isAdjective,
  isNarratingVerb,
  isPlural,
  isPossessive,
  isSmallWord,
  mayBeVerb,
  OBJECT_STARTS,
  SUBJECTS,
} from './english.js';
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
  /** It follows "he" or the like. */
  hasSubject: boolean;
  /** "The", "him" or the like follows it. */
  hasObject?: boolean;
}

const LONGEST_WORD = 30;
const LONGEST_NAME = 3;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** A sentence's first word keeps its capital only if a name goes on after it. */
const keepsCapital = (spelling: string, startsSentence: boolean, after: string) =>
  (!startsSentence || /^ \p{Lu}\p{Ll}/u.test(after)) && !/^\p{Lu}+$/u.test(spelling);

const startsObject = (gap: string, word: string) => gap === ' ' && OBJECT_STARTS.has(word);

const isOutsidePhrase = (word: string, current: Phrase | undefined) =>
  isSmallWord(word) || word.length > LONGEST_WORD || (current !== undefined && isNarratingVerb(word));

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
    end = index + spelling.length;
    const hasCapital = !isHeading && keepsCapital(spelling, startsSentence, line.slice(end, end + 3));
    if (current) current.hasObject = startsObject(gap, word);
    if (isOutsidePhrase(word, current)) {
      current = undefined;
    } else {
      if (!current || gap !== ' ') current = newPhrase(gap, previous, current);
      if (current.words.push(word) === 1) phrases.push(current);
      current.shown.push(hasCapital ? spelling : word);
    }
    previous = word;
  }
  return phrases;
}

/** An article reaches over a comma: "a small, rusty key". */
function newPhrase(gap: string, previous: string, last: Phrase | undefined): Phrase {
  const introduced = gap === ' ' ? DETERMINERS.has(previous) : gap === ', ' && last?.introduced === true;
  const singular = introduced && (gap === ' ' ? /^an?$/.test(previous) : last?.singular === true);
  const follows = (words: ReadonlySet<string>) => gap === ' ' && words.has(previous);
  return { words: [], shown: [], introduced, singular, predicate: follows(COPULAS), hasSubject: follows(SUBJECTS) };
}

/** Whether the word before `end` stands where a verb does, though the story may have a noun that is spelled alike. */
function standsAsVerb({ words, shown, introduced, singular, hasSubject, hasObject }: Phrase, end: number): boolean {
  const [word = '', before] = [words[end - 1], words[end - 2]];
  if (word !== shown[end - 1]) return false;
  const takesObject = hasObject === true && end === words.length;
  if (before === undefined) return hasSubject || (takesObject && !introduced);
  if (isAdjective(before)) return false;
  // "A mosquito flies", "the troll breathes his last", "the paths curve".
  return isPlural(word) ? singular || takesObject : isPlural(before) && !singular;
}

/** Whether the word before `end` can be the noun of its phrase, as far as English shows. */
export function endsNoun(phrase: Phrase, end: number): boolean {
  const { words, predicate } = phrase;
  const [word = '', next] = words.slice(end - 1);
  if (
    !/\p{L}.|.\p{L}/u.test(word) ||
    isAdjective(word) ||
    (end > 1 && mayBeVerb(word) && !isAdjective(words[end - 2] ?? ''))
  )
    return false;
  if (predicate && end === 1 && !word.endsWith('s')) return false;
  if (isPossessive(word) || standsAsVerb(phrase, end)) return false;
  return next === undefined || mayBeVerb(next) || /[^s]s$/.test(next) || standsAsVerb(phrase, end + 1);
}

/** How many of the words before `end` belong in a name. */
export function runLength(words: readonly string[], end: number, belongs: (word: string) => boolean): number {
  let length = 0;
  while (length < Math.min(end, LONGEST_NAME) && belongs(words[end - length - 1] ?? '')) length++;
  return length;
}
