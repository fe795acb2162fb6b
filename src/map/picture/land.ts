import { alignedRoom, compassStep, distance, isSkewed } from '../layout/geometry.js';
import type { Room } from '../room.js';
import type { LevelCanvas } from './canvas.js';
import { terrainIn } from './guess-terrain.js';
import * as marks from './marks.js';
import { centreOf, type Point2D } from './metrics.js';
import { mix } from './palette.js';
import { terrainHue } from './terrains.js';

/** Clockwise, so that the side after each one is also the way along it. */
const SIDES = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
] as const;
const CORNER = 34;
/** In cells. The land runs on beneath a straight link up to this long. */
const MAX_LAND_LINK = 6;

const sideAt = (index: number): Point2D => SIDES[index % 4] ?? SIDES[0];
const plus = (a: Point2D, b: Point2D, times = 1): Point2D => ({ x: a.x + b.x * times, y: a.y + b.y * times });
const keyOf = ({ x, y }: Point2D) => y * 2 ** 21 + x;

/** The edge of some cells as one path, with its corners rounded. */
function outlineOf(cells: readonly Point2D[]): string {
  const keys = new Set(cells.map(keyOf));
  const has = (cell: Point2D) => keys.has(keyOf(cell));
  const traced = new Set<number>();
  const trace = (start: Point2D, firstSide: number) => {
    const corners: Point2D[] = [];
    for (let cell = start, side = firstSide; !traced.has(keyOf(cell) * 4 + side); ) {
      traced.add(keyOf(cell) * 4 + side);
      const [outward, onward] = [sideAt(side), sideAt(side + 1)];
      const ahead = plus(cell, onward);
      const corner = centreOf(plus(cell, plus(outward, onward), 0.5));
      if (!has(ahead)) side = (side + 1) % 4;
      else if (has(plus(ahead, outward))) [cell, side] = [plus(ahead, outward), (side + 3) % 4];
      else cell = ahead;
      if (cell !== ahead) corners.push(corner);
    }
    return marks.loopThrough(corners, CORNER);
  };
  return cells.flatMap((cell) => SIDES.map((side, i) => (has(plus(cell, side)) ? '' : trace(cell, i)))).join('');
}

/** A room's cell, and those beneath the nearer half of each long link along a row or column. */
function cellsOf(room: Room, { has, atlas }: LevelCanvas): Point2D[] {
  const beneathLinks = room.exits.flatMap((exit) => {
    const [step, other] = [compassStep(exit.by), alignedRoom(room, exit)];
    if (!step || !other || !has(other) || isSkewed(room, other) || distance(room, other) > MAX_LAND_LINK) return [];
    const cells = Array.from({ length: Math.floor(distance(room, other) / 2) }, (_, i) => plus(room, step, i + 1));
    return cells.filter(({ x, y }) => !atlas.grid.at(x, y, room.z));
  });
  return [room, ...beneathLinks];
}

/** The background of the explored rooms, drawn as an island with a region for each terrain. */
export function drawLand(canvas: LevelCanvas): string {
  const { ground, faint, theme, night } = canvas.palette;
  const regions = new Map<string | null, Point2D[]>();
  const claimed = new Map<number, Point2D>();
  for (const room of canvas.rooms) {
    const terrain = terrainIn(room);
    const region = regions.get(terrain) ?? [];
    regions.set(terrain, region);
    for (const cell of cellsOf(room, canvas)) {
      if (!claimed.has(keyOf(cell))) region.push(cell);
      claimed.set(keyOf(cell), cell);
    }
  }
  const coast = outlineOf([...claimed.values()]);
  const shore = mix(ground, faint, 0.07);
  const strength = (theme === 'dark' ? 0.17 : 0.24) * (night ? 0.6 : 1);
  const tints = [...regions].map(([terrain, cells]) => {
    const fill = mix(ground, terrainHue(terrain, theme), strength);
    return `<path d="${outlineOf(cells)}" ${marks.paint(fill, shore, 3)}/>`;
  });
  const shallows = marks.stroke(coast, mix(ground, faint, 0.22), 19);
  return `${shallows}<path d="${coast}" ${marks.paint(shore, shore, 16)}/>${tints.join('')}`;
}
