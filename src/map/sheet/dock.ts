// Finds where lifted rooms fit into a plane, as one rigid piece.
import { type Cell, cellsAround, keyOf, minus, plus, SIDES } from './cells.js';
import { costOf, type Node, otherEnd, type Plane } from './graph.js';
import { emptyPlane } from './plane.js';
import { push } from './settle.js';

/** How many of the likeliest places are tried in full. */
const MAX_TRIED = 10;
const MAX_EDGES = 4;

export interface Berth {
  shift: Cell;
  /** What it adds to the plane's cost. Below zero, it is better than a plane of their own. */
  cost: number;
}

export function putAll(plane: Plane, nodes: readonly Node[], shift: Cell = { x: 0, y: 0 }): void {
  for (const node of nodes) plane.put(node, node.x + shift.x, node.y + shift.y);
}

export function liftAll(nodes: readonly Node[]): void {
  for (const node of nodes) node.plane?.lift(node);
}

function costAt(plane: Plane, nodes: readonly Node[], shift: Cell): number {
  const before = plane.cost;
  putAll(plane, nodes, shift);
  const cost = plane.cost - before;
  liftAll(nodes);
  for (const node of nodes) Object.assign(node, minus(node, shift));
  return cost;
}

/** The best place within `reach` of a room that they are linked to. `penalty` is added for where the first would lie. */
export function findBerth(
  plane: Plane,
  nodes: readonly Node[],
  reach: number,
  penalty: (cell: Cell) => number = () => 0,
): Berth | undefined {
  const ties = nodes.flatMap((node) =>
    node.edges.flatMap((edge) => (otherEnd(edge, node).plane === plane ? { node, edge } : [])),
  );
  const shifts = new Map<number, Cell>();
  for (const { node, edge } of ties.slice(-MAX_EDGES)) {
    for (const cell of cellsAround(minus(otherEnd(edge, node), node), reach)) shifts.set(keyOf(cell.x, cell.y), cell);
  }
  const estimate = (shift: Cell) =>
    ties.reduce((sum, { node, edge }) => {
      const { x, y } = plus(minus(edge.b, edge.a), shift, edge.b === node ? 1 : -1);
      return sum + costOf(edge, x, y) - edge.apart;
    }, 0);
  const alone = costAt(emptyPlane(), nodes, { x: 0, y: 0 });
  const likeliest = [...shifts.values()]
    .filter((shift) => nodes.every(({ x, y }) => !plane.at(x + shift.x, y + shift.y)))
    .map((shift) => ({ shift, extra: penalty(plus(nodes[0] ?? shift, shift)), least: estimate(shift) }))
    .sort((a, b) => a.least + a.extra - b.least - b.extra);
  let best: Berth | undefined;
  for (const { shift, extra, least } of likeliest.slice(0, MAX_TRIED)) {
    if (best && least + extra >= best.cost) break;
    const cost = costAt(plane, nodes, shift) - alone + extra;
    if (!best || cost < best.cost) best = { shift, cost };
  }
  return best;
}

/** Pushes one of `obstacles` aside, if that gives a lifted node a better place. Each room moved costs `inertia`. */
export function makeWay(plane: Plane, node: Node, obstacles: readonly Node[], inertia: number): void {
  const total = () => plane.cost + (findBerth(plane, [node], 1)?.cost ?? 0);
  let least = total();
  let best: ReturnType<typeof push>;
  for (const move of obstacles.flatMap((obstacle) => SIDES.flatMap((side) => push(plane, obstacle, side) ?? []))) {
    const origins = move.nodes.map(({ x, y }) => ({ x, y }));
    plane.move(move.nodes, move.cells);
    const cost = total() + move.nodes.length * inertia;
    plane.move(move.nodes, origins);
    if (cost < least) [least, best] = [cost, move];
  }
  if (best) plane.move(best.nodes, best.cells);
}
