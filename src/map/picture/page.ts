import type { Atlas } from '../atlas.js';
import { describeMap } from '../render/description.js';
import type { Sheet } from '../sheet/sheet.js';
import { shownSheet } from '../sheet/shown.js';
import type { MapView } from '../view.js';
import { clip, labelsOf, printable } from '../wording.js';
import { drawSheet } from './drawing.js';
import { svgText, widthOf } from './lettering.js';
import * as marks from './marks.js';
import { type Drawn, drawMazeTable } from './maze-table.js';
import { CELL, LEAST_COLUMNS, MARGIN, WINDOW_RADIUS } from './metrics.js';
import { type Palette, paletteOf } from './palette.js';

const MIN_WIDTH = LEAST_COLUMNS * CELL.width + 2 * MARGIN;
const HEADER = 58;
const MAX_NOTES = { window: 6, whole: 400 };
/** Rooms in the table of a maze under a window. */
const MAX_TABLE_ROWS = 8;

export interface Page extends Drawn {
  /** The same in words. */
  description: string;
}

const band = (y: number, width: number, height: number, fill: string) =>
  `<rect y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;

function drawCompass(x: number, y: number, { faint, accent, rule }: Palette): string {
  const star = `<path d="M0 17L4 4L17 0L4-4H-4L-17 0L-4 4Z" fill="${faint}"/><path d="M0-21L5 0H-5Z" fill="${accent}"/>`;
  return `<g transform="translate(${x} ${y})"><circle r="12.5" ${marks.paint('none', rule, 2)}/>${star}</g>`;
}

function drawHeader(title: string, subtitle: string, width: number, palette: Palette): string {
  const space = width - 88;
  const detail = clip(subtitle, space / 2, (text) => widthOf(text, 17));
  const heading = clip(printable(title), space - widthOf(detail, 17) - 14, (text) => widthOf(text, 25));
  return [
    band(0, width, HEADER, palette.band),
    marks.stroke(`M0 ${HEADER}H${width}`, palette.rule, 1.5),
    svgText(heading, 18, HEADER / 2, 25, palette.ink),
    detail && svgText(detail, 32 + widthOf(heading, 25), HEADER / 2 + 2.8, 17, palette.faint),
    drawCompass(width - 36, HEADER / 2 + 2, palette),
  ].join('');
}

function subtitleOf(atlas: Atlas, view: MapView, sheet: Sheet): string {
  const here = atlas.room(view.here);
  const area = view.area ?? (!view.whole && (sheet.regions[0]?.name || (here && sheet.has(here) && here.area)));
  const level = view.whole && view.level !== undefined && labelsOf(view).level(view.level);
  const size = view.whole && labelsOf(view).rooms(sheet.rooms.length);
  return printable([area, level, size, view.night && labelsOf(view).night].filter(Boolean).join(' · '));
}

/** A window has no space for the table of a maze, so it goes beneath, with the rooms nearest to the players. */
function drawTableBeneath(atlas: Atlas, view: MapView, sheet: Sheet, palette: Palette): Drawn | undefined {
  const here = atlas.room(view.here);
  const maze = (here && sheet.mazeOf(here)) ?? sheet.mazes[0];
  if (!maze || maze.table) return undefined;
  const nearest = new Set([here, ...(here?.exits.map(({ to }) => to) ?? []), ...sheet.rooms]);
  const rooms = [...nearest].flatMap((room) => (room && maze.rooms.includes(room) ? room : []));
  const listed = rooms.slice(0, sheet.window ? MAX_TABLE_ROWS : undefined).sort((a, b) => a.order - b.order);
  return drawMazeTable(maze, listed, here, palette, view);
}

/** The whole picture: a title, the window or the whole sheet, and a legend. */
export function drawPage(atlas: Atlas, view: MapView): Page {
  const palette = paletteOf(view.theme, view.night);
  const sheet = shownSheet(atlas, view, WINDOW_RADIUS);
  const drawing = drawSheet(atlas, view, sheet, palette);
  const isEmpty = sheet.rooms.length === 0;
  const { left, right, top, bottom } = isEmpty ? { left: 0, right: 0, top: -30, bottom: 30 } : drawing.extent;
  const table = drawTableBeneath(atlas, view, sheet, palette);
  const width = Math.max(MIN_WIDTH, Math.ceil(right - left) + 2 * MARGIN);
  const tableTop = HEADER + Math.ceil(bottom - top) + 2 * MARGIN;
  const keyTop = tableTop + (table ? table.height + MARGIN : 0);
  const key = drawing.legend.draw(width, palette, MAX_NOTES[view.whole ? 'whole' : 'window']);
  const placed = (x: number, y: number, markup: string) =>
    `<g transform="translate(${Math.round(x)} ${Math.round(y)})">\n${markup}\n</g>`;
  const markup = [
    band(0, width, keyTop + key.height, palette.ground),
    placed(
      (width - left - right) / 2,
      HEADER + MARGIN - top,
      isEmpty ? svgText(labelsOf(view).nothing, 0, 0, 18, palette.faint, true) : drawing.markup,
    ),
    table ? placed((width - table.width) / 2, tableTop, table.markup) : '',
    drawHeader(view.title || labelsOf(view).title, subtitleOf(atlas, view, sheet), width, palette),
    placed(
      0,
      keyTop,
      band(0, width, key.height, palette.band) + marks.stroke(`M0 0H${width}`, palette.rule, 1.5) + key.markup,
    ),
  ];
  return {
    markup: markup.join('\n'),
    width,
    height: keyTop + key.height,
    description: describeMap(atlas, view, sheet),
  };
}
