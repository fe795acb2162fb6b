import { type Cell, keyOf } from '../sheet/cells.js';
import { centreOf, type Point2D } from './metrics.js';

/** Sideways from the middle of a gutter, for each route that shares it. */
const TRACKS = [0, 8, -8];
const COST = { turn: 0.4, shared: 2.2, straightLink: 2.5 };
const MOVES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => (x || y ? { x, y } : [])));

/** One end of a route: a cell, and the sides of it that may be used, each at some cost. */
export interface Terminal {
  cell: Cell;
  ports: { step: Cell; cost: number }[];
}

export interface Route {
  leaving: Cell;
  entering: Cell;
  /** From the gutter beside one cell to the gutter beside the other. */
  corners: Point2D[];
}

interface SearchNode extends Cell {
  heading: Cell;
  cost: number;
  before?: SearchNode;
  /** Set once it has turned in at a port of the goal. */
  entering?: Cell;
}

const turnBetween = (a: Cell, b: Cell) => {
  const eighths = Math.abs(Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y)) / (Math.PI / 4);
  return COST.turn * eighths ** 1.6;
};

/** Finds ways for bent links between the rooms, over a lattice of half cells: the centres, and the gutters around them. */
export class Router {
  readonly #blocked = new Set<number>();
  readonly #crossed = new Set<number>();
  readonly #traffic = new Map<number, number>();
  readonly #allows: (x: number, y: number) => boolean;

  /** `allows` is asked in cells. */
  constructor(allows: (x: number, y: number) => boolean) {
    this.#allows = allows;
  }

  /** Keeps routes out of the rectangle between the centres of two cells. */
  block(from: Cell, to = from): void {
    for (let y = 2 * from.y; y <= 2 * to.y; y++) {
      for (let x = 2 * from.x; x <= 2 * to.x; x++) this.#blocked.add(keyOf(x, y));
    }
  }

  /** Notes that something is drawn from a cell to a point, which may be half way between cells. Routes avoid it if they can. */
  reserve(from: Cell, to: Point2D): void {
    const length = 2 * Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    for (let i = 1; i <= length; i++) {
      const along = (a: number, b: number) => Math.round(2 * (a + ((b - a) * i) / length));
      this.#crossed.add(keyOf(along(from.x, to.x), along(from.y, to.y)));
    }
  }

  /** The cheapest route, unless it would cost more than `budget`, which is in about half cells. */
  route(from: Terminal, to: Terminal, budget: number): Route | undefined {
    const last = this.#search(from, to, budget);
    const nodes: SearchNode[] = [];
    for (let node = last?.before; node; node = node.before) nodes.unshift(node);
    const busiest = Math.max(...nodes.map(({ x, y }) => this.#traffic.get(keyOf(x, y)) ?? 0));
    const track = nodes.length > 1 ? TRACKS[busiest] : 0;
    if (!nodes[0] || !last?.entering || track === undefined) return undefined;
    for (const { x, y } of nodes) this.#traffic.set(keyOf(x, y), busiest + 1);
    const onward = (i: number) => (nodes[i + 1] ?? last).heading;
    const corners = nodes
      .filter(({ heading }, i) => heading.x !== onward(i).x || heading.y !== onward(i).y)
      .map(({ x, y }) => centreOf({ x: x / 2, y: y / 2 }))
      .map(({ x, y }) => ({ x: x + track, y: y + track }));
    return { leaving: nodes[0].heading, entering: last.entering, corners };
  }

  #search(from: Terminal, to: Terminal, budget: number): SearchNode | undefined {
    const beside = ({ x, y }: Cell, step: Cell) => ({ x: 2 * x + step.x, y: 2 * y + step.y });
    // A bucket for each quarter of the least that a route can still come to.
    const open: SearchNode[][] = [];
    let bucket = 0;
    const add = (node: SearchNode) => {
      const remaining = Math.max(0, Math.hypot(2 * to.cell.x - node.x, 2 * to.cell.y - node.y) - Math.SQRT2);
      const index = Math.max(bucket, Math.round(4 * (node.cost + remaining)));
      if (index <= 4 * budget && !open[index]?.push(node)) open[index] = [node];
    };
    for (const { step, cost } of from.ports) {
      const start = beside(from.cell, step);
      add({ ...start, heading: step, cost: cost + this.#tollAt(start) });
    }
    const goals = new Map(
      to.ports.map((port) => [keyOf(2 * to.cell.x + port.step.x, 2 * to.cell.y + port.step.y), port]),
    );
    const settled = new Set<number>();
    while (bucket < open.length) {
      const node = open[bucket]?.pop();
      if (!node) bucket++;
      if (node?.entering) return node;
      if (!node || settled.has(keyOf(node.x, node.y))) continue;
      settled.add(keyOf(node.x, node.y));
      const goal = goals.get(keyOf(node.x, node.y));
      if (goal) add(arrival(node, goal));
      for (const next of this.#movesFrom(node)) add(next);
    }
    return undefined;
  }

  #movesFrom(node: SearchNode): SearchNode[] {
    return MOVES.flatMap((heading) => {
      const [x, y] = [node.x + heading.x, node.y + heading.y];
      // A diagonal move would cut the corner of a room on either side of it.
      const hitsRoom = [keyOf(x, y), keyOf(x, node.y), keyOf(node.x, y)].some((key) => this.#blocked.has(key));
      if (hitsRoom || !this.#allows(x / 2, y / 2)) return [];
      const cost = Math.hypot(heading.x, heading.y) + turnBetween(node.heading, heading);
      return { x, y, heading, cost: node.cost + cost + this.#tollAt({ x, y }), before: node };
    });
  }

  #tollAt({ x, y }: Cell): number {
    const key = keyOf(x, y);
    const traffic = this.#traffic.get(key) ?? 0;
    // Four cells meet at a corner, where there is more room to cross.
    const crossing = this.#crossed.has(key) ? COST.straightLink * (x & y & 1 ? 0.7 : 1) : 0;
    return traffic >= TRACKS.length ? Infinity : traffic * COST.shared + crossing;
  }
}

function arrival(node: SearchNode, { step, cost }: Terminal['ports'][number]): SearchNode {
  const heading = { x: -step.x, y: -step.y };
  return {
    ...node,
    heading,
    entering: step,
    cost: node.cost + cost + turnBetween(node.heading, heading),
    before: node,
  };
}
