import type { ReplyName } from '../../../language/language.js';
import type { ReplyParams } from '../../../language/output.js';
import { isDirection } from '../../../map/directions.js';
import type { Play } from '../play.js';
import { scheduledPlace } from '../read/places.js';
import { DAY } from '../state/clock.js';
import type { Exit, Model, Room, Thing } from '../state/model.js';
import { isLit } from '../state/scope.js';
import { notePerson } from '../state/sightings.js';
import { lookUp, withPair } from '../state/state.js';

/** For each destination, the exit to take from each room. */
const exitsByGoal = new WeakMap<Room, Map<string, Exit>>();
const entrances = new WeakMap<Model, Map<Room, [Room, Exit][]>>();

function entrancesOf(model: Model): Map<Room, [Room, Exit][]> {
  const known = entrances.get(model);
  if (known) return known;
  const found = new Map<Room, [Room, Exit][]>();
  for (const room of model.rooms.values()) {
    for (const exit of room.exits) if (!found.get(exit.to)?.push([room, exit])) found.set(exit.to, [[room, exit]]);
  }
  entrances.set(model, found);
  return found;
}

/** The first exit of the shortest way to `goal`. Doors, even locked ones, do not stop people. */
function exitToward(model: Model, from: string, goal: Room): Exit | undefined {
  let exitByRoom = exitsByGoal.get(goal);
  if (!exitByRoom) {
    exitByRoom = new Map();
    const reached = new Set([goal]);
    for (const room of reached) {
      for (const [origin, exit] of entrancesOf(model).get(room) ?? []) {
        if (!reached.has(origin)) exitByRoom.set(origin.id, exit);
        reached.add(origin);
      }
    }
    exitsByGoal.set(goal, exitByRoom);
  }
  return exitByRoom.get(from);
}

function destinationOf({ state, world }: Play, person: Thing): string | undefined {
  const { patrol, id } = person;
  if (!patrol) return scheduledPlace(person, state.time % DAY);
  const place = world.placeOf(person);
  let next = lookUp(state.patrols, id) ?? Math.max(0, patrol.indexOf(place));
  if (patrol[next] === place) next = (next + 1) % patrol.length;
  state.patrols = withPair(state.patrols, id, next);
  return patrol[next];
}

function describeArrival({ out, world, language }: Play, thing: Thing, from: string): void {
  const by = world.exits().find(({ to }) => to.id === from)?.by;
  if (by && isDirection(by)) out.say('arrives', { thing, way: language.directions[by].from });
  else out.say('appears', { thing });
}

/** Remembers which way someone went, and gives the reply that says so. */
export function noteDeparture(play: Play, thing: Thing, exit: Exit | undefined): [ReplyName, ReplyParams] {
  const { state, world } = play;
  const way = exit && world.exits().includes(exit) ? exit.by : undefined;
  state.departures = withPair(state.departures, thing.id, way);
  if (exit && way && world.is(exit.to, 'seen')) notePerson(play, thing, exit.to.id);
  if (way && isDirection(way)) return ['leaves', { thing, way: play.language.directions[way].toward }];
  return ['disappears', { thing }];
}

const isFree = ({ state, world }: Play, person: Thing) =>
  person.id !== state.partner &&
  person.id !== state.seat &&
  !world.is(person, 'still') &&
  !world.is(person, 'following');

/** Moves everyone with a routine one room on. `shouldReport` says whether the player is to be told of each move. */
export function movePeople(play: Play, shouldReport: (move: string) => boolean): void {
  const { world, model } = play;
  const here = world.room.id;
  for (const person of model.walkers) {
    const from = world.placeOf(person);
    const goal = isFree(play, person) ? destinationOf(play, person) : undefined;
    if (!goal || goal === from) continue;
    const room = model.rooms.get(goal);
    const exit = room && exitToward(model, from, room);
    const to = exit?.to.id ?? goal;
    world.move(person, to);
    if ((from !== here && to !== here) || world.is(person, 'hidden') || !isLit(world)) continue;
    if (!shouldReport(`${person.id} ${from} ${to}`)) continue;
    if (to === here) describeArrival(play, person, from);
    else play.out.say(...noteDeparture(play, person, exit));
  }
}

/** Brings along those who were following the player in the room just left. */
export function bringFollowers({ world, out }: Play, from: Room): void {
  const { room, ridden } = world;
  const isSeat = (thing: Thing) => world.is(thing, 'vehicle') || world.is(thing, 'enterable');
  const left = world
    .contents(from)
    .flatMap((thing) => [thing, ...(isSeat(thing) && !world.is(thing, 'following') ? world.contents(thing) : [])]);
  const place = room.needs.length > 0 && ridden ? ridden : room;
  for (const thing of left) {
    if (!world.is(thing, 'following')) continue;
    world.move(thing, place.id);
    out.say('follows', { thing });
  }
}
