import type { Language } from '../../../language/language.js';
import { withoutArticles } from '../../../language/phrases.js';
import { wordsOf } from '../../../language/words.js';
import { isDirection } from '../../../map/directions.js';
import type { Play } from '../play.js';
import { partOfDay } from '../state/clock.js';
import type { Exit, Room, Thing } from '../state/model.js';
import { isLit, shownIn, showsInside } from '../state/scope.js';
import { recordVisible } from '../state/sightings.js';
import { descriptionWords } from '../state/state.js';
import type { World } from '../state/world.js';

const MAX_DESCRIPTION_WORDS = 150;
const MAX_DESCRIPTION = 600;
const MAX_NAMED_WAYS = 20;

/** The things that the engine lists in a place. Scenery and doors are left to the story's own text. */
export function listable(world: World, place: Parameters<typeof shownIn>[1]): Thing[] {
  return shownIn(world, place).filter((thing) => !thing.isFixture && !world.is(thing, 'scenery'));
}

export const visibleInside = (world: World, thing: Thing) => (showsInside(world, thing) ? listable(world, thing) : []);

interface Listed {
  things: [Thing, ...Thing[]];
  contents?: (form: string) => string;
  isLit: boolean;
}

/** Things that nothing tells apart are listed once, where the first of them stands. */
function grouped(world: World, things: readonly Thing[], withContents: boolean): Listed[] {
  const groups = new Map<Thing | string, Listed>();
  for (const thing of things) {
    const inside = withContents ? visibleInside(world, thing) : [];
    const contents = inside.length > 0 ? listOf(world, inside, true) : undefined;
    const isLit = world.is(thing, 'light') && world.is(thing, 'on');
    const key = contents ? thing : `${isLit} ${thing.article} ${thing.name}`;
    if (!groups.get(key)?.things.push(thing)) groups.set(key, { things: [thing], contents, isLit });
  }
  return [...groups.values()];
}

/** "a lamp (lit), three coins and a box (holding a key)". */
export function listOf(world: World, things: readonly Thing[], withContents = false): (form: string) => string {
  const { nouns, phrases } = world.model.language;
  const items = grouped(world, things, withContents);
  return (form) => {
    const texts = items.flatMap(({ things: alike, contents, isLit }) => {
      const plural = alike.find((thing) => thing.plural)?.plural?.name;
      const counted = alike.length > 1 ? nouns.counted(alike[0], alike.length, form, plural) : undefined;
      const names = counted ? [counted] : alike.map((thing) => nouns.indefinite(thing, form));
      return names.map((name) => (contents ? phrases.holding(name, contents) : isLit ? phrases.lit(name) : name));
    });
    return phrases.list(texts, 'and');
  };
}

const listParams = (world: World, things: readonly Thing[]) => ({
  list: listOf(world, things),
  plural: things.length > 1 || things[0]?.flags.has('plural'),
});

/** Says what is in or on a thing, and in those. False if nothing shows. What is `told` already is left out. */
export function describeContents(play: Play, holder: Thing, told: readonly Thing[] = []): boolean {
  const { world, out } = play;
  const inside = visibleInside(world, holder);
  if (inside.length === 0) return false;
  const untold = inside.filter((thing) => !told.includes(thing));
  const params = listParams(world, untold);
  if (untold.length > 0 && holder.kind !== 'thing') out.say('has_things', { thing: holder, list: params.list });
  else if (untold.length > 0)
    out.say(world.is(holder, 'container') ? 'things_in' : 'things_on', { ...params, other: holder });
  for (const thing of inside) describeContents(play, thing, told);
  return true;
}

export const exitList = ({ directions, phrases }: Language, exits: readonly Exit[]) =>
  phrases.list(
    exits.map(({ by }) => (isDirection(by) ? directions[by].toward : phrases.quoted(by))),
    'or',
  );

/** Remembers the words of a description, so that the parser calls them scenery instead of saying that they are not here. */
export function addDescriptionWords({ state }: Play, text: string): void {
  const words = new Set([...descriptionWords(state), ...wordsOf(text)].filter((word) => word.length > 2));
  state.backdrop = [...words].slice(0, MAX_DESCRIPTION_WORDS).join(' ');
}

function noteDescription(play: Play, room: Room, text: string): void {
  const { state, world, language } = play;
  addDescriptionWords(play, `${room.name} ${text}`);
  state.described = text.slice(0, MAX_DESCRIPTION);
  const described = descriptionWords(state);
  const isDescribed = (word: string) =>
    [word, ...language.nouns.otherCases(word)].some((form) => described.includes(form));
  const isNamed = ({ to }: Exit) =>
    !world.is(to, 'visited') && withoutArticles(language, wordsOf(to.name)).every(isDescribed);
  const ways = world
    .exits(room)
    .filter(isNamed)
    .map(({ by }): [string, string] => [room.id, by]);
  state.namedWays = [...(state.namedWays ?? []).filter(([id]) => id !== room.id), ...ways].slice(-MAX_NAMED_WAYS);
}

export function describeRoom(play: Play): void {
  const { world, out, state } = play;
  const { room } = world;
  play.shown = { room: room.id, lit: isLit(world) };
  state.backdrop = '';
  play.updateNames();
  out.styled('heading', play.shown.lit ? room.name : out.phrase('darkness'));
  state.described = undefined;
  if (play.shown.lit) noteDescription(play, room, play.run(room.id).text);
  else out.say('dark_room');
  if (world.room !== room) return;
  if (play.shown.lit && !state.ended) describeRoomContents(play);
  recordVisible(play);
}

/** Prints the `initial` texts, and returns the things that they tell of. */
function describeUntouched(play: Play): Thing[] {
  const { world, out } = play;
  const things = play.scope.filter(
    (thing) => world.isUntouched(thing) && thing !== world.seat && !world.carries(thing),
  );
  for (const text of new Set(things.flatMap(({ initial }) => initial ?? [])))
    addDescriptionWords(play, out.printLines([{ text, tags: [] }]));
  return things;
}

function describeRoomContents(play: Play): void {
  const { world, out, state } = play;
  const { seat, ridden } = world;
  const told = [...describeUntouched(play), ...[seat, ridden].flatMap((thing) => thing ?? [])];
  for (const thing of new Set([ridden, seat])) {
    if (thing) out.say(world.is(thing, 'container') ? 'you_are_in' : 'you_are_on', { thing });
  }
  if (world.is(world.room, 'outdoors'))
    out.say('time_of_day', { words: play.language.phrases.partsOfDay[partOfDay(state.time)] });
  const here = listable(world, world.room).filter((thing) => !told.includes(thing));
  const things = here.filter(({ kind }) => kind === 'thing');
  const people = here.filter(({ kind }) => kind === 'person');
  if (things.length > 0) out.say('things_here', listParams(world, things));
  for (const thing of shownIn(world, world.room)) if (thing.kind === 'thing') describeContents(play, thing, told);
  if (people.length > 0) out.say('people_here', listParams(world, people));
  out.endParagraph();
}
