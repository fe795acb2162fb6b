import type { Atlas } from '../atlas.js';
import { nameOf, type Room } from '../room.js';
import type { TextStyle } from '../style.js';
import { boundsOf, type MapView, roomsByLevel } from '../view.js';
import { type WindowShape, windowOf } from '../window.js';
import { clip, levelName, NOTHING_MAPPED } from '../wording.js';
import { BoxSheet, type BoxSize } from './box-sheet.js';
import { explainSymbols } from './symbols.js';
import { flow, lengthOf, PHONE_COLUMNS, TERMINAL_COLUMNS } from './text-grid.js';
import { fitNotes, wordNotes } from './text-notes.js';

const WINDOW: WindowShape = { radius: 1, slides: true };
const MAX_LENGTH = 1_300;
const MAX_NOTE_LINES = 8;
const ROOMY: BoxSize = { inner: 13, gap: 3, margin: 2 };
/** The boxes that fill a phone's width, two and three abreast. */
const SNUG: BoxSize = { inner: 12, gap: 2, margin: 1 };
const TIGHT: BoxSize = { inner: 8, gap: 1, margin: 0 };

const fullNames = (rooms: Room[], width: number) => rooms.map((room) => clip(`${room.label} ${nameOf(room)}`, width));

function renderWindow(atlas: Atlas, view: MapView): string {
  const rooms = windowOf(atlas, view, WINDOW)?.rooms;
  if (!rooms) return NOTHING_MAPPED;
  const here = atlas.room(view.here);
  const { left, right } = boundsOf(rooms);
  const sheet = new BoxSheet(atlas, rooms, here, [ROOMY, SNUG][right - left] ?? TIGHT);
  const drawing = [...sheet.grid.lines(), ...flow(explainSymbols(sheet.used), PHONE_COLUMNS)];
  const call = (room: Room) => (rooms.includes(room) ? room.label : nameOf(room));
  const notes = [...wordNotes(sheet.notes, here, PHONE_COLUMNS, call), ...fullNames(sheet.cramped, PHONE_COLUMNS)];
  return [...drawing, ...fitNotes(notes, PHONE_COLUMNS, MAX_NOTE_LINES, MAX_LENGTH - lengthOf(drawing))].join('\n');
}

function renderWhole(atlas: Atlas, view: MapView): string {
  const here = atlas.room(view.here);
  const levels = roomsByLevel(atlas, view);
  const sections = [...levels].map(([level, rooms]) => {
    const sheet = new BoxSheet(atlas, rooms, here, ROOMY);
    const notes = wordNotes(sheet.notes, here, TERMINAL_COLUMNS, (room) => room.label);
    const legend = [explainSymbols(sheet.used), fullNames(sheet.cramped, TERMINAL_COLUMNS), notes];
    const heading = levels.size > 1 ? [levelName(level)] : [];
    return [...heading, ...sheet.grid.lines(), ...legend.flatMap((part) => flow(part, TERMINAL_COLUMNS))].join('\n');
  });
  return sections.join('\n\n') || NOTHING_MAPPED;
}

/** Text boxes with the rooms' names, their connections and their doors. */
export function renderLines(atlas: Atlas, view: MapView): string {
  return view.whole ? renderWhole(atlas, view) : renderWindow(atlas, view);
}

export const lines = {
  kind: 'text',
  extension: 'txt',
  window: WINDOW,
  isSetting: true,
  render: renderLines,
} satisfies TextStyle;
