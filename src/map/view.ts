import type { Atlas } from './atlas.js';
import type { PersonSighting, Point } from './observation.js';
import type { Room } from './room.js';

export type Theme = 'dark' | 'light';

/** What to draw of an atlas, and how. */
export interface MapView {
  /** The id of the players' room. */
  here: string | null;
  /** By default the players' level. */
  level?: number;
  /** Shows this area alone. */
  area?: string;
  /** The cell in the middle of the window. By default the players' room, or the room nearest to it. */
  centre?: { x: number; y: number };
  /** No window: every level, or all of `level` if that is given. */
  whole?: boolean;
  /** For a style that can: the whole region of the middle room, rather than a turn's window. */
  region?: boolean;
  night?: boolean;
  people?: PersonSighting[];
  title?: string;
  theme?: Theme;
  /** Pixels across one cell of a picture. */
  tileSize?: number;
}

/** A rectangle of cells on one level, edges included. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  z: number;
}

export const isInArea = (room: Room, { area }: MapView): boolean => area === undefined || room.area === area;

export const isInFrame = ({ x, y, z }: Point, frame: Frame): boolean =>
  z === frame.z && x >= frame.left && x <= frame.right && y >= frame.top && y <= frame.bottom;

/** The middle of the window. Undefined if the view has no rooms at all. */
export function focusOf(atlas: Atlas, view: MapView): Point | undefined {
  const here = atlas.room(view.here);
  const isShown = (room: Room) => isInArea(room, view) && (view.level === undefined || room.z === view.level);
  const anchor = here && isShown(here) ? here : nearest(atlas.rooms().filter(isShown), here);
  return anchor && { x: view.centre?.x ?? anchor.x, y: view.centre?.y ?? anchor.y, z: anchor.z };
}

/** The room that a view is centred on. */
export function focusRoom(atlas: Atlas, view: MapView): Room | undefined {
  const focus = focusOf(atlas, view);
  const there = focus && atlas.grid.at(focus.x, focus.y, focus.z);
  if (there && isInArea(there, view)) return there;
  return nearest(
    atlas.rooms().filter((room) => isInArea(room, view)),
    focus,
  );
}

export function shownLevel(atlas: Atlas, view: MapView): number {
  return focusOf(atlas, view)?.z ?? view.level ?? 0;
}

/** The closest room, on the closest level. The first, if there is nothing to be close to. */
export function nearest(rooms: Room[], to: Point | undefined): Room | undefined {
  if (!to) return rooms[0];
  const remoteness = (room: Room) => Math.abs(room.z - to.z) * 1e6 + Math.hypot(room.x - to.x, room.y - to.y);
  return rooms.reduce((best, room) => (best && remoteness(best) <= remoteness(room) ? best : room), rooms[0]);
}

export function frameAround({ x, y, z }: Point, radius: number): Frame {
  return { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius, z };
}

/** The least frame that holds some rooms, on the level of the first. */
export function boundsOf(rooms: readonly Point[]): Frame {
  const frame = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity, z: rooms[0]?.z ?? 0 };
  for (const { x, y } of rooms) {
    frame.left = Math.min(frame.left, x);
    frame.right = Math.max(frame.right, x);
    frame.top = Math.min(frame.top, y);
    frame.bottom = Math.max(frame.bottom, y);
  }
  return frame;
}

/** In reading order. Costs what the frame holds, however large the atlas. */
export function roomsIn(atlas: Atlas, view: MapView, frame: Frame): Room[] {
  const rooms: Room[] = [];
  for (let y = frame.top; y <= frame.bottom; y++) {
    for (let x = frame.left; x <= frame.right; x++) {
      const room = atlas.grid.at(x, y, frame.z);
      if (room && isInArea(room, view)) rooms.push(room);
    }
  }
  return rooms;
}

/** The rooms of each level, from the top level down, each in reading order. */
export function roomsByLevel(atlas: Atlas, view: MapView): Map<number, Room[]> {
  const levels = new Map<number, Room[]>();
  for (const room of atlas.rooms().sort((a, b) => b.z - a.z || a.y - b.y || a.x - b.x)) {
    if (!isInArea(room, view) || room.z !== (view.level ?? room.z)) continue;
    if (!levels.has(room.z)) levels.set(room.z, []);
    levels.get(room.z)?.push(room);
  }
  return levels;
}
