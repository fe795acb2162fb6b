import { isDirection } from '../../map/directions.js';
import { partOfDay } from './clock.js';
import type { Exit, Thing } from './model.js';
import { a } from './narrator.js';
import type { Play } from './play.js';
import { isLit, shownIn, showsInside } from './scope.js';
import { takeStock } from './sightings.js';
import { joined, wordsOf } from './words.js';
import type { World } from './world.js';

const MAX_BACKDROP_WORDS = 150;

/** What is worth listing in a place. Scenery and doors are for the story to mention. */
export function listable(world: World, place: Parameters<typeof shownIn>[1]): Thing[] {
  return shownIn(world, place).filter((thing) => !thing.isFixture && !world.is(thing, 'scenery'));
}

export const visibleInside = (world: World, thing: Thing) => (showsInside(world, thing) ? listable(world, thing) : []);

/** "a lamp (lit) and a box (holding a key)". */
export function listOf(world: World, things: readonly Thing[], withContents = false): string {
  return joined(
    things.map((thing) => {
      const inside = withContents ? visibleInside(world, thing) : [];
      if (inside.length > 0) return `${a(thing)} (holding ${listOf(world, inside, true)})`;
      return world.is(thing, 'light') && world.is(thing, 'on') ? `${a(thing)} (lit)` : a(thing);
    }),
  );
}

const fillsFor = (world: World, things: readonly Thing[]) => ({
  list: listOf(world, things),
  plural: things.length > 1 || things[0]?.flags.has('plural'),
});

/** Says what is in or on a thing, and in those. False if nothing shows. */
export function describeContents(play: Play, holder: Thing): boolean {
  const { world, out } = play;
  const inside = visibleInside(world, holder);
  if (inside.length === 0) return false;
  const fills = fillsFor(world, inside);
  if (holder.kind !== 'thing') out.say('has_things', { thing: holder, list: fills.list });
  else out.say(world.is(holder, 'container') ? 'things_in' : 'things_on', { ...fills, other: holder });
  for (const thing of inside) describeContents(play, thing);
  return true;
}

export const exitList = (exits: readonly Exit[], conjunction?: string) =>
  joined(
    exits.map(({ by }) => (isDirection(by) ? by : `“${by}”`)),
    conjunction,
  );

/** Remembers the words of a description, so that the parser does not deny what the story has just mentioned. */
export function addToBackdrop({ state }: Play, text: string): void {
  const words = new Set([...state.backdrop.split(' '), ...wordsOf(text)].filter((word) => word.length > 2));
  state.backdrop = [...words].slice(0, MAX_BACKDROP_WORDS).join(' ');
}

export function describeRoom(play: Play): void {
  const { world, out, state } = play;
  const { room } = world;
  play.shown = { room: room.id, lit: isLit(world) };
  state.backdrop = '';
  out.styled('heading', play.shown.lit ? room.name : out.phrase('darkness'));
  if (play.shown.lit) addToBackdrop(play, `${room.name} ${play.run(room.id).text}`);
  else out.say('dark_room');
  if (world.room !== room) return;
  if (play.shown.lit && !state.ended) describeCompany(play);
  takeStock(play);
}

function describeCompany(play: Play): void {
  const { world, out, state } = play;
  if (world.is(world.room, 'outdoors')) out.say('time_of_day', { words: partOfDay(state.time) });
  const here = listable(world, world.room);
  const things = here.filter(({ kind }) => kind === 'thing');
  const people = here.filter(({ kind }) => kind === 'person');
  if (things.length > 0) out.say('things_here', fillsFor(world, things));
  for (const thing of shownIn(world, world.room)) if (thing.kind === 'thing') describeContents(play, thing);
  if (people.length > 0) out.say('people_here', fillsFor(world, people));
  out.endParagraph();
}
