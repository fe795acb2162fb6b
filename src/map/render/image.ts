import type { Atlas } from '../atlas.js';
import { drawPage } from '../picture/page.js';
import { shownSheet } from '../sheet/shown.js';
import type { MapPicture, PictureStyle } from '../style.js';
import type { MapView } from '../view.js';
import { pngOf, renderPng } from './png.js';
import { describedSvgOf } from './svg.js';
import { tiles } from './tiles.js';

/** Describes and draws the map once, for both the SVG and the PNG. */
function draw(atlas: Atlas, view: MapView): MapPicture {
  const page = drawPage(atlas, view);
  return { description: page.description, svg: describedSvgOf(page, view), png: () => pngOf(page, view) };
}

export const image = {
  kind: 'picture',
  extension: 'png',
  shows: shownSheet,
  isSetting: true,
  render: renderPng,
  draw,
  fallback: tiles,
} satisfies PictureStyle;
