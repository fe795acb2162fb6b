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
  /** No window: every room, or all of `level` if that is given. */
  whole?: boolean;
  /** For a style that can: the whole region of the middle room, rather than a turn's window. */
  region?: boolean;
  night?: boolean;
  people?: PersonSighting[];
  title?: string;
  /** The code of the language for the map's own words. */
  language?: string;
  theme?: Theme;
  /** Pixels across one cell of a picture. */
  tileSize?: number;
}

export const isInArea = (room: Room, { area }: MapView): boolean => area === undefined || room.area === area;

/** The middle of the window. Undefined if the view has no rooms at all. */
function focusOf(atlas: Atlas, view: MapView): Point | undefined {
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

/** The closest room, on the closest level. The first, if there is nothing to be close to. */
export function nearest(rooms: Room[], to: Point | undefined): Room | undefined {
  if (!to) return rooms[0];
  const remoteness = (room: Room) => Math.abs(room.z - to.z) * 1e6 + Math.hypot(room.x - to.x, room.y - to.y);
  return rooms.reduce((best, room) => (best && remoteness(best) <= remoteness(room) ? best : room), rooms[0]);
}
