import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import { focusRoom, isInArea, type MapView } from '../view.js';
import { type Caption, footprintOf, placeCaptions, severalAreas } from './captions.js';
import { boundsOf, type Cell, cellsIn, plus } from './cells.js';
import { COST_APART, costOf, type Edge, type Node, otherEnd } from './graph.js';
import { tableSizeOf } from './maze-table.js';
import { findMazes } from './mazes.js';
import { nameRegions } from './names.js';
import { type Piece, pack } from './packing.js';
import { plannerOf } from './planner.js';
import { findRegions } from './regions.js';
import { shapeOf } from './shape.js';
import { inReadingOrder, type Maze, Sheet } from './sheet.js';

/** A smaller region needs no name: its rooms' names are enough. */
const LEAST_NAMED = 3;

/** A region before it has a place on the sheet. */
interface Part {
  name: string;
  nodes: Node[];
  maze: Room[] | undefined;
  cells: Map<Room, Cell>;
}

function divide(atlas: Atlas, view: MapView): { groups: Omit<Part, 'cells'>[]; size: number } {
  const planner = plannerOf(atlas);
  const rooms = atlas.rooms().filter((room) => isInArea(room, view) && room.z === (view.level ?? room.z));
  const shown = new Set(rooms);
  const mazes = findMazes(rooms).map((maze) => maze.filter((room) => shown.has(room)));
  const regions = findRegions(
    rooms.flatMap((room) => planner.nodeOf(room) ?? []),
    mazes,
  );
  const names = nameRegions(regions.map(({ nodes }) => nodes.map(({ room }) => room)));
  return { groups: regions.map(({ nodes, maze }, i) => ({ nodes, maze, name: names[i] ?? '' })), size: rooms.length };
}

/** The region that the view is centred on, with the cells that its rooms have on the whole sheet, but for a shift. */
export function regionSheet(atlas: Atlas, view: MapView): Sheet {
  const focus = focusRoom(atlas, view);
  const { groups, size } = divide(atlas, { ...view, level: undefined });
  const group = groups.find(({ nodes }) => nodes.some(({ room }) => room === focus));
  if (!group) return new Sheet({ cells: new Map(), regions: [], mazes: [] });
  const { name, nodes, maze } = group;
  const cells = shapeOf(nodes, !!maze, size);
  const regions = [{ name: groups.length > 1 ? name : '', rooms: inReadingOrder(cells), captions: [] }];
  return new Sheet({ cells, regions, mazes: maze ? [{ name, rooms: maze }] : [] });
}

/** Regions are a cell apart, so the ends of a link between two are at best two steps apart. */
function costOfTie(edge: Edge, x: number, y: number): number {
  const weight = edge.kind === 'words' ? 0.5 : 1;
  const drawn = edge.kind === 'compass' ? costOf(edge, x, y) * 0.8 : costOf(edge, x / 2, y / 2) * 1.6;
  return weight * (Math.min(drawn, COST_APART.stairs * 1.5) + Math.hypot(x, y) * 0.15);
}

function captionsOf({ name, cells }: Part, isAlone: boolean): Caption[] {
  const rooms = [...cells.keys()];
  const own = isAlone || rooms.length < LEAST_NAMED ? [] : [[name, rooms] as const];
  return placeCaptions(severalAreas(rooms) ?? new Map(own), cells);
}

/** Every room in the view's area and level, in regions that are packed together. */
export function wholeSheet(atlas: Atlas, view: MapView): Sheet {
  const { groups, size } = divide(atlas, view);
  const parts = groups.map((group) => {
    const part = { ...group, cells: shapeOf(group.nodes, !!group.maze, size) };
    const captions = captionsOf(part, groups.length === 1);
    const piece: Piece = { cells: [...footprintOf(part.cells), ...captions.flatMap(({ cells }) => cells)], ties: [] };
    return { ...part, captions, piece, table: part.maze && tableBeside(piece, part.maze) };
  });
  const homes = new Map(parts.flatMap(({ cells, piece }) => [...cells].map(([room, cell]) => [room, { cell, piece }])));
  for (const node of parts.flatMap(({ nodes }) => nodes)) {
    for (const edge of node.edges) {
      const [near, far] = [homes.get(node.room), homes.get(otherEnd(edge, node).room)];
      if (!near || !far || near.piece === far.piece) continue;
      const sign = edge.a === node ? 1 : -1;
      const cost = (x: number, y: number) => costOfTie(edge, x * sign, y * sign);
      near.piece.ties.push({ from: near.cell, other: far.piece, to: far.cell, cost });
    }
  }

  const shifts = pack(parts.flatMap(({ piece, table }) => (table ? [piece, table] : [piece])));
  const onSheet = (piece: Piece, cell: Cell) => plus(cell, shifts.get(piece) ?? { x: 0, y: 0 });
  const mazes = parts.flatMap(({ name, maze, table }): Maze | [] =>
    maze && table ? { name, rooms: maze, table: boundsOf(table.cells.map((cell) => onSheet(table, cell))) } : [],
  );
  return new Sheet({
    cells: new Map([...homes].map(([room, { cell, piece }]) => [room, onSheet(piece, cell)])),
    regions: parts.map(({ name, cells, captions, piece }) => ({
      name,
      rooms: inReadingOrder(cells),
      captions: captions.map(({ text, cells }) => ({ text, cells: cells.map((cell) => onSheet(piece, cell)) })),
    })),
    mazes,
  });
}

/** The space for a maze's table, tied to the maze. */
function tableBeside(maze: Piece, rooms: Room[]): Piece {
  const { columns, rows } = tableSizeOf(rooms);
  const table: Piece = { cells: cellsIn({ left: 0, right: columns - 1, top: 0, bottom: rows - 1 }), ties: [] };
  const middleOf = ({ cells }: Piece) => {
    const { left, right, top, bottom } = boundsOf(cells);
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  };
  const cost = (x: number, y: number) => 3 * Math.hypot(x, y);
  table.ties.push({ from: middleOf(table), other: maze, to: middleOf(maze), cost });
  maze.ties.push({ from: middleOf(maze), other: table, to: middleOf(table), cost });
  return table;
}
