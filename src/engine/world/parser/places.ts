import { withoutArticles } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import type { Play } from '../play.js';
import type { Exit, Room, Thing } from '../state/model.js';
import { knownExits } from '../state/sightings.js';
import { descriptionWords } from '../state/state.js';

/** The way to a neighbouring room that this room's description names, or that the players have `seen`. */
export function neighbourNamed(play: Play, typed: readonly string[], seen = true): Exit | undefined {
  const { language } = play;
  const isAmong = (word: string, some: readonly string[]) =>
    some.includes(word) || language.nouns.otherCases(word).some((form) => some.includes(form));
  const words = withoutArticles(language, typed);
  const mentioned = descriptionWords(play.state);
  const fitting = knownExits(play).filter(({ to }) => {
    const name = withoutArticles(language, wordsOf(to.name));
    const isSeen = play.world.is(to, 'seen');
    const isMentioned = (isSeen ? name : words).some((word) => isAmong(word, mentioned));
    const isNamed = words.every((word) => isAmong(word, name)) && (isMentioned || (seen && isSeen));
    return isNamed || words.every((word) => isAmong(word, to.also));
  });
  const isClear = words.some((word) => word.length > 2) && new Set(fitting.map(({ to }) => to)).size === 1;
  return isClear ? fitting[0] : undefined;
}

/** The first thing in scope whose head noun is the last of the words. */
export function thingInScopeNamed({ scope }: Play, words: readonly string[]): Thing | undefined {
  return scope.find(({ heads }) => heads.has(words.at(-1) ?? ''));
}

/** Those among `things` that the words name, by name or by pronoun. */
export function peopleNamed({ state, language }: Play, things: readonly Thing[], typed: readonly string[]): Thing[] {
  const words = withoutArticles(language, typed);
  const [first] = words;
  const pronoun = language.pronouns.words.get(first ?? '');
  return things.filter((thing) => {
    if (thing.kind !== 'person' || !first) return false;
    if (!pronoun) return words.every((word) => thing.words.has(word));
    return state.pronouns[pronoun]?.includes(thing.id) || language.pronouns.fits(thing, pronoun);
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
