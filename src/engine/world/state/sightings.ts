import type { DoorSighting, Observation, RoomSighting } from '../../../map/observation.js';
import type { Play } from '../play.js';
import type { Exit, Model, Room, Thing } from './model.js';
import { hasLamp, isLit, peopleIn } from './scope.js';
import { lookUp, withPair } from './state.js';
import { FOUND_LOCKED, type World } from './world.js';

const MAX_SIGHTINGS = 30;
const MAX_THINGS_PLACED = 100;

function doorSighting(world: World, door: Thing, knowsAll: boolean): DoorSighting {
  if (!world.isClosed(door)) return { id: door.id, state: 'open' };
  const isLocked = world.is(door, 'locked') && (knowsAll || world.is(door, FOUND_LOCKED));
  return { id: door.id, state: isLocked ? 'locked' : 'closed' };
}

function litRoomSighting(world: World, room: Room, exits: readonly Exit[], knowsAll = false): RoomSighting {
  const { id, name, area, terrain, pin } = room;
  const [dark, outdoors] = [world.is(room, 'dark'), world.is(room, 'outdoors')];
  const ways = exits.map(({ by, door }) => (door ? { by, door: doorSighting(world, door, knowsAll) } : { by }));
  return { id, name, area, terrain, pin, dark, outdoors, exits: ways };
}

/** Records what the players can see from where they stand, for the map and for the parser. */
export function recordVisible(play: Play): void {
  const { world, state } = play;
  if (play.recordedRevision === world.revision) return;
  play.updateNames();
  play.recordedRevision = world.revision;
  const { room } = world;
  const { scope } = play;
  const lit = isLit(world);
  world.set(room, 'visited', true);
  for (const thing of scope) {
    world.set(thing, 'seen', true);
    if (thing.kind === 'thing' && !thing.isFixture) notePlace(play, thing);
  }
  if (lit) {
    world.set(room, 'seen', true);
    state.sightings = state.sightings.filter(([, place]) => place !== room.id);
    for (const person of peopleIn(scope)) notePerson(play, person, room.id);
  }
  if (!scope.some(({ id }) => id === state.partner)) state.partner = undefined;
  if (!scope.some(({ id }) => id === state.seat) && lit) state.seat = undefined;
  const sighting: RoomSighting = lit
    ? { ...litRoomSighting(world, room, world.exits()), lit: hasLamp(world) }
    : { id: room.id, name: null, area: room.area, pin: room.pin, dark: true, lit: false };
  const last = play.observations.at(-1);
  if (last?.kind === 'room' && last.room.id === room.id && (lit || last.room.name === null)) play.observations.pop();
  play.observations.push({ kind: 'room', room: sighting });
}

function notePlace({ world, state }: Play, thing: Thing): void {
  const place = world.placeOf(thing);
  const known = lookUp(state.leftAt ?? [], thing.id) ?? thing.place;
  if (place !== known) state.leftAt = withPair(state.leftAt ?? [], thing.id, place).slice(-MAX_THINGS_PLACED);
}

export function notePerson({ state }: Play, person: Thing, room: string): void {
  state.sightings = withPair(state.sightings, person.id, room).slice(-MAX_SIGHTINGS);
}

/** The exits that the players know of. In a dark room that they have never seen lit, that is only the way back. */
export function knownExits({ world, state }: Play): Exit[] {
  const isKnown = world.is(world.room, 'seen') || isLit(world);
  return world.exits().filter(({ to }) => isKnown || to.id === state.cameFrom);
}

/** Every room and exit, as if walked outward from the start. */
export function survey(model: Model, world: World): Observation[] {
  const sight = (room: Room): Observation => ({ kind: 'room', room: litRoomSighting(world, room, room.exits, true) });
  const observations: Observation[] = [];
  const done = new Set<Room>();
  for (const first of [model.start, ...model.rooms.values()]) {
    const reached = new Set([first]);
    for (const room of reached) {
      if (done.has(room)) continue;
      done.add(room);
      for (const { by, to } of room.exits) {
        observations.push(sight(room), { kind: 'move', from: room.id, by, to: to.id }, sight(to));
        reached.add(to);
      }
      if (room.exits.length === 0) observations.push(sight(room));
    }
  }
  return [...observations, sight(model.start)];
}
