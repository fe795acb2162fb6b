import { readTime } from '../state/clock.js';
import { type Entity, NOWHERE, PLAYER, type Room, type Thing } from '../state/model.js';
import type { Faults } from './faults.js';
import { commaList, type Knot, listed, type Tag, tagNamed, tagsNamed } from './knots.js';

export const MAX_DEPTH = 50;

export interface Places {
  rooms: ReadonlyMap<string, Room>;
  things: ReadonlyMap<string, Thing>;
  /** Rooms and things together. */
  entities: ReadonlyMap<string, Entity>;
  clock: number;
  faults: Faults;
}

/** Reads where a thing starts, what unlocks it, and a person's routine. */
export function placeThing(knot: Knot, thing: Thing, places: Places): void {
  const key = tagNamed(knot, 'key');
  thing.key = key && places.faults.find(places.things, 'thing', key.value, knot, key)?.id;
  if (thing.kind === 'person') readRoutine(knot, thing, places);
  const tag = tagNamed(knot, 'in');
  if (thing.isFixture) return;
  if (!tag) {
    thing.place = scheduledPlace(thing, places.clock) ?? thing.patrol?.[0] ?? NOWHERE;
    return;
  }
  const holders = new Set(listed(knot, 'in').flatMap((name) => holdersNamed(name, knot, tag, places)));
  const [first] = holders;
  thing.place = first?.id ?? NOWHERE;
  if (holders.size < 2) return;
  Object.assign(thing, { isFixture: true, flags: new Set([...thing.flags, 'fixed']) });
  for (const holder of holders) {
    if (holder.kind === 'room') holder.fixtures.push(thing);
    else places.faults.error(knot, tag, `Only rooms can share a thing, and ${holder.id} is not a room.`);
  }
}

function holdersNamed(name: string, knot: Knot, tag: Tag, { rooms, entities, faults }: Places): Entity[] {
  const word = entities.has(name) ? '' : name.toLowerCase();
  if (word === NOWHERE) return [];
  if (word === 'everywhere') return [...rooms.values()];
  if (word === 'outdoors') return [...rooms.values()].filter(({ flags }) => flags.has('outdoors'));
  const holder = faults.find(entities, 'room, thing or person', name, knot, tag);
  return holder ? [holder] : [];
}

function readRoutine(knot: Knot, person: Thing, { rooms, faults }: Places): void {
  const roomId = (name: string, tag: Tag) => faults.find(rooms, 'room', name, knot, tag)?.id;
  const schedule = tagsNamed(knot, 'schedule').flatMap((tag) =>
    commaList(tag.value).flatMap((entry) => {
      const [, time = '', name = ''] = /^(.+) (\S+)$/.exec(entry) ?? [];
      const from = readTime(time);
      if (from === undefined)
        return faults.error(knot, tag, `Write "${entry}" as a time and a room: 06:00 quay.`) ?? [];
      const place = name.toLowerCase() === NOWHERE ? NOWHERE : roomId(name, tag);
      return place ? { from, place } : [];
    }),
  );
  const patrol = tagsNamed(knot, 'patrol').flatMap((tag) =>
    commaList(tag.value).flatMap((name) => roomId(name, tag) ?? []),
  );
  if (schedule.length > 0) person.schedule = schedule.sort((a, b) => a.from - b.from);
  if (patrol.length === 0) return;
  if (person.schedule) faults.warn(knot, tagNamed(knot, 'patrol'), 'A person with a schedule does not patrol.');
  else person.patrol = patrol;
}

/** Before the day's first entry, the last entry of the day before applies. */
export function scheduledPlace({ schedule }: Thing, timeOfDay: number): string | undefined {
  return (schedule?.findLast(({ from }) => from <= timeOfDay) ?? schedule?.at(-1))?.place;
}

export function checkNesting(knot: Knot, thing: Thing, { things, faults }: Places): void {
  const chain = [thing.id];
  for (let at = things.get(thing.place); at && at.id !== PLAYER; at = things.get(at.place)) {
    if (at === thing) {
      faults.error(knot, tagNamed(knot, 'in'), `${thing.id} is inside itself: ${[...chain, thing.id].join(' in ')}.`);
      return;
    }
    if (chain.includes(at.id)) return;
    if (chain.push(at.id) > MAX_DEPTH) {
      faults.error(knot, tagNamed(knot, 'in'), `Things can be nested ${MAX_DEPTH} deep at most.`);
      return;
    }
  }
}
