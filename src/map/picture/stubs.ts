// A link too long to draw ends in a stub at each room, which names the other.

import type { Link } from '../links.js';
import { nameOf, type Room } from '../room.js';
import { type Cell, plus } from '../sheet/cells.js';
import { clip, escapeMarkup, labelsOf, type Worded, wayOf } from '../wording.js';
import type { Canvas } from './canvas.js';
import { svgText, widthOf } from './lettering.js';
import { drawDoor, drawStairsEnd, drawStroke, needsWords, STAIRS_INSET } from './link-line.js';
import * as marks from './marks.js';
import { CELL, type Point2D, portOf, towards } from './metrics.js';
import { mix } from './palette.js';
import type { Ports } from './ports.js';
import { pointsAlong, type Rect, rectAround } from './space.js';

const SIZE = 14;
const LINE = 15;
const MAX_WIDTH = 150;

/** One end of a link. `by` is undefined where it only arrives. */
export interface StubEnd {
  link: Link;
  room: Room;
  by: string | undefined;
  other: Room;
  colour: string;
}

interface Plate {
  lines: string[];
  width: number;
  height: number;
}

const fit = (text: string) => clip(text, MAX_WIDTH, (part) => widthOf(part, SIZE));

function plateOf(lines: string[]): Plate {
  return { lines, width: Math.max(...lines.map((line) => widthOf(line, SIZE))) + 12, height: lines.length * LINE + 5 };
}

/** The fullest wording first: on one line, then on two, then only the other room's label. */
function platesFor({ by, other }: StubEnd, isAmbiguous: boolean, view: Worded): Plate[] {
  const { stubFrom, stubTo } = labelsOf(view);
  const lead = by === undefined ? stubFrom : needsWords(by) ? `${fit(wayOf(view, by))}:` : stubTo;
  const words = [lead, ...nameOf(other, view).split(' '), ...(isAmbiguous ? [other.label] : [])];
  const halves = words.slice(1).map((_, i) => [words.slice(0, i + 1).join(' '), words.slice(i + 1).join(' ')]);
  const [folded] = halves.map((lines) => plateOf(lines.map(fit))).sort((a, b) => a.width - b.width);
  const line = plateOf([words.join(' ')]);
  return [...(line.width <= MAX_WIDTH - 20 ? [line] : []), ...(folded ? [folded] : []), plateOf([other.label])];
}

/** Where a plate may go from a port, and the line that leads there, the shortest first. */
function coursesFrom(port: Point2D, step: Cell, { width, height }: Plate, least: number) {
  const { x, y } = step;
  const ahead = [least + 8, least, least + 26, least + 50].flatMap((length) => {
    const tip = plus(port, step, x && y ? length * 0.8 : length);
    const slides = y === 0 ? [0] : x === 0 ? [0, 1, -1] : [x, 0];
    return slides.map((slide) => ({
      points: [port, tip],
      centre: { x: tip.x + (y === 0 ? (x * width) / 2 : slide * (width / 2 - 10)), y: tip.y + (y * height) / 2 },
    }));
  });
  // From a side with a room next to it, round the corner to the space between two rows.
  const bend = plus(port, step, 22);
  const around = (y === 0 ? [-1, 1] : []).map((way) => ({
    points: [port, bend, { x: bend.x, y: bend.y + (way * (CELL.height - height)) / 2 }],
    centre: { x: bend.x, y: bend.y + (way * CELL.height) / 2 },
  }));
  return [...ahead, ...around];
}

function findPlace(canvas: Canvas, ports: Ports, end: StubEnd, plates: Plate[], limits: Rect) {
  const { space, sheet } = canvas;
  const least = end.link.door ? 34 : end.by === 'up' || end.by === 'down' || !end.by ? 20 : 11;
  const places = plates.flatMap((plate, wording) =>
    ports.choices(end.room, end.by).flatMap(({ step, cost }) =>
      coursesFrom(portOf(sheet.cellOf(end.room), step), step, plate, least).map((course, i) => ({
        ...course,
        plate,
        step,
        cost: cost + i * 0.1 + (wording === plates.length - 1 ? 20 : wording * 0.3),
      })),
    ),
  );
  const isFree = ({ centre, plate, points }: (typeof places)[number]) => {
    const rect = rectAround(centre, plate.width + 2, plate.height + 2);
    const isClear = (point: Point2D) => space.isFree(rectAround(point, 2, 2), end.room, 'badge');
    return (
      rect.left >= limits.left &&
      rect.right <= limits.right &&
      space.isFree(rect) &&
      pointsAlong(points).slice(1).every(isClear)
    );
  };
  const last = places.filter(({ plate }) => plate === plates.at(-1));
  return places.sort((a, b) => a.cost - b.cost).find(isFree) ?? last[1];
}

/** Returns whether there was space to name the other room, rather than just give its label. */
export function drawStub(canvas: Canvas, ports: Ports, end: StubEnd, isAmbiguous: boolean, limits: Rect): boolean {
  const { palette, space, legend } = canvas;
  const plates = platesFor(end, isAmbiguous, canvas.view);
  const place = findPlace(canvas, ports, end, plates, limits);
  const [port, next] = place?.points ?? [];
  if (!place || !port || !next) return false;
  const { plate, centre, points } = place;
  const isNamed = plate !== plates.at(-1);
  ports.take(end.room, place.step);
  const colour = drawStroke(canvas, end.link, end.by ? points : [towards(port, next, 10), ...points.slice(1)]);
  if (!end.by) canvas.marks.push(marks.arrowhead(next, port, colour));
  drawStairsEnd(canvas, towards(port, next, STAIRS_INSET), end.by);
  drawDoor(canvas, towards(port, next, 21), end.link.door);
  space.takeLine(points, end);
  space.take(rectAround(centre, plate.width + 4, plate.height + 4));
  const look = marks.paint(mix(palette.ground, end.colour, 0.12), end.colour, 1.3);
  const rowOf = (i: number) => centre.y + (i - (plate.lines.length - 1) / 2) * LINE;
  canvas.marks.push(
    `<g class="stub" data-to="${escapeMarkup(end.other.label)}">`,
    marks.box(centre, plate.width, plate.height, 9, look),
    ...plate.lines.map((line, i) => svgText(line, centre.x, rowOf(i), SIZE, end.colour, true)),
    '</g>',
  );
  if (!isNamed) {
    canvas.labelled.add(end.other);
    legend.symbols.add('leads to the room so labelled');
  }
  return isNamed;
}
