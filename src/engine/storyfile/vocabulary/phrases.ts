import { COPULAS, DETERMINERS, isNarratingVerb, isSmallWord } from './english.js';
import { WORD } from './printed.js';

/** Words that stand together in a sentence, and among which a thing may be named: "brass lantern sits". */
export interface Phrase {
  /** In lower case. */
  words: string[];
  /** As they should be shown: with a capital only where the story's was not just for a sentence or a heading. */
  shown: string[];
  /** An article or the like comes before it. */
  introduced: boolean;
  /** It follows "is" or the like, so it probably describes a thing and is none. */
  predicate: boolean;
}

const LONGEST_WORD = 30;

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
    const hasCapital = end > 0 && !isHeading && !/[.!?:"“]/.test(gap) && spelling !== spelling.toUpperCase();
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
  return { words: [], shown: [], introduced, predicate: gap === ' ' && COPULAS.has(previous) };
}
