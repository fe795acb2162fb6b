import type { Atlas } from '../atlas.js';
import { nameOf, type Room } from '../room.js';
import { boundsOf } from '../sheet/cells.js';
import { wholeSheet } from '../sheet/whole.js';
import { windowSheet } from '../sheet/window.js';
import type { TextStyle } from '../style.js';
import type { MapView } from '../view.js';
import { clip, labelsOf } from '../wording.js';
import { BoxCanvas, type BoxSize } from './box-canvas.js';
import { explainSymbols } from './symbols.js';
import { lengthOf, PHONE_COLUMNS, packLines, TERMINAL_COLUMNS } from './text-grid.js';
import { fitNotes, formatNotes } from './text-notes.js';

const MAX_LENGTH = 1_300;
const MAX_NOTE_LINES = 8;
const WIDE: BoxSize = { inner: 13, gap: 3, margin: 2 };
/** The boxes that fill a phone's width, two and three abreast. */
const MEDIUM: BoxSize = { inner: 12, gap: 2, margin: 1 };
const NARROW: BoxSize = { inner: 8, gap: 1, margin: 0 };

/** Three boxes are all that fit across a phone. */
const shows = (atlas: Atlas, view: MapView) => windowSheet(atlas, view, 1);

const fullNames = (rooms: Room[], width: number, view: MapView) =>
  rooms.map((room) => clip(`${room.label} ${nameOf(room, view)}`, width));

function renderWindow(atlas: Atlas, view: MapView): string {
  const sheet = shows(atlas, view);
  const { rooms } = sheet;
  if (rooms.length === 0) return labelsOf(view).nothing;
  const here = atlas.room(view.here);
  const { left, right } = boundsOf(sheet.cells.values());
  const canvas = new BoxCanvas(sheet, rooms, here, [WIDE, MEDIUM][right - left] ?? NARROW, view);
  const drawing = [...canvas.grid.lines(), ...packLines(explainSymbols(canvas.used, view), PHONE_COLUMNS)];
  const nameFor = (room: Room) => (rooms.includes(room) ? room.label : nameOf(room, view));
  const notes = [
    ...formatNotes(canvas.notes, here, PHONE_COLUMNS, nameFor, view),
    ...fullNames(canvas.truncated, PHONE_COLUMNS, view),
  ];
  return [...drawing, ...fitNotes(notes, PHONE_COLUMNS, MAX_NOTE_LINES, MAX_LENGTH - lengthOf(drawing), view)].join(
    '\n',
  );
}

function renderWhole(atlas: Atlas, view: MapView): string {
  const here = atlas.room(view.here);
  const sheet = wholeSheet(atlas, view);
  const sections = sheet.regions.map(({ name, rooms }) => {
    const canvas = new BoxCanvas(sheet, rooms, here, WIDE, view);
    const notes = formatNotes(
      canvas.notes,
      here,
      TERMINAL_COLUMNS,
      (room) => (rooms.includes(room) ? room.label : `${nameOf(room, view)} (${room.label})`),
      view,
    );
    const legend = [explainSymbols(canvas.used, view), fullNames(canvas.truncated, TERMINAL_COLUMNS, view), notes];
    const heading = sheet.regions.length > 1 ? [clip(name, TERMINAL_COLUMNS)] : [];
    return [...heading, ...canvas.grid.lines(), ...legend.flatMap((part) => packLines(part, TERMINAL_COLUMNS))].join(
      '\n',
    );
  });
  return sections.join('\n\n') || labelsOf(view).nothing;
}

/** Text boxes with the rooms' names, their connections and their doors. */
function renderLines(atlas: Atlas, view: MapView): string {
  return view.whole ? renderWhole(atlas, view) : renderWindow(atlas, view);
}

export const lines = {
  kind: 'text',
  extension: 'txt',
  shows,
  isSetting: true,
  render: renderLines,
} satisfies TextStyle;
