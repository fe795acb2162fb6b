import { type Bounds, boundsOf, type Cell, keyOf, plus, SIDES } from './cells.js';
import { randomNumbers } from './settle.js';

/** Something to set on the sheet, with a free cell at each side. Corners may touch. */
export interface Piece {
  cells: Cell[];
  ties: Tie[];
  /** It has a margin of its own, and needs no free cells. */
  isBare?: boolean;
}

/** A link between two pieces, each end in its own piece's cells. */
export interface Tie {
  from: Cell;
  other: Piece;
  to: Cell;
  /** What it costs for the far end to lie so far from the near one. */
  cost(x: number, y: number): number;
}

/** For each cell of the sheet's area, each beyond `CELLS_PER_ROOM`, and each that it is wider or taller than `SHAPE` likes. */
const COST = { area: 0.15, sprawl: 2, misshapen: 2 };
const CELLS_PER_ROOM = 2.65;
/** Columns to a row. */
const SHAPE = { least: 0.65, most: 1.6 };
/** Fewer pieces than this are packed in several orders, and each is then tried again among the rest. */
const MAX_REFINED = 30;
const MAX_ORDERS = 5;
/** Pairs of pieces that are then taken out together, and put back where they fit best. */
const MAX_PAIRS = 90;
/** A sheet that still sprawls has this many more tries, each with most of its pieces in a random order. */
const MAX_SHUFFLES = 60;
/** Among more pieces than that, one is tried only this far from the one before. */
const REACH = 25;

function costOfSize(width: number, height: number, rooms: number): number {
  const excess = Math.max(0, width - height * SHAPE.most - 2, height * SHAPE.least - width - 2);
  const sprawl = Math.max(0, width * height - rooms * CELLS_PER_ROOM);
  return width * height * COST.area + sprawl * COST.sprawl + excess * COST.misshapen;
}

class Packing {
  readonly shifts = new Map<Piece, Cell>();
  /** How many cells of pieces lie in each cell, and how many in or beside it. */
  readonly #held = new Map<number, number>();
  readonly #crowding = new Map<number, number>();
  readonly #extents = new Map<Piece, Cell[]>();
  readonly #rooms: number;

  constructor(rooms: number) {
    this.#rooms = rooms;
  }

  get bounds(): Bounds {
    return boundsOf([...this.#extents.values()].flat());
  }

  get isSprawling(): boolean {
    const { left, right, top, bottom } = this.bounds;
    return (right - left + 1) * (bottom - top + 1) > this.#rooms * CELLS_PER_ROOM;
  }

  get cost(): number {
    const { left, right, top, bottom } = this.bounds;
    const ties = [...this.shifts].reduce((sum, [piece, { x, y }]) => sum + this.#costOfTies(piece, x, y), 0);
    return costOfSize(right - left + 1, bottom - top + 1, this.#rooms) + ties / 2;
  }

  /** Puts a piece in the best place that is free, moving it if it has one. */
  place(piece: Piece, near?: Cell): Cell {
    this.#lift(piece);
    const shift = this.shifts.size === 0 ? { x: 0, y: 0 } : this.#search(piece, boundsOf(piece.cells), near);
    this.#put(piece, shift);
    return shift;
  }

  /** Places some pieces afresh, if that is better. It gets past what no one piece can mend by moving. */
  retry(pieces: readonly Piece[]): void {
    const [cost, before] = [this.cost, [...this.shifts].filter(([piece]) => pieces.includes(piece))];
    for (const piece of pieces) this.#lift(piece);
    for (const piece of pieces) this.place(piece);
    if (this.cost < cost) return;
    for (const piece of pieces) this.#lift(piece);
    for (const [piece, shift] of before) this.#put(piece, shift);
  }

  #lift(piece: Piece): void {
    this.#mark(piece, -1);
    this.shifts.delete(piece);
    this.#extents.delete(piece);
  }

  #put(piece: Piece, shift: Cell): void {
    const own = boundsOf(piece.cells);
    this.shifts.set(piece, shift);
    this.#extents.set(piece, [plus(shift, { x: own.left, y: own.top }), plus(shift, { x: own.right, y: own.bottom })]);
    this.#mark(piece, 1);
  }

  #search(piece: Piece, own: Bounds, near: Cell | undefined): Cell {
    const all = this.bounds;
    const closed = piece.isBare ? this.#held : this.#crowding;
    const [left, right] = [all.left - own.right - 2, all.right - own.left + 2];
    const [top, bottom] = [all.top - own.bottom - 2, all.bottom - own.top + 2];
    let [best, least] = [{ x: right, y: all.top - own.top }, Infinity];
    for (let y = top; y <= bottom; y++) {
      const height = Math.max(all.bottom, own.bottom + y) - Math.min(all.top, own.top + y) + 1;
      const isFar = near && Math.abs(y - near.y) > REACH && y !== bottom;
      for (let x = isFar ? right : left; x <= right; x++) {
        const width = Math.max(all.right, own.right + x) - Math.min(all.left, own.left + x) + 1;
        const size = costOfSize(width, height, this.#rooms);
        if (size >= least || piece.cells.some((cell) => closed.get(keyOf(cell.x + x, cell.y + y)))) continue;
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
    const count = (counts: Map<number, number>, { x, y }: Cell) =>
      counts.set(keyOf(x, y), (counts.get(keyOf(x, y)) ?? 0) + change);
    for (const cell of shift ? piece.cells.map((own) => plus(own, shift)) : []) {
      count(this.#held, cell);
      count(this.#crowding, cell);
      for (const side of piece.isBare ? [] : SIDES) count(this.#crowding, plus(cell, side));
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
export function pack(pieces: readonly Piece[], rooms: number): Cell[] {
  const largestFirst = pieces.toSorted((a, b) => b.cells.length - a.cells.length);
  const isRefined = pieces.length < MAX_REFINED;
  const starts = isRefined ? largestFirst.slice(0, MAX_ORDERS) : [];
  const packings = [largestFirst, ...starts.map((first) => orderFrom(first, largestFirst))].map((order) => {
    const packing = new Packing(rooms);
    let last: Cell | undefined;
    for (const piece of isRefined ? [...order, ...order] : order)
      last = packing.place(piece, isRefined ? undefined : last);
    return packing;
  });
  const best = packings.reduce((least, packing) => (packing.cost < least.cost ? packing : least));
  const random = randomNumbers();
  const shuffles = isRefined ? Math.min(MAX_SHUFFLES, pieces.length ** 2) : 0;
  for (let i = 0; i < shuffles && best.isSprawling; i++) {
    const drawn = pieces.map((piece) => ({ piece, rank: random() * Math.sqrt(piece.cells.length) }));
    best.retry(
      drawn
        .sort((a, b) => b.rank - a.rank)
        .slice(i % 2)
        .map(({ piece }) => piece),
    );
  }
  const pairs = isRefined ? largestFirst.flatMap((a) => largestFirst.flatMap((b) => (a === b ? [] : [[a, b]]))) : [];
  const stride = Math.ceil(pairs.length / MAX_PAIRS);
  for (const [i, pair] of pairs.entries()) if (i % stride === 0) best.retry(pair);
  return pieces.map((piece) => best.shifts.get(piece) ?? { x: 0, y: 0 });
}
