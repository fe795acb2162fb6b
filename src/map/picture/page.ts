import { count } from '../../text.js';
import type { Atlas } from '../atlas.js';
import { hasExit } from '../room.js';
import type { MapView } from '../view.js';
import { clip, levelName, NOTHING_MAPPED, printable } from '../wording.js';
import { Legend } from './legend.js';
import { svgText, widthOf } from './lettering.js';
import { drawLevel, glowGradient, type Panel } from './level.js';
import * as marks from './marks.js';
import { CELL, LEAST_COLUMNS, MARGIN } from './metrics.js';
import { type Palette, paletteOf } from './palette.js';
import { extentOf, levelPanels, windowPanels } from './panels.js';

const MIN_WIDTH = LEAST_COLUMNS * CELL.width + 2 * MARGIN;
const HEADER = 58;
const CAPTION = 34;
const MAX_NOTES = { window: 6, whole: 400 };

export interface Page {
  markup: string;
  width: number;
  height: number;
}

interface Placed {
  panel: Panel;
  x: number;
  y: number;
}

/** Sets panels in centred rows, aiming at a squarish page. */
function packRows(panels: Panel[], caption: number): { placed: Placed[]; width: number; height: number } {
  const sized = panels.map((panel) => ({ panel, ...extentOf(panel.frame) }));
  const area = sized.reduce((sum, { width, height }) => sum + width * (height + caption), 0);
  const limit = Math.max(Math.sqrt(area * 1.6), ...sized.map(({ width }) => width));
  const rowWidth = (row: typeof sized) => row.reduce((sum, { width }) => sum + width, 0);
  const rows: (typeof sized)[] = [];
  for (const item of sized) {
    const row = rows.at(-1);
    if (row && rowWidth(row) + item.width <= limit) row.push(item);
    else rows.push([item]);
  }
  const width = Math.max(MIN_WIDTH, ...rows.map(rowWidth));
  const placed: Placed[] = [];
  let height = 0;
  for (const row of rows) {
    let x = (width - rowWidth(row)) / 2;
    for (const item of row) {
      placed.push({ panel: item.panel, x, y: height + caption });
      x += item.width;
    }
    height += caption + Math.max(...row.map((item) => item.height));
  }
  return { placed, width, height: height || CELL.height };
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

function subtitleOf(atlas: Atlas, view: MapView, panels: Panel[]): string {
  const [panel] = panels.length === 1 ? panels : [];
  const here = atlas.room(view.here);
  const area = view.area ?? (here && !view.whole && panel?.rooms.includes(here) && here.area);
  const hasStairs = panel?.rooms.some((room) => hasExit(room, 'up') || hasExit(room, 'down'));
  const level = panel && (panel.frame.z !== 0 || hasStairs) && levelName(panel.frame.z);
  const size = view.whole && count(panels.flatMap(({ rooms }) => rooms).length, 'room');
  return printable([area, level, size, view.night && 'Night'].filter(Boolean).join(' · '));
}

function drawCaption({ panel, x, y }: Placed, { faint, rule }: Palette): string {
  const name = levelName(panel.frame.z);
  const line = `M${x + 30 + widthOf(name, 18)} ${y - 10}H${x + extentOf(panel.frame).width - 18}`;
  return svgText(name, x + 20, y - 10, 18, faint) + marks.stroke(line, rule, 1.5);
}

/** The whole picture: a title, the window or every level, and a legend. */
export function drawPage(atlas: Atlas, view: MapView): Page {
  const palette = paletteOf(view.theme, view.night);
  const panels = view.whole ? levelPanels(atlas, view) : windowPanels(atlas, view);
  const { placed, width, height } = packRows(panels, panels.length > 1 ? CAPTION : 0);
  const legend = new Legend();
  const levels = placed.map((item) => {
    const { x, y } = extentOf(item.panel.frame);
    const level = drawLevel(atlas, view, item.panel, palette, legend);
    const caption = panels.length > 1 ? drawCaption(item, palette) : '';
    return `${caption}<g transform="translate(${item.x - x} ${item.y - y})">\n${level}\n</g>`;
  });
  const empty = panels.length === 0 ? svgText(NOTHING_MAPPED, width / 2, height / 2, 18, palette.faint, true) : '';
  const key = legend.draw(width, palette, MAX_NOTES[view.whole ? 'whole' : 'window']);
  const footer =
    band(0, width, key.height, palette.band) + marks.stroke(`M0 0H${width}`, palette.rule, 1.5) + key.markup;
  const total = HEADER + height + key.height;
  // The bands come last, to cover the links that run out of the window.
  const markup = [
    `<defs>${glowGradient(palette)}</defs>`,
    band(0, width, total, palette.ground),
    `<g transform="translate(0 ${HEADER})">${levels.join('\n')}${empty}</g>`,
    drawHeader(view.title || 'Map', subtitleOf(atlas, view, panels), width, palette),
    `<g transform="translate(0 ${HEADER + height})">${footer}</g>`,
  ];
  return { markup: markup.join('\n'), width, height: total };
}
