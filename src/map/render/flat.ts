import type { Atlas } from '../atlas.js';
import { type Link, linksOf } from '../links.js';
import type { Room } from '../room.js';
import { boundsOf, type MapView, roomsByLevel } from '../view.js';

/** The whole map on one plane, for formats that have no levels: each level lies south of the one above it. */
export function flatten(atlas: Atlas, view: MapView): { cells: Map<Room, { x: number; y: number }>; links: Link[] } {
  const cells = new Map<Room, { x: number; y: number }>();
  let nextRow = 0;
  for (const rooms of roomsByLevel(atlas, { ...view, level: undefined }).values()) {
    const { top, bottom } = boundsOf(rooms);
    for (const room of rooms) cells.set(room, { x: room.x, y: room.y - top + nextRow });
    nextRow += bottom - top + 2;
  }
  const links = linksOf([...cells.keys()], (room) => cells.has(room));
  return { cells, links: links.filter(({ from, to }) => cells.has(from) && cells.has(to)) };
}
