// Cuts a sentence that no rule knows down to its verb and its things: "I grimly bung the old coin in the slot for luck".

import type { Seen } from '../../language.js';
import { NEGATIVE } from '../social.js';
import { COMMON_VERBS, DETERMINERS } from '../vocabulary.js';
import { type Outline, outlineFor, WHOLE } from './sentences.js';
import { deedStart, isProposed, mayBeVerb, NOT_ASKED, partAfter, verbAt } from './verbs.js';

/** In words, after the verb. */
const LONGEST_PLAIN = 5;

interface ProposedOutline extends Outline {
  /** It puts the deed forward, and does not only speak of it. */
  isProposed: boolean;
}

function outlineAt(words: readonly string[], at: number, seen: Seen): ProposedOutline | undefined {
  const word = words[at] ?? '';
  const verb = verbAt(words, at, seen);
  if (!verb && !mayBeVerb(words, at, seen)) return undefined;
  const outline = outlineFor(verb, partAfter(words, at, seen), words.slice(at).join(' '), seen);
  const lead = deedStart(words, at)?.[1]?.split(' ').filter(Boolean) ?? words.slice(0, at);
  return outline && { ...outline, isProposed: isProposed(lead, word, verb ?? word.replace(/ed$/, ''), seen) };
}

/** "Put coin on altar" is plain already. If it fails, a thing in it is not here, and no other command will do. */
function isPlain([verb = '', ...rest]: readonly string[], seen: Seen): boolean {
  const isTerse = !rest.some((word) => DETERMINERS.has(word));
  const isKnown = COMMON_VERBS.has(verb) || verb === 'x' || (isTerse && Boolean(seen.isVerb?.(verb)));
  return isKnown && rest.length <= LONGEST_PLAIN && !rest.some((word) => /^(?:my|our|his|an?|\w+self)$/.test(word));
}

/** Of several verbs, the first that has a thing is meant, or else the last: "I stoop to sniff". */
export function outlineOf(words: readonly string[], seen: Seen): ProposedOutline | undefined {
  const text = words.join(' ');
  if (
    NEGATIVE.test(text) ||
    /^(?:i|we) (?:smell|hear|feel) (?!the |it |my |around)/.test(text) ||
    /\b(?:havent|hasnt|isnt|wasnt|except|all but)\b/.test(text)
  )
    return undefined;
  if (isPlain(words, seen)) return undefined;
  const outlines = words.flatMap((_, at) =>
    NOT_ASKED.test(words.slice(0, at).join(' ')) ? [] : (outlineAt(words, at, seen) ?? []),
  );
  return outlines.find(({ sentences: [first = ''] }) => !WHOLE.test(first)) ?? outlines.at(-1);
}
