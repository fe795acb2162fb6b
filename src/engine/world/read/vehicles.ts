import { named, type Room, type Thing } from '../state/model.js';
import { commaList, type Knot, tagNamed, tagsNamed } from './knots.js';
import type { Places } from './places.js';

/** The rooms of a `range` tag, which names rooms, terrains and areas. */
function readRange(knot: Knot, vehicle: Thing, { rooms, faults }: Places): void {
  const tags = tagsNamed(knot, 'range');
  if (tags.length === 0) return;
  if (!vehicle.flags.has('vehicle')) faults.warn(knot, tags[0], '"range" does nothing without "is: vehicle".');
  const namesOf = ({ id, terrain, area }: Room) => [id, terrain, area].flatMap((name) => name?.toLowerCase() ?? []);
  const all = [...rooms.values()];
  const found = tags.flatMap((tag) =>
    commaList(tag.value).flatMap((name) => {
      const fitting = all.filter((room) => namesOf(room).includes(name.toLowerCase()));
      const message = `There is no room, terrain or area called "${name}".`;
      return fitting.length > 0
        ? fitting
        : (faults.warn(knot, tag, message, { name, among: all.flatMap(namesOf) }) ?? []);
    }),
  );
  vehicle.range = new Set(found);
}

function readNeeds(knot: Knot, room: Room, { things, faults }: Places): void {
  for (const tag of tagsNamed(knot, 'needs')) {
    for (const name of commaList(tag.value)) {
      const vehicle = named(things, name);
      if (!vehicle?.flags.has('vehicle')) {
        const among = [...things.values()].filter(({ flags }) => flags.has('vehicle')).map(({ id }) => id);
        faults.warn(knot, tag, `There is no vehicle called "${name}". One needs "is: vehicle".`, { name, among });
        continue;
      }
      room.needs.push(vehicle);
      if (vehicle.range?.has(room) === false)
        faults.warn(knot, tag, `This room needs ${vehicle.id}, whose "range" leaves it out.`);
    }
  }
}

/** Reads where each vehicle can go, and which rooms need one. */
export function readVehicles(knots: readonly Knot[], places: Places): void {
  for (const knot of knots) {
    const thing = places.things.get(knot.knot);
    if (thing) readRange(knot, thing, places);
  }
  for (const knot of knots) {
    const room = tagNamed(knot, 'needs') && places.rooms.get(knot.knot);
    if (room) readNeeds(knot, room, places);
  }
}
