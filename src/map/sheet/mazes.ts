import { exitBy, opposite, type Room } from '../room.js';

const LEAST_ROOMS = { namesakes: 3, others: 5 };
/** The share of a maze's links that may lead back, among rooms of one name and among others. */
const MOST_LEADING_BACK = { namesakes: 0.6, others: 0.25 };
/** The search for a maze's other rooms ends here, which keeps the cost of a turn flat. */
const MAX_ROOMS = 120;

const neighboursOf = (room: Room): Room[] =>
  room.exits.flatMap(({ to, enteredFrom }) => [to ?? [], enteredFrom ?? []].flat());

/** Whether the opposite of a direction that led from one room to another leads back. Undefined until that is known. */
function leadsBack(from: Room, to: Room): boolean | undefined {
  const backs = from.exits.flatMap((exit) => (exit.to === to && opposite(exit.by)) || []);
  if (backs.length === 0) return undefined;
  if (from === to) return false;
  const facing = backs.map((by) => exitBy(to, by));
  if (facing.some((exit) => exit?.to === from)) return true;
  const isKnown = facing.every((exit) => exit?.to || exit?.refused || (to.exitsListed && !exit?.shows));
  return isKnown || to.exits.some((exit) => exit.to === from && opposite(exit.by)) ? false : undefined;
}

function tally(rooms: Iterable<Room>): { astray: number; share: number } {
  const results = [...rooms].flatMap((room) => [...new Set(neighboursOf(room))].map((to) => leadsBack(room, to)));
  const [back = 0, astray = 0] = [true, false].map((wanted) => results.filter((result) => result === wanted).length);
  return { astray, share: back / (back + astray || 1) };
}

function isTwisty(room: Room): boolean {
  const { astray, share } = tally([room]);
  return astray >= 2 && share <= 1 / 3;
}

function spread(start: Room, admits: (room: Room) => boolean): Set<Room> {
  const rooms = new Set([start]);
  for (const room of rooms) {
    if (rooms.size >= MAX_ROOMS) break;
    for (const next of neighboursOf(room)) if (!rooms.has(next) && admits(next)) rooms.add(next);
  }
  return rooms;
}

function isMaze(rooms: Set<Room>, kind: keyof typeof LEAST_ROOMS): boolean {
  if (rooms.size < LEAST_ROOMS[kind]) return false;
  const { astray, share } = tally(rooms);
  return astray >= Math.max(3, rooms.size / 2) && share <= MOST_LEADING_BACK[kind];
}

/** The mazes that some rooms are in: neighbours whose exits seldom lead back. Less proof is asked of rooms of one name. */
export function findMazes(rooms: readonly Room[]): Room[][] {
  const mazes: Room[][] = [];
  const taken = new Set<Room>();
  const search = (kind: keyof typeof LEAST_ROOMS, admits: (room: Room, start: Room) => boolean) => {
    const seen = new Set(taken);
    for (const start of rooms) {
      if (seen.has(start) || !admits(start, start)) continue;
      const group = spread(start, (room) => !taken.has(room) && admits(room, start));
      for (const room of group) seen.add(room);
      if (!isMaze(group, kind)) continue;
      const isDeadEnd = (room: Room) => !taken.has(room) && neighboursOf(room).every((next) => group.has(next));
      const maze = new Set([...group, ...[...group].flatMap(neighboursOf).filter(isDeadEnd)]);
      for (const room of maze) taken.add(room);
      mazes.push([...maze].sort((a, b) => a.order - b.order));
    }
  };
  search('namesakes', (room, start) => room.name !== null && room.name === start.name);
  search('others', isTwisty);
  return mazes;
}
