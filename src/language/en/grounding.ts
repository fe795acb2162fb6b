// Whether a rewriting is made of words that the story has a use for. One that is not was probably cut in the wrong places.
import type { Interpretation, Rewriting, Seen } from '../language.js';
import { whole, wordSet } from '../patterns.js';
import { wordsOf } from '../words.js';
import { isInReach, isPrinted, phrasesOf } from './names.js';
import { COMMON_VERBS, DETERMINERS, DIRECTION, FUNCTION_WORDS, VERBS } from './vocabulary.js';

/** Any words may follow these. */
const FREE_TEXT = /^(?:say|answer|(?:wait|sleep) (?:until|for|\d|an? |half )|look up \w|\w+(?: \w+)?, )/;
const WHOLE_COMMAND = whole(`${DIRECTION}|in|out|again|time|yes|no|bye|topics|diagnose|go back|count money`);
const PRONOUNS = wordSet('it them him her me all everything');

function isKnownName(phrase: string, seen: Seen): boolean {
  if (PRONOUNS.has(phrase) || /^\d+$/.test(phrase) || WHOLE_COMMAND.test(phrase)) return true;
  const words = phrase.replace(/^all but /, '').split(' ');
  const named = DETERMINERS.has(words[0] ?? '') ? words.slice(1) : words;
  const isKnown = (word: string) =>
    isInReach(word, seen) ||
    ((word === 'id' || !FUNCTION_WORDS.has(word)) && (isPrinted(word, seen) || seen.knows?.(word)));
  return named.length > 0 && named.every((word, at) => isKnown(word) || (word === 'of' && at > 0));
}

function isGroundedCommand(command: string, seen: Seen): boolean {
  if (FREE_TEXT.test(command) || WHOLE_COMMAND.test(command)) return true;
  const parts = phrasesOf(command);
  const [verb = ''] = command.split(' ');
  const isVerb = COMMON_VERBS.has(verb) || (seen.isVerb ? seen.isVerb(verb) : VERBS.has(verb));
  return isVerb && parts.every((part, at) => at % 2 === 0 || parts[at - 1] === 'about' || isKnownName(part, seen));
}

/** False if it has a word that the story is sure not to know. */
export const mayBeRead = ({ line }: Rewriting, seen: Seen) =>
  line.split('. ').every(
    (command) =>
      FREE_TEXT.test(command) ||
      /^(?:go to|find) /.test(command) ||
      wordsOf(command.replace(/ about .+/, ''))
        .slice(1)
        .every(
          (word) =>
            FUNCTION_WORDS.has(word) ||
            WHOLE_COMMAND.test(word) ||
            /\d/.test(word) ||
            isPrinted(word, seen) ||
            isInReach(word, seen) ||
            seen.knows?.(word),
        ),
  );

export const isGrounded = ({ line }: Rewriting, seen: Seen) =>
  line.split('. ').every((command) => isGroundedCommand(command, seen));

export const isAsking = ({ line }: Rewriting) => /^ask .+ about /.test(line);

/** Whether something sound has been found to do, other than to pass the words on to someone. */
export const isSettled = ({ rewritings }: Interpretation, seen: Seen) =>
  rewritings.some((one) => one.sure && !isAsking(one) && isGrounded(one, seen));
