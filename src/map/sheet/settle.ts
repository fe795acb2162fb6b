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
  /** About how much worse a move may make things, at first. */
  heat?: number;
  /** What it costs for a room to end up out of its place. */
  inertia(node: Node): number;
}

const shifted = (nodes: Iterable<Node>, by: Cell): Move => ({
  nodes: [...nodes],
  cells: Array.from(nodes, (node) => plus(node, by)),
});

/** Undefined if a room is pinned, or another is in the way. */
function freeShift(plane: Plane, nodes: ReadonlySet<Node>, by: Cell): Move | undefined {
  const move = shifted(nodes, by);
  const isFree = ({ x, y }: Cell) => {
    const occupant = plane.at(x, y);
    return !occupant || nodes.has(occupant);
  };
  return move.cells.every(isFree) && !move.nodes.some(({ pinned }) => pinned) ? move : undefined;
}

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

export function randomNumbers(): () => number {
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
  return freeShift(plane, branch, minus(target, node));
}

/** Tries moves that start from some nodes, and leaves the plane in the best state that it met. */
export function settle(
  plane: Plane,
  seeds: readonly Node[],
  { trials, inertia, heat: first = HEAT.first }: Effort,
): void {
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
    const heat = first + ((Math.min(first, HEAT.last) - first) * spent) / trials;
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

/** Moves one end of a long edge a cell nearer to the other: with all that hangs from it, or with what is in its way. */
function closings(plane: Plane, node: Node, edge: Edge): (() => Move | undefined)[] {
  const gap = minus(otherEnd(edge, node), node);
  const step = { x: Math.sign(gap.x), y: Math.sign(gap.y) };
  const sides = SIDES.filter(({ x, y }) => x * step.x + y * step.y > 0);
  const branch = flood(node, (next) => next !== edge, MAX_PUSHED);
  const withBranch = (by: Cell) => () =>
    branch?.has(otherEnd(edge, node)) === false ? freeShift(plane, branch, by) : undefined;
  return [...[step, ...sides].map(withBranch), ...sides.map((side) => () => push(plane, node, side))];
}

/** Shortens long links, however many rooms have to move, until nothing helps or `trials` are spent. */
export function tighten(plane: Plane, trials: number): void {
  let spent = 0;
  const attempt = (move: Move | undefined) => {
    if (!move) return;
    const [cost, origins] = [plane.cost, move.nodes.map(({ x, y }) => ({ x, y }))];
    plane.move(move.nodes, move.cells);
    if (plane.cost > cost - 0.01) plane.move(move.nodes, origins);
    spent += move.nodes.length;
  };
  const ends = [...plane.nodes].flatMap((node) => node.edges.map((edge) => ({ node, edge })));
  for (let before = Infinity; plane.cost < before - 0.01; ) {
    before = plane.cost;
    for (const { node, edge } of ends) {
      if (spent >= trials || stepsBetween(edge.a, edge.b) <= 1) continue;
      for (const closing of closings(plane, node, edge)) attempt(closing());
    }
  }
}
