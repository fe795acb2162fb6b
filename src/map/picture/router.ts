import { centreOf, type Point2D } from './metrics.js';

/** How far, in half cells, a route may stray beyond its two ends. */
const DETOUR = 2;
/** Sideways from the middle of a gutter, for each route that shares it. */
const TRACKS = [0, 7, -7];
const COST = { turn: 0.45, shared: 1.6, straightLink: 2.5 };
const MOVES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => (x || y ? { x, y } : [])));

interface SearchNode extends Point2D {
  heading: Point2D;
  cost: number;
  /** The cost, and the least that is still to come. */
  estimate: number;
  before?: SearchNode;
}

const keyOf = (x: number, y: number) => y * 2 ** 22 + x;

/** Finds ways for bent links between the rooms, over a lattice of half cells: the centres, and the gutters around them. */
export class Router {
  readonly #blocked = new Set<number>();
  readonly #crossed = new Set<number>();
  readonly #traffic = new Map<number, number>();
  readonly #bounds: { left: number; right: number; top: number; bottom: number };

  constructor(rooms: readonly Point2D[], bounds: { left: number; right: number; top: number; bottom: number }) {
    this.#bounds = bounds;
    for (const { x, y } of rooms) this.#blocked.add(keyOf(2 * x, 2 * y));
  }

  /** Notes that something is drawn for `length` half cells out from a cell, so that routes avoid it if they can. */
  reserve(cell: Point2D, step: Point2D, length: number): void {
    for (let i = 1; i <= length; i++) this.#crossed.add(keyOf(2 * cell.x + step.x * i, 2 * cell.y + step.y * i));
  }

  /** The corners of a way from the gutter beside one cell to the gutter beside another, unless all cost too much. */
  route(from: Point2D, leaving: Point2D, to: Point2D, entering: Point2D, budget: number): Point2D[] | undefined {
    const start = { x: 2 * from.x + leaving.x, y: 2 * from.y + leaving.y };
    const goal = { x: 2 * to.x + entering.x, y: 2 * to.y + entering.y };
    const nodes: SearchNode[] = [];
    for (let node = this.#search(start, leaving, goal, budget); node; node = node.before) nodes.unshift(node);
    const busiest = Math.max(...nodes.map(({ x, y }) => this.#traffic.get(keyOf(x, y)) ?? 0));
    const track = TRACKS[busiest];
    if (track === undefined) return undefined;
    for (const { x, y } of nodes) this.#traffic.set(keyOf(x, y), busiest + 1);
    return nodes
      .filter((node, i) => i === 0 || nodes[i + 1]?.heading !== node.heading)
      .map(({ x, y }) => centreOf({ x: x / 2, y: y / 2 }))
      .map(({ x, y }) => ({ x: x + track, y: y + track }));
  }

  #search(start: Point2D, heading: Point2D, goal: Point2D, budget: number): SearchNode | undefined {
    const { left, right, top, bottom } = this.#bounds;
    const isNear = (value: number, a: number, b: number, least: number, most: number) =>
      value >= Math.max(Math.min(a, b) - DETOUR, 2 * least - 1) &&
      value <= Math.min(Math.max(a, b) + DETOUR, 2 * most + 1);
    const open: SearchNode[] = [{ ...start, heading, cost: 0, estimate: 0 }];
    const settled = new Set<number>();
    while (open.length > 0) {
      const best = open.reduce((least, node, i) => (node.estimate < (open[least]?.estimate ?? 0) ? i : least), 0);
      const [node] = open.splice(best, 1);
      if (!node || settled.has(keyOf(node.x, node.y))) continue;
      if (node.x === goal.x && node.y === goal.y) return node;
      settled.add(keyOf(node.x, node.y));
      for (const move of MOVES) {
        const [x, y] = [node.x + move.x, node.y + move.y];
        if (
          settled.has(keyOf(x, y)) ||
          !isNear(x, start.x, goal.x, left, right) ||
          !isNear(y, start.y, goal.y, top, bottom)
        )
          continue;
        const cost = node.cost + this.#costOf(node, move);
        const estimate = cost + Math.hypot(goal.x - x, goal.y - y);
        if (estimate <= budget) open.push({ x, y, heading: move, cost, estimate, before: node });
      }
    }
    return undefined;
  }

  #costOf({ x, y, heading }: SearchNode, move: Point2D): number {
    const next = keyOf(x + move.x, y + move.y);
    const traffic = this.#traffic.get(next) ?? 0;
    // A diagonal move would cut the corner of a room on either side of it.
    const hitsRoom = [next, keyOf(x + move.x, y), keyOf(x, y + move.y)].some((key) => this.#blocked.has(key));
    if (hitsRoom || traffic >= TRACKS.length) return Infinity;
    const turn = Math.abs(move.x - heading.x) + Math.abs(move.y - heading.y);
    return (
      Math.hypot(move.x, move.y) +
      turn * COST.turn +
      traffic * COST.shared +
      (this.#crossed.has(next) ? COST.straightLink : 0)
    );
  }
}
