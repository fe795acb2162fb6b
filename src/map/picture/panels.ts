import type { Atlas } from '../atlas.js';
import { boundsOf, type Frame, isInFrame, type MapView, roomsByLevel, roomsIn } from '../view.js';
import { windowOf } from '../window.js';
import type { Panel } from './level.js';
import { CELL, MARGIN } from './metrics.js';

/** The window around the players, less its empty edges. */
export function windowPanels(atlas: Atlas, view: MapView): Panel[] {
  const shown = windowOf(atlas, view, 'image');
  if (!shown) return [];
  const { rooms, frame } = shown;
  const ghosts = [-1, 1].flatMap((way) => roomsIn(atlas, view, { ...frame, z: frame.z + way }));
  return [{ rooms, ghosts, frame: boundsOf([...rooms, ...ghosts]) }];
}

/** Each level entire, from the top down. */
export function levelPanels(atlas: Atlas, view: MapView): Panel[] {
  const levels = roomsByLevel(atlas, { ...view, level: undefined });
  return [...levels]
    .filter(([level]) => level === (view.level ?? level))
    .map(([level, rooms]) => {
      const frame = boundsOf(rooms);
      const neighbours = [-1, 1].flatMap((way) => levels.get(level + way) ?? []);
      return { rooms, frame, ghosts: neighbours.filter((room) => isInFrame({ ...room, z: level }, frame)) };
    });
}

/** The rectangle that a frame covers in a level's own units. */
export function extentOf({ left, right, top, bottom }: Frame): { x: number; y: number; width: number; height: number } {
  return {
    x: (left - 0.5) * CELL.width - MARGIN,
    y: (top - 0.5) * CELL.height - MARGIN,
    width: (right - left + 1) * CELL.width + 2 * MARGIN,
    height: (bottom - top + 1) * CELL.height + 2 * MARGIN,
  };
}
