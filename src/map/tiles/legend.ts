// What stands under a tile map's grid: the rooms' names, the marks' meanings, and the exits that could not be drawn.
import type { LegendEntry } from '../../language/en/labels.js';
import type { PersonSighting } from '../observation.js';
import { PHONE_COLUMNS } from '../render/text-grid.js';
import { nameOf, type Room } from '../room.js';
import { clip, columnsOf, eitherWay, isolate, labelsOf, printable, type Worded, wrap } from '../wording.js';
import type { Way } from './ways.js';

const GAP = 2;
/** So that a phone's legend has two columns at most. */
const LEAST_PITCH = 12;

const MEANINGS: Record<string, LegendEntry> = {
  '?': 'unexplored',
  '+': 'shut door',
  '#': 'locked',
  '~': 'winding',
  '>': 'one way',
  '<': 'one way',
  '^': 'north only',
  '!': 'south only',
};

/** By label, so that the order holds from turn to turn. Rooms of one name, as in a maze, share an entry. */
export function roomEntries(rooms: readonly Room[], view: Worded): string[] {
  const sorted = rooms.toSorted((a, b) => (a.label.toLowerCase() < b.label.toLowerCase() ? -1 : 1));
  return [...new Set(sorted.map((room) => nameOf(room, view)))].flatMap((name) => {
    const labels = sorted.flatMap((room) => (nameOf(room, view) === name ? room.label : []));
    const perEntry = Math.max(1, Math.floor((PHONE_COLUMNS + 1 - columnsOf(name)) / 4));
    return Array.from(
      { length: Math.ceil(labels.length / perEntry) },
      (_, index) => `${labels.slice(index * perEntry, (index + 1) * perEntry).join(', ')} ${name}`,
    );
  });
}

export const markEntries = (marks: ReadonlySet<string>, view: Worded): string[] =>
  Object.entries(MEANINGS).flatMap(([mark, meaning]) =>
    marks.has(mark) ? `${mark}  ${labelsOf(view).legend[meaning]}` : [],
  );

/** One entry for each room that holds anyone. Its label is needed only if there are several. */
export function peopleEntries(people: ReadonlyMap<Room, PersonSighting[]>, view: Worded): string[] {
  return [...people].map(([room, seen]) => {
    const names = seen.map(({ name }) => printable(name)).join(', ');
    return `*  ${people.size > 1 ? labelsOf(view).peopleAt(names, room.label) : names}`;
  });
}

/** A room's exits in words, such as "down: Cellar" and "up or in: unexplored". */
export function describeWays(
  room: Room,
  ways: readonly Pick<Way, 'by' | 'to'>[],
  nameFor: (room: Room) => string,
  view: Worded,
): string[] {
  const { backHere, legend } = labelsOf(view);
  return [...new Set(ways.map(({ to }) => to))].map((to) => {
    const end = to === room ? backHere : to ? nameFor(to) : legend.unexplored;
    return `${eitherWay(
      view,
      ways.filter((way) => way.to === to).map(({ by }) => by),
    )}: ${end}`;
  });
}

/** Entries in reading order, in aligned columns. One that is too long for its column runs on into the next. */
export function inColumns(entries: readonly string[], width: number): string[] {
  const clipped = entries.map((entry) => clip(entry, width));
  const sizes = clipped.map(columnsOf);
  const layouts = [...new Set(sizes)]
    .sort((a, b) => a - b)
    .map((size) => placeInRows(sizes, Math.max(LEAST_PITCH, size + GAP), width));
  const rows = layouts.reduce((best, layout) => (layout.length <= best.length ? layout : best), layouts[0] ?? []);
  return rows.map((row) =>
    row.reduce((line, { index, start }) => isolate(line) + ' '.repeat(start - columnsOf(line)) + clipped[index], ''),
  );
}

function placeInRows(sizes: readonly number[], pitch: number, width: number): { index: number; start: number }[][] {
  const rows: { index: number; start: number }[][] = [];
  let end = Infinity;
  for (const [index, size] of sizes.entries()) {
    const next = Math.ceil((end + GAP) / pitch) * pitch;
    const start = next + Math.max(size, LEAST_PITCH - GAP) <= width ? next : 0;
    if (start === 0) rows.push([]);
    rows.at(-1)?.push({ index, start });
    end = start + size;
  }
  return rows;
}

/** A note too long for a line goes on, indented, for two more. */
export function noteLines(note: string, width: number): string[] {
  if (columnsOf(note) <= width) return [note];
  return wrap(note, width - 2, 3).map((line, index) => (index > 0 ? `  ${line}` : line));
}
