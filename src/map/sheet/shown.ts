import type { Atlas } from '../atlas.js';
import type { MapView } from '../view.js';
import type { Sheet } from './sheet.js';
import { regionSheet, wholeSheet } from './whole.js';
import { windowSheet } from './window.js';

/** A larger region would not fit a message, so a wide window on it is shown. */
const LARGEST_REGION = { rooms: 50, radius: 3 };

/** What a view shows: everything, one region, or a window of `radius` cells each way. */
export function shownSheet(atlas: Atlas, view: MapView, radius = LARGEST_REGION.radius): Sheet {
  if (view.whole) return wholeSheet(atlas, view);
  if (!view.region) return windowSheet(atlas, view, radius);
  return regionSheet(atlas, view, LARGEST_REGION.rooms) ?? windowSheet(atlas, view, LARGEST_REGION.radius);
}
