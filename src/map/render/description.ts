import { count, shorten } from '../../text.js';
import type { Atlas } from '../atlas.js';
import { assumedEnd, isKnown, nameOf, type Room } from '../room.js';
import type { Sheet } from '../sheet/sheet.js';
import type { MapView } from '../view.js';
import { NOTHING_MAPPED, printable } from '../wording.js';

/** Discord allows alt text of 1,024 characters. */
const MAX_LENGTH = 1_000;

/** Where the players are, with each exit and where it leads. */
export function describeHere(room: Room): string {
  const ways = room.exits
    .filter((exit) => isKnown(room, exit))
    .map((exit) => {
      const to = exit.to ?? assumedEnd(room, exit);
      const door = exit.door ? ` (${exit.door.state} door)` : '';
      return to ? `${exit.by}${door} to ${nameOf(to)}` : `${exit.by}${door}, unexplored`;
    });
  return `You are at ${nameOf(room)}.${ways.length > 0 ? ` Exits: ${ways.join('; ')}.` : ''}`;
}

/** Rooms of one name are counted. */
function namesOf(rooms: readonly Room[]): string {
  const counts = new Map<string, number>();
  for (const name of rooms.map(nameOf)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, times]) => (times > 1 ? `${name} (${times} rooms)` : name)).join(', ');
}

/** The picture in words, for those who cannot see it. */
export function describeMap(atlas: Atlas, view: MapView, { rooms, regions }: Sheet): string {
  if (rooms.length === 0) return NOTHING_MAPPED;
  const here = atlas.room(view.here);
  const where = regions.length > 1 ? ` in ${count(regions.length, 'region')}` : '';
  const subject = [view.title, view.area].filter(Boolean).join(', ');
  const others = rooms.filter((room) => room !== here);
  const people = (view.people ?? []).flatMap(({ name, room: id }) => {
    const room = atlas.room(id);
    return room && rooms.includes(room) ? `${name} at ${nameOf(room)}` : [];
  });
  const sentences = [
    `Map${subject && ` of ${subject}`}${view.night ? ' at night' : ''}: ${count(rooms.length, 'room')}${where}.`,
    here && rooms.includes(here) && describeHere(here),
    people.length > 0 && `Last seen: ${people.join(', ')}.`,
    others.length > 0 && `${others.length < rooms.length ? 'Other rooms' : 'Rooms'}: ${namesOf(others)}.`,
  ];
  return shorten(printable(sentences.filter(Boolean).join(' ')), MAX_LENGTH);
}
