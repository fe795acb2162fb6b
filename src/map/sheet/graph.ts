import { compassStep, stepOf } from '../layout/geometry.js';
import type { Room } from '../room.js';
import type { Cell } from './cells.js';

/** A room, as the sheet's layout sees it. */
export interface Node extends Cell {
  readonly room: Room;
  /** Undefined while it is lifted. */
  plane: Plane | undefined;
  pinned: boolean;
  edges: Edge[];
}

/** Rooms that lie side by side, each in a cell of its own, with a running total of what is wrong with them. */
export interface Plane {
  readonly nodes: ReadonlySet<Node>;
  /** Less is better. An edge within the plane counts for what it saves on a pair of stubs. */
  readonly cost: number;
  at(x: number, y: number): Node | undefined;
  /** The cell must be free. */
  put(node: Node, x: number, y: number): void;
  lift(node: Node): void;
  /** Moves nodes of this plane to cells that are free or their own. */
  move(nodes: readonly Node[], cells: readonly Cell[]): void;
}

/** A walked exit. */
export interface Way {
  from: Node;
  by: string;
  /** The room at its end was found by it. */
  isFirst?: boolean;
  /** The opposite exit of the room at its end leads elsewhere, so it must turn on the way. */
  isBent?: boolean;
}

/** Every way between two rooms, and what they ask of where `b` lies from `a`. */
export interface Edge {
  readonly a: Node;
  readonly b: Node;
  readonly ways: readonly Way[];
  /** The firmest kind among the ways. `inside` is in and out, and `words` anything else that is typed. */
  readonly kind: 'compass' | 'stairs' | 'inside' | 'words';
  /** From `a` to `b`, for each end that has compass exits. */
  readonly bearings: readonly Cell[][];
  /** 1 if `b` is above `a`, and -1 if below. */
  readonly rise: number;
  /** What it costs as a pair of stubs. */
  readonly apart: number;
  /** How much its bearings matter. */
  readonly stiffness: number;
}

/** What an edge costs as a pair of stubs. All costs are against 1 for each cell that a link is longer than it need be. */
export const COST_APART = { compass: 20, stairs: 7, inside: 7, words: 4.5 };
/** A compass link that closes a loop gives way before the links that rooms were found by, which players know best. */
const COST_APART_LATER = 10;
/** For one end of a link that is out by each eighth of a turn. */
const COST_TURNED = [1, 2.2, 5.5, 7.5, 8.5];
const STIFFNESS_BENT = 0.7;
const COST_SKEWED = 0.5;

export const otherEnd = (edge: Edge, node: Node): Node => (edge.a === node ? edge.b : edge.a);

export function edgeOf(a: Node, b: Node, ways: readonly Way[]): Edge {
  const stepsFrom = (end: Node, sign: number) =>
    ways
      .flatMap(({ from, by }) => (from === end && compassStep(by)) || [])
      .map(({ x, y }) => ({ x: x * sign, y: y * sign }));
  const bearings = [stepsFrom(a, 1), stepsFrom(b, -1)].filter((steps) => steps.length > 0);
  const rise = Math.sign(ways.reduce((sum, { from, by }) => sum + (stepOf(by)?.z ?? 0) * (from === a ? 1 : -1), 0));
  const has = (...names: string[]) => ways.some(({ by }) => names.includes(by));
  const loose = has('up', 'down') ? 'stairs' : ways.every(({ by }) => by === 'in' || by === 'out') ? 'inside' : 'words';
  const kind = bearings.length > 0 ? 'compass' : loose;
  const apart = kind === 'compass' && !ways.some(({ isFirst }) => isFirst) ? COST_APART_LATER : COST_APART[kind];
  return {
    a,
    b,
    ways,
    kind,
    bearings,
    rise,
    apart,
    stiffness: ways.every(({ isBent }) => isBent) ? STIFFNESS_BENT : 1,
  };
}

function costOfBearing(step: Cell, x: number, y: number): number {
  if (Math.sign(x) === step.x && Math.sign(y) === step.y)
    return x && y ? Math.abs(Math.abs(x) - Math.abs(y)) * COST_SKEWED : 0;
  const eighths = Math.abs(Math.atan2(step.x * y - step.y * x, step.x * x + step.y * y)) / (Math.PI / 4);
  const whole = Math.min(3, Math.floor(eighths));
  const [low = 0, high = 0] = [COST_TURNED[whole], COST_TURNED[whole + 1]];
  return low + (high - low) * (eighths - whole);
}

/** How badly an edge is drawn with `b` this far from `a`. */
export function costOf({ kind, bearings, rise, apart, stiffness }: Edge, x: number, y: number): number {
  const extra = Math.max(Math.abs(x), Math.abs(y)) - 1;
  let cost = extra;
  if (kind === 'compass') {
    for (const steps of bearings) {
      let least = Infinity;
      for (const step of steps) least = Math.min(least, costOfBearing(step, x, y));
      cost += (least * 2 * stiffness) / bearings.length;
    }
  } else {
    cost += extra + (x && y ? 0.4 : 0);
    // Up is best drawn up the page, and words need the space between two rows.
    if (kind === 'stairs') cost += 0.9 * (Math.sign(y) * rise + Math.abs(rise));
    if (kind === 'words' && y === 0 && extra === 0) cost += 2.5;
  }
  return Math.min(cost, apart + extra / 10);
}

export const presentCost = (edge: Edge): number => costOf(edge, edge.b.x - edge.a.x, edge.b.y - edge.a.y);

/** The nodes of one plane that can be reached by the edges allowed, unless there are more than `most`. */
export function flood(start: Node, allows: (edge: Edge, to: Node) => boolean, most: number): Set<Node> | undefined {
  const reached = new Set([start]);
  for (const node of reached) {
    for (const edge of node.edges) {
      const next = otherEnd(edge, node);
      if (next.plane === start.plane && allows(edge, next)) reached.add(next);
    }
    if (reached.size > most) return undefined;
  }
  return reached;
}
