import type { Atlas } from '../atlas.js';
import { regionSheet, wholeSheet } from '../sheet/whole.js';
import type { TextStyle } from '../style.js';
import { focusRoom, type MapView } from '../view.js';
import { NOTHING_MAPPED } from '../wording.js';
import { describeHere, describeMap } from './description.js';

/** For screen readers, which spell a grid out mark by mark. A turn gets one sentence, and `/map` the region's rooms too. */
function renderWords(atlas: Atlas, view: MapView): string {
  if (view.whole) return describeMap(atlas, view, wholeSheet(atlas, view));
  if (view.region) return describeMap(atlas, view, regionSheet(atlas, view));
  const room = focusRoom(atlas, view);
  return room ? describeHere(room) : NOTHING_MAPPED;
}

export const words = {
  kind: 'text',
  extension: 'txt',
  window: { radius: 2, slides: false },
  isSetting: true,
  isProse: true,
  render: renderWords,
} satisfies TextStyle;
