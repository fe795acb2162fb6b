// Improves a part of a plane by simulated annealing. The random numbers are seeded, so the result is always the same.
import { type Cell, minus, plus, SIDES, stepsBetween } from './cells.js';
import { type Edge, flood, type Node, otherEnd, type Plane, presentCost } from './graph.js';

const MAX_PUSHED = 60;
const MAX_BRANCH = 24;
const HEAT = { first: 1.6, last: 0.15 };

interface Move {
  nodes: Node[];
  cells: Cell[];
}

export interface Effort {
  /** How many times a room may be moved on trial. */
  trials: number;
  /** What it costs for a room to end up out of its place. */
  inertia(node: Node): number;
}

const shifted = (nodes: Iterable<Node>, by: Cell): Move => ({
  nodes: [...nodes],
  cells: Array.from(nodes, (node) => plus(node, by)),
});

function isDragged(edge: Edge, node: Node, by: Cell): boolean {
  const other = otherEnd(edge, node);
  if (edge.kind !== 'compass') return other.edges.length === 1;
  const gap = (other.x - node.x) * by.x + (other.y - node.y) * by.y;
  return (gap === 0 || gap === 1) && presentCost(edge) < stepsBetween(node, other) + 1;
}

/** Moves a node one cell, with whatever is in its way and whatever keeps its good links pointing as they do. */
export function push(plane: Plane, seed: Node, by: Cell): Move | undefined {
  const moving = new Set([seed]);
  for (const node of moving) {
    if (node.pinned || moving.size > MAX_PUSHED) return undefined;
    const ahead = plane.at(node.x + by.x, node.y + by.y);
    if (ahead) moving.add(ahead);
    for (const edge of node.edges) {
      const other = otherEnd(edge, node);
      if (other.plane === plane && !moving.has(other) && isDragged(edge, node, by)) moving.add(other);
    }
  }
  return shifted(moving, by);
}

function randomNumbers(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

function propose(plane: Plane, node: Node, random: () => number): Move | undefined {
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const [luck, side, edge] = [random(), pick(SIDES), pick(node.edges)];
  if (!side || !edge || node.pinned) return undefined;
  if (luck < 0.35) return push(plane, node, side);

  const other = otherEnd(edge, node);
  if (other.plane !== plane) return undefined;
  const bearing = random() < 0.5 && pick(pick(edge.bearings) ?? []);
  const beside = bearing
    ? plus(other, bearing, edge.a === node ? -1 : 1)
    : plus(other, { x: Math.floor(random() * 3) - 1, y: Math.floor(random() * 3) - 1 });
  const target = random() < 0.3 ? plus(node, side) : beside;
  const occupant = plane.at(target.x, target.y);
  if (occupant === node) return undefined;
  if (luck < 0.7) {
    if (!occupant) return { nodes: [node], cells: [target] };
    return occupant.pinned ? undefined : { nodes: [node, occupant], cells: [target, { x: node.x, y: node.y }] };
  }
  const isFirm = random() < 0.3;
  const branch = flood(node, (next) => next !== edge && (!isFirm || next.kind === 'compass'), MAX_BRANCH);
  if (!branch || branch.has(other)) return undefined;
  const move = shifted(branch, minus(target, node));
  const isFree = ({ x, y }: Cell) => branch.has(plane.at(x, y) ?? node);
  return move.cells.every(isFree) && !move.nodes.some(({ pinned }) => pinned) ? move : undefined;
}

/** Tries moves that start from some nodes, and leaves the plane in the best state that it met. */
export function settle(plane: Plane, seeds: readonly Node[], { trials, inertia }: Effort): void {
  const random = randomNumbers();
  const homes = new Map<Node, Cell>();
  const restlessness = (nodes: Node[]) =>
    nodes.reduce((sum, node) => sum + (stepsBetween(node, homes.get(node) ?? node) > 0 ? inertia(node) : 0), 0);
  let [total, least] = [0, 0];
  let best = new Map<Node, Cell>();
  for (let spent = 0; spent < trials; spent++) {
    const seed = seeds[Math.floor(random() * seeds.length)];
    const move = seed && propose(plane, seed, random);
    if (!move) continue;
    const { nodes, cells } = move;
    const origins = nodes.map(({ x, y }) => ({ x, y }));
    for (const node of nodes) if (!homes.has(node)) homes.set(node, { x: node.x, y: node.y });
    const before = plane.cost + restlessness(nodes);
    plane.move(nodes, cells);
    const change = plane.cost + restlessness(nodes) - before;
    const heat = HEAT.first + ((HEAT.last - HEAT.first) * spent) / trials;
    spent += nodes.length;
    if (change > -heat * Math.log(random())) plane.move(nodes, origins);
    else total += change;
    if (total < least - 0.01) {
      least = total;
      best = new Map([...homes.keys()].map((node) => [node, { x: node.x, y: node.y }]));
    }
  }
  plane.move(
    [...homes.keys()],
    [...homes].map(([node, home]) => best.get(node) ?? home),
  );
}
