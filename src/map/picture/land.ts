import { footprintOf } from '../sheet/captions.js';
import { type Cell, cellsAround, keyOf as keyAt, plus, SIDES, stepsBetween } from '../sheet/cells.js';
import type { Region, Sheet } from '../sheet/sheet.js';
import type { Canvas } from './canvas.js';
import { terrainIn } from './guess-terrain.js';
import * as marks from './marks.js';
import { CELL, centreOf, type Point2D } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { rectAround } from './space.js';
import { terrainHue } from './terrains.js';

const CORNER = 46;
/** For regions whose rooms suggest no terrain. */
const HUES = ['#7e9cbd', '#b08fc4', '#6fb3a0', '#c9a36b', '#c48a8f', '#8f9fd9', '#a3b56f'];

/** Clockwise, so that the side after each one is also the way along it. */
const sideAt = (index: number): Cell => SIDES[index % 4] ?? { x: 0, y: 0 };
const keyOf = ({ x, y }: Cell) => keyAt(x, y);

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

export function mazePattern({ faint }: Palette): string {
  const hatching = marks.stroke('M0 7H14', faint, 3, undefined, 'stroke-opacity=".22"');
  return `<pattern id="maze" width="14" height="14" patternUnits="userSpaceOnUse" patternTransform="rotate(-45)">${hatching}</pattern>`;
}

/** The cells under a region's rooms, links and name. */
const coreOf = ({ rooms, captions }: Region, sheet: Sheet): Cell[] => [
  ...footprintOf(new Map(rooms.map((room) => [room, sheet.cellOf(room)]))),
  ...captions.flatMap(({ cells }) => cells),
];

/** Those and the nooks between them, but for nooks beside another region. */
function groundOf(region: Region, { sheet }: Canvas, foreign: (cell: Cell) => boolean = () => false): Cell[] {
  const own = new Set(region.rooms);
  const isFree = (cell: Cell) => {
    const occupant = sheet.at(cell);
    return !occupant || own.has(occupant);
  };
  const ground = coreOf(region, sheet).filter(isFree);
  const keys = new Set(ground.map(keyOf));
  const has = (cell: Cell) => keys.has(keyOf(cell));
  const isNook = (cell: Cell) => {
    const sides = SIDES.filter((side) => has(plus(cell, side)));
    const [a, b] = sides;
    // Between two cells that touch only at a corner, as the ends of a diagonal link do.
    const isNeck = a && b && stepsBetween(a, b) === 1 && !has(plus(plus(cell, a), b));
    return sides.length >= 3 || isNeck;
  };
  const nooks = ground
    .flatMap((cell) => cellsAround(cell, 1))
    .filter((cell) => !has(cell) && isNook(cell) && !SIDES.some((side) => foreign(plus(cell, side))));
  return [...new Map([...ground, ...nooks.filter(isFree)].map((cell) => [keyOf(cell), cell])).values()];
}

/** That of the commonest terrain, if a third of the rooms have it and no other region has taken it. */
function hueOf({ rooms }: Region, taken: readonly string[], { theme }: Palette): string {
  const counts = new Map<string, number>();
  for (const terrain of rooms.flatMap((room) => terrainIn(room) ?? []))
    counts.set(terrain, (counts.get(terrain) ?? 0) + 1);
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
  const own = commonest && commonest[1] >= rooms.length / 3 ? [terrainHue(commonest[0], theme)] : [];
  return [...own, ...HUES].find((hue) => !taken.includes(hue)) ?? HUES[taken.length % HUES.length] ?? '';
}

/** The background: an island for each region, with its mazes shaded. */
export function drawLand(canvas: Canvas): string {
  const { sheet, palette, space, legend } = canvas;
  const { ground, theme, night } = palette;
  const strength = (theme === 'dark' ? 0.13 : 0.2) * (night ? 0.7 : 1);
  const hues: string[] = [];
  const owners = new Map(
    sheet.regions.flatMap((region) => coreOf(region, sheet).map((cell) => [keyOf(cell), region] as const)),
  );
  const islands = sheet.regions.map((region) => {
    const cells = groundOf(region, canvas, (cell) => (owners.get(keyOf(cell)) ?? region) !== region);
    for (const cell of cells) owners.set(keyOf(cell), region);
    const [coast, hue] = [outlineOf(cells), hueOf(region, hues, palette)];
    hues.push(hue);
    const fill = mix(ground, hue, strength);
    for (const cell of cells) space.take(rectAround(centreOf(cell), CELL.width, CELL.height));
    return `${marks.stroke(coast, mix(ground, hue, 0.42), 13)}<path d="${coast}" ${marks.paint(fill, fill, 10)}/>`;
  });
  const shading = sheet.mazes.map(({ name, rooms }) => {
    const shown = rooms.filter(sheet.has);
    const island = shown[0] && owners.get(keyOf(sheet.cellOf(shown[0])));
    const cells = groundOf({ name, rooms: shown, captions: [] }, canvas).filter(
      (cell) => owners.get(keyOf(cell)) === island,
    );
    legend.symbols.add('maze');
    return `<path d="${outlineOf(cells)}" fill="url(#maze)"/>`;
  });
  return [...islands, ...shading].join('');
}
