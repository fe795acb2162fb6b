import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import { focusRoom, isInArea, type MapView } from '../view.js';
import type { Draft } from './annex.js';
import { type Caption, footprintOf, placeCaptions, severalAreas } from './captions.js';
import { boundsOf, type Cell, cellsIn, keyOf, plus } from './cells.js';
import { COST_APART, costOf, type Edge, type Node, otherEnd } from './graph.js';
import { tableSizeOf } from './maze-table.js';
import { findMazes } from './mazes.js';
import { layoutMemo } from './memo.js';
import { nameRegions } from './names.js';
import { type Piece, pack } from './packing.js';
import { plannerOf } from './planner.js';
import { findRegions } from './regions.js';
import { shapeOf } from './shape.js';
import { inReadingOrder, type Maze, Sheet } from './sheet.js';

/** A smaller region needs no name: its rooms' names are enough. */
const LEAST_NAMED = 3;

const keptShape = layoutMemo<Map<Room, Cell>>();
const keptPacking = layoutMemo<Cell[]>();

/** A region before it has a place on the sheet. */
interface Part {
  name: string;
  nodes: Node[];
  draft: Draft;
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
  const names = nameRegions(regions.map(({ cells }) => [...cells.keys()].map(({ room }) => room)));
  return {
    groups: regions.map((draft, i) => ({
      draft,
      nodes: [...draft.cells.keys()],
      maze: draft.maze,
      name: names[i] ?? '',
    })),
    size: rooms.length,
  };
}

function shaped(atlas: Atlas, group: Omit<Part, 'cells'>, size: number): Part {
  const { nodes, maze } = group;
  const key = `${size} ${!!maze} ${nodes.map(({ room }) => room.order)}`;
  return { ...group, cells: keptShape(atlas, key, () => shapeOf(group.draft, size)) };
}

/** The region that the view is centred on, shaped as on the whole sheet. Undefined if it has more than `most` rooms. */
export function regionSheet(atlas: Atlas, view: MapView, most: number): Sheet | undefined {
  const focus = focusRoom(atlas, view);
  // With a centre, the level only says which room is meant.
  const { groups, size } = divide(atlas, view.centre ? { ...view, level: undefined } : view);
  const group = groups.find(({ nodes }) => nodes.some(({ room }) => room === focus));
  if (!group || group.nodes.length > most) return undefined;
  const part = shaped(atlas, group, size);
  const { name, cells, maze } = part;
  const region = {
    name: groups.length > 1 ? name : '',
    rooms: inReadingOrder(cells),
    captions: captionsOf(part, true),
  };
  return new Sheet({ cells, regions: [region], mazes: maze ? [{ name, rooms: maze }] : [] });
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
    const part = shaped(atlas, group, size);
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

  const pieces = parts.flatMap(({ piece, table }) => (table ? [piece, table] : [piece]));
  const key = JSON.stringify([view.area, view.level, pieces.map(({ cells }) => cells.map(({ x, y }) => keyOf(x, y)))]);
  const shifts = keptPacking(atlas, key, () => pack(pieces, size));
  const onSheet = (piece: Piece, cell: Cell) => plus(cell, shifts[pieces.indexOf(piece)] ?? { x: 0, y: 0 });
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
  const table: Piece = {
    cells: cellsIn({ left: 0, right: columns - 1, top: 0, bottom: rows - 1 }),
    ties: [],
    isBare: true,
  };
  const middleOf = ({ cells }: Piece) => {
    const { left, right, top, bottom } = boundsOf(cells);
    return { x: (left + right) / 2, y: (top + bottom) / 2 };
  };
  const cost = (x: number, y: number) => 3 * Math.hypot(x, y);
  table.ties.push({ from: middleOf(table), other: maze, to: middleOf(maze), cost });
  maze.ties.push({ from: middleOf(maze), other: table, to: middleOf(table), cost });
  return table;
}
