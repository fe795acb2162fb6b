import type { Atlas } from '../atlas.js';
import { assumedEnd, isUnexplored, unexploredWays } from '../room.js';
import type { FileStyle } from '../style.js';
import { isInArea, type MapView } from '../view.js';

/** Every level. `links` were walked; `assumed` are ways back that were not. */
export function renderJson(atlas: Atlas, view: MapView): string {
  const rooms = atlas.rooms().filter((room) => isInArea(room, view));
  const exits = rooms.flatMap((room) => room.exits.map((exit) => ({ room, exit })));
  const linksBy = (end: typeof assumedEnd) =>
    exits.flatMap(({ room, exit }) => {
      const to = end(room, exit);
      if (!to || !isInArea(to, view)) return [];
      const { by, door, words, journey } = exit;
      return { from: room.id, to: to.id, direction: by, door: door?.state, words, journey: journey || undefined };
    });
  const map = {
    rooms: rooms.map((room) => {
      const { id, name, x, y, z, area, label, terrain } = room;
      return { id, name, x, y, z, area, label, terrain, unexplored: unexploredWays(room) };
    }),
    links: linksBy((_, exit) => exit.to),
    assumed: linksBy(assumedEnd),
    unexplored: exits
      .filter(({ room, exit }) => isUnexplored(room, exit))
      .map(({ room, exit }) => ({ from: room.id, direction: exit.by, door: exit.door?.state })),
    here: atlas.room(view.here)?.id ?? null,
  };
  return JSON.stringify(map, null, 2);
}

export const json = { kind: 'file', extension: 'json', render: renderJson } satisfies FileStyle;
