import type { Room } from '../room.js';
import type { Caption } from './captions.js';
import { type Bounds, type Cell, keyOf } from './cells.js';

/** Rooms that are set apart together. */
export interface Region {
  name: string;
  /** In reading order. */
  rooms: Room[];
  /** Its name, or those of its areas, where they are written. */
  captions: Caption[];
}

export interface Maze {
  name: string;
  rooms: Room[];
  /** The cells kept for its table of exits. A window keeps none. */
  table?: Bounds;
}

interface Contents {
  cells: ReadonlyMap<Room, Cell>;
  regions: Region[];
  mazes: Maze[];
  /** Set for a window: its edges, and where rooms lie that are on its plane but out of sight. */
  window?: { frame: Bounds; beyond(room: Room): Cell | undefined };
}

/** Rooms laid out on one flat page, or the part of it that a window shows. */
export class Sheet {
  /** In reading order. */
  readonly rooms: Room[];
  readonly cells: Contents['cells'];
  readonly regions: Region[];
  readonly mazes: Maze[];
  readonly captions: Caption[];
  readonly window: Contents['window'];
  readonly #occupants: Map<number, Room>;
  readonly #mazes: Map<Room, Maze>;

  constructor({ cells, regions, mazes, window }: Contents) {
    this.rooms = inReadingOrder(cells);
    this.cells = cells;
    this.regions = regions;
    this.mazes = mazes;
    this.captions = regions.flatMap(({ captions }) => captions);
    this.window = window;
    this.#occupants = new Map([...cells].map(([room, { x, y }]) => [keyOf(x, y), room]));
    this.#mazes = new Map(mazes.flatMap((maze) => maze.rooms.map((room) => [room, maze])));
  }

  readonly has = (room: Room): boolean => this.cells.has(room);

  cellOf(room: Room): Cell {
    const cell = this.cells.get(room);
    if (!cell) throw new Error(`The room ${room.id} is not on this sheet.`);
    return cell;
  }

  at({ x, y }: Cell): Room | undefined {
    return this.#occupants.get(keyOf(x, y));
  }

  mazeOf(room: Room): Maze | undefined {
    return this.#mazes.get(room);
  }
}

export const inReadingOrder = (cells: ReadonlyMap<Room, Cell>): Room[] =>
  [...cells].sort(([, a], [, b]) => a.y - b.y || a.x - b.x).map(([room]) => room);
