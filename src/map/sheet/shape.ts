import type { Room } from '../room.js';
import type { Draft } from './annex.js';
import { type Cell, cellsAround, minus } from './cells.js';
import { edgeOf, type Node, type Plane } from './graph.js';
import { emptyPlane } from './plane.js';
import { settle, tighten } from './settle.js';

/** Trial moves for each room of a region, and for a whole sheet. */
const TRIALS = { room: 400, sheet: 60_000 };
const INERTIA = 0.25;

function freeCellNear(plane: Plane, cell: Cell): Cell {
  for (let reach = 0; ; reach++) {
    const free = cellsAround(cell, reach).find(({ x, y }) => !plane.at(x, y));
    if (free) return free;
  }
}

/**
 * The cells of a region's rooms: where they lie on their plane, with the gaps closed that other regions left. A maze
 * has no shape worth keeping, so it starts from a square.
 */
export function shapeOf({ cells, maze }: Draft, roomsOnSheet: number): Map<Room, Cell> {
  const [nodes, isMaze] = [[...cells.keys()], !!maze];
  const copies = new Map<Node, Node>(
    nodes.map((node) => [node, { ...node, ...cells.get(node), plane: undefined, edges: [] }]),
  );
  for (const edge of new Set(nodes.flatMap(({ edges }) => edges))) {
    const [a, b] = [copies.get(edge.a), copies.get(edge.b)];
    if (!a || !b) continue;
    const ways = edge.ways.map((way) => ({ ...way, from: way.from === edge.a ? a : b }));
    const copy = edgeOf(a, b, ways);
    a.edges.push(copy);
    b.edges.push(copy);
  }
  const plane = emptyPlane();
  const across = Math.ceil(Math.sqrt(nodes.length));
  for (const [i, node] of [...copies.values()].entries()) {
    const { x, y } = freeCellNear(plane, isMaze ? { x: i % across, y: Math.floor(i / across) } : node);
    plane.put(node, x, y);
  }
  const trials = nodes.length * (isMaze ? 3 : 1) * Math.min(TRIALS.room, TRIALS.sheet / roomsOnSheet);
  const inertia = () => (isMaze ? 0 : INERTIA);
  tighten(plane, trials / 4);
  // The second pass takes only moves that help, which a large region's first has no time to finish.
  for (const heat of [isMaze ? 2.5 : 1.2, 0]) settle(plane, [...plane.nodes], { trials: trials / 2, inertia, heat });
  tighten(plane, trials / 4);
  const [origin = { x: 0, y: 0 }] = plane.nodes;
  return new Map([...plane.nodes].map((node) => [node.room, minus(node, origin)]));
}
