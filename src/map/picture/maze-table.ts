import { languageOf } from '../../language/languages.js';
import { nameOf, type Room } from '../room.js';
import { tableOf } from '../sheet/maze-table.js';
import type { Maze } from '../sheet/sheet.js';
import { clip, labelsOf, type Worded } from '../wording.js';
import { svgText, widthOf } from './lettering.js';
import * as marks from './marks.js';
import { mix, type Palette } from './palette.js';

const COLUMN = 36;
const ROW = 23;
const SIZE = 15;
const PADDING = 10;
const LEAST_WIDTH = 270;

export interface Drawn {
  markup: string;
  width: number;
  height: number;
}

/** Where each exit of some of a maze's rooms leads, with its top left at the origin. Ways out stand out, and are named. */
export function drawMazeTable(
  maze: Maze,
  rooms: Room[],
  here: Room | undefined,
  palette: Palette,
  view: Worded,
): Drawn {
  const { mazeTable, labelIs } = labelsOf(view);
  const { ink, faint, accent, band, rule } = palette;
  const { ways, rows, outside } = tableOf(rooms, maze.rooms);
  const width = Math.max(LEAST_WIDTH, (ways.length + 1) * COLUMN + 2 * PADDING + 8);
  const height = (rows.length + outside.length + 2) * ROW + 2 * PADDING;
  const pitch = (width - 2 * PADDING) / (ways.length + 1);
  const rowAt = (row: number) => PADDING + (row + 0.5) * ROW;
  const entry = (text: string, column: number, row: number, colour: string) =>
    svgText(text, PADDING + (column + 0.5) * pitch, rowAt(row), SIZE, colour, true);
  const line = (text: string, row: number, colour: string) =>
    svgText(
      clip(text, width - 2 * PADDING - 8, (part) => widthOf(part, SIZE)),
      PADDING + 4,
      rowAt(row),
      SIZE,
      colour,
    );
  const body = rows.flatMap(({ room, ends }, i) => [
    i % 2 ? '' : marks.box({ x: width / 2, y: rowAt(i + 2) }, width - 12, ROW, 4, `fill="${mix(band, faint, 0.12)}"`),
    entry(room.label, 0, i + 2, room === here ? accent : faint),
    ...ends.map((end, column) => {
      if (!end) return '';
      if (end === '?') return entry(end, column + 1, i + 2, faint);
      return entry(end.label, column + 1, i + 2, outside.includes(end) ? palette.journey : ink);
    }),
  ]);
  const markup = [
    marks.box({ x: width / 2, y: height / 2 }, width, height, 12, marks.paint(band, rule)),
    line(mazeTable(maze.name), 0, ink),
    ...ways.map((way, column) => entry(languageOf(view).directions[way].short, column + 1, 1, faint)),
    ...body,
    ...outside.map((room, i) => line(labelIs(room.label, nameOf(room, view)), rows.length + 2 + i, palette.journey)),
  ];
  return { markup: markup.join(''), width, height };
}
