import type { Atlas } from '../atlas.js';
import { nameOf, type Room } from '../room.js';
import type { TextStyle } from '../style.js';
import { boundsOf, type MapView, roomsByLevel } from '../view.js';
import { type WindowShape, windowOf } from '../window.js';
import { clip, levelName, NOTHING_MAPPED } from '../wording.js';
import { explainSymbols } from './symbols.js';
import { lengthOf, PHONE_COLUMNS, packLines, TERMINAL_COLUMNS } from './text-grid.js';
import { fitNotes, formatNotes } from './text-notes.js';
import { TileCanvas } from './tile-canvas.js';

const WINDOW: WindowShape = { radius: 2, slides: false };
const MAX_LENGTH = 880;
/** Characters kept for the listed exits, however long the rooms' names are. */
const NOTES_RESERVE = 90;
const MAX_NOTE_LINES = 4;

const entryOf = (room: Room, width: number) => clip(`${room.label} ${nameOf(room)}`, width);

/** Names in full if they fit the budget, else as long as does. */
function nameRooms(rooms: Room[], budget: number): string[] {
  let lines: string[] = [];
  for (const width of [PHONE_COLUMNS, 22, 14, 9, 4]) {
    lines = packLines(
      rooms.map((room) => entryOf(room, width)),
      PHONE_COLUMNS,
    );
    if (lengthOf(lines) <= budget) return lines;
  }
  // Only names made of very long character clusters come this far.
  return packLines(
    rooms.map((room) => room.label),
    PHONE_COLUMNS,
  );
}

function renderWindow(atlas: Atlas, view: MapView): string {
  const shown = windowOf(atlas, view, WINDOW);
  if (!shown) return NOTHING_MAPPED;

  const { rooms, frame } = shown;
  const here = atlas.room(view.here);
  const canvas = new TileCanvas(atlas, rooms, frame, here, 0);
  const grid = canvas.grid.lines();
  const symbols = packLines(explainSymbols(canvas.used), PHONE_COLUMNS);
  const nameFor = (room: Room) => (rooms.includes(room) ? room.label : nameOf(room));
  const notes = formatNotes(canvas.notes, here, PHONE_COLUMNS, nameFor);
  const budget = MAX_LENGTH - lengthOf(grid) - lengthOf(symbols);
  const hereFirst = rooms.toSorted((a, b) => Number(b === here) - Number(a === here));
  const names = nameRooms(hereFirst, budget - (notes.length > 0 ? NOTES_RESERVE : 0));
  const listed = fitNotes(notes, PHONE_COLUMNS, MAX_NOTE_LINES, budget - lengthOf(names));
  return [...grid, ...names, ...symbols, ...listed].join('\n');
}

function renderWhole(atlas: Atlas, view: MapView): string {
  const here = atlas.room(view.here);
  const levels = roomsByLevel(atlas, view);
  const sections = [...levels].map(([level, rooms]) => {
    const canvas = new TileCanvas(atlas, rooms, boundsOf(rooms), here, 1);
    const names = rooms.map((room) => entryOf(room, TERMINAL_COLUMNS));
    const notes = formatNotes(canvas.notes, here, TERMINAL_COLUMNS, (room) => room.label);
    const legend = [names, explainSymbols(canvas.used), notes].flatMap((entries) =>
      packLines(entries, TERMINAL_COLUMNS),
    );
    return [...(levels.size > 1 ? [levelName(level)] : []), ...canvas.grid.lines(), ...legend].join('\n');
  });
  return sections.join('\n\n') || NOTHING_MAPPED;
}

/** The compact map that each turn carries: an ASCII grid of labels around the players, and its legend. */
export function renderTiles(atlas: Atlas, view: MapView): string {
  return view.whole ? renderWhole(atlas, view) : renderWindow(atlas, view);
}

export const tiles = {
  kind: 'text',
  extension: 'txt',
  window: WINDOW,
  isSetting: true,
  render: renderTiles,
} satisfies TextStyle;
