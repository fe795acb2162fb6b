import { shorten } from '../../text.js';
import type { Atlas } from '../atlas.js';
import { assumedEnd, isKnown, nameOf, type Room } from '../room.js';
import type { Sheet } from '../sheet/sheet.js';
import type { MapView } from '../view.js';
import { labelsOf, printable, wayOf } from '../wording.js';

/** Discord allows alt text of 1,024 characters. */
const MAX_LENGTH = 1_000;

/** Where the players are, with each exit and where it leads. */
export function describeHere(room: Room, view: MapView): string {
  const labels = labelsOf(view);
  const ways = room.exits
    .filter((exit) => isKnown(room, exit))
    .map((exit) => {
      const to = exit.to ?? assumedEnd(room, exit);
      const way = wayOf(view, exit.by) + (exit.door ? ` (${labels.legend[`${exit.door.state} door`]})` : '');
      return to ? labels.leadsTo(way, nameOf(to, view)) : `${way}, ${labels.legend.unexplored}`;
    });
  return `${labels.youAreAt(nameOf(room, view))}${ways.length > 0 ? ` ${labels.exits}: ${ways.join('; ')}.` : ''}`;
}

/** Rooms of one name are counted. */
function namesOf(rooms: readonly Room[], view: MapView): string {
  const counts = new Map<string, number>();
  for (const name of rooms.map((room) => nameOf(room, view))) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, times]) => (times > 1 ? `${name} (${labelsOf(view).rooms(times)})` : name)).join(', ');
}

/** The picture in words, for those who cannot see it. */
export function describeMap(atlas: Atlas, view: MapView, { rooms, regions }: Sheet): string {
  const labels = labelsOf(view);
  if (rooms.length === 0) return labels.nothing;
  const here = atlas.room(view.here);
  const subject = [view.title, view.area].filter(Boolean).join(', ');
  const others = rooms.filter((room) => room !== here);
  const people = (view.people ?? []).flatMap(({ name, room: id }) => {
    const room = atlas.room(id);
    return room && rooms.includes(room) ? labels.peopleAt(name, nameOf(room, view)) : [];
  });
  const sentences = [
    labels.summary(subject, view.night ?? false, rooms.length, regions.length),
    here && rooms.includes(here) && describeHere(here, view),
    people.length > 0 && `${labels.lastSeen}: ${people.join(', ')}.`,
    others.length > 0 &&
      `${others.length < rooms.length ? labels.otherRooms : labels.allRooms}: ${namesOf(others, view)}.`,
  ];
  return shorten(printable(sentences.filter(Boolean).join(' ')), MAX_LENGTH);
}
