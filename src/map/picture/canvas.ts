import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import type { Frame, MapView } from '../view.js';
import type { Legend } from './legend.js';
import type { Palette } from './palette.js';

/** One level of a picture, while it is being drawn. */
export interface LevelCanvas {
  atlas: Atlas;
  view: MapView;
  palette: Palette;
  legend: Legend;
  frame: Frame;
  rooms: Room[];
  has(room: Room): boolean;
  /** Rooms whose labels have to show, because they share a name or because a label mark points to them. */
  labelled: Set<Room>;
}
