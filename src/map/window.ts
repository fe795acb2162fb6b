import type { Atlas } from './atlas.js';
import type { Room } from './room.js';
import { boundsOf, type Frame, focusOf, frameAround, type MapView, roomsIn } from './view.js';

export type WindowedStyle = 'tiles' | 'lines' | 'image';

/** Cells shown on each side of a window's centre: what stays legible on a phone. */
export const REACH: Readonly<Record<WindowedStyle, number>> = { tiles: 2, lines: 1, image: 2 };

export interface MapWindow {
  frame: Frame;
  rooms: Room[];
}

/** Moves a centre so that its window wastes no cells beyond the rooms between `least` and `most`. */
function slide(centre: number, reach: number, least: number, most: number): number {
  const [low, high] = [least + reach, most - reach];
  return low > high ? Math.round((least + most) / 2) : Math.min(high, Math.max(low, centre));
}

/** What a style shows of one level. Tiles keep the players in the middle; the others slide to show more. */
export function windowOf(atlas: Atlas, view: MapView, style: WindowedStyle): MapWindow | undefined {
  const reach = REACH[style];
  let centre = focusOf(atlas, view);
  if (centre && !view.centre && style !== 'tiles') {
    const { left, right, top, bottom } = boundsOf(roomsIn(atlas, view, frameAround(centre, 2 * reach)));
    centre = { x: slide(centre.x, reach, left, right), y: slide(centre.y, reach, top, bottom), z: centre.z };
  }
  const frame = centre && frameAround(centre, reach);
  const rooms = frame ? roomsIn(atlas, view, frame) : [];
  return frame && rooms.length > 0 ? { frame, rooms } : undefined;
}
