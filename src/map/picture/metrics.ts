export interface Point2D {
  x: number;
  y: number;
}

/** A picture's units. Five cells across leave names about ten pixels high on a phone. */
export const CELL = { width: 148, height: 116 };
/** Badges sit on the top and bottom edges, `badge` to either side of the middle, clear of the ports. */
export const BOX = { width: 104, height: 64, radius: 11, badge: 31 };
/** Around the outermost cells, for their stubs and for links that go round them. */
export const MARGIN = 18;

/** Cells across the narrowest picture. */
export const LEAST_COLUMNS = 4;
/** The pixels across a cell that may be asked for. */
export const TILE_SIZE = { least: 32, most: 512 };

export const centreOf = ({ x, y }: Point2D): Point2D => ({ x: x * CELL.width, y: y * CELL.height });

/** Where a link that leaves in a direction meets the edge of a room's box. */
export function portOf(cell: Point2D, step: Point2D): Point2D {
  const { x, y } = centreOf(cell);
  const inset = step.x !== 0 && step.y !== 0 ? BOX.radius * 0.3 : 0;
  return { x: x + step.x * (BOX.width / 2 - inset), y: y + step.y * (BOX.height / 2 - inset) };
}

/** The middle of the gutter beside a cell. */
export const gutterOf = (cell: Point2D, step: Point2D): Point2D =>
  centreOf({ x: cell.x + step.x / 2, y: cell.y + step.y / 2 });

export const between = (a: Point2D, b: Point2D, share: number): Point2D => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

export const lengthBetween = (a: Point2D, b: Point2D): number => Math.hypot(b.x - a.x, b.y - a.y);

/** `length` units from one point towards another. */
export const towards = (a: Point2D, b: Point2D, length: number): Point2D =>
  between(a, b, length / (lengthBetween(a, b) || 1));

/** Cells on each side of the middle of a turn's picture: as many as stay legible on a phone. */
export const WINDOW_RADIUS = 2;
