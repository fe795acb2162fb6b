// The map that each turn carries.
import type { Atlas } from '../atlas.js';
import { PHONE_COLUMNS } from '../render/text-grid.js';
import { nameOf, type Room } from '../room.js';
import type { MapView } from '../view.js';
import { columnsOf } from '../wording.js';
import { GAPS, TileDrawing } from './drawing.js';
import { describeWays, inColumns, markEntries, noteLines, peopleEntries, roomEntries } from './legend.js';
import { neighbourhoodOf, type Tile } from './neighbourhood.js';
import { peopleIn } from './people.js';
import { waysFrom } from './ways.js';

/** Rooms beyond the players' neighbours are shown only while the map stays this short. */
const USUAL_LINES = 8;
const MOST_ROOMS = 7;
const MAX_NOTE_LINES = 8;

function draw(atlas: Atlas, view: MapView, here: Room, tiles: readonly Tile[]): string[] {
  const rooms = tiles.map(({ room }) => room);
  const people = peopleIn(atlas, view, rooms);
  const drawing = new TileDrawing(tiles, {
    here: atlas.room(view.here),
    peopled: new Set(people.keys()),
    gap: GAPS.usual,
    view,
  });
  const ways = waysFrom(here);
  const isShown = (to: Room | undefined) => to && ways.some((way) => way.to === to && drawing.shows(here, way));
  const undrawn = ways.filter((way) => !drawing.shows(here, way) && !isShown(way.to));
  const hasNamesake = (room: Room) => rooms.some((other) => other !== room && other.name === room.name);
  const notes = describeWays(
    here,
    undrawn,
    (room) => nameOf(room, view) + (hasNamesake(room) ? ` (${room.label})` : ''),
    view,
  );
  return [
    ...drawing.lines(),
    ...inColumns(
      [...roomEntries(rooms, view), ...peopleEntries(people, view), ...markEntries(drawing.marks, view)],
      PHONE_COLUMNS,
    ),
    ...notes.flatMap((note) => noteLines(note, PHONE_COLUMNS)).slice(0, MAX_NOTE_LINES),
  ];
}

/** The players' room and every room one step from it, with as many more as a short map has space for. */
export function renderNearby(atlas: Atlas, view: MapView, here: Room): string {
  const { tiles, near } = neighbourhoodOf(here);
  for (let count = Math.max(near, Math.min(tiles.length, MOST_ROOMS)); ; count--) {
    const lines = draw(atlas, view, here, tiles.slice(0, count));
    const fits = lines.length <= USUAL_LINES && lines.every((line) => columnsOf(line) <= PHONE_COLUMNS);
    if (fits || count === near) return lines.join('\n');
  }
}
