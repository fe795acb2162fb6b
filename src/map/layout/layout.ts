import type { Point } from '../observation.js';
import type { Room } from '../room.js';
import { findBerth } from './berths.js';
import { along, distance, liesToward, offset, stepOf } from './geometry.js';
import { Grid } from './grid.js';
import { Stretcher } from './stretcher.js';

const ORIGIN = { x: 0, y: 0, z: 0 };

/**
 * Rooms joined by compass directions and stairs. Nothing says where one block lies from another, so the lesser moves
 * whole when they meet or get in each other's way. That is why a grid comes out exact in any order of exploring.
 */
interface Block {
  rooms: Room[];
  pinned: boolean;
  /** A link with no bearing (`in`, `out`, a special exit) that it is kept close to. */
  mooring?: { own: Room; other: Room };
}

const outweighs = (a: Block, b: Block) => (a.pinned === b.pinned ? a.rooms.length > b.rooms.length : a.pinned);

/** Gives each room a cell as it is found, and moves rooms only when a new link or room calls for it. */
export class Layout {
  readonly grid = new Grid();
  readonly #stretcher = new Stretcher(this.grid);
  readonly #blocks = new Map<Room, Block>();
  #latest: Room | undefined;

  /** Places a new room, which `arrival` led to unless the players jumped. */
  add(room: Room, pin: Point | undefined, arrival?: { from: Room; by: string }): void {
    const step = arrival && stepOf(arrival.by);
    const latest = this.#latest;
    this.#latest = room;
    if (!pin && arrival && step && this.#extend(arrival.from, step, room)) return;
    this.#blocks.set(room, { rooms: [room], pinned: false });
    if (pin && !this.grid.occupant(pin)?.pinned) this.#pin(room, pin);
    else if (arrival && step) this.#join(arrival.from, step, room);
    else if (arrival) this.#moor(room, arrival.from);
    else
      this.grid.shift(
        [room],
        this.#blocks.size === 1 ? ORIGIN : findBerth(this.grid, [room], room, latest ?? ORIGIN, true),
      );
    if (room.pinned && arrival) this.link(arrival.from, arrival.by, room);
  }

  /** Takes account of a new link between rooms already placed. */
  link(from: Room, by: string, to: Room): void {
    const step = stepOf(by);
    const [near, far] = [this.#blockOf(from), this.#blockOf(to)];
    if (near === far) {
      if (step && from !== to && !liesToward(from, step, to) && !this.#isPlacedBy(from, to))
        this.#stretcher.straighten(from, step, to);
    } else if (near.pinned && far.pinned) {
      if (step) this.#unite(near, far);
    } else {
      const fromMoves = outweighs(far, near) || (!outweighs(near, far) && from.order > to.order);
      const [fixed, mover] = fromMoves ? [to, from] : [from, to];
      if (step) this.#join(fixed, along(ORIGIN, step, fromMoves ? -1 : 1), mover);
      else if (!this.#blockOf(mover).mooring) this.#moor(mover, fixed);
    }
  }

  /** Takes away a room whose links are already gone. What it alone held together comes apart, but stays put. */
  remove(room: Room): void {
    const { rooms } = this.#blockOf(room);
    this.grid.lift([room]);
    this.#blocks.delete(room);
    if (this.#latest === room) this.#latest = undefined;
    const rest = new Set(rooms.filter((other) => other !== room));
    for (const other of rest) this.#blocks.set(other, { rooms: [other], pinned: other.pinned });
    for (const other of rest) {
      for (const { by, to } of other.exits) {
        if (to && rest.has(to) && stepOf(by)) this.#unite(this.#blockOf(other), this.#blockOf(to));
      }
    }
  }

  #blockOf(room: Room): Block {
    const block = this.#blocks.get(room);
    if (!block) throw new Error(`The room ${room.id} is not in this layout.`);
    return block;
  }

  /** Whether some link between the two already points the right way, so that another has to bend. */
  #isPlacedBy(a: Room, b: Room): boolean {
    return a.exits.some(({ by, to, behind }) => {
      const step = stepOf(by);
      return (to === b || behind === b) && step !== undefined && liesToward(a, step, b);
    });
  }

  #unite(a: Block, b: Block): Block {
    if (a === b) return a;
    const [larger, smaller] = b.rooms.length > a.rooms.length ? [b, a] : [a, b];
    for (const room of smaller.rooms) {
      larger.rooms.push(room);
      this.#blocks.set(room, larger);
    }
    larger.pinned ||= smaller.pinned;
    const isOutside = (mooring: Block['mooring']) => mooring && this.#blocks.get(mooring.other) !== larger;
    larger.mooring = [larger.mooring, smaller.mooring].find(isOutside);
    return larger;
  }

  /** The usual case of `#join`, made quick: a new room whose cell is clear. */
  #extend(from: Room, step: Point, room: Room): boolean {
    const cell = along(from, step);
    if (this.grid.occupant(cell) || this.grid.laneOver(cell)) return false;
    const block = this.#blockOf(from);
    block.rooms.push(room);
    this.#blocks.set(room, block);
    this.grid.shift([room], offset(room, cell));
    return true;
  }

  #pin(room: Room, pin: Point): void {
    const occupant = this.grid.occupant(pin);
    const block = occupant && this.#blockOf(occupant);
    const evicted = occupant && block?.pinned && !this.#stretcher.clearAway(occupant) ? [occupant] : [];
    this.grid.lift(block?.pinned === false ? block.rooms : evicted);
    room.pinned = true;
    this.#blockOf(room).pinned = true;
    this.grid.shift([room], offset(room, pin));
    if (block?.pinned === false) this.#park(block);
    for (const other of evicted) this.grid.shift([other], findBerth(this.grid, [other], other, pin, false));
  }

