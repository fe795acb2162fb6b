import type { Atlas } from '../atlas.js';
import { type Link, linksOf } from '../links.js';
import type { Room } from '../room.js';
import type { Cell } from '../sheet/cells.js';
import { wholeSheet } from '../sheet/whole.js';
import type { MapView } from '../view.js';

/** The whole sheet, for other programs to draw. */
export function flatten(atlas: Atlas, view: MapView): { cells: ReadonlyMap<Room, Cell>; links: Link[] } {
  const { cells, rooms, has } = wholeSheet(atlas, { ...view, level: undefined });
  return { cells, links: linksOf(rooms, has).filter(({ from, to }) => has(from) && has(to)) };
}
