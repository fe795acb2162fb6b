import type { Atlas } from './atlas.js';
import { along, compassStep } from './layout/geometry.js';
import type { Point } from './observation.js';
import { MAP_STYLES, type ShownStyleName } from './styles.js';
import { focusOf, frameAround, isInArea, isInFrame, type MapView, nearest, shownLevel } from './view.js';
import { windowOf } from './window.js';

export type PanDirection = 'north' | 'east' | 'south' | 'west';

/** The levels that have rooms in the view's area, from the top down. */
export function levelsOf(atlas: Atlas, view: MapView): number[] {
  const rooms = atlas.rooms().filter((room) => isInArea(room, view));
  return [...new Set(rooms.map((room) => room.z))].sort((a, b) => b - a);
}

/** In the order that they were found. */
export function areasOf(atlas: Atlas): string[] {
  return [...new Set(atlas.rooms().flatMap((room) => room.area ?? []))];
}

const roomsOn = (atlas: Atlas, view: MapView, level: number) =>
  atlas.rooms().filter((room) => room.z === level && isInArea(room, view));

/** The view one step further that way, or undefined if no room lies beyond that edge. Empty stretches are skipped. */
export function pan(atlas: Atlas, view: MapView, style: ShownStyleName, direction: PanDirection): MapView | undefined {
  const shape = MAP_STYLES[style].window;
  const { radius } = shape;
  const frame = windowOf(atlas, view, shape)?.frame;
  const centre = frame ? { x: frame.left + radius, y: frame.top + radius, z: frame.z } : focusOf(atlas, view);
  const step = compassStep(direction);
  if (!centre || !step) return undefined;

  const overshoot = (room: Point) => (room.x - centre.x) * step.x + (room.y - centre.y) * step.y - radius;
  const beyond = roomsOn(atlas, view, centre.z).filter((room) => overshoot(room) > 0);
  const furthest = beyond.reduce((most, room) => Math.max(most, overshoot(room)), 0);
  const next = along(centre, step, Math.min(radius + 1, furthest));
  const target = beyond.some((room) => isInFrame(room, frameAround(next, radius))) ? next : nearest(beyond, next);
  return target && { ...view, level: centre.z, centre: { x: target.x, y: target.y } };
}

/** The view of the next level up (1) or down (-1) that has rooms, or undefined if there is none. */
export function changeLevel(atlas: Atlas, view: MapView, way: 1 | -1): MapView | undefined {
  const from = shownLevel(atlas, view);
  const levels = levelsOf(atlas, view).filter((level) => Math.sign(level - from) === way);
  const level = way > 0 ? levels.at(-1) : levels[0];
  const room = level === undefined ? undefined : nearest(roomsOn(atlas, view, level), focusOf(atlas, view));
  return room && { ...view, level, centre: view.centre && { x: room.x, y: room.y } };
}
