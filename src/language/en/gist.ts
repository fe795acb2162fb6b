// The last resort for a sentence that no rule knows: the one telling word in it.
import type { Rewriting, Seen } from '../language.js';
import { rules } from '../patterns.js';
import { isFiller } from './filler.js';
import { COMPASS, EVERYDAY_WORDS, FUNCTION_WORDS, VERBS } from './vocabulary.js';

/** All of these only look, and take no time to speak of. */
const subject = rules([
  [
    '.*\\b(?:inventory|(?:my|our) (?:pockets|bag|backpack|items|stuff)|(?:any|what) (?:gear|items|equipment|supplies)|(?:i|we)(?: am| are)? (?:carrying|holding))\\b.*',
    'inventory',
  ],
  ['.*\\b(?:score|(?:many|my|our|any) points)\\b.*', 'score'],
  [
    '.*\\b(?:hints?|stuck|a clue|(?:supposed|meant) to (?:do|go|be)|should (?:i|we) (?:be )?do(?:ing)?|what to do)\\b.*',
    'hint',
  ],
  ['.*\\b(?:exits|directions|ways? (?:out|to go)|(?:i|we) can go)\\b.*', 'exits', 'look'],
  ['.*\\b(?:the|a|my|our) map\\b.*', 'map'],
  ['.*\\b(?:journal|goals?|objectives?|quests?)\\b.*', 'journal'],
  ['.*\\b(?:what time|(?<!all )the time)\\b.*', 'time'],
  ['.*\\b(?:surroundings|th(?:is|e) (?:place|room|area)|around (?:me|us|here)|where (?:i am|we are))\\b.*', 'look'],
]);

const WAY = new RegExp(`^${COMPASS}$`);
const OF_WALKING =
  /^(?:take|use|try|head|walk|follow|exit|way|path|door|direction|side|route|road|further|back|straight|next|time|onwards?|vote)$/;

/** "Now south onto the catwalk": one direction, and nothing else but words of walking and of the story's places. */
function direction(words: readonly string[], { printed }: Seen): Rewriting[] {
  const [way, ...others] = new Set(words.filter((word) => WAY.test(word)));
  const fits = (word: string) =>
    OF_WALKING.test(word) || FUNCTION_WORDS.has(word) || isFiller(word) || (printed.has(word) && !VERBS.has(word));
  if (!way || others.length > 0) return [];
  const isDescription = words.some((word) => /^(?:is|are|was|of|from|one)$/.test(word));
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

export function gistOf(words: readonly string[], isQuestion: boolean, seen: Seen): Rewriting[] {
  const ways = isQuestion ? [] : direction(words, seen);
  // "How are we carrying all this" wonders, and asks for nothing.
  const wonders = /^(?:why|how (?:are|am|did|come|is it))\b/.test(words.join(' '));
  return ways.length > 0 || wonders ? ways : (subject(words.join(' ')) ?? []);
}
