import type { Atlas } from '../atlas.js';
import { FONT_ATTRIBUTES } from '../picture/lettering.js';
import { CELL, TILE_SIZE } from '../picture/metrics.js';
import { drawPage, type Page } from '../picture/page.js';
import type { FileStyle } from '../style.js';
import type { MapView } from '../view.js';
import { escapeMarkup, labelsOf } from '../wording.js';

export const SVG_ATTRIBUTES = `xmlns="http://www.w3.org/2000/svg" ${FONT_ATTRIBUTES} stroke-linecap="round" stroke-linejoin="round"`;

/** Pixels to each of a page's units. */
export function scaleOf(tileSize: number | undefined): number {
  return Math.min(TILE_SIZE.most, Math.max(TILE_SIZE.least, tileSize || CELL.width)) / CELL.width;
}

export function svgOf({ markup, width, height }: Page, scale: number, heading = ''): string {
  const [across, down] = [width, height].map((length) => Math.max(1, Math.floor(length * scale)));
  return `<svg ${SVG_ATTRIBUTES} role="img" width="${across}" height="${down}" viewBox="0 0 ${width} ${height}">${heading}\n${markup}\n</svg>`;
}

export function describedSvgOf(page: Page, view: MapView): string {
  const heading = `<title>${escapeMarkup(view.title || labelsOf(view).title)}</title><desc>${escapeMarkup(page.description)}</desc>`;
  return svgOf(page, scaleOf(view.tileSize), heading);
}

export function renderSvg(atlas: Atlas, view: MapView): string {
  return describedSvgOf(drawPage(atlas, view), view);
}

export const svg = { kind: 'file', extension: 'svg', render: renderSvg } satisfies FileStyle;
