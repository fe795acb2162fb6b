import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import type { Sheet } from '../sheet/sheet.js';
import type { MapView } from '../view.js';
import type { Legend } from './legend.js';
import type { Palette } from './palette.js';
import type { Space } from './space.js';

/** A sheet, while it is being drawn. */
export interface Canvas {
  atlas: Atlas;
  view: MapView;
  sheet: Sheet;
  palette: Palette;
  legend: Legend;
  space: Space;
  /** Rooms whose labels have to show, because they share a name or because a label mark points to them. */
  labelled: Set<Room>;
  /** Markup to go beneath the rooms. */
  lines: string[];
  /** Markup to go above them. */
  marks: string[];
}
