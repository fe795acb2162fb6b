/** A place on a sheet. x grows east and y south. */
export interface Cell {
  x: number;
  y: number;
}

/** A rectangle of cells, edges included. */
export interface Bounds {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const SIDES: readonly Cell[] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
];

/** A small integer on any sheet of a usual size, which makes a quick key. */
export const keyOf = (x: number, y: number): number => y * 2 ** 16 + x;

export const plus = (a: Cell, b: Cell, times = 1): Cell => ({ x: a.x + b.x * times, y: a.y + b.y * times });

export const minus = (a: Cell, b: Cell): Cell => plus(a, b, -1);

/** A diagonal step counts as one. */
export const stepsBetween = (a: Cell, b: Cell): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

export const isWithin = ({ x, y }: Cell, { left, right, top, bottom }: Bounds): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

export function boundsOf(cells: Iterable<Cell>): Bounds {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { x, y } of cells) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return bounds;
}

export const grown = ({ left, right, top, bottom }: Bounds, by: number): Bounds => ({
  left: left - by,
  right: right + by,
  top: top - by,
  bottom: bottom + by,
});

/** In reading order. */
export function cellsIn({ left, right, top, bottom }: Bounds): Cell[] {
  const cells: Cell[] = [];
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) cells.push({ x, y });
  return cells;
}

/** The square of cells around one, itself included. */
export const cellsAround = (cell: Cell, reach: number): Cell[] => cellsIn(grown(boundsOf([cell]), reach));

/** The cells that a straight line passes between two others. */
export function cellsBetween(from: Cell, to: Cell): Cell[] {
  const length = stepsBetween(from, to);
  return Array.from({ length: Math.max(0, length - 1) }, (_, i) => ({
    x: from.x + Math.round(((to.x - from.x) * (i + 1)) / length),
    y: from.y + Math.round(((to.y - from.y) * (i + 1)) / length),
  }));
}
