import type { DoorSighting } from './observation.js';
import { assumedEnd, type Exit, exitBy, opposite, type Room } from './room.js';

/** One line on the map: a walked exit, together with its way back if it has one. */
export interface Link {
  from: Room;
  by: string;
  to: Room;
  /** The exit of `to` that leads back. Undefined for a one-way link. */
  back: string | undefined;
  /** Whether the way back is yet to be walked. */
  assumed: boolean;
  door: DoorSighting | undefined;
  /** A command that names no exit, with `by` for its label. It has a way back only if the same words lead back. */
  journey?: boolean;
}

/** Walked exits to `to` which are not simply the reverse of one that comes back. */
function unpairedExits(from: Room, to: Room): Exit[] {
  return from.exits.filter(
    (exit) => exit.to === to && !exit.journey && exitBy(to, opposite(exit.by) ?? '')?.to !== from,
  );
}

function wayBack(from: Room, exit: Exit, to: Room): Exit | undefined {
  if (from === to) return undefined;
  if (exit.journey) return to.exits.find((other) => other.by === exit.by && other.to === from);
  const facing = exitBy(to, opposite(exit.by) ?? '');
  if (facing && (facing.to ?? assumedEnd(to, facing)) === from) return facing;
  return unpairedExits(to, from)[unpairedExits(from, to).indexOf(exit)];
}

function linkOf(from: Room, exit: Exit, to: Room): Link {
  const back = wayBack(from, exit, to);
  return {
    from,
    by: exit.by,
    to,
    back: back?.by,
    assumed: back !== undefined && !back.to,
    door: exit.door ?? back?.door,
    journey: exit.journey,
  };
}

/** Each link that leaves one of these rooms or arrives by a direction, once. `has` tells whether a room is one. */
export function linksOf(rooms: readonly Room[], has: (room: Room) => boolean): Link[] {
  const links: Link[] = [];
  for (const room of rooms) {
    for (const exit of room.exits) {
      const link = exit.to && linkOf(room, exit, exit.to);
      const isListedFromOtherEnd = link?.back && !link.assumed && has(link.to) && link.to.order < room.order;
      if (link && !isListedFromOtherEnd) links.push(link);
      const arrival =
        exit.enteredFrom && !has(exit.enteredFrom) ? arrivalOnly(room, exit, exit.enteredFrom) : undefined;
      if (arrival) links.push(arrival);
    }
  }
  return links;
}

/** The link that arrives at an exit, unless it is already listed through a walked exit of this room. */
function arrivalOnly(room: Room, exit: Exit, from: Room): Link | undefined {
  const leaving = exitBy(from, opposite(exit.by) ?? '');
  const link = leaving && linkOf(from, leaving, room);
  return link?.back && !link.assumed ? undefined : link;
}
