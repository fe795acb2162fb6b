import { alignedRoom, compassStep, distance } from '../layout/geometry.js';
import type { Room } from '../room.js';
import { boundsOf } from '../view.js';
import type { LevelCanvas } from './canvas.js';
import { fitName, LINE_HEIGHT, svgText } from './lettering.js';
import { CELL, centreOf, type Point2D } from './metrics.js';
import { mix } from './palette.js';

const SIZES = [22, 20, 18, 16, 14];
const BESIDE = [
  { x: 0, y: -1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];

const keyOf = ({ x, y }: Point2D) => `${x} ${y}`;

/** Cells that a room holds or a straight link crosses. */
function busyCells(rooms: Room[]): Set<string> {
  const busy = new Set(rooms.map(keyOf));
  for (const room of rooms) {
    for (const exit of room.exits) {
      const [step, other] = [compassStep(exit.by), alignedRoom(room, exit)];
      if (!step || !other) continue;
      for (let i = 1; i < distance(room, other); i++)
        busy.add(keyOf({ x: room.x + step.x * i, y: room.y + step.y * i }));
    }
  }
  return busy;
}

/** The free cell that borders an area most, and the others least. */
function cellFor(area: string, rooms: Room[], busy: Set<string>, { atlas, frame }: LevelCanvas): Point2D | undefined {
  const { left, right, top } = boundsOf(rooms);
  const score = ({ x, y }: Point2D) => {
    const around = BESIDE.flatMap((step) => atlas.grid.at(x + step.x, y + step.y, frame.z) ?? []);
    const own = around.filter((room) => room.area === area).length;
    return own - 3 * (around.length - own) - Math.hypot(x - (left + right) / 2, y - top) / 4;
  };
  return rooms
    .flatMap((room) => BESIDE.map((step) => ({ x: room.x + step.x, y: room.y + step.y })))
    .filter(({ x, y }) => x >= frame.left && x <= frame.right && y >= frame.top && y <= frame.bottom)
    .filter((cell) => !busy.has(keyOf(cell)))
    .map((cell) => ({ cell, score: score(cell) }))
    .sort((a, b) => b.score - a.score)[0]?.cell;
}

/** Where a canvas shows several areas, the name of each that has a free cell beside it. */
export function nameAreas(canvas: LevelCanvas): { cell: Point2D; markup: string }[] {
  const areas = new Map<string, Room[]>();
  for (const room of canvas.rooms) {
    if (room.area && !areas.get(room.area)?.push(room)) areas.set(room.area, [room]);
  }
  if (areas.size < 2) return [];
  const busy = busyCells(canvas.rooms);
  const colour = mix(canvas.palette.ground, canvas.palette.faint, 0.85);
  return [...areas].flatMap(([area, rooms]) => {
    const cell = cellFor(area, rooms, busy, canvas);
    if (!cell) return [];
    busy.add(keyOf(cell));
    const { x, y } = centreOf(cell);
    const { lines, size } = fitName(area.toUpperCase(), CELL.width - 28, CELL.height - 36, SIZES);
    const rowOf = (i: number) => y + (i - (lines.length - 1) / 2) * size * LINE_HEIGHT;
    return { cell, markup: lines.map((line, i) => svgText(line, x, rowOf(i), size, colour, true)).join('') };
  });
}
