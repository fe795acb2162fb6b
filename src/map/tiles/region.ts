// A whole region in tiles, for `map` and `/map`.

import type { Atlas } from '../atlas.js';
import { lengthOf } from '../render/text-grid.js';
import { nameOf, type Room } from '../room.js';
import type { MapView } from '../view.js';
import { clip, columnsOf, labelsOf } from '../wording.js';
import { GAPS, TileDrawing } from './drawing.js';
import { describeWays, inColumns, markEntries, noteLines, peopleEntries, roomEntries } from './legend.js';
import type { Cell, Tile } from './neighbourhood.js';
import { peopleIn } from './people.js';
import { waysFrom } from './ways.js';

export interface TileRegion {
  name: string;
  cells: ReadonlyMap<Room, Cell>;
}

export interface RegionLimits {
  columns: number;
  /** Characters. Exits in words go first, and then the rooms furthest from `focus`. */
  length: number;
}

/** Closes up the rows and columns that hold no room. */
function closedUp(cells: [Room, Cell][]): Tile[] {
  const used = (axis: keyof Cell) => [...new Set(cells.map(([, cell]) => cell[axis]))].sort((a, b) => a - b);
  const [xs, ys] = [used('x'), used('y')];
  return cells.map(([room, { x, y }]) => ({ room, x: xs.indexOf(x), y: ys.indexOf(y) }));
}

/** One drawing if it fits the width. Otherwise several from west to east, each repeating the last column of the one before. */
function drawStrips(tiles: Tile[], width: number, draw: (tiles: Tile[], gap: number) => TileDrawing): TileDrawing[] {
  const fits = (drawing: TileDrawing) => drawing.lines().every((line) => columnsOf(line) <= width);
  const roomy = draw(tiles, GAPS.usual);
  if (fits(roomy)) return [roomy];
  const strips: TileDrawing[] = [];
  const last = Math.max(...tiles.map(({ x }) => x));
  for (let left = 0, right = 0; right < last; left = right) {
    const strip = () =>
      draw(
        tiles.filter(({ x }) => x >= left && x <= right),
        GAPS.narrow,
      );
    right = Math.min(last, left + Math.floor(width / 4));
    while (right > left + 1 && !fits(strip())) right--;
    strips.push(strip());
  }
  return strips;
}

/** The exits that no strip shows. A link within the region is told from one end only. */
function notesOn(rooms: Room[], strips: TileDrawing[], view: MapView): string[] {
  const isJoined = (a: Room, b: Room) =>
    waysFrom(a).some((way) => way.to === b && strips.some((strip) => strip.shows(a, way)));
  const isToldAlready = (from: Room, to: Room) =>
    isJoined(from, to) || (rooms.includes(to) && to.order < from.order && waysFrom(to).some((way) => way.to === from));
  return rooms.flatMap((room) => {
    const ways = waysFrom(room).filter((way) =>
      way.to ? way.to !== room && !isToldAlready(room, way.to) : !strips.some((strip) => strip.shows(room, way)),
    );
    const nameFor = (to: Room) => (rooms.includes(to) ? to.label : nameOf(to, view));
    return describeWays(room, ways, nameFor, view).map((note) => labelsOf(view).from(room.label, note));
  });
}

export function renderRegion(
  atlas: Atlas,
  view: MapView,
  { name, cells }: TileRegion,
  focus: Room | undefined,
  { columns, length }: RegionLimits,
): string {
  const middle = (focus && cells.get(focus)) ?? { x: 0, y: 0 };
  const distance = ([, { x, y }]: [Room, Cell]) => Math.hypot(x - middle.x, y - middle.y);
  const nearestFirst = [...cells].sort((a, b) => distance(a) - distance(b));
  // No room takes fewer characters than its label, twice over.
  for (let shown = Math.min(cells.size, Math.floor(length / 8)); ; shown = Math.floor(shown * 0.85)) {
    const tiles = closedUp(nearestFirst.slice(0, shown));
    const rooms = tiles.map(({ room }) => room);
    const people = peopleIn(atlas, view, rooms);
    const options = { here: atlas.room(view.here), peopled: new Set(people.keys()), view };
    const strips = drawStrips(tiles, columns, (some, gap) => new TileDrawing(some, { ...options, gap }));
    const marks = new Set(strips.flatMap((strip) => [...strip.marks]));
    const lines = [
      ...(name ? [clip(name, columns), ''] : []),
      ...strips.flatMap((strip, index) => [...(index > 0 ? [labelsOf(view).furtherEast] : []), ...strip.lines(), '']),
      ...inColumns([...roomEntries(rooms, view), ...peopleEntries(people, view), ...markEntries(marks, view)], columns),
      ...(shown < cells.size ? [labelsOf(view).furtherOff(cells.size - shown)] : []),
    ];
    if (lengthOf(lines) > length && shown > 1) continue;
    for (const note of notesOn(rooms, strips, view).map((each) => noteLines(each, columns))) {
      if (lengthOf(lines) + lengthOf(note) > length) break;
      lines.push(...note);
    }
    return lines.join('\n');
  }
}
