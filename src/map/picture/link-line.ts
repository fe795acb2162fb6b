// How a link looks, once its course is known.

import { compassStep } from '../layout/geometry.js';
import type { Link } from '../links.js';
import type { DoorSighting } from '../observation.js';
import { clip, wayOf } from '../wording.js';
import type { Canvas } from './canvas.js';
import { widthOf } from './lettering.js';
import * as marks from './marks.js';
import { lengthBetween, type Point2D, towards } from './metrics.js';
import { pointsAlong, rectAround } from './space.js';

const MAX_WORDS_WIDTH = 150;
/** How far along its link the mark of stairs sits, to keep it off the room's name. */
export const STAIRS_INSET = 4;

export const isStairs = (by: string | undefined): by is 'up' | 'down' => by === 'up' || by === 'down';

/** Whether an exit is taken by words that a line cannot show. */
export const needsWords = (by: string | undefined): by is string =>
  by !== undefined && !compassStep(by) && !isStairs(by);

export function drawDoor(canvas: Canvas, at: Point2D, door: DoorSighting | undefined): void {
  if (!door) return;
  canvas.marks.push(marks.doorMark(at, door.state, canvas.palette));
  canvas.legend.symbols.add(`${door.state} door`);
}

/** Marks the end of a link as the foot or head of stairs, if it is. */
export function drawStairsEnd(canvas: Canvas, at: Point2D, by: string | undefined, explored = true): void {
  if (!isStairs(by)) return;
  canvas.marks.push(marks.stairsMark(at, by, explored, canvas.palette));
  canvas.space.take(rectAround(at, 19, 18), 'badge');
  canvas.legend.symbols.add(explored ? by : `${by}, unexplored`);
}

/** A line through some points, as steps for stairs, dashes for words, or solid. Returns its colour. */
export function drawStroke(canvas: Canvas, { by, back }: Link, points: Point2D[]): string {
  const { palette, legend, lines } = canvas;
  const path = marks.curveThrough(points, marks.LINK_BEND);
  if (points.length > 2) lines.push(marks.stroke(path, palette.ground, 8, undefined, 'stroke-opacity=".6"'));
  if (isStairs(by) || isStairs(back)) {
    lines.push(marks.steps(path, palette.door, marks.LINK_CLASS));
    legend.symbols.add('stairs');
    return palette.door;
  }
  if (compassStep(by) || compassStep(back)) {
    lines.push(marks.stroke(path, palette.path, marks.LINK_WIDTH, undefined, marks.LINK_CLASS));
    return palette.path;
  }
  lines.push(marks.stroke(path, palette.journey, 2.8, marks.DASHES, marks.LINK_CLASS));
  legend.symbols.add('by the words shown');
  return palette.journey;
}

/** Writes words on a link, as near to its start as there is space. Returns whether they are all there. */
function drawWords(canvas: Canvas, link: Link, by: string, points: Point2D[]): boolean {
  const words = wayOf(canvas.view, by);
  const text = clip(words, MAX_WORDS_WIDTH, (part) => widthOf(part, marks.LABEL_SIZE));
  const rectAt = (at: Point2D) => rectAround(at, widthOf(text, marks.LABEL_SIZE) + 9, 18);
  const spots = pointsAlong(points, 4);
  const best = Math.min(link.back === undefined ? spots.length * 0.38 : spots.length / 2 - 1, 20);
  const at = spots
    .map((spot, i) => ({ spot, off: Math.abs(i - best) }))
    .sort((a, b) => a.off - b.off)
    .find(({ spot }) => canvas.space.isFree(rectAt(spot), link))?.spot;
  if (!at) return false;
  canvas.space.take(rectAt(at));
  canvas.marks.push(marks.labelMark(at, text, canvas.palette.journey, canvas.palette));
  return text === words;
}

/** Draws a link from port to port. It shows whether it is one way, or its way back is untried. */
export function drawLink(canvas: Canvas, link: Link, points: Point2D[]): void {
  const { legend, palette } = canvas;
  const [start, second] = points;
  const [bend, end] = points.slice(-2);
  if (!start || !second || !bend || !end) return;
  const isOneWay = link.back === undefined;
  const isPlain = !!compassStep(link.by) && !isStairs(link.back);
  const isDotted = link.assumed && isPlain;
  const stop = towards(end, bend, Math.min(lengthBetween(bend, end) - 1, isOneWay ? 10 : isDotted ? 21 : 0));
  const colour = drawStroke(canvas, link, [...points.slice(0, -1), stop]);
  canvas.space.takeLine(points, link);
  if (isOneWay) canvas.marks.push(marks.arrowhead(bend, end, colour));
  if (isDotted)
    canvas.lines.push(marks.stroke(marks.curveThrough([stop, end]), palette.path, marks.LINK_WIDTH, marks.DOTS));
  if (isOneWay) legend.symbols.add('one way');
  else if (isPlain) legend.symbols.add(isDotted ? 'way back untried' : 'both ways');
  drawStairsEnd(canvas, towards(start, second, STAIRS_INSET), link.by);
  drawStairsEnd(canvas, towards(end, bend, STAIRS_INSET), link.back);
  drawDoor(canvas, towards(start, second, Math.min(24, lengthBetween(start, second) / (isOneWay ? 3 : 2))), link.door);
}

/** Says how a link is taken, where its line cannot. Returns whether that needs no note. */
export function drawLinkWords(canvas: Canvas, link: Link, points: Point2D[]): boolean {
  const { by, back } = link;
  if (needsWords(by) && needsWords(back) && by !== back) {
    // One word serves for both ways, with a pointer: the other is its opposite, or is listed.
    const [words, course] = by === 'out' ? [back, points.toReversed()] : [by, points];
    const [bend, end] = course.slice(-2);
    if (bend && end) canvas.marks.push(marks.chevron(bend, end, canvas.palette.journey));
    return !link.door && drawWords(canvas, link, words, course) && [by, back].includes('out');
  }
  if (needsWords(by)) return drawWords(canvas, link, by, points);
  return !needsWords(back) || drawWords(canvas, link, back, points.toReversed());
}
