// The HTML page's list of rooms. Search filters it, and an entry opens to show what is known of its room.
import type { Atlas } from '../atlas.js';
import { assumedEnd, isKnown, nameOf, type Room } from '../room.js';
import type { Sheet } from '../sheet/sheet.js';
import type { MapView } from '../view.js';
import { escapeMarkup } from '../wording.js';

function exitsOf(room: Room, sheet: Sheet): string[] {
  return room.exits
    .filter((exit) => isKnown(room, exit))
    .map((exit) => {
      const to = exit.to ?? assumedEnd(room, exit);
      const way = escapeMarkup(exit.by + (exit.door ? ` (${exit.door.state} door)` : ''));
      if (!to) return `${way}: unexplored`;
      const name = escapeMarkup(nameOf(to));
      return `${way}: ${sheet.has(to) ? `<button data-to="${to.label}">${name}</button>` : name}`;
    });
}

/** Search reads whatever is in the class `sought`. */
export function indexOf(atlas: Atlas, view: MapView, sheet: Sheet): string {
  const entries = sheet.regions.flatMap((region) => region.rooms.map((room) => ({ room, region })));
  return entries
    .sort((a, b) => nameOf(a.room).localeCompare(nameOf(b.room), 'en') || a.room.order - b.room.order)
    .map(({ room, region }) => {
      const people = (view.people ?? []).flatMap((person) => (atlas.room(person.room) === room ? person.name : []));
      const seen = escapeMarkup([...people, ...room.things].join(', '));
      const place = [room.label, room.area ?? (sheet.regions.length > 1 && region.name)].filter(Boolean).join(' · ');
      return [
        `<li data-label="${room.label}" hidden>`,
        `<button class="sought" data-to="${room.label}">${escapeMarkup(nameOf(room))} <small>${escapeMarkup(place)}</small></button>`,
        seen && `<p>Last seen here: <span class="sought">${seen}</span></p>`,
        `<p class="exits">${exitsOf(room, sheet)
          .map((exit) => `<span>${exit}</span>`)
          .join(' ')}</p></li>`,
      ].join('');
    })
    .join('\n');
}
