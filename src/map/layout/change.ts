import type { Point } from '../observation.js';
import type { Room } from '../room.js';

/** One thing that an atlas learned, as it stood then. The sheet replays these, so it is the same whenever it is drawn. */
export type Change =
  | {
      kind: 'add';
      room: Room;
      pin: Point | undefined;
      arrival: { from: Room; by: string } | undefined;
      /** How many exits the room had when it was found. */
      exits: number;
    }
  | { kind: 'link'; from: Room; by: string; to: Room }
  | { kind: 'remove'; room: Room };
