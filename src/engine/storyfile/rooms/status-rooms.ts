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

/** A room as the screen shows it. */
export interface RoomShown {
  /** Null in the dark. */
  name: string | null;
  /** What was printed under its heading. Undefined if there was no heading. */
  description: string | undefined;
}

interface Walk {
  from: number;
  by: string;
}

/** Wandering in a maze adds a room at every step. Beyond this many of one name, the latest is assumed. */
const MAX_NAMESAKES = 100;
/** Descriptions change as doors open and things move, but seldom in their first words. */
const OPENING_LENGTH = 80;
/** A sentence about what lies about or who has come, which is all that many games print on a second visit. */
const LISTING =
  /^(?:you (?:can )?(?:also )?(?:see|notice)\b|also here|(?:sitting|lying) (?:on|in)\b|[([])|^(?!you\b|I\b|this\b).*\b(?:(?<!from |of )here|nearby|on the (?:ground|floor)|arrives|enters|follows you)\b[^,]{0,25}$/i;
/** The same, with a remark after it: "Your lamp is here, gleaming." */
const THING_HERE = /^(?!you\b|I\b|this\b)(?:[^,]*\b(?:is|are|lies?|sits?|stands?)|there (?:is|are) [^,]*) here\b/i;

const idOf = (index: number) => `room${index + 1}`;
const indexOf = (id: string | undefined) => Number(id?.replace('room', '')) - 1;
const leadsTo = (room: KnownRoom | undefined, by: string) => room?.exits.find(([way]) => way === by)?.[1];
const reverse = (by: string) => (isDirection(by) ? OPPOSITE[by] : '');

/** The first sentence, if it describes the room itself. */
function openingOf(description = ''): string | undefined {
  const sentence = description.slice(0, 400).split(/(?<=[.!?])\s|\n/, 1)[0] ?? '';
  return sentence === '' || LISTING.test(sentence) || THING_HERE.test(sentence)
    ? undefined
    : sentence.slice(0, OPENING_LENGTH);
}

/** Whether a new name, shown with no step taken, is the same room's: "Cellar" has become "Flooded Cellar". */
export function isRenamed(known: StatusRooms | undefined, was: { id: string; name: string | null }, now: RoomShown) {
  const [a = [], b = []] = [was.name, now.name].map((name): string[] => name?.toLowerCase().match(/\p{L}+/gu) ?? []);
  const isAlike = a.every((word) => b.includes(word)) || b.every((word) => a.includes(word)) || a.at(-1) === b.at(-1);
  // A game describes the room that it has moved the players to.
  const opening = openingOf(now.description);
  const isDescribedAnew = now.description !== undefined && opening !== known?.rooms[indexOf(was.id)]?.opening;
  return isAlike && !isDescribedAnew && !known?.rooms.some(({ name }) => name === now.name);
}

/**
 * Guesses which room the players have entered. A name seen before is the same room, unless its description or the way
 * that it was reached says otherwise.
 */
export function identifyRoom(
  known: StatusRooms | undefined,
  { name, description }: RoomShown,
  way?: { from: string; by: string },
): { id: string; known: StatusRooms } {
  const { rooms, recent } = structuredClone(known) ?? { rooms: [], recent: [] };
  const from = indexOf(way?.from);
  const walk = way && rooms[from] ? { from, by: way.by } : undefined;
  const opening = name === null ? undefined : openingOf(description);
  const seen: KnownRoom = { name, ...(opening && { opening }), exits: [], at: positionAfter(rooms, walk) };

  const isBrief = name !== null && description !== undefined && !opening;
  const index = (walk && alongKnownWay(rooms, seen, walk)) ?? amongNamesakes({ rooms, recent }, seen, isBrief, walk);
  const to = index ?? rooms.length;
  const room = rooms[to] ?? seen;
  rooms[to] = { ...room, name: name ?? room.name, ...(opening && { opening }) };
  const origin = rooms[from];
  if (origin && walk) origin.exits = [...origin.exits.filter(([by]) => by !== walk.by), [walk.by, to]];
  return { id: idOf(to), known: { rooms, recent: [...recent.filter((other) => other !== to), to] } };
}

/**
 * Takes in what the players' room looks like now, after a light, a `look` or a change of name. A room that was dark
 * may prove to be one that they know, and then the id is that room's.
 */
export function reviseRoom(known: StatusRooms | undefined, id: string, { name, description }: RoomShown) {
  const index = indexOf(id);
  const was = known?.rooms[index];
  const opening = openingOf(description) ?? was?.opening;
  if (!known || !was || name === null || (name === was.name && opening === was.opening)) return { id, known };
  const { rooms, recent } = structuredClone(known);
  const seen = { ...was, name, ...(opening && { opening }) };
  const [twin, another] = recent.filter((other) => rooms[other]?.name === name && !differ(rooms[other], seen));
  const into = was.name === null && another === undefined ? (twin ?? index) : index;
  const kept = rooms[into];
  if (into === index || !kept) return { id, known: { rooms: rooms.with(index, seen), recent } };

  kept.exits.push(...was.exits.filter(([by]) => leadsTo(kept, by) === undefined));
  rooms[index] = { ...was, exits: [] };
  for (const room of rooms) room.exits = room.exits.map(([by, to]) => [by, to === index ? into : to]);
  return { id: idOf(into), known: { rooms, recent: [...recent.filter((at) => at !== index && at !== into), into] } };
}

/** The room that this way led to before, or the one that led here by its opposite. */
function alongKnownWay(rooms: KnownRoom[], seen: KnownRoom, { from, by }: Walk): number | undefined {
  const couldBe = (room: KnownRoom) => room.name === null || seen.name === null || room.name === seen.name;
  const isAnother = (room: KnownRoom) =>
    differ(room, seen) && rooms.some((other) => other.name === seen.name && isSameText(other, seen));
  const before = leadsTo(rooms[from], by) ?? -1;
  const last = rooms[before];
  if (last && couldBe(last) && !isAnother(last)) return before;
  if (last?.name && isSameText(last, seen) && !rooms.some(({ name }) => name === seen.name)) return before;
  // Among rooms of one name, ways seldom lead back. Elsewhere a new description is only a room that has changed.
  const isAmongNamesakes = rooms[from]?.name === seen.name;
  const fits = (room: KnownRoom) => couldBe(room) && !(isAmongNamesakes ? differ(room, seen) : isAnother(room));
  const back = rooms.findIndex((room, index) => index !== from && fits(room) && leadsTo(room, reverse(by)) === from);
  return back < 0 ? undefined : back;
}

function amongNamesakes({ rooms, recent }: StatusRooms, seen: KnownRoom, isBrief: boolean, walk?: Walk) {
  const namesakes = recent.flatMap((index) => {
    const room = rooms[index];
    return room?.name === seen.name ? { index, room } : [];
  });
  if (namesakes.length >= MAX_NAMESAKES) return namesakes.at(-1)?.index;
  const alike = namesakes.filter(({ room }) => !differ(room, seen));
  if (!walk) return seen.name === null ? undefined : (alike.at(-1) ?? namesakes.at(-1))?.index;

  const others = alike.filter(({ index }) => index !== walk.from);
  const inPlace = others.findLast(({ room }) => String(room.at) === String(seen.at));
  // A game that described these rooms, and does not describe this one, knows that the players have been in it.
  if (isBrief && namesakes.some(({ room }) => room.opening)) return (inPlace ?? others.at(-1) ?? alike.at(-1))?.index;
  const [only] = others;
  if (only && alike.length === 1 && seen.name !== null) {
    const isBothWays = leadsTo(rooms[walk.from], reverse(walk.by)) === only.index;
    if (isSameText(only.room, seen) || !isBothWays) return only.index;
  }
  return inPlace?.index;
}

/** Openings have been stored at more than one length. */
const isSameText = ({ opening: a }: KnownRoom, { opening: b }: KnownRoom) =>
  Boolean(a && b && (a.startsWith(b) || b.startsWith(a)));

const differ = (a: KnownRoom | undefined, b: KnownRoom) => Boolean(a?.opening && b.opening && !isSameText(a, b));

function positionAfter(rooms: KnownRoom[], walk?: Walk): number[] {
  // A room reached by no compass direction starts a far-off region of its own.
  if (!walk || !isDirection(walk.by) || walk.by === 'in' || walk.by === 'out') return [1000 * rooms.length, 0, 0];
  const step = (forward: string, backward: string) =>
    Number(walk.by.includes(forward)) - Number(walk.by.includes(backward));
  const steps = [step('east', 'west'), step('south', 'north'), step('up', 'down')];
  return steps.map((length, axis) => length + (rooms[walk.from]?.at[axis] ?? 0));
}
