import type { Point } from '../observation.js';
import type { Room } from '../room.js';
import type { Change } from './change.js';
import { findFreePosition } from './free-position.js';
import { along, distance, liesToward, offset, stepOf } from './geometry.js';
import { Grid } from './grid.js';
import { Stretcher } from './stretcher.js';

const ORIGIN = { x: 0, y: 0, z: 0 };

/**
 * Rooms joined by compass directions and stairs. Nothing says where one cluster lies from another, so the smaller moves
 * whole when they meet or get in each other's way. That is why a grid comes out exact in any order of exploring.
 */
interface Cluster {
  rooms: Room[];
  pinned: boolean;
  /** The two ends of a non-compass link (`in`, `out`, a special exit). The cluster is kept close to `other`. */
  anchor?: { own: Room; other: Room };
}

const hasPriority = (a: Cluster, b: Cluster) => (a.pinned === b.pinned ? a.rooms.length > b.rooms.length : a.pinned);

/** Gives each room a cell as it is found, and moves rooms only when a new link or room calls for it. */
export class Layout {
  readonly grid = new Grid();
  readonly changes: Change[] = [];
  readonly #stretcher = new Stretcher(this.grid);
  readonly #clusters = new Map<Room, Cluster>();
  #latest: Room | undefined;

  /** Places a new room, which `arrival` led to unless the players jumped. */
  add(room: Room, pin: Point | undefined, arrival?: { from: Room; by: string }): void {
    this.changes.push({ kind: 'add', room, pin, arrival, exits: room.exits.length });
    const step = arrival && stepOf(arrival.by);
    const latest = this.#latest;
    this.#latest = room;
    if (!pin && arrival && step && this.#extend(arrival.from, step, room)) return;
    this.#clusters.set(room, { rooms: [room], pinned: false });
    if (pin && !this.grid.occupant(pin)?.pinned) this.#pin(room, pin);
    else if (arrival && step) this.#join(arrival.from, step, room);
    else if (arrival) this.#anchorTo(room, arrival.from);
    else
      this.grid.shift(
        [room],
        this.#clusters.size === 1 ? ORIGIN : findFreePosition(this.grid, [room], room, latest ?? ORIGIN, true),
      );
    if (room.pinned && arrival) this.link(arrival.from, arrival.by, room);
  }

  /** Takes account of a new link between rooms already placed. */
  link(from: Room, by: string, to: Room): void {
    this.changes.push({ kind: 'link', from, by, to });
    const step = stepOf(by);
    const [near, far] = [this.#clusterOf(from), this.#clusterOf(to)];
    if (near === far) {
      if (step && from !== to && !liesToward(from, step, to) && !this.#isPlacedBy(from, to))
        this.#stretcher.straighten(from, step, to);
    } else if (near.pinned && far.pinned) {
      if (step) this.#unite(near, far);
    } else {
      const fromMoves = hasPriority(far, near) || (!hasPriority(near, far) && from.order > to.order);
      const [fixed, mover] = fromMoves ? [to, from] : [from, to];
      if (step) this.#join(fixed, along(ORIGIN, step, fromMoves ? -1 : 1), mover);
      else if (!this.#clusterOf(mover).anchor) this.#anchorTo(mover, fixed);
    }
  }

  /** Takes away a room whose links are already gone. Its cluster may split, but no room moves. */
  remove(room: Room): void {
    this.changes.push({ kind: 'remove', room });
    const { rooms } = this.#clusterOf(room);
    this.grid.lift([room]);
    this.#clusters.delete(room);
    if (this.#latest === room) this.#latest = undefined;
    const rest = new Set(rooms.filter((other) => other !== room));
    for (const other of rest) this.#clusters.set(other, { rooms: [other], pinned: other.pinned });
    for (const other of rest) {
      for (const { by, to } of other.exits) {
        if (to && rest.has(to) && stepOf(by)) this.#unite(this.#clusterOf(other), this.#clusterOf(to));
      }
    }
  }

  #clusterOf(room: Room): Cluster {
    const cluster = this.#clusters.get(room);
    if (!cluster) throw new Error(`The room ${room.id} is not in this layout.`);
    return cluster;
  }

  /** Whether some link between the two already points the right way, so that another has to bend. */
  #isPlacedBy(a: Room, b: Room): boolean {
    return a.exits.some(({ by, to, enteredFrom }) => {
      const step = stepOf(by);
      return (to === b || enteredFrom === b) && step !== undefined && liesToward(a, step, b);
    });
  }

  #unite(a: Cluster, b: Cluster): Cluster {
    if (a === b) return a;
    const [larger, smaller] = b.rooms.length > a.rooms.length ? [b, a] : [a, b];
    for (const room of smaller.rooms) {
      larger.rooms.push(room);
      this.#clusters.set(room, larger);
    }
    larger.pinned ||= smaller.pinned;
    const isOutside = (anchor: Cluster['anchor']) => anchor && this.#clusters.get(anchor.other) !== larger;
    larger.anchor = [larger.anchor, smaller.anchor].find(isOutside);
    return larger;
  }

  /** The usual case of `#join`, made quick: a new room whose cell is clear. */
  #extend(from: Room, step: Point, room: Room): boolean {
    const cell = along(from, step);
    if (this.grid.occupant(cell) || this.grid.linkOver(cell)) return false;
    const cluster = this.#clusterOf(from);
    cluster.rooms.push(room);
    this.#clusters.set(room, cluster);
    this.grid.shift([room], offset(room, cell));
    return true;
  }

  #pin(room: Room, pin: Point): void {
    const occupant = this.grid.occupant(pin);
    const cluster = occupant && this.#clusterOf(occupant);
    const evicted = occupant && cluster?.pinned && !this.#stretcher.clearAway(occupant) ? [occupant] : [];
    this.grid.lift(cluster?.pinned === false ? cluster.rooms : evicted);
    room.pinned = true;
    this.#clusterOf(room).pinned = true;
    this.grid.shift([room], offset(room, pin));
    if (cluster?.pinned === false) this.#placeNearby(cluster);
    for (const other of evicted) this.grid.shift([other], findFreePosition(this.grid, [other], other, pin, false));
  }

