import type { Atlas } from '../atlas.js';
import { nameOf, type Room } from '../room.js';
import { boundsOf, focusOf, frameAround, type MapView, type Reach, roomsByLevel, roomsIn } from '../view.js';
import { clip, levelName } from '../wording.js';
import { wordNotes } from './notes.js';
import { fitNotes, flow, lengthOf, NOTHING_MAPPED } from './text-grid.js';
import { TileSheet } from './tile-sheet.js';

export const TILES_REACH: Reach = { x: 2, y: 2 };
const WIDTH = 32;
const MAX_LENGTH = 880;
const WHOLE_WIDTH = 78;
/** Characters that long names must leave for the exits that are listed. */
const NOTES_RESERVE = 90;

const entryOf = (room: Room, width: number) => clip(`${room.label} ${nameOf(room)}`, width);

/** Names in full if they fit the budget, else as long as does. */
function nameRooms(rooms: Room[], budget: number): string[] {
  let lines: string[] = [];
  for (const width of [WIDTH, 22, 14, 9, 4]) {
    lines = flow(
      rooms.map((room) => entryOf(room, width)),
      WIDTH,
    );
    if (lengthOf(lines) <= budget) return lines;
  }
  // Only names made of very long character clusters come this far.
  return flow(
    rooms.map((room) => room.label),
    WIDTH,
  );
}

function renderWindow(atlas: Atlas, view: MapView): string {
  const focus = focusOf(atlas, view);
  const frame = focus && frameAround(focus, TILES_REACH);
  const rooms = frame ? roomsIn(atlas, view, frame) : [];
  if (!frame || rooms.length === 0) return NOTHING_MAPPED;

  const here = atlas.room(view.here);
  const sheet = new TileSheet(atlas, rooms, frame, here, 0);
  const grid = sheet.grid.lines();
  const symbols = flow(sheet.symbols(), WIDTH);
  const call = (room: Room) => (rooms.includes(room) ? room.label : nameOf(room));
  const notes = wordNotes(sheet.notes, here, WIDTH, call);
  const budget = MAX_LENGTH - lengthOf(grid) - lengthOf(symbols);
  const hereFirst = rooms.toSorted((a, b) => Number(b === here) - Number(a === here));
  const names = nameRooms(hereFirst, budget - (notes.length > 0 ? NOTES_RESERVE : 0));
  const listed = fitNotes(notes, WIDTH, Math.min(budget - lengthOf(names), 2 * NOTES_RESERVE));
  return [...grid, ...names, ...symbols, ...listed].join('\n');
}

function renderWhole(atlas: Atlas, view: MapView): string {
  const here = atlas.room(view.here);
  const levels = roomsByLevel(atlas, view);
  const sections = [...levels].map(([level, rooms]) => {
    const sheet = new TileSheet(atlas, rooms, boundsOf(rooms), here, 1);
    const names = rooms.map((room) => entryOf(room, WHOLE_WIDTH));
    const notes = wordNotes(sheet.notes, here, WHOLE_WIDTH, (room) => room.label);
    const legend = [names, sheet.symbols(), notes].flatMap((entries) => flow(entries, WHOLE_WIDTH));
    return [...(levels.size > 1 ? [levelName(level)] : []), ...sheet.grid.lines(), ...legend].join('\n');
  });
  return sections.join('\n\n') || NOTHING_MAPPED;
}

/** The compact map that each turn carries: an ASCII grid of labels around the players, and its legend. */
export function renderTiles(atlas: Atlas, view: MapView): string {
  return view.whole ? renderWhole(atlas, view) : renderWindow(atlas, view);
}