  #moor(own: Room, other: Room): void {
    const block = this.#blockOf(own);
    block.mooring = { own, other };
    this.grid.lift(block.rooms);
    this.#park(block);
  }

  /** Puts a lifted block down in the clear, by its mooring or else near where it was. */
  #park({ rooms, mooring }: Block): void {
    const moored = mooring && this.#blocks.has(mooring.other) ? mooring : undefined;
    const handle = moored?.own ?? rooms[0] ?? ORIGIN;
    const apart = !moored || rooms.length > 1;
    this.grid.shift(rooms, findBerth(this.grid, rooms, handle, moored?.other ?? handle, apart));
  }

  /** Brings the block of `mover` to lie one `step` from `fixed`, and makes one block of the two. */
  #join(fixed: Room, step: Point, mover: Room): void {
    const { grid } = this;
    const home = this.#blockOf(fixed);
    const moving = [...this.#blockOf(mover).rooms];
    const isImmovable = (room: Room | undefined) =>
      room !== undefined && (this.#blockOf(room) === home || (home.pinned && this.#blockOf(room).pinned));
    grid.lift(moving);

    const beside = grid.occupant(along(fixed, step));
    if (!beside || isImmovable(beside)) this.#stretcher.clearBeside(fixed, step);
    let shift = offset(mover, along(fixed, step));
    // Out of line on the next level is better than in line on the one after it.
    const onward = step.z === 0 ? step : { x: 1, y: 0, z: 0 };
    while (moving.some((room) => isImmovable(grid.occupant(along(room, shift))))) shift = along(shift, onward);

    const inTheWay = new Set(moving.flatMap((room) => this.#blockAt(along(room, shift)) ?? []));
    const united = this.#unite(home, this.#blockOf(mover));
    const yields = !united.pinned && [...inTheWay].some((block) => outweighs(block, united));
    const displaced = yields ? [united] : [...inTheWay];
    for (const block of displaced) grid.lift(block.rooms);
    if (yields) for (const room of moving) Object.assign(room, along(room, shift));
    else grid.shift(moving, shift);
    for (const block of displaced) this.#park(block);
    this.#towMoored(moving);
  }

  #blockAt(cell: Point): Block | undefined {
    const room = this.grid.occupant(cell);
    return room && this.#blockOf(room);
  }

  /** Brings along the lesser blocks that are moored to rooms which have moved. */
  #towMoored(moved: Room[]): void {
    for (const room of moved) {
      for (const exit of room.exits) {
        const other = exit.to ?? exit.behind;
        const block = other && this.#blockOf(other);
        if (!other || block?.mooring?.other !== room || block.pinned) continue;
        const isAdrift = other.z !== room.z || distance(room, other) > 2;
        if (isAdrift && outweighs(this.#blockOf(room), block)) this.#moor(other, room);
      }
    }
  }
}
