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

/** Exits of one room that differ only in direction. */
export interface NoteGroup extends Omit<Note, 'by'> {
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

/** Whether a non-compass exit only repeats a compass exit, as `down` often does in a story file. */
export const isSynonym = ({ from, by, to }: Note): boolean =>
  !compassStep(by) && to !== undefined && from.exits.some((exit) => exit.to === to && compassStep(exit.by));

/** Groups the notes that share both ends, with those nearest to the players first. */
export function groupNotes(notes: readonly Note[], here: Room | undefined): NoteGroup[] {
  const remoteness = (note: Note) =>
    here?.z === note.from.z ? distance(here, note.from) + Number(isSynonym(note)) / 2 : 0;
  const groups = new Map<string, NoteGroup>();
  for (const { by, ...note } of notes.toSorted(
    (a, b) => remoteness(a) - remoteness(b) || a.from.order - b.from.order,
  )) {
    const key = `${note.from.order} ${note.to?.order} ${!note.assumed}`;
    const group = groups.get(key) ?? { ...note, ways: [] };
    group.ways.push(by);
    groups.set(key, group);
  }
  return [...groups.values()];
}