  #anchorTo(own: Room, other: Room): void {
    const cluster = this.#clusterOf(own);
    cluster.anchor = { own, other };
    this.grid.lift(cluster.rooms);
    this.#placeNearby(cluster);
  }

  /** Puts a lifted cluster in free cells, near its anchor or else near where it was. */
  #placeNearby({ rooms, anchor }: Cluster): void {
    const anchored = anchor && this.#clusters.has(anchor.other) ? anchor : undefined;
    const reference = anchored?.own ?? rooms[0] ?? ORIGIN;
    const apart = !anchored || rooms.length > 1;
    this.grid.shift(rooms, findFreePosition(this.grid, rooms, reference, anchored?.other ?? reference, apart));
  }

  /** Moves the cluster of `mover` so that it lies one `step` from `fixed`, and merges the two clusters. */
  #join(fixed: Room, step: Point, mover: Room): void {
    const { grid } = this;
    const home = this.#clusterOf(fixed);
    const moving = [...this.#clusterOf(mover).rooms];
    const isImmovable = (room: Room | undefined) =>
      room !== undefined && (this.#clusterOf(room) === home || (home.pinned && this.#clusterOf(room).pinned));
    grid.lift(moving);

    const beside = grid.occupant(along(fixed, step));
    if (!beside || isImmovable(beside)) this.#stretcher.clearBeside(fixed, step);
    let shift = offset(mover, along(fixed, step));
    // If the cell above or below is taken, move sideways on that level instead of skipping a level.
    const onward = step.z === 0 ? step : { x: 1, y: 0, z: 0 };
    while (moving.some((room) => isImmovable(grid.occupant(along(room, shift))))) shift = along(shift, onward);

    const inTheWay = new Set(moving.flatMap((room) => this.#clusterAt(along(room, shift)) ?? []));
    const united = this.#unite(home, this.#clusterOf(mover));
    const yields = !united.pinned && [...inTheWay].some((cluster) => hasPriority(cluster, united));
    const displaced = yields ? [united] : [...inTheWay];
    for (const cluster of displaced) grid.lift(cluster.rooms);
    if (yields) for (const room of moving) Object.assign(room, along(room, shift));
    else grid.shift(moving, shift);
    for (const cluster of displaced) this.#placeNearby(cluster);
    this.#moveAnchored(moving);
  }

  #clusterAt(cell: Point): Cluster | undefined {
    const room = this.grid.occupant(cell);
    return room && this.#clusterOf(room);
  }

  /** Moves the smaller clusters that are anchored to rooms which have moved. */
  #moveAnchored(moved: Room[]): void {
    for (const room of moved) {
      for (const exit of room.exits) {
        const other = exit.to ?? exit.enteredFrom;
        const cluster = other && this.#clusterOf(other);
        if (!other || cluster?.anchor?.other !== room || cluster.pinned) continue;
        const isTooFar = other.z !== room.z || distance(room, other) > 2;
        if (isTooFar && hasPriority(this.#clusterOf(room), cluster)) this.#anchorTo(other, room);
      }
    }
  }
}
