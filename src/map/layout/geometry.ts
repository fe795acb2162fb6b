import type { Point } from '../observation.js';
import { type Exit, exitBy, opposite, type Room } from '../room.js';

const STEPS = new Map<string, Point>([
  ['north', { x: 0, y: -1, z: 0 }],
  ['northeast', { x: 1, y: -1, z: 0 }],
  ['east', { x: 1, y: 0, z: 0 }],
  ['southeast', { x: 1, y: 1, z: 0 }],
  ['south', { x: 0, y: 1, z: 0 }],
  ['southwest', { x: -1, y: 1, z: 0 }],
  ['west', { x: -1, y: 0, z: 0 }],
  ['northwest', { x: -1, y: -1, z: 0 }],
  ['up', { x: 0, y: 0, z: 1 }],
  ['down', { x: 0, y: 0, z: -1 }],
]);

/** One cell in a direction. `in`, `out` and special exits have none. */
export const stepOf = (by: string): Point | undefined => STEPS.get(by);

/** One cell towards one of the eight compass points. */
export function compassStep(by: string | undefined): Point | undefined {
  const step = by === undefined ? undefined : STEPS.get(by);
  return step?.z === 0 ? step : undefined;
}

export const along = (from: Point, step: Point, times = 1): Point => ({
  x: from.x + step.x * times,
  y: from.y + step.y * times,
  z: from.z + step.z * times,
});

export const offset = (from: Point, to: Point): Point => along(to, from, -1);

/** In cells, where a diagonal step counts as one. Levels are ignored. */
export const distance = (a: Point, b: Point): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

/** Whether `to` lies that way from `from`. A diagonal may have any slope. */
export const liesToward = (from: Point, step: Point, to: Point): boolean =>
  Math.sign(to.x - from.x) === step.x && Math.sign(to.y - from.y) === step.y && Math.sign(to.z - from.z) === step.z;

export const isSkewed = (from: Point, to: Point): boolean =>
  from.x !== to.x && from.y !== to.y && Math.abs(from.x - to.x) !== Math.abs(from.y - to.y);

/** The room at the far end of an exit, if it lies the right way and no other link claims either end. */
export function alignedRoom(room: Room, exit: Exit | undefined): Room | undefined {
  const other = exit?.to ?? exit?.enteredFrom;
  const step = exit && STEPS.get(exit.by);
  if (!exit || !other || !step || !liesToward(room, step, other)) return undefined;
  const facing = exitBy(other, opposite(exit.by) ?? '');
  return (facing?.to ?? facing?.enteredFrom) === room ? other : undefined;
}
