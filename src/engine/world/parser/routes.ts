// Where "go to" and "find" lead, by what the players have seen and heard.
import type { Language } from '../../../language/language.js';
import { phraseOf, wayName, withoutArticles } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import type { BotRequest } from '../../turn.js';
import type { Play } from '../play.js';
import type { Exit, Room, Thing } from '../state/model.js';
import { knownExits } from '../state/sightings.js';
import { lookUp } from '../state/state.js';
import { answersTo } from './nouns.js';
import { lastSighting, neighbourNamed, thingInScopeNamed } from './places.js';

const only = <Item>(items: readonly Item[]) => (new Set(items).size === 1 ? items[0] : undefined);
const meaningful = ({ language }: Play, words: readonly string[]) =>
  wordsOf(withoutArticles(language, words).join(' '));
const isAmong = ({ nouns }: Language, word: string, words: readonly string[]) =>
  [word, ...nouns.otherForms(word)].some((form) => words.includes(form));
const isCalled = (language: Language, { name }: Room, words: readonly string[]) =>
  words.length > 0 && words.every((word) => isAmong(language, word, wordsOf(name)));

/** The way to a room next door that the story has lately spoken of. */
export function neighbourHeardOf(play: Play, typed: readonly string[]): Exit | undefined {
  const words = meaningful(play, typed);
  const heard = [play.state.recent ?? '', ...play.state.heard].flatMap(wordsOf);
  const exits = knownExits(play).filter(({ to }) => isCalled(play.language, to, words));
  return words.every((word) => isAmong(play.language, word, heard)) && only(exits.map(({ to }) => to))
    ? exits[0]
    : undefined;
}

function roomLastSeenIn({ world, model, state }: Play, thing: Thing): Room | undefined {
  const place = lookUp(state.leftAt ?? [], thing.id) ?? thing.place;
  const holder = world.thing(place);
  const room = holder?.kind === 'player' ? undefined : model.rooms.get(holder ? world.roomIdOf(holder) : place);
  return room && world.is(room, 'seen') ? room : undefined;
}

/** A thing that the story has named, and where the players last saw it. */
export function thingSighting(play: Play, words: readonly string[]): { thing: Thing; room: Room } | undefined {
  const fitting = (play.state.named ?? []).flatMap(([id]) => {
    const thing = play.world.thing(id);
    const room = thing?.kind === 'thing' && answersTo(play.language, thing, words) && roomLastSeenIn(play, thing);
    return room && !play.scope.includes(thing) ? [{ thing, room }] : [];
  });
  // Scenery is often only a view of something, from next door.
  const own = fitting.filter(({ thing }) => thing.serial !== undefined);
  const likely = own.length > 0 ? own : fitting;
  return only(likely.map(({ room }) => room)) && likely[0];
}

/** A room that a description has named and the players have yet to enter, and the way into it from one they know. */
function unvisitedNamed(
  { model, world, state, language }: Play,
  words: readonly string[],
): { from: Room; by: string } | undefined {
  const ways = (state.namedWays ?? []).flatMap(([id, by]) => {
    const from = model.rooms.get(id);
    const to = from?.exits.find((exit) => exit.by === by)?.to;
    return from && to && !world.is(to, 'visited') && isCalled(language, to, words) ? [{ from, by, to }] : [];
  });
  return only(ways.map(({ to }) => to)) && (ways.find(({ from }) => from === world.room) ?? ways[0]);
}

/** Asks the session, which has the map, to walk to a place that is known and not next door. `rest` is played there. */
export function routeTo(play: Play, typed: readonly string[], rest: readonly string[]): BotRequest | undefined {
  const { model, world } = play;
  const route = (place: string, ...first: string[]): BotRequest => ({
    kind: 'route',
    place,
    rest: [...first, ...rest].join('. ') || undefined,
  });
  if (neighbourNamed(play, typed, false)) return undefined;
  const person = lastSighting(play, typed);
  if (person) return play.scope.includes(person.person) ? undefined : route(person.room.name);
  const words = meaningful(play, typed);
  const visited = [...model.rooms.values()].filter((room) => world.is(room, 'seen'));
  const named = visited.filter((room) => isCalled(play.language, room, words));
  const isWholeName = named.some(({ name }) => phraseOf(play.language, wordsOf(name)) === words.join(' '));
  const nicknamed = only(visited.filter(({ also }) => words.length > 0 && words.every((word) => also.includes(word))));
  if (nicknamed && !isWholeName) return route(nicknamed.name);
  if (named.length > 0) return route(only(named)?.name ?? words.join(' '));
  if (neighbourHeardOf(play, words)) return undefined;
  const unvisited = unvisitedNamed(play, words);
  if (unvisited)
    return unvisited.from === world.room ? undefined : route(unvisited.from.name, wayName(play.language, unvisited.by));
  const thing = thingInScopeNamed(play, words) ? undefined : thingSighting(play, words);
  // Scenery such as "the hill" is seen from many places, so it is no destination.
  return thing?.thing.serial === undefined ? undefined : route(thing.room.name);
}
