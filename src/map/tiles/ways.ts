import { compassStep } from '../layout/geometry.js';
import { assumedEnd, type Exit, exitBy, isKnown, opposite, type Room } from '../room.js';

/** A way out that the players know of. With no `to`, it is unexplored. */
export interface Way {
  by: string;
  to: Room | undefined;
  door: Exit['door'];
}

export function waysFrom(room: Room): Way[] {
  return room.exits
    .filter((exit) => isKnown(room, exit))
    .map((exit) => ({ by: exit.by, to: exit.to ?? assumedEnd(room, exit), door: exit.door }));
}

/** Rooms whose compass exits lead here with no known way back, each with the direction in which it lies. */
export function oneWayArrivals(room: Room): { by: string; from: Room }[] {
  const ways = waysFrom(room);
  return room.exits.flatMap(({ by, enteredFrom: from }) => {
    const isReturned = ways.some((way) => way.by === by || way.to === from);
    return from && compassStep(by) && !isReturned && exitBy(from, opposite(by) ?? '')?.to === room ? { by, from } : [];
  });
}
