import { compassStep } from '../layout/geometry.js';
import type { Link } from '../links.js';
import { isUnexplored, type Room } from '../room.js';
import { briefWay, clip } from '../wording.js';

/** An exit that a text map cannot draw. With no `to`, it is unexplored. */
export interface Note {
  from: Room;
  by: string;
  to?: Room;
  assumed?: boolean;
}

/** Both ways along a link. */
export function notesOn({ from, by, to, back, assumed }: Link): Note[] {
  return [{ from, by, to }, ...(back === undefined ? [] : [{ from: to, by: back, to: from, assumed }])];
}

/** Unexplored exits that have no place on the page: `in`, `out` and special ones. */
export function unexploredNotes(room: Room): Note[] {
  return room.exits
    .filter((exit) => isUnexplored(room, exit) && !compassStep(exit.by) && exit.by !== 'up' && exit.by !== 'down')
    .map(({ by }) => ({ from: room, by }));
}

/** Such as `Qu w to FM`, the players' own room first. A question mark follows what is only assumed. */
export function wordNotes(
  notes: Note[],
  here: Room | undefined,
  width: number,
  call: (room: Room) => string,
): string[] {
  return notes
    .sort((a, b) => Number(b.from === here) - Number(a.from === here) || a.from.order - b.from.order)
    .map(({ from, by, to, assumed }) => {
      const way = `${clip(call(from), width / 3)} ${clip(briefWay(by), width / 3 + 2)}`;
      return to
        ? `${clip(`${way} to ${to === from ? 'itself' : call(to)}`, width - 1)}${assumed ? '?' : ''}`
        : `${way} ?`;
    });
}
