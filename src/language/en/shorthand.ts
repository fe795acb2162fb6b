// Lines that leave out their verb or their object, since the last command or the place supplies it.
import type { Rewriting, Seen } from '../language.js';
import type { Bare } from './filler.js';
import { isInReach, isName, nameWords, withOtherNames } from './names.js';
import { synonymsOf } from './synonyms.js';
import { ROOM, stemsOf } from './vocabulary.js';
import { describedWay } from './ways.js';

const REPEATABLE = /^(?:take|get|grab|drop|examine|x|read|open|push|press|pull)$/;

/** The command for "and the key too", or "keys please". */
export function addition(layers: readonly Bare[], seen: Seen): string | undefined {
  const isAddition = layers.some(({ text }) => /^(?:and|also|same|one more|another) | (?:too|as well)$/.test(text));
  const wanted = layers.some(({ text }) => text.endsWith(' please')) && !seen.partner ? layers.at(-1)?.text : undefined;
  if (
    wanted &&
    !ROOM.test(wanted) &&
    isName(wanted, { printed: seen.printed, things: seen.things?.filter((name) => !seen.held?.includes(name)) })
  )
    return `take ${wanted}`;
  const side = /^the (\w+) one$/.exec(layers.at(-1)?.text ?? '')?.[1];
  if (
    side &&
    !layers.some(({ text }) => text.startsWith('just ')) &&
    /^(?:look|examine|x|read)$/.test(seen.lastVerb ?? '')
  )
    return `examine ${side} one`;
  const added =
    layers.at(-1)?.text.replace(/^(?:do the )?same (?:thing )?(?:with|for|to) |^(?:one more|another) /, '') ?? '';
  const verb = seen.lastVerb?.replace(/^pick$/, 'take').replace(/^(?:look|check)$/, 'examine') ?? '';
  const isThing =
    /^(?:the )?(?:\w+ )?\w+$/.test(added) && isInReach(added.replace(/ one$/, '').split(' ').at(-1) ?? '', seen);
  if (!isAddition || !isThing) return undefined;
  return REPEATABLE.test(verb)
    ? `${verb} ${added}`
    : added.startsWith('the ') || isName(added, seen)
      ? `take ${added}`
      : undefined;
}

/** "Keep pulling", after a pull. */
export function asksForMoreOfTheSame(layers: readonly Bare[], { lastVerb = '' }: Seen): boolean {
  const [, doing = ''] =
    layers.map(({ text }) => /^(?:keep|continue|carry on) (\w+ing)$/.exec(text)).find(Boolean) ?? [];
  return stemsOf(doing).includes(lastVerb) && !/^(?:go|walk|head)$/.test(lastVerb);
}

/** "The kitchen next", "pub time": a place is put forward with no verb. */
export function nextPlace(layers: readonly Bare[], seen: Seen): Rewriting[] {
  const place = layers.at(-1)?.text.replace(/ (?:it is|time)$/, '') ?? '';
  const isNext = layers.some(({ text }) =>
    /^(?:now|next) the | (?:next|first|it is|time|please|now|then|sounds \w+)$/.test(text),
  );
  const isMentioned = (word: string) => synonymsOf(word).some((other) => seen.printed.has(other));
  const isRoom = (ROOM.test(place) || /stairs$/.test(place)) && nameWords([place]).every(isMentioned);
  if (
    !(isNext || isRoom) ||
    place.split(' ').length > 4 ||
    (isName(place, seen) && !isRoom) ||
    /\b(?:i|we|you|it|is|are|was)\b/.test(place)
  )
    return [];
  const walks = withOtherNames([{ line: `go to ${place}`, sure: true }], seen);
  const ways = walks.flatMap((walk) => describedWay(walk, seen));
  const isPutForward = isRoom || layers.some(({ text }) => / (?:next|it is|time)$/.test(text));
  return ways.length > 0 ? ways.slice(0, 1) : isPutForward && ROOM.test(place) ? walks : [];
}
