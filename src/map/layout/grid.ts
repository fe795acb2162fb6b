import type { Point } from '../observation.js';
import { type Exit, exitBy, type Room } from '../room.js';
import { alignedRoom, distance, isSkewed } from './geometry.js';

const SPAN = 2 ** 20;
/** How far to look for the end of a link that passes over a cell. */
const MAX_LINK_SEARCH = 8;
const LINK_DIRECTIONS = [
  { by: 'east', x: 1, y: 0 },
  { by: 'south', x: 0, y: 1 },
  { by: 'southeast', x: 1, y: 1 },
  { by: 'southwest', x: -1, y: 1 },
];

const keyOf = (x: number, y: number) => y * SPAN + x;

/** Which room is in which cell. */
export class Grid {
  readonly #levels = new Map<number, Map<number, Room>>();

  at(x: number, y: number, z: number): Room | undefined {
    return this.#levels.get(z)?.get(keyOf(x, y));
  }

  occupant({ x, y, z }: Point): Room | undefined {
    return this.at(x, y, z);
  }

  /** Like `alignedRoom`, but ignores rooms that are off the grid. */
  aligned(room: Room, exit: Exit | undefined): Room | undefined {
    const other = alignedRoom(room, exit);
    return other && this.occupant(other) === other ? other : undefined;
  }

  /** Takes rooms off the grid. They keep their coordinates. */
  lift(rooms: Iterable<Room>): void {
    for (const room of rooms) if (this.occupant(room) === room) this.#levels.get(room.z)?.delete(keyOf(room.x, room.y));
  }

  /** Moves rooms, on the grid or off it, into cells that are free or their own. */
  shift(rooms: readonly Room[], by: Point): void {
    this.lift(rooms);
    for (const room of rooms) {
      room.x += by.x;
      room.y += by.y;
      room.z += by.z;
      const level = this.#levels.get(room.z) ?? new Map<number, Room>();
      this.#levels.set(room.z, level.set(keyOf(room.x, room.y), room));
    }
  }

  /** The two ends of a straight link that passes over a cell. */
  linkOver(cell: Point): [Room, Room] | undefined {
    for (const { by, x, y } of LINK_DIRECTIONS) {
      for (let back = 1; back <= MAX_LINK_SEARCH; back++) {
        const start = this.at(cell.x - x * back, cell.y - y * back, cell.z);
        if (!start) continue;
        const end = this.aligned(start, exitBy(start, by));
        if (end && distance(start, end) > back && !isSkewed(start, end)) return [start, end];
        break;
      }
    }
    return undefined;
  }

  /** The rooms on the row, column or diagonal between two cells. */
  between(from: Point, to: Point): Room[] {
    const rooms: Room[] = [];
    const length = isSkewed(from, to) ? 0 : distance(from, to);
    for (let i = 1; i < length; i++) {
      const room = this.at(from.x + Math.sign(to.x - from.x) * i, from.y + Math.sign(to.y - from.y) * i, from.z);
      if (room) rooms.push(room);
    }
    return rooms;
  }
}
