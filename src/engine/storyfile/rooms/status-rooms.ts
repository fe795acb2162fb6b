import { isDirection, OPPOSITE } from '../../../map/directions.js';

interface KnownRoom {
  name: string | null;
  /** The start of its description, where one was printed. */
  opening?: string;
  /** Each way that was walked from it, with the index of the room that it led to. */
  exits: [string, number][];
  /** Steps east, south and up, summed along the ways that led here. */
  at: number[];
}

/** Rooms told apart with nothing but the screen to go by. Part of the stored state. */
export interface StatusRooms {
  rooms: KnownRoom[];
  /** Indexes, the most recently visited last. */
  recent: number[];
}

interface Walk {
  from: number;
  by: string;
}

/** Wandering in a maze adds a room at every step. Beyond this many of one name, the latest is assumed. */
const MAX_NAMESAKES = 100;
/** Descriptions change as doors open and things move, but seldom in their first words. */
const OPENING_LENGTH = 48;

const idOf = (index: number) => `room${index + 1}`;
const leadsTo = (room: KnownRoom | undefined, by: string) => room?.exits.find(([way]) => way === by)?.[1];
const reverse = (by: string) => (isDirection(by) ? OPPOSITE[by] : '');

/**
 * Guesses which room the players have entered. A name seen before is the same room, unless its description or the way
 * that it was reached says otherwise. `name` is null in the dark.
 */
export function identifyRoom(
  known: StatusRooms | undefined,
  name: string | null,
  way?: { from: string; by: string },
  description?: string,
): { id: string; known: StatusRooms } {
  const { rooms, recent } = structuredClone(known) ?? { rooms: [], recent: [] };
  const from = rooms.findIndex((_, index) => idOf(index) === way?.from);
  const walk = way && from >= 0 ? { from, by: way.by } : undefined;
  const opening = description?.slice(0, OPENING_LENGTH);
  const seen: KnownRoom = {
    name,
    ...(opening && name !== null && { opening }),
    exits: [],
    at: positionAfter(rooms, walk),
  };

  const index = (walk && alongKnownWay(rooms, seen, walk)) ?? amongNamesakes({ rooms, recent }, seen, walk);
  const to = index ?? rooms.length;
  const room = rooms[to] ?? seen;
  rooms[to] = { ...room, name: name ?? room.name, ...(seen.opening && { opening: seen.opening }) };
  const origin = rooms[from];
  if (origin && walk) origin.exits = [...origin.exits.filter(([by]) => by !== walk.by), [walk.by, to]];
  return { id: idOf(to), known: { rooms, recent: [...recent.filter((other) => other !== to), to] } };
}

/** The room that this way led to before, or the one that led here by its opposite. */
function alongKnownWay(rooms: KnownRoom[], seen: KnownRoom, { from, by }: Walk): number | undefined {
  const couldBe = (room: KnownRoom) => room.name === null || seen.name === null || room.name === seen.name;
  const before = leadsTo(rooms[from], by) ?? -1;
  const last = rooms[before];
  if (last && couldBe(last)) return before;
  const back = rooms.findIndex((room) => couldBe(room) && !differ(room, seen) && leadsTo(room, reverse(by)) === from);
  return back < 0 ? undefined : back;
}

function amongNamesakes({ rooms, recent }: StatusRooms, seen: KnownRoom, walk?: Walk): number | undefined {
  const namesakes = recent.flatMap((index) => {
    const room = rooms[index];
    return room?.name === seen.name ? { index, room } : [];
  });
  if (namesakes.length >= MAX_NAMESAKES) return namesakes.at(-1)?.index;
  const alike = namesakes.filter(({ room }) => !differ(room, seen));
  if (!walk) return seen.name === null ? undefined : (alike.at(-1) ?? namesakes.at(-1))?.index;

  const others = alike.filter(({ index }) => index !== walk.from);
  const [only] = others;
  if (only && alike.length === 1 && seen.name !== null) {
    const isSameText = seen.opening !== undefined && seen.opening === only.room.opening;
    const isBothWays = leadsTo(rooms[walk.from], reverse(walk.by)) === only.index;
    if (isSameText || !isBothWays) return only.index;
  }
  return others.findLast(({ room }) => String(room.at) === String(seen.at))?.index;
}

const differ = (a: KnownRoom, b: KnownRoom) => Boolean(a.opening && b.opening && a.opening !== b.opening);

function positionAfter(rooms: KnownRoom[], walk?: Walk): number[] {
  // A room reached by no compass direction starts a far-off region of its own.
  if (!walk || !isDirection(walk.by) || walk.by === 'in' || walk.by === 'out') return [1000 * rooms.length, 0, 0];
  const step = (forward: string, backward: string) =>
    Number(walk.by.includes(forward)) - Number(walk.by.includes(backward));
  const steps = [step('east', 'west'), step('south', 'north'), step('up', 'down')];
  return steps.map((length, axis) => length + (rooms[walk.from]?.at[axis] ?? 0));
}
