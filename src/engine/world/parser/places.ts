import { ARTICLES, wordsOf } from '../../../language/words.js';
import type { Play } from '../play.js';
import type { Exit, Room, Thing } from '../state/model.js';
import { knownExits } from '../state/sightings.js';
import { descriptionWords } from '../state/state.js';
import { isFlaggedAs } from './pronouns.js';

const withoutArticles = (words: readonly string[]) => words.filter((word) => !ARTICLES.has(word));

/** The way to a neighbouring room that this room's description names, or that the players have `seen`. */
export function neighbourNamed(play: Play, typed: readonly string[], seen = true): Exit | undefined {
  const words = withoutArticles(typed);
  const mentioned = descriptionWords(play.state);
  const fitting = knownExits(play).filter(({ to }) => {
    const name = withoutArticles(wordsOf(to.name));
    const isSeen = play.world.is(to, 'seen');
    const isMentioned = (isSeen ? name : words).some((word) => mentioned.includes(word));
    const isNamed = words.every((word) => name.includes(word)) && (isMentioned || (seen && isSeen));
    return isNamed || words.every((word) => to.also.includes(word));
  });
  const isClear = words.some((word) => word.length > 2) && new Set(fitting.map(({ to }) => to)).size === 1;
  return isClear ? fitting[0] : undefined;
}

/** The first thing in scope whose head noun is the last of the words. */
export function thingInScopeNamed({ scope }: Play, words: readonly string[]): Thing | undefined {
  return scope.find(({ heads }) => heads.has(words.at(-1) ?? ''));
}

/** Those among `things` that the words name, by name or by pronoun. */
export function peopleNamed({ state }: Play, things: readonly Thing[], typed: readonly string[]): Thing[] {
  const words = withoutArticles(typed);
  const [first] = words;
  const isPronoun = first === 'him' || first === 'her' || first === 'them';
  return things.filter((thing) => {
    if (thing.kind !== 'person' || !first) return false;
    if (!isPronoun) return words.every((word) => thing.words.has(word));
    return state.pronouns[first]?.includes(thing.id) || isFlaggedAs(thing, first);
  });
}

export function lastSighting(play: Play, words: readonly string[]): { person: Thing; room: Room } | undefined {
  for (const [id, place] of play.state.sightings.toReversed()) {
    const [person, room] = [play.world.thing(id), play.model.rooms.get(place)];
    if (person && room && peopleNamed(play, [person], words).length > 0) return { person, room };
  }
  return undefined;
}

/** Someone who was seen to leave this room. */
export function departed(play: Play, words: readonly string[]): { person: Thing; way: string } | undefined {
  for (const [id, way] of play.state.departures.toReversed()) {
    const person = play.world.thing(id);
    if (person && peopleNamed(play, [person], words).length > 0) return { person, way };
  }
  return undefined;
}
