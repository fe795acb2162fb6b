import { type Direction, isDirection, OPPOSITE } from './directions.js';
import type { DoorSighting, Point } from './observation.js';
import { labelsOf, type Worded } from './wording.js';

/** A visited room. Only the atlas and its layout change one. */
export interface Room extends Point {
  readonly id: string;
  /** Short, ASCII, unique whatever its case, and never changed. */
  readonly label: string;
  /** Counts up from the first room seen. */
  readonly order: number;
  /** Null while it has only been seen in the dark. */
  name: string | null;
  /** Whether the players chose the name, which sightings then leave alone. */
  renamed: boolean;
  area: string | null;
  terrain: string | null;
  dark: boolean;
  outdoors: boolean;
  lit: boolean;
  pinned: boolean;
  /** Whether its engine lists the exits that show. */
  exitsListed: boolean;
  exits: Exit[];
  /** The names of what was last seen in it. */
  things: readonly string[];
}

/** What is known about one way out of a room. */
export interface Exit {
  readonly by: string;
  /** What to type, where that is not `by`. */
  words: string | undefined;
  /** It is no exit, but a command that once moved the players. */
  journey: boolean;
  /** Where it led when last walked. */
  to: Room | undefined;
  /** The room whose opposite exit leads here. */
  enteredFrom: Room | undefined;
  /** Shared by both sides of the door. */
  door: DoorSighting | undefined;
  /** Whether the story lists it, or the room's text names it. */
  shows: boolean;
  /** Whether the last try failed. */
  refused: boolean;
}

export const nameOf = (room: Room, view: Worded = {}): string => room.name ?? labelsOf(view).darkPlace;

export function exitBy(room: Room, by: string): Exit | undefined {
  for (const exit of room.exits) if (exit.by === by) return exit;
  return undefined;
}

export function ensureExit(room: Room, by: string): Exit {
  const known = exitBy(room, by);
  if (known) return known;
  const exit: Exit = {
    by,
    words: undefined,
    journey: false,
    to: undefined,
    enteredFrom: undefined,
    door: undefined,
    shows: false,
    refused: false,
  };
  // Unlike push, concat leaves no spare capacity, which adds up over thousands of cached atlases.
  room.exits = room.exits.concat(exit);
  return exit;
}

export const opposite = (by: string): Direction | undefined => (isDirection(by) ? OPPOSITE[by] : undefined);

/** Where an exit that nobody has walked should lead, since the players came in that way. */
export function assumedEnd(room: Room, exit: Exit): Room | undefined {
  const { enteredFrom } = exit;
  if (!enteredFrom || exit.to || (room.exitsListed ? !exit.shows : exit.refused)) return undefined;
  // If another exit was walked back to that room and pairs with no arrival, that exit is the way back, and this one is not.
  return room.exits.some((other) => other.to === enteredFrom && other.enteredFrom !== enteredFrom && !other.journey)
    ? undefined
    : enteredFrom;
}

export const isUnexplored = (room: Room, exit: Exit): boolean => exit.shows && !exit.to && !assumedEnd(room, exit);

export const unexploredWays = (room: Room): string[] =>
  room.exits.filter((exit) => isUnexplored(room, exit)).map(({ by }) => by);

/** Whether the players know of a way out here, walked or not. */
export const isKnown = (room: Room, exit: Exit): boolean => exit.shows || !!exit.to || !!assumedEnd(room, exit);

export function hasExit(room: Room, by: string): boolean {
  const exit = exitBy(room, by);
  return exit !== undefined && isKnown(room, exit);
}
