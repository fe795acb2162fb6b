import { DIRECTIONS } from '../directions.js';
import { compassStep } from '../layout/geometry.js';
import { isKnown, type Room } from '../room.js';
import type { Cell } from '../sheet/cells.js';
import type { Terminal } from './router.js';

const COMPASS = DIRECTIONS.flatMap((by) => compassStep(by) ?? []);
/** For sharing a side with another link, when there is no better. */
const COST_SHARED = 6;

/** The eight places on each room's box where a link can meet it. A compass exit has its own, and the rest take spare ones. */
export class Ports {
  readonly #taken = new Map<Room, Cell[]>();

  take(room: Room, step: Cell): void {
    this.#taken.set(room, [...(this.#taken.get(room) ?? []), step]);
  }

  isFree(room: Room, step: Cell): boolean {
    const isOwn = room.exits.some((exit) => compassStep(exit.by) === step && isKnown(room, exit));
    return !isOwn && !this.#taken.get(room)?.includes(step);
  }

  /** Those that the exit `by` may use, the best first. An arrival with no way back has no `by`. */
  choices(room: Room, by: string | undefined): Terminal['ports'] {
    const own = compassStep(by);
    if (own) return [{ step: own, cost: 0 }];
    const wrongWay = by === 'up' ? 1 : by === 'down' ? -1 : 0;
    return COMPASS.map((step) => ({
      step,
      cost: (this.isFree(room, step) ? 0 : COST_SHARED) + 0.15 * (step.y * wrongWay + 1),
    })).sort((a, b) => a.cost - b.cost);
  }
}
