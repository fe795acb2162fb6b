import type { Atlas } from '../atlas.js';
import type { Change } from '../layout/change.js';
import { compassStep } from '../layout/geometry.js';
import type { Point } from '../observation.js';
import { opposite, type Room } from '../room.js';
import { type Cell, cellsAround, plus, stepsBetween } from './cells.js';
import { findBerth, liftAll, makeWay, putAll } from './dock.js';
import { type Edge, edgeOf, flood, type Node, otherEnd, type Plane, type Way } from './graph.js';
import { emptyPlane } from './plane.js';
import { settle } from './settle.js';

/** The most rooms that move as one piece. It keeps the cost of a turn flat. */
const MAX_PIECE = 150;
/** More rooms than this, with no bearing from the rest, are a floor of their own once they are in the way. */
const MAX_ANNEXE = 5;
/** A change that adds less than this to a plane's cost moves nothing. */
const TOLERANCE = 1.5;
const INERTIA = { near: 0.7, far: 0.12 };
/** Trial moves: for one flaw, in hand at first, and earned by each change. This keeps a replay linear in any world. */
const TRIALS = { each: 1_500, initial: 150_000, earned: 100 };

/** Rooms that compass links hold together. */
const clusterOf = (node: Node) => flood(node, ({ kind }) => kind === 'compass', MAX_PIECE);

/** Of two clusters, the smaller with all that hangs from it. Undefined if the nodes share one, or neither can move. */
function looserSide(a: Node, b: Node): Node[] | undefined {
  const [ours, theirs] = [clusterOf(a), clusterOf(b)];
  if (ours?.has(b)) return undefined;
  const sideOf = (node: Node, other: Node, rest: Set<Node> | undefined) =>
    flood(node, (_, to) => to !== other && !rest?.has(to), MAX_PIECE);
  return [ours && sideOf(a, b, theirs), theirs && sideOf(b, a, ours)]
    .flatMap((side) => (side ? [[...side]] : []))
    .filter((side) => !side.some(({ pinned }) => pinned))
    .sort((one, other) => one.length - other.length)[0];
}

/**
 * Lays rooms out on planes as they are found. Stairs lead to a cell nearby, and what lies beyond them gets a plane of
 * its own only when it runs into the rest. Rooms move only to mend a flaw, and those near the change least of all.
 */
export class Planner {
  readonly #nodes = new Map<Room, Node>();
  /** The planes of pinned rooms, by level. */
  readonly #pinned = new Map<number, Plane>();
  /** The compass exits that each room showed when it was found. Rooms with no bearing keep out of their way. */
  readonly #shown = new Map<Node, Cell[]>();
  #replayed = 0;
  #trials = TRIALS.initial;

  nodeOf(room: Room): Node | undefined {
    return this.#nodes.get(room);
  }

