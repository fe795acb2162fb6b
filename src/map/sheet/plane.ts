import { type Cell, keyOf } from './cells.js';
import { type Edge, type Node, otherEnd, type Plane, presentCost } from './graph.js';

const COST = { covered: 6, crossing: 3, crossingAtCorner: 1.2 };
/** In cells. A longer edge will be a pair of stubs, and so is in nothing's way. */
const MAX_TRACED = 6;

class TracedPlane implements Plane {
  readonly nodes = new Set<Node>();
  cost = 0;
  readonly #cells = new Map<number, Node | undefined>();
  /** How many edges pass each point of a lattice of half cells. */
  readonly #lines = new Map<number, number>();

  at(x: number, y: number): Node | undefined {
    return this.#cells.get(keyOf(x, y));
  }

  put(node: Node, x: number, y: number): void {
    this.nodes.add(node);
    this.#enter(node, x, y);
  }

  lift(node: Node): void {
    this.#leave(node);
    this.nodes.delete(node);
    this.#cells.delete(keyOf(node.x, node.y));
  }

  move(nodes: readonly Node[], cells: readonly Cell[]): void {
    for (const node of nodes) this.#leave(node);
    for (const [i, node] of nodes.entries()) this.#enter(node, cells[i]?.x ?? node.x, cells[i]?.y ?? node.y);
  }

  #enter(node: Node, x: number, y: number): void {
    node.x = x;
    node.y = y;
    node.plane = this;
    this.#cells.set(keyOf(x, y), node);
    this.#count(node, 1);
  }

  #leave(node: Node): void {
    this.#count(node, -1);
    this.#cells.set(keyOf(node.x, node.y), undefined);
    node.plane = undefined;
  }

  #count(node: Node, sign: 1 | -1): void {
    this.cost += sign * COST.covered * (this.#lines.get(keyOf(2 * node.x, 2 * node.y)) ?? 0);
    for (const edge of node.edges) if (otherEnd(edge, node).plane === this) this.#trace(edge, sign);
  }

  #trace(edge: Edge, sign: 1 | -1): void {
    const { a, b } = edge;
    const saving = edge.apart - presentCost(edge);
    const length = Math.max(Math.abs(b.x - a.x), Math.abs(b.y - a.y));
    this.cost -= sign * saving;
    if (length > MAX_TRACED || saving <= 0) return;
    for (let i = 1; i < 2 * length; i++) {
      const x = 2 * a.x + Math.round(((b.x - a.x) * i) / length);
      const y = 2 * a.y + Math.round(((b.y - a.y) * i) / length);
      const before = this.#lines.get(keyOf(x, y)) ?? 0;
      this.#lines.set(keyOf(x, y), before + sign);
      this.cost += sign * (x & y & 1 ? COST.crossingAtCorner : COST.crossing) * Math.min(before, before + sign);
      if (!((x | y) & 1) && this.at(x / 2, y / 2)) this.cost += sign * COST.covered;
    }
  }
}

export const emptyPlane = (): Plane => new TracedPlane();
