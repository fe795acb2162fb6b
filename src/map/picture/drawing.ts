import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import type { Caption } from '../sheet/captions.js';
import { type Bounds, boundsOf } from '../sheet/cells.js';
import type { Maze, Sheet } from '../sheet/sheet.js';
import type { MapView } from '../view.js';
import { labelsOf } from '../wording.js';
import type { Canvas } from './canvas.js';
import { drawLand, mazePattern } from './land.js';
import { Legend } from './legend.js';
import { fitName, LINE_HEIGHT, svgText, widthOf } from './lettering.js';
import { drawLinks } from './link-layer.js';
import { drawMazeTable } from './maze-table.js';
import { BOX, CELL, centreOf, type Point2D } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { drawBadges, drawRoom, glows, reserveRoom } from './rooms.js';
import { type Rect, rectAround, Space } from './space.js';

const CAPTION_SIZES = [26, 24, 22, 20, 18, 16, 14];

/** A sheet's markup, with cell (0, 0) at the origin. */
export interface Drawing {
  markup: string;
  extent: Rect;
  legend: Legend;
}

function glowGradient({ lamp }: Palette): string {
  const stop = (offset: number, opacity: number) =>
    `<stop offset="${offset}" stop-color="${lamp}" stop-opacity="${opacity}"/>`;
  return `<radialGradient id="glow">${stop(0.35, 0.6)}${stop(0.65, 0.2)}${stop(1, 0)}</radialGradient>`;
}

const drawGlow = ({ x, y }: Point2D) =>
  `<ellipse cx="${x}" cy="${y}" rx="${BOX.width}" ry="${BOX.height * 1.25}" fill="url(#glow)"/>`;

const middleOf = ({ left, right, top, bottom }: Bounds) => centreOf({ x: (left + right) / 2, y: (top + bottom) / 2 });

function drawCaption({ text, cells }: Caption, { palette, space }: Canvas): string {
  const { x, y } = middleOf(boundsOf(cells));
  const { lines, size } = fitName(text.toUpperCase(), cells.length * CELL.width - 22, 62, CAPTION_SIZES);
  const width = Math.max(...lines.map((line) => widthOf(line, size)));
  const rowOf = (i: number) => y + (i - (lines.length - 1) / 2) * size * LINE_HEIGHT;
  space.take(rectAround({ x, y }, width + 6, lines.length * size * LINE_HEIGHT + 6));
  return lines.map((line, i) => svgText(line, x, rowOf(i), size, mix(palette.faint, palette.ink, 0.3), true)).join('');
}

function drawTable(maze: Maze, { atlas, view, palette, space }: Canvas): string {
  if (!maze.table) return '';
  const { markup, width, height } = drawMazeTable(maze, maze.rooms, atlas.room(view.here), palette, view);
  const rect = rectAround(middleOf(maze.table), width, height);
  space.take(rect);
  return `<g transform="translate(${rect.left} ${rect.top})">${markup}</g>`;
}

function namesakesOf(rooms: Room[]): Set<Room> {
  const counts = new Map<string | null, number>();
  for (const { name } of rooms) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Set(rooms.filter(({ name }) => counts.get(name) !== 1));
}

/** Draws a sheet, and gathers a legend of what it shows. */
export function drawSheet(atlas: Atlas, view: MapView, sheet: Sheet, palette: Palette): Drawing {
  const { rooms } = sheet;
  const waysOut = sheet.mazes.flatMap((maze) => maze.rooms.flatMap(({ exits }) => exits.flatMap(({ to }) => to ?? [])));
  const labelled = new Set([...namesakesOf(rooms), ...waysOut]);
  const [legend, space] = [new Legend(labelsOf(view)), new Space()];
  const canvas: Canvas = { atlas, view, sheet, palette, legend, space, labelled, lines: [], marks: [] };
  const peopleIn = (room: Room) =>
    (view.people ?? []).flatMap((person) => (atlas.room(person.room) === room ? person.name : []));
  for (const room of rooms) reserveRoom(room, peopleIn(room), canvas);
  const captions = sheet.captions.map((caption) => drawCaption(caption, canvas));
  const tables = sheet.mazes.map((maze) => drawTable(maze, canvas));
  drawLinks(canvas);
  const markup = [
    `<defs>${glowGradient(palette)}${sheet.mazes.length > 0 ? mazePattern(palette) : ''}</defs>`,
    drawLand(canvas),
    ...captions,
    ...tables,
    ...rooms.filter((room) => glows(room, palette)).map((room) => drawGlow(centreOf(sheet.cellOf(room)))),
    ...canvas.lines,
    ...rooms.map((room) => drawRoom(room, peopleIn(room), canvas)),
    ...canvas.marks,
    ...rooms.map((room) => drawBadges(room, peopleIn(room), canvas)),
  ];
  return { markup: markup.join('\n'), extent: space.extent, legend };
}