  catchUp(changes: readonly Change[]): void {
    for (const change of changes.slice(this.#replayed)) {
      this.#trials = Math.min(TRIALS.initial, this.#trials + TRIALS.earned);
      if (change.kind === 'add') this.#add(change);
      else if (change.kind === 'remove') this.#remove(change.room);
      else this.#link(this.nodeOf(change.from), change.by, this.nodeOf(change.to));
    }
    this.#replayed = changes.length;
  }

  #add({ room, pin, arrival, exits }: Extract<Change, { kind: 'add' }>): void {
    const node: Node = { room, x: 0, y: 0, plane: undefined, pinned: false, edges: [] };
    const from = arrival && this.nodeOf(arrival.from);
    this.#nodes.set(room, node);
    this.#shown.set(
      node,
      room.exits.slice(0, exits).flatMap(({ by }) => compassStep(by) ?? []),
    );
    if (pin && this.#pin(node, pin)) {
      if (arrival) this.#link(from, arrival.by, node);
    } else if (arrival && from) this.#extend(from, arrival.by, node);
    else putAll(emptyPlane(), [node]);
  }

  #pin(node: Node, { x, y, z }: Point): boolean {
    const plane = this.#pinned.get(z) ?? emptyPlane();
    const occupant = plane.at(x, y);
    if (occupant?.pinned) return false;
    this.#pinned.set(z, plane);
    if (occupant) plane.lift(occupant);
    node.pinned = true;
    plane.put(node, x, y);
    if (occupant) this.#rehome(plane, [occupant]);
    return true;
  }

  #extend(from: Node, by: string, node: Node): void {
    const step = compassStep(by);
    const occupant = () => step && from.plane?.at(from.x + step.x, from.y + step.y);
    const [home, inTheWay] = [from.plane, occupant()];
    const evicted = inTheWay && looserSide(inTheWay, from);
    if (evicted) liftAll(evicted);
    if (evicted?.includes(from)) putAll(emptyPlane(), evicted);
    const { plane } = from;
    if (!home || !plane) return;

    this.#bendArrivals(from, by);
    const edge = this.#join(from, by, node, true);
    const obstacle = occupant();
    if (obstacle && this.#spend(TRIALS.each / 10)) makeWay(plane, node, [obstacle, from], INERTIA.far);
    const berth = findBerth(plane, [node], 2, step ? undefined : (cell) => this.#claimsOn(plane, cell));
    const fits = berth && berth.cost < 0;
    putAll(fits ? plane : emptyPlane(), [node], berth?.shift);
    if (evicted) this.#rehome(home, evicted.includes(from) ? [...plane.nodes] : evicted);
    if (fits && step && berth.cost + edge.apart > TOLERANCE) this.#settle(node, from);
  }

  /** An exit has led to a new room, so whatever arrives there from that side does not come straight. */
  #bendArrivals(node: Node, by: string): void {
    for (const { a, b, ways } of node.edges) {
      const isFacing = (way: Way) => way.from !== node && opposite(way.by) === by;
      if (ways.some(isFacing))
        this.#setWays(
          a,
          b,
          ways.map((way) => (isFacing(way) ? { ...way, isBent: true } : way)),
        );
    }
  }

  #claimsOn(plane: Plane, cell: Cell): number {
    const pointsAtIt = (node: Node | undefined) =>
      node && this.#shown.get(node)?.some((step) => stepsBetween(plus(node, step), cell) === 0);
    return cellsAround(cell, 1).some(({ x, y }) => pointsAtIt(plane.at(x, y))) ? 2 : 0;
  }

  /** Finds another place on a plane for a few rooms that were in the way, or else gives them a plane of their own. */
  #rehome(plane: Plane, nodes: Node[]): void {
    liftAll(nodes);
    const berth = nodes.length <= MAX_ANNEXE ? findBerth(plane, nodes, 2) : undefined;
    if (berth && berth.cost < 0) putAll(plane, nodes, berth.shift);
    else putAll(emptyPlane(), nodes);
  }

  #link(from: Node | undefined, by: string, to: Node | undefined): void {
    if (!from?.plane || !to?.plane) return;
    const { plane } = from;
    const isSame = (way: Way) => way.from === from && way.by === by;
    const stale = from.edges.find(({ ways }) => ways.some(isSame));
    if (stale) {
      const rest = stale.ways.filter((way) => !isSame(way));
      this.#setWays(stale.a, stale.b, rest);
    }
    if (from === to) return;
    const [before, known] = [plane.cost, from.edges.find((edge) => otherEnd(edge, from) === to)];
    const { kind, apart } = this.#join(from, by, to);
    if (to.plane !== plane) this.#merge(plane, to.plane, kind);
    else if (kind !== 'words' && plane.cost - before + apart - (known ? known.apart : 0) > TOLERANCE)
      this.#settle(to, from);
  }

  /** Moves the smaller of two planes onto the larger, if it fits there. */
  #merge(a: Plane, b: Plane, kind: Edge['kind']): void {
    const isPinned = (plane: Plane) => [...this.#pinned.values()].includes(plane);
    const [moving, fixed] = isPinned(b) || (!isPinned(a) && a.nodes.size < b.nodes.size) ? [a, b] : [b, a];
    if (isPinned(moving) || moving.nodes.size > (kind === 'compass' ? MAX_PIECE : MAX_ANNEXE)) return;
    const nodes = [...moving.nodes];
    liftAll(nodes);
    const berth = findBerth(fixed, nodes, 3);
    // The more rooms have to move, the better they have to fit.
    if (berth && berth.cost < -Math.min(nodes.length, 9)) putAll(fixed, nodes, berth.shift);
    else putAll(moving, nodes);
  }

  #settle(here: Node, from: Node): void {
    const { plane } = here;
    if (!plane || !this.#spend(TRIALS.each)) return;
    const around = (node: Node, reach: number) => cellsAround(node, reach).flatMap(({ x, y }) => plane.at(x, y) ?? []);
    const near = new Set(around(here, 2));
    const seeds = [here, from, here, from, ...around(here, 1), ...around(from, 1), ...near];
    const inertia = (node: Node) => (node.edges.length > 1 && near.has(node) ? INERTIA.near : INERTIA.far);
    settle(plane, seeds, { trials: TRIALS.each, inertia });
  }

  #spend(trials: number): boolean {
    if (this.#trials < trials) return false;
    this.#trials -= trials;
    return true;
  }

  #join(from: Node, by: string, to: Node, isFirst = false): Edge {
    const known = from.edges.find((edge) => otherEnd(edge, from) === to);
    return this.#setWays(from, to, [...(known?.ways ?? []), { from, by, isFirst }]);
  }

  #setWays(a: Node, b: Node, ways: Way[]): Edge {
    const edge = edgeOf(a, b, ways);
    const { plane } = a;
    // A plane counts a node's edges as it comes and goes.
    plane?.lift(a);
    a.edges = a.edges.filter((old) => otherEnd(old, a) !== b).concat(ways.length > 0 ? edge : []);
    b.edges = b.edges.filter((old) => otherEnd(old, b) !== a).concat(ways.length > 0 ? edge : []);
    plane?.put(a, a.x, a.y);
    return edge;
  }

  #remove(room: Room): void {
    const node = this.nodeOf(room);
    if (!node) return;
    liftAll([node]);
    for (const { a, b } of node.edges) this.#setWays(a, b, []);
    this.#nodes.delete(room);
    this.#shown.delete(node);
  }
}

const planners = new WeakMap<Atlas, Planner>();

/** Built when an atlas is first drawn as a sheet, and then only brought up to date. */
export function plannerOf(atlas: Atlas): Planner {
  const planner = planners.get(atlas) ?? new Planner();
  planners.set(atlas, planner);
  planner.catchUp(atlas.changes);
  return planner;
}
