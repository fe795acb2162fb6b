import { type Bounds, boundsOf, type Cell, cellsAround, keyOf, plus } from './cells.js';

/** Something to set on the sheet, a cell clear of all else. */
export interface Piece {
  cells: Cell[];
  ties: Tie[];
}

/** A link between two pieces, each end in its own piece's cells. */
export interface Tie {
  from: Cell;
  other: Piece;
  to: Cell;
  /** What it costs for the far end to lie so far from the near one. */
  cost(x: number, y: number): number;
}

/** For each cell of the sheet's area, and each that it is wider or taller than `SHAPE` likes. */
const COST = { area: 0.22, misshapen: 2 };
/** Columns to a row. */
const SHAPE = { least: 0.75, most: 1.5 };
/** Fewer pieces than this are packed in several orders, and each is then tried again among the rest. */
const MAX_REFINED = 30;
const MAX_ORDERS = 5;
/** Among more pieces than that, one is tried only this far from the one before. */
const REACH = 25;

function costOfSize(width: number, height: number): number {
  const excess = Math.max(0, width - height * SHAPE.most - 2, height * SHAPE.least - width - 2);
  return width * height * COST.area + excess * COST.misshapen;
}

class Packing {
  readonly shifts = new Map<Piece, Cell>();
  /** How many cells of pieces lie in or beside each cell. */
  readonly #crowding = new Map<number, number>();
  readonly #extents = new Map<Piece, Cell[]>();

  get bounds(): Bounds {
    return boundsOf([...this.#extents.values()].flat());
  }

  get cost(): number {
    const { left, right, top, bottom } = this.bounds;
    const ties = [...this.shifts].reduce((sum, [piece, { x, y }]) => sum + this.#costOfTies(piece, x, y), 0);
    return costOfSize(right - left + 1, bottom - top + 1) + ties / 2;
  }

  /** Puts a piece in the best place that is free, moving it if it has one. */
  place(piece: Piece, near?: Cell): Cell {
    this.#mark(piece, -1);
    this.shifts.delete(piece);
    this.#extents.delete(piece);
    const own = boundsOf(piece.cells);
    const shift = this.shifts.size === 0 ? { x: 0, y: 0 } : this.#search(piece, own, near);
    this.shifts.set(piece, shift);
    this.#extents.set(piece, [plus(shift, { x: own.left, y: own.top }), plus(shift, { x: own.right, y: own.bottom })]);
    this.#mark(piece, 1);
    return shift;
  }

  #search(piece: Piece, own: Bounds, near: Cell | undefined): Cell {
    const all = this.bounds;
    const [left, right] = [all.left - own.right - 2, all.right - own.left + 2];
    const [top, bottom] = [all.top - own.bottom - 2, all.bottom - own.top + 2];
    let [best, least] = [{ x: right, y: all.top - own.top }, Infinity];
    for (let y = top; y <= bottom; y++) {
      const height = Math.max(all.bottom, own.bottom + y) - Math.min(all.top, own.top + y) + 1;
      const isFar = near && Math.abs(y - near.y) > REACH && y !== bottom;
      for (let x = isFar ? right : left; x <= right; x++) {
        const width = Math.max(all.right, own.right + x) - Math.min(all.left, own.left + x) + 1;
        const size = costOfSize(width, height);
        if (size >= least || piece.cells.some((cell) => this.#crowding.get(keyOf(cell.x + x, cell.y + y)))) continue;
        const cost = size + this.#costOfTies(piece, x, y);
        if (cost < least) [best, least] = [{ x, y }, cost];
      }
    }
    return best;
  }

  #costOfTies({ ties }: Piece, x: number, y: number): number {
    let total = 0;
    for (const { from, other, to, cost } of ties) {
      const shift = this.shifts.get(other);
      if (shift) total += cost(to.x + shift.x - from.x - x, to.y + shift.y - from.y - y);
    }
    return total;
  }

  #mark(piece: Piece, change: number): void {
    const shift = this.shifts.get(piece);
    for (const { x, y } of shift ? piece.cells.flatMap((cell) => cellsAround(plus(cell, shift), 1)) : []) {
      this.#crowding.set(keyOf(x, y), (this.#crowding.get(keyOf(x, y)) ?? 0) + change);
    }
  }
}

/** From one piece outwards along its ties, then the rest. */
function orderFrom(first: Piece, largestFirst: readonly Piece[]): Piece[] {
  const order = new Set<Piece>();
  for (const start of [first, ...largestFirst]) {
    const reached = new Set(order.has(start) ? [] : [start]);
    for (const piece of reached) {
      order.add(piece);
      for (const { other } of piece.ties) if (!order.has(other)) reached.add(other);
    }
  }
  return [...order];
}

/** How far to shift each piece, for a small sheet on which linked pieces lie close, and the way that their links point. */
export function pack(pieces: readonly Piece[]): Map<Piece, Cell> {
  const largestFirst = pieces.toSorted((a, b) => b.cells.length - a.cells.length);
  const isRefined = pieces.length < MAX_REFINED;
  const starts = isRefined ? largestFirst.slice(0, MAX_ORDERS) : [];
  const packings = [largestFirst, ...starts.map((first) => orderFrom(first, largestFirst))].map((order) => {
    const packing = new Packing();
    let last: Cell | undefined;
    for (const piece of isRefined ? [...order, ...order, ...order] : order)
      last = packing.place(piece, isRefined ? undefined : last);
    return { shifts: packing.shifts, cost: packing.cost };
  });
  return packings.reduce((best, packing) => (packing.cost < best.cost ? packing : best)).shifts;
}
