import type { Atlas } from './atlas.js';
import { compassStep } from './layout/geometry.js';
import type { Room } from './room.js';
import { type Cell, minus } from './sheet/cells.js';
import { plannerOf } from './sheet/planner.js';
import type { Sheet } from './sheet/sheet.js';
import { focusRoom, isInArea, type MapView } from './view.js';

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

/** Where one room lies from another: as they are drawn, or else as they lie on their level. */
function offsetBetween(atlas: Atlas, from: Room, to: Room): Cell | undefined {
  const planner = plannerOf(atlas);
  const [a, b] = [planner.nodeOf(from), planner.nodeOf(to)];
  if (a && b && a.plane === b.plane) return minus(b, a);
  return from.z === to.z ? minus(to, from) : undefined;
}

/** The view of the nearest room that way which is not `shown`, or undefined if there is none. */
export function pan(atlas: Atlas, view: MapView, shown: Sheet, direction: PanDirection): MapView | undefined {
  const [focus, step] = [focusRoom(atlas, view), compassStep(direction)];
  if (!focus || !step) return undefined;
  let [best, least]: [Room | undefined, number] = [undefined, Infinity];
  for (const room of atlas.rooms()) {
    if (shown.has(room) || !isInArea(room, view)) continue;
    const { x, y } = offsetBetween(atlas, focus, room) ?? { x: 0, y: 0 };
    const [ahead, aside] = [x * step.x + y * step.y, Math.abs(x * step.y + y * step.x)];
    if (ahead > 0 && ahead >= aside && ahead + 2 * aside < least) [best, least] = [room, ahead + 2 * aside];
  }
  return best && { ...view, level: best.z, centre: { x: best.x, y: best.y } };
}

/** The view of the next level up (1) or down (-1) that has rooms, or undefined if there is none. */
export function changeLevel(atlas: Atlas, view: MapView, way: 1 | -1): MapView | undefined {
  const from = focusRoom(atlas, view)?.z ?? 0;
  const levels = levelsOf(atlas, view).filter((level) => Math.sign(level - from) === way);
  const level = way > 0 ? levels.at(-1) : levels[0];
  return level === undefined ? undefined : { ...view, level, centre: undefined };
}
