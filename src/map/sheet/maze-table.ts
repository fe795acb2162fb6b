import { DIRECTIONS, type Direction } from '../directions.js';
import { isUnexplored, type Room } from '../room.js';

/** How much of a table fits in one cell of a sheet. */
const PER_CELL = { columns: 4, rows: 4.6 };

/** Where each direction leads from each room of a maze: a label, `?` if it is unexplored, or nothing. */
export interface MazeTable {
  ways: Direction[];
  rows: { room: Room; ends: (Room | '?' | undefined)[] }[];
  /** The rooms outside the maze that it names. */
  outside: Room[];
}

export function tableOf(rooms: readonly Room[], maze: readonly Room[] = rooms): MazeTable {
  const endOf = (room: Room, by: string) => {
    const exit = room.exits.find((known) => known.by === by);
    return exit && (exit.to ?? (isUnexplored(room, exit) ? ('?' as const) : undefined));
  };
  const ways = DIRECTIONS.filter((by) => rooms.some((room) => endOf(room, by)));
  const rows = rooms.map((room) => ({ room, ends: ways.map((by) => endOf(room, by)) }));
  const ends = new Set(rows.flatMap((row) => row.ends));
  const outside = [...ends].flatMap((end) => (!end || end === '?' || maze.includes(end) ? [] : end));
  return { ways, rows, outside };
}

/** In cells, with its title, its heading and a line for each way out. */
export function tableSizeOf(rooms: readonly Room[]): { columns: number; rows: number } {
  const { ways, rows, outside } = tableOf(rooms);
  return {
    columns: Math.max(2, Math.ceil((ways.length + 1.5) / PER_CELL.columns)),
    rows: Math.ceil((rows.length + outside.length + 3) / PER_CELL.rows),
  };
}
