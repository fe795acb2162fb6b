// Finds a sentence's verb, and whether the words before it ask for the deed.

import type { Seen } from '../../language.js';
import { anyOf, wordSet } from '../../patterns.js';
import { listedVerb, plainVerbsFor } from '../actions.js';
import { isEnglishWord } from '../dictionary.js';
import { isFiller } from '../filler.js';
import { isInReach, isPrinted } from '../names.js';
import { PRONOUN } from '../noun-phrases.js';
import {
  COMPASS_WORD,
  DETERMINERS,
  EVERYDAY_WORDS,
  FUNCTION_WORDS,
  PREPOSITIONS,
  stemsOf,
  VERBS,
} from '../vocabulary.js';

/** Before the verb, these make a sentence a report, an opinion or a supposition. */
export const NOT_ASKED = new RegExp(
  `\\b${anyOf(`
    he|she|they|hes|shes|theyre|who|why|how|when|what|where|which|if|unless|said|says|told|was|were|did|had|ive|weve|havent|been|always|already|usually|used
    (?<!would |id |d )(?:loves?|likes?)|hates?|imagine|remember|wish|stop|without|instead|but|except|or|(?!need|proceed)\\w{3,}ed`)}\\b`,
);
/** What stands just before a verb that is asked for. */
const ASKS =
  /^(?:i|we|lets|us|me|to|and|then|do|ill|id|well|shall|should|will|must|can|could|might|may|better|go|gotta)$/;
const ASKS_FOR_DEED = /^(?:try|be|am|are|at|about|worth|start|keep|get|fancy|like|by|with|consider|recommend|suggest)$/;
/** These lean on another word for their sense. */
const HOLLOW = wordSet(
  'have let make keep come see try back down call help find say tell start continue mention think score map journal exits hint use',
);
/** What comes after one of these is another clause. */
const CLAUSE_START =
  /^(?:and|then|but|so|as|because|since|while|before|after|until|till|ere|like|if|when|which|who|where|i|we|you|he|she|they|its|thats|is|are|was)$/;
/** For "have a quick flick through it", the words before the light verb. */
export const deedStart = (words: readonly string[], at: number) =>
  /^(.*?) ?\b(?:have|take|giz|give (?:me|us)) (?:an?|another)(?: \w+){0,2}$/.exec(words.slice(0, at).join(' ')) ??
  undefined;

export function verbAt(words: readonly string[], at: number, seen: Seen): string | undefined {
  const [before = '', word = '', next = ''] = [words[at - 1], words[at], words[at + 1]];
  const startsObject = DETERMINERS.has(next) || PRONOUN.test(next) || PREPOSITIONS.has(next);
  const isNoun =
    (DETERMINERS.has(before) && before !== 'her' && !deedStart(words, at)) || (isInReach(word, seen) && !startsObject);
  if (isNoun || COMPASS_WORD.test(word) || (FUNCTION_WORDS.has(word) && !/^(?:go|get)$/.test(word))) return undefined;
  const forms = [word, ...stemsOf(word)].filter((form) => form.length > 2 || form === 'go');
  const verb = listedVerb(word) ?? forms.find((form) => VERBS.has(form) || seen.isVerb?.(form));
  return verb && !HOLLOW.has(verb) && !/stairs$/.test(verb) ? verb : undefined;
}

const isAdverb = (word: string) => isFiller(word) || (word.endsWith('ly') && word.length > 3);

/** Whether the words before a verb put it forward as something to do. */
export function isProposed(lead: readonly string[], form: string, verb: string, { printed }: Seen): boolean {
  const words = lead.filter(
    (word) => ASKS.test(word) || (!isAdverb(word) && (isEnglishWord(word) || printed.has(word))),
  );
  const last = words.at(-1);
  if (form.endsWith('ing') && form !== verb)
    return last === undefined ? plainVerbsFor(verb).length > 0 : ASKS_FOR_DEED.test(last);
  if (form !== verb) return last === undefined || last === 'and';
  const isOpening = PREPOSITIONS.has(words[0] ?? '');
  const hasOtherSubject =
    (DETERMINERS.has(words[0] ?? '') || /^\w+ \w+[^s]s /.test(lead.join(' '))) &&
    !words.some((word) => /^(?:i|we|lets)$/.test(word));
  return last === undefined || isOpening || (ASKS.test(last) && !hasOtherSubject);
}

/** The words that belong to the verb at `at`. */
export function partAfter(words: readonly string[], at: number, seen: Seen): readonly string[] {
  const isPurpose = (index: number) => words[index] === 'to' && verbAt(words, index + 1, seen) !== undefined;
  const end = words.findIndex((word, index) => index > at && (CLAUSE_START.test(word) || isPurpose(index)));
  return words.slice(at + 1, end < 0 ? undefined : end);
}

/** A word that stands where a verb would, and that nothing else explains. */
export function mayBeVerb(words: readonly string[], at: number, seen: Seen): boolean {
  const word = words[at] ?? '';
  const isOther =
    FUNCTION_WORDS.has(word) ||
    EVERYDAY_WORDS.has(word) ||
    isAdverb(word) ||
    COMPASS_WORD.test(word) ||
    word.endsWith('ing');
  return !isOther && !isPrinted(word, seen) && !isInReach(word, seen) && (at === 0 || ASKS.test(words[at - 1] ?? ''));
}
