// Walks that are known by their direction or their way, whatever the verb.

import type { Rewriting, Seen } from '../language.js';
import { isFiller } from './filler.js';
import { NEGATIVE } from './social.js';
import { COMPASS, COMPASS_WORD, EVERYDAY_WORDS, FUNCTION_WORDS, VERBS } from './vocabulary.js';

const OF_WALKING =
  /^(?:take|use|try|head|walk|follow|exit|way|path|door|direction|side|route|road|further|back|straight|next|time|onwards?|vote|once|ever|first|last|step|room|fork|other|cut|yet)$/;

/** "Now south onto the catwalk": one direction, and nothing else but words of walking and of the story's places. */
export function direction(words: readonly string[], { printed }: Seen): Rewriting[] {
  const [way, ...others] = new Set(words.filter((word) => COMPASS_WORD.test(word)));
  const fits = (word: string) =>
    OF_WALKING.test(word) || FUNCTION_WORDS.has(word) || isFiller(word) || (printed.has(word) && !VERBS.has(word));
  if (!way || others.length > 0 || NEGATIVE.test(words.join(' ')) || words.includes('havent')) return [];
  const isDescription = words.some((word) => /^(?:is|are|was|of|from|been)$/.test(word));
  return [{ line: way, sure: !isDescription && words.every((word) => word === way || fits(word)) }];
}

const NARRATED = new RegExp(
  `^(?:i|we) (?!\\w+ed\\b|came|went|think|thought|hate|love|like|live|prefer|mean|know|am|are|was|were|have|had|look|face|point|see|hear)\\w+(?: (?:on|off|back|over|ahead|away|along|further|straight|to|towards?|the))* (?:(${COMPASS})|(up|down)stairs)$`,
);

/** "I retire upstairs", "gallop north": whatever the verb, it ends in a direction and takes no object. */
function narratedWay(text: string, { printed, knows }: Seen): string | undefined {
  const [first = ''] = text.split(' ');
  const isVerb =
    !FUNCTION_WORDS.has(first) &&
    !EVERYDAY_WORDS.has(first) &&
    !printed.has(first) &&
    !knows?.(first) &&
    !/(?:s|ly)$/.test(first);
  return NARRATED.exec(isVerb ? `i ${text}` : text)
    ?.slice(1)
    .join('');
}

/** The plain command for a walk whose verb no rule knows. */
export const unknownWalk = (text: string, seen: Seen) => clambering(text) ?? narratedWay(text, seen);

const CLAMBERING =
  /^(?:(?:i|we) )?(\w+)(?: back| on| in| out)? ((?:up|down|through|across|along) the (?:\w+ )?(?:rope|ladder|stairs|steps|staircase|path|trail|road|passage|corridor|tunnel|chute|slope|hill|tree|vine|hole|shaft|bridge|doorway|arch|gap|window))$/;

/** "Shimmy down the rope": before a way, any verb is one of going. */
function clambering(text: string): string | undefined {
  const [, verb = '', way] = CLAMBERING.exec(text) ?? [];
  return way && !FUNCTION_WORDS.has(verb) && !/(?:ed|thing|one|body|s)$|^(?:fell|saw|tear|rip)$/.test(verb)
    ? `go ${way}`
    : undefined;
}
