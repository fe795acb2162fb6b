import type { Point } from '../observation.js';
import type { Room } from '../room.js';
import { along, distance, isSkewed, liesToward, stepOf } from './geometry.js';
import type { Grid } from './grid.js';

const ZERO = { x: 0, y: 0, z: 0 };
const SIDES = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 1, z: 0 },
  { x: -1, y: 0, z: 0 },
  { x: 0, y: -1, z: 0 },
];

/** What each flaw in a layout costs, against 1 for each cell that a link is longer than it need be. */
const COST = { covered: 12, skewed: 4, moved: 0.3, bent: 8, winding: 3, stairs: 6, backwards: 4 };
const MAX_SHIFTED = 400;
const MAX_STRAIGHTENING_STEPS = 5;
/** Rooms that may be examined at first, and for each conflict. This budget keeps a replay linear in any world. */
const BUDGET = { initial: 20_000, perConflict: 30 };

/** Rooms that move one cell together. */
interface GroupShift {
  rooms: Room[];
  by: Point;
}

const dot = (a: Point, b: Point) => a.x * b.x + a.y * b.y;
const reversed = (by: Point) => along(ZERO, by, -1);

/** Moves as few rooms as it can to clear a cell or straighten a link. A link that was straight stays so. */
export class Stretcher {
  readonly #grid: Grid;
  #budget = BUDGET.initial;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  /** Frees the cell one `step` from a room, and returns whether it could. The room itself may move. */
  clearBeside(room: Room, step: Point): boolean {
    this.#budget += BUDGET.perConflict;
    const grid = this.#grid;
    const target = along(room, step);
    const occupant = grid.occupant(target);
    const obstacles = occupant ? [occupant] : grid.linkOver(target);
    if (!obstacles) return true;

    const shifts = SIDES.flatMap((by) => [
      ...this.#plans(obstacles, by, [room]),
      ...this.#plans([room], by, obstacles),
    ]);
    const best = this.#cheapest(shifts, () => {
      const cell = along(room, step);
      if (grid.occupant(cell)) return Infinity;
      return grid.linkOver(cell) ? COST.covered * 3 : 0;
    });
    if (best && (occupant || best.cost < COST.covered * 3)) grid.shift(best.rooms, best.by);
    return !grid.occupant(along(room, step));
  }

  /** Frees a room's cell, and returns whether it could. */
  clearAway(room: Room): boolean {
    const cell = along(room, ZERO);
    const shifts = SIDES.flatMap((by) => this.#plans([room], by, []));
    const best = this.#cheapest(shifts, () => (this.#grid.occupant(cell) ? Infinity : 0));
    if (best) this.#grid.shift(best.rooms, best.by);
    return best !== undefined;
  }

  /** Tries to bring `to` round to lie one way from `from`. Moves nothing if the map would be the worse for it. */
  straighten(from: Room, step: Point, to: Room): void {
    this.#budget += BUDGET.perConflict;
    if (Math.sign(to.z - from.z) !== step.z || liesToward(from, step, to)) return;
    const done: GroupShift[] = [];
    let cost = 0;
    while (done.length < MAX_STRAIGHTENING_STEPS && !liesToward(from, step, to)) {
      const x = Math.sign(step.x - Math.sign(to.x - from.x));
      const y = Math.sign(step.y - Math.sign(to.y - from.y));
      const ways = [
        { ...ZERO, x },
        { ...ZERO, y },
      ].filter((by) => by.x !== 0 || by.y !== 0);
      const shifts = ways.flatMap((by) => [
        ...this.#plans([to], by, [from]),
        ...this.#plans([from], reversed(by), [to]),
      ]);
      const best = this.#cheapest(shifts, () => 0);
      if (!best) break;
      this.#grid.shift(best.rooms, best.by);
      done.push(best);
      cost += best.cost;
    }
    // Stairs are still clear when out of line, so straightening them may cost less.
    if (liesToward(from, step, to) && cost <= (step.z === 0 ? COST.bent : COST.skewed)) return;
    for (const { rooms, by } of done.reverse()) this.#grid.shift(rooms, reversed(by));
  }

  /** The shift that keeps to the rooms' own level and, if that would put stairs out of line, the one that would not. */
  #plans(seeds: Room[], by: Point, fixed: Room[]): GroupShift[] {
    const level = this.#plan(seeds, by, fixed, false);
    const hasStairs = level?.rooms.some((room) =>
      room.exits.some((exit) => stepOf(exit.by)?.z && this.#grid.aligned(room, exit)),
    );
    return [level, hasStairs ? this.#plan(seeds, by, fixed, true) : undefined].filter((shift) => shift !== undefined);
  }

  /** Everything that has to move if `seeds` do, unless that takes in a pinned room, one of `fixed`, or too many. */
  #plan(seeds: Room[], by: Point, fixed: Room[], takesStairs: boolean): GroupShift | undefined {
    const moving = new Set(seeds);
    for (const room of moving) {
      if (room.pinned || fixed.includes(room) || moving.size > MAX_SHIFTED || this.#budget <= 0) return undefined;
      this.#budget--;
      const ahead = this.#grid.occupant(along(room, by));
      if (ahead) moving.add(ahead);
      for (const exit of room.exits) {
        const other = this.#grid.aligned(room, exit);
        if (!other || (other.z !== room.z && !takesStairs)) continue;
        for (const dragged of this.#draggedByLink(room, other, by)) moving.add(dragged);
      }
    }
    return { rooms: [...moving], by };
  }

  #draggedByLink(room: Room, other: Room, by: Point): Room[] {
    const gap = dot(other, by) - dot(room, by);
    if (gap === 1) return [other];
    return gap === 0 ? [other, ...this.#grid.between(along(room, by), along(other, by))] : [];
  }

  /** The shift that costs least, `penalty` included. Each is made, measured and undone. */
  #cheapest(shifts: GroupShift[], penalty: () => number): (GroupShift & { cost: number }) | undefined {
    let best: (GroupShift & { cost: number }) | undefined;
    for (const { rooms, by } of shifts.sort((a, b) => a.rooms.length - b.rooms.length)) {
      const moveCost = rooms.length * COST.moved;
      if (best && moveCost >= best.cost) break;
      const before = this.#layoutCost(rooms);
      this.#grid.shift(rooms, by);
      const cost = moveCost + penalty() + this.#layoutCost(rooms) - before;
      this.#grid.shift(rooms, reversed(by));
      if (cost < (best?.cost ?? Infinity)) best = { rooms, by, cost };
    }
    return best;
  }

  #layoutCost(rooms: Room[]): number {
    let cost = 0;
    for (const room of rooms) {
      if (this.#grid.linkOver(room)) cost += COST.covered;
      for (const exit of room.exits) {
        const other = this.#grid.aligned(room, exit);
        if (!other)
          cost +=
            this.#bendCost(room, exit.by, exit.to) +
            (exit.enteredFrom === exit.to ? 0 : this.#bendCost(room, exit.by, exit.enteredFrom));
        if (!other || distance(room, other) < 2) continue;
        cost += distance(room, other) - 1;
        cost += isSkewed(room, other) ? COST.skewed : this.#grid.between(room, other).length * COST.covered;
      }
    }
    return cost;
  }

  /** A link that is not straight is still easier to follow if it is short, and does not start the wrong way. */
  #bendCost(room: Room, by: string, other: Room | undefined): number {
    if (!other || this.#grid.occupant(other) !== other) return 0;
    const length = distance(room, other);
    if (other.z !== room.z) return Math.min(1, length) * COST.stairs;
    const step = stepOf(by) ?? ZERO;
    return Math.max(0, length - 1) * COST.winding + (dot(other, step) < dot(room, step) ? COST.backwards : 0);
  }
}
