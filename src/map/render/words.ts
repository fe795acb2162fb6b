import type { Atlas } from '../atlas.js';
import { shownSheet } from '../sheet/shown.js';
import type { TextStyle } from '../style.js';
import { focusRoom, type MapView } from '../view.js';
import { labelsOf } from '../wording.js';
import { describeHere, describeMap } from './description.js';

/** For screen readers, which spell a grid out mark by mark. A turn gets one sentence, and `/map` the region's rooms too. */
function renderWords(atlas: Atlas, view: MapView): string {
  if (view.whole || view.region) return describeMap(atlas, view, shownSheet(atlas, view));
  const room = focusRoom(atlas, view);
  return room ? describeHere(room, view) : labelsOf(view).nothing;
}

export const words = {
  kind: 'text',
  extension: 'txt',
  shows: shownSheet,
  isSetting: true,
  isProse: true,
  render: renderWords,
} satisfies TextStyle;
