import type { Atlas } from '../atlas.js';
import { shownSheet } from '../sheet/shown.js';
import { wholeSheet } from '../sheet/whole.js';
import type { TextStyle } from '../style.js';
import { renderNearby } from '../tiles/nearby.js';
import { renderRegion } from '../tiles/region.js';
import { focusRoom, type MapView } from '../view.js';
import { labelsOf } from '../wording.js';
import { PHONE_COLUMNS, TERMINAL_COLUMNS } from './text-grid.js';

/** With its heading, a region fits one message. */
const IN_A_MESSAGE = { columns: PHONE_COLUMNS, length: 1_600 };
const IN_A_FILE = { columns: TERMINAL_COLUMNS, length: Infinity };

function renderWhole(atlas: Atlas, view: MapView): string {
  const sheet = wholeSheet(atlas, view);
  const sections = sheet.regions.map(({ name, rooms }) => {
    const cells = new Map(rooms.map((room) => [room, sheet.cellOf(room)]));
    return renderRegion(atlas, view, { name, cells }, undefined, IN_A_FILE);
  });
  return sections.join('\n\n') || labelsOf(view).nothing;
}

/** An ASCII grid of labels, and its legend. */
export function renderTiles(atlas: Atlas, view: MapView): string {
  if (view.whole) return renderWhole(atlas, view);
  const focus = focusRoom(atlas, view);
  if (focus && !view.region) return renderNearby(atlas, view, focus);
  const { cells, regions } = shownSheet(atlas, view);
  return regions[0]
    ? renderRegion(atlas, view, { name: regions[0].name, cells }, focus, IN_A_MESSAGE)
    : labelsOf(view).nothing;
}

export const tiles = {
  kind: 'text',
  extension: 'txt',
  shows: shownSheet,
  isSetting: true,
  render: renderTiles,
} satisfies TextStyle;
