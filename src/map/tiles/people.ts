import type { Atlas } from '../atlas.js';
import type { PersonSighting } from '../observation.js';
import type { Room } from '../room.js';
import type { MapView } from '../view.js';

/** Who was last seen in each of these rooms. */
export function peopleIn(atlas: Atlas, { people = [] }: MapView, rooms: readonly Room[]): Map<Room, PersonSighting[]> {
  const found = new Map<Room, PersonSighting[]>();
  for (const person of people) {
    const room = atlas.room(person.room);
    if (room && rooms.includes(room)) found.set(room, [...(found.get(room) ?? []), person]);
  }
  return found;
}
