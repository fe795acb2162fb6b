import type { Point } from '../observation.js';
import type { Room } from '../room.js';
import { along, compassStep, offset } from './geometry.js';
import type { Grid } from './grid.js';

/** The eight neighbours of a cell, in order of preference. */
const AROUND = ['east', 'south', 'west', 'north', 'southeast', 'northeast', 'southwest', 'northwest'].flatMap(
  (by) => compassStep(by) ?? [],
);

/** Whether an exit of a neighbouring room points at a cell, which is then better left for what lies that way. */
function isReserved(grid: Grid, cell: Point): boolean {
  return AROUND.some((step) =>
    grid
      .occupant(along(cell, step, -1))
      ?.exits.some((exit) => (exit.shows || exit.to) && compassStep(exit.by) === step),
  );
}

function isIsolated(grid: Grid, cell: Point): boolean {
  return AROUND.every((step) => !grid.at(cell.x + step.x, cell.y + step.y, cell.z));
}

/**
 * The shift that puts lifted `rooms` in free cells, with `reference` close to `near`. With `apart` they touch no other
 * room. The search radius grows geometrically, so a crowded map does not slow it.
 */
export function findFreePosition(
  grid: Grid,
  rooms: readonly Room[],
  reference: Point,
  near: Point,
  apart: boolean,
): Point {
  const suits = (cell: Point) =>
    !grid.occupant(cell) && (apart ? isIsolated(grid, cell) : !isReserved(grid, cell)) && !grid.linkOver(cell);
  for (let reach = 1; ; reach += Math.ceil(reach / 4)) {
    for (const step of AROUND) {
      const shift = offset(reference, along(near, step, reach));
      if (rooms.every((room) => suits(along(room, shift)))) return shift;
    }
  }
}
