import { compassStep, distance, stepOf } from './layout/geometry.js';
import type { Link } from './links.js';
import { isUnexplored, type Room } from './room.js';

/** An exit that a map lists because it cannot draw it. With no `to`, it is unexplored. */
export interface Note {
  from: Room;
  by: string;
  to?: Room;
  assumed?: boolean;
}

/** Exits of one room that are alike in all but their ways. */
export interface Remark extends Omit<Note, 'by'> {
  ways: string[];
}

/** Both ways along a link. */
export function notesOn({ from, by, to, back, assumed }: Link): Note[] {
  return [{ from, by, to }, ...(back === undefined ? [] : [{ from: to, by: back, to: from, assumed }])];
}

/** Unexplored exits that have no place on the page: `in`, `out` and special ones. */
export function unexploredNotes(room: Room): Note[] {
  return room.exits
    .filter((exit) => !stepOf(exit.by) && isUnexplored(room, exit))
    .map(({ by }) => ({ from: room, by }));
}

/** Whether a way with no bearing only repeats a compass exit, as `down` often does in a story file. */
export const isSynonym = ({ from, by, to }: Note): boolean =>
  !compassStep(by) && to !== undefined && from.exits.some((exit) => exit.to === to && compassStep(exit.by));

/** Joins like notes, and puts first those that matter most: the ones near the players. */
export function gatherNotes(notes: readonly Note[], here: Room | undefined): Remark[] {
  const remoteness = (note: Note) =>
    here?.z === note.from.z ? distance(here, note.from) + Number(isSynonym(note)) / 2 : 0;
  const remarks = new Map<string, Remark>();
  for (const { by, ...note } of notes.toSorted(
    (a, b) => remoteness(a) - remoteness(b) || a.from.order - b.from.order,
  )) {
    const key = `${note.from.order} ${note.to?.order} ${!note.assumed}`;
    const remark = remarks.get(key) ?? { ...note, ways: [] };
    remark.ways.push(by);
    remarks.set(key, remark);
  }
  return [...remarks.values()];
}
