import type { Atlas } from './atlas.js';
import type { Room } from './room.js';
import { boundsOf, type Frame, focusOf, frameAround, type MapView, roomsIn } from './view.js';

export interface WindowShape {
  /** Cells shown on each side of the centre: as many as stay legible on a phone. */
  radius: number;
  /** Near an edge of the map, the window moves off the players to show more rooms. */
  slides: boolean;
}

export interface MapWindow {
  frame: Frame;
  rooms: Room[];
}

/** Moves a centre so that its window wastes no cells beyond the rooms between `least` and `most`. */
function slide(centre: number, radius: number, least: number, most: number): number {
  const [low, high] = [least + radius, most - radius];
  return low > high ? Math.round((least + most) / 2) : Math.min(high, Math.max(low, centre));
}

/** The part of one level that a window shows. */
export function windowOf(atlas: Atlas, view: MapView, { radius, slides }: WindowShape): MapWindow | undefined {
  let centre = focusOf(atlas, view);
  if (centre && !view.centre && slides) {
    const { left, right, top, bottom } = boundsOf(roomsIn(atlas, view, frameAround(centre, 2 * radius)));
    centre = { x: slide(centre.x, radius, left, right), y: slide(centre.y, radius, top, bottom), z: centre.z };
  }
  const frame = centre && frameAround(centre, radius);
  const rooms = frame ? roomsIn(atlas, view, frame) : [];
  return frame && rooms.length > 0 ? { frame, rooms } : undefined;
}
