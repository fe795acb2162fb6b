/**
 * What players saw, as the atlas learns it. Games store these, and an atlas is rebuilt by replaying them, so this is a
 * stored format: add optional fields freely, but change none.
 */
export type Observation =
  /** The players stand in a room. Follows the `move` that led there; with no such move, they jumped. */
  | { kind: 'room'; room: RoomSighting }
  | Move
  /** They tried a way and stayed where they were. */
  | { kind: 'blocked'; from: string; by: string }
  /** What lies in a room, by name, in place of what was seen there before. */
  | { kind: 'contents'; room: string; things: string[] }
  | Correction;

/** They went from one room to another. */
export interface Move {
  kind: 'move';
  from: string;
  /** A direction, or the words that were typed. */
  by: string;
  to: string;
  /** What to type for a direction, where the story has its own word: `port`, `norte`. */
  words?: string;
  /** They were moved by a command that names no exit, such as `pray` or `wait`. It may never work again. */
  journey?: boolean;
}

/** Players mend the map where an engine had to guess which room is which. */
export type Correction =
  | { kind: 'rename'; room: string; name: string }
  | { kind: 'merge'; room: string; into: string }
  | { kind: 'forget'; room: string };

export interface RoomSighting {
  id: string;
  /** Null while it is too dark to tell. A name once seen is kept. */
  name: string | null;
  area?: string;
  terrain?: string;
  /** Where the author pinned it. */
  pin?: Point;
  /** Whether it needs a light to be seen. */
  dark?: boolean;
  outdoors?: boolean;
  /** Whether a light shines in it. */
  lit?: boolean;
  /** Every way out that shows, never where it leads. Absent where the engine cannot tell. */
  exits?: ExitSighting[];
  /** In place of `exits`: the directions that the room's text names, less those refused for good. There may be others. */
  named?: string[];
}

export interface ExitSighting {
  by: string;
  door?: DoorSighting;
}

/** `locked` only once the players have found it so. */
export interface DoorSighting {
  id: string;
  state: 'open' | 'closed' | 'locked';
}

/** x grows east, y south and z up. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/** Where someone was last seen. */
export interface PersonSighting {
  name: string;
  room: string;
}
