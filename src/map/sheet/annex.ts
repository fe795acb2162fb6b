// Joins regions that a compass link should hold together, but that lay apart because other regions were in the way.
import type { Room } from '../room.js';
import { type Cell, keyOf, minus, plus } from './cells.js';
import { type Edge, type Node, otherEnd } from './graph.js';

/** A region with more rooms than `joining` stays apart, and none grows past `joined`. */
const MOST_ROOMS = { joining: 8, joined: 48 };

/** A region, and the cells that its shape starts from. */
export interface Draft {
  cells: Map<Node, Cell>;
  maze: Room[] | undefined;
}

/** Moves `small` whole to the end of an edge from `node`, if it has a place there. */
function attach(small: Draft, large: Draft, node: Node, edge: Edge): boolean {
  const [from, anchor, step] = [small.cells.get(node), large.cells.get(otherEnd(edge, node)), edge.bearings[0]?.[0]];
  if (!from || !anchor || !step) return false;
  const taken = new Set([...large.cells.values()].map(({ x, y }) => keyOf(x, y)));
  const shift = minus(plus(anchor, step, edge.b === node ? 1 : -1), from);
  const moved = [...small.cells].map(([each, cell]) => [each, plus(cell, shift)] as const);
  if (moved.some(([, { x, y }]) => taken.has(keyOf(x, y)))) return false;
  for (const [each, cell] of moved) large.cells.set(each, cell);
  return true;
}

export function annexSmall(drafts: readonly Draft[]): Draft[] {
  const homes = new Map(drafts.flatMap((draft) => [...draft.cells.keys()].map((node) => [node, draft])));
  const kept = new Set(drafts);
  for (const small of drafts.toSorted((a, b) => a.cells.size - b.cells.size)) {
    const nodes = [...small.cells.keys()];
    if (small.maze || nodes.length > MOST_ROOMS.joining || nodes.some(({ pinned }) => pinned)) continue;
    for (const { node, edge } of nodes.flatMap((each) => each.edges.map((link) => ({ node: each, edge: link })))) {
      const other = otherEnd(edge, node);
      const large = homes.get(other);
      if (!large || large === small || large.maze || other.room.area !== node.room.area) continue;
      if (large.cells.size + nodes.length > MOST_ROOMS.joined || !attach(small, large, node, edge)) continue;
      for (const each of nodes) homes.set(each, large);
      kept.delete(small);
      break;
    }
  }
  return [...kept];
}
