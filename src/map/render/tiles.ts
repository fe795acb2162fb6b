import type { Atlas } from '../atlas.js';
import type { TextStyle } from '../style.js';
import { renderNearby } from '../tiles/nearby.js';
import { renderRegion } from '../tiles/region.js';
import { type MapView, roomsByLevel, shownLevel } from '../view.js';
import { levelName, NOTHING_MAPPED } from '../wording.js';
import { PHONE_COLUMNS, TERMINAL_COLUMNS } from './text-grid.js';

/** With its heading, a region fits one message. */
const IN_A_MESSAGE = { columns: PHONE_COLUMNS, length: 1_600 };
const IN_A_FILE = { columns: TERMINAL_COLUMNS, length: Infinity };

/** An ASCII grid of labels, and its legend. */
export function renderTiles(atlas: Atlas, view: MapView): string {
  const here = atlas.room(view.here);
  const isMoved = view.centre !== undefined || view.level !== undefined || view.area !== undefined;
  if (here && !view.whole && !isMoved) return renderNearby(atlas, view, here);
  const levels = roomsByLevel(atlas, view.whole ? view : { ...view, level: shownLevel(atlas, view) });
  const sections = [...levels].map(([level, rooms]) => {
    const region = { name: levelName(level), cells: new Map(rooms.map((room) => [room, room])) };
    return renderRegion(atlas, view, region, here, view.whole ? IN_A_FILE : IN_A_MESSAGE);
  });
  return sections.join('\n\n') || NOTHING_MAPPED;
}

export const tiles = {
  kind: 'text',
  extension: 'txt',
  window: { radius: 2, slides: false },
  isSetting: true,
  render: renderTiles,
} satisfies TextStyle;
