import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import { boundsOf, type Frame, isInFrame, type MapView, roomsByLevel, roomsIn } from '../view.js';
import { windowOf } from '../window.js';
import type { Panel } from './level.js';
import { CELL, LEAST_COLUMNS, MARGIN, PICTURE_WINDOW } from './metrics.js';

/** One room for each cell that `rooms` leave empty. The level below comes before the one above. */
function ghostsAmong(rooms: Room[], below: Room[], above: Room[]): Room[] {
  const cells = new Map([...above, ...below].map((room) => [`${room.x} ${room.y}`, room]));
  for (const { x, y } of rooms) cells.delete(`${x} ${y}`);
  return [...cells.values()];
}

/** The window around the players, less its empty edges. */
export function windowPanels(atlas: Atlas, view: MapView): Panel[] {
  const shown = windowOf(atlas, view, PICTURE_WINDOW);
  if (!shown) return [];
  const { rooms, frame } = shown;
  const bounds = boundsOf(rooms);
  // Other levels may fill out a small picture, but must not make the rooms of a large one smaller.
  const across = Number(bounds.right - bounds.left + 3 <= LEAST_COLUMNS);
  const down = Number(bounds.bottom - bounds.top < 2);
  const around = {
    left: bounds.left - across,
    right: bounds.right + across,
    top: bounds.top - down,
    bottom: bounds.bottom + down,
  };
  const level = (way: number) => roomsIn(atlas, view, { ...around, z: frame.z + way });
  const ghosts = ghostsAmong(rooms, level(-1), level(1));
  return [{ rooms, ghosts, frame: boundsOf([...rooms, ...ghosts]) }];
}

/** Each level entire, from the top down. */
export function levelPanels(atlas: Atlas, view: MapView): Panel[] {
  const levels = roomsByLevel(atlas, { ...view, level: undefined });
  return [...levels]
    .filter(([z]) => z === (view.level ?? z))
    .map(([z, rooms]) => {
      const frame = boundsOf(rooms);
      const level = (way: number) => (levels.get(z + way) ?? []).filter(({ x, y }) => isInFrame({ x, y, z }, frame));
      return { rooms, frame, ghosts: ghostsAmong(rooms, level(-1), level(1)) };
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
