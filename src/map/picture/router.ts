import { centreOf, type Spot } from './metrics.js';

/** How far, in half cells, a route may stray beyond its two ends. */
const DETOUR = 2;
/** Sideways from the middle of a gutter, for each route that shares it. */
const TRACKS = [0, 7, -7];
const COST = { turn: 0.45, shared: 1.6, straightLink: 2.5 };
const MOVES = [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => (x || y ? { x, y } : [])));

interface Visit extends Spot {
  heading: Spot;
  cost: number;
  /** The cost, and the least that is still to come. */
  promise: number;
  before?: Visit;
}

const keyOf = (x: number, y: number) => y * 2 ** 22 + x;

/** Finds ways for bent links between the rooms, over a lattice of half cells: the centres, and the gutters around them. */
export class Router {
  readonly #blocked = new Set<number>();
  readonly #crossed = new Set<number>();
  readonly #traffic = new Map<number, number>();
  readonly #bounds: { left: number; right: number; top: number; bottom: number };

  constructor(rooms: readonly Spot[], bounds: { left: number; right: number; top: number; bottom: number }) {
    this.#bounds = bounds;
    for (const { x, y } of rooms) this.#blocked.add(keyOf(2 * x, 2 * y));
  }

  /** Notes that something is drawn for `length` half cells out from a cell, so that routes avoid it if they can. */
  reserve(cell: Spot, step: Spot, length: number): void {
    for (let i = 1; i <= length; i++) this.#crossed.add(keyOf(2 * cell.x + step.x * i, 2 * cell.y + step.y * i));
  }

  /** The corners of a way from the gutter beside one cell to the gutter beside another, unless all cost too much. */
  route(from: Spot, leaving: Spot, to: Spot, entering: Spot, budget: number): Spot[] | undefined {
    const start = { x: 2 * from.x + leaving.x, y: 2 * from.y + leaving.y };
    const goal = { x: 2 * to.x + entering.x, y: 2 * to.y + entering.y };
    const visits: Visit[] = [];
    for (let visit = this.#search(start, leaving, goal, budget); visit; visit = visit.before) visits.unshift(visit);
    const busiest = Math.max(...visits.map(({ x, y }) => this.#traffic.get(keyOf(x, y)) ?? 0));
    const track = TRACKS[busiest];
    if (track === undefined) return undefined;
    for (const { x, y } of visits) this.#traffic.set(keyOf(x, y), busiest + 1);
    return visits
      .filter((visit, i) => i === 0 || visits[i + 1]?.heading !== visit.heading)
      .map(({ x, y }) => centreOf({ x: x / 2, y: y / 2 }))
      .map(({ x, y }) => ({ x: x + track, y: y + track }));
  }

  #search(start: Spot, heading: Spot, goal: Spot, budget: number): Visit | undefined {
    const { left, right, top, bottom } = this.#bounds;
    const isNear = (value: number, a: number, b: number, least: number, most: number) =>
      value >= Math.max(Math.min(a, b) - DETOUR, 2 * least - 1) &&
      value <= Math.min(Math.max(a, b) + DETOUR, 2 * most + 1);
    const open: Visit[] = [{ ...start, heading, cost: 0, promise: 0 }];
    const settled = new Set<number>();
    while (open.length > 0) {
      const best = open.reduce((least, visit, i) => (visit.promise < (open[least]?.promise ?? 0) ? i : least), 0);
      const [visit] = open.splice(best, 1);
      if (!visit || settled.has(keyOf(visit.x, visit.y))) continue;
      if (visit.x === goal.x && visit.y === goal.y) return visit;
      settled.add(keyOf(visit.x, visit.y));
      for (const move of MOVES) {
        const [x, y] = [visit.x + move.x, visit.y + move.y];
        if (
          settled.has(keyOf(x, y)) ||
          !isNear(x, start.x, goal.x, left, right) ||
          !isNear(y, start.y, goal.y, top, bottom)
        )
          continue;
        const cost = visit.cost + this.#costOf(visit, move);
        const promise = cost + Math.hypot(goal.x - x, goal.y - y);
        if (promise <= budget) open.push({ x, y, heading: move, cost, promise, before: visit });
      }
    }
    return undefined;
  }

  #costOf({ x, y, heading }: Visit, move: Spot): number {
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
