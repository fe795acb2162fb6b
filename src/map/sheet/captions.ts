import { compassStep } from '../layout/geometry.js';
import type { Room } from '../room.js';
import { columnsOf } from '../wording.js';
import { type Bounds, boundsOf, type Cell, cellsBetween, isWithin, keyOf, plus, SIDES, stepsBetween } from './cells.js';

/** About how many capitals fit across a cell. */
const CELL_COLUMNS = 9;

/** The name of a region or an area, in one cell or two side by side. */
export interface Caption {
  text: string;
  cells: Cell[];
}

/** The cells that rooms hold, or that the short links between them cross. */
export function footprintOf(cells: ReadonlyMap<Room, Cell>): Cell[] {
  const crossed = [...cells].flatMap(([room, cell]) =>
    room.exits.flatMap(({ to }) => {
      const end = to && cells.get(to);
      return end && stepsBetween(cell, end) <= 5 ? cellsBetween(cell, end) : [];
    }),
  );
  return [...new Map([...crossed, ...cells.values()].map((cell) => [keyOf(cell.x, cell.y), cell])).values()];
}

/** Finds free cells for names, beside the rooms that they name and out of the way of exits. */
export function placeCaptions(
  named: ReadonlyMap<string, Room[]>,
  cells: ReadonlyMap<Room, Cell>,
  frame?: Bounds,
): Caption[] {
  const key = ({ x, y }: Cell) => keyOf(x, y);
  const busy = new Set(footprintOf(cells).map(key));
  const owners = new Map([...cells].map(([room, cell]) => [key(cell), room]));
  const whole = boundsOf(cells.values());
  const exits = new Set(
    [...cells].flatMap(([room, cell]) =>
      room.exits.flatMap(({ by, to, enteredFrom, shows }) => {
        const step = compassStep(by) ?? { x: 0, y: by === 'up' ? -1 : 1 };
        return to || enteredFrom || shows ? key(plus(cell, step)) : [];
      }),
    ),
  );
  return [...named].flatMap(([text, rooms]) => {
    const own = new Set(rooms);
    const places = rooms.flatMap((room) => cells.get(room) ?? []);
    const { left, right, top } = boundsOf(places);
    const costOf = (cell: Cell) => {
      const beside = SIDES.flatMap((side) => owners.get(key(plus(cell, side))) ?? []);
      const company = beside.reduce((sum, room) => sum + (own.has(room) ? -0.3 : 3), 0);
      const remoteness = Math.abs(cell.x - (left + right) / 2) / 4 + Math.abs(cell.y - top) / 2;
      return company + remoteness + (exits.has(key(cell)) ? 4 : 0) + (isWithin(cell, whole) ? 0 : 1.5);
    };
    const fitsOne = text.split(' ').every((word) => columnsOf(word) <= CELL_COLUMNS + 1) && columnsOf(text) < 20;
    const [best] = places
      .flatMap((place) => SIDES.map((side) => plus(place, side)))
      .flatMap((cell) => [[cell], [cell, plus(cell, { x: 1, y: 0 })], [plus(cell, { x: -1, y: 0 }), cell]])
      .filter((span) => span.every((cell) => !busy.has(key(cell)) && (!frame || isWithin(cell, frame))))
      .map((span) => ({
        span,
        cost: Math.max(...span.map(costOf)) + ((span.length === 1) === fitsOne ? 0 : 2.5),
      }))
      .sort((a, b) => a.cost - b.cost);
    for (const cell of best?.span ?? []) busy.add(key(cell));
    return best ? { text, cells: best.span } : [];
  });
}

/** The rooms of each area, if there are several areas. */
export function severalAreas(rooms: readonly Room[]): Map<string, Room[]> | undefined {
  const areas = new Map<string, Room[]>();
  for (const room of rooms) if (room.area && !areas.get(room.area)?.push(room)) areas.set(room.area, [room]);
  return areas.size > 1 ? areas : undefined;
}
