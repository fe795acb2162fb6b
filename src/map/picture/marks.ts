import type { DoorSighting } from '../observation.js';
import { round, svgText, widthOf } from './lettering.js';
import { between, lengthBetween, type Point2D, towards } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { terrainHue, terrainOf } from './terrains.js';

// The small drawings that appear both on the map and in its legend.

const pair = ({ x, y }: Point2D) => `${round(x)} ${round(y)}`;
const placed = (at: Point2D, shapes: string) => `<g transform="translate(${pair(at)})">${shapes}</g>`;

export function stroke(path: string, colour: string, width: number, dashes?: string, more = ''): string {
  const pattern = dashes ? ` stroke-dasharray="${dashes}"` : '';
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"${pattern}${more && ` ${more}`}/>`;
}

export function box({ x, y }: Point2D, width: number, height: number, radius: number, paint: string): string {
  return `<rect x="${round(x - width / 2)}" y="${round(y - height / 2)}" width="${round(width)}" height="${height}" rx="${radius}" ${paint}/>`;
}

export const paint = (fill: string, edge: string, width = 1.5): string =>
  `fill="${fill}" stroke="${edge}" stroke-width="${width}"`;

/** A path through some points, with its corners rounded. */
export function curveThrough(points: Point2D[], bend = 26): string {
  const segments = points.map((point, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${pair(point)}`;
    const radius = (other: Point2D) => Math.min(bend, lengthBetween(point, other) / 2);
    return `L${pair(towards(point, before, radius(before)))}Q${pair(point)} ${pair(towards(point, after, radius(after)))}`;
  });
  return segments.join('');
}

/** A closed path round some corners. */
export function loopThrough(corners: Point2D[], bend: number): string {
  const [first, last] = [corners[0], corners.at(-1)];
  if (!first || !last) return '';
  const start = between(last, first, 0.5);
  return `${curveThrough([start, ...corners, start], bend)}Z`;
}

export const DOTS = '0.1 6';
export const DASHES = '7 7';
export const LINK_WIDTH = 3.5;
/** As wide a bend as keeps a link in a gutter clear of a room's corner. */
export const LINK_BEND = 38;
export const LINK_CLASS = 'class="link"';
export const LABEL_SIZE = 13;

/** A path as a flight of steps. */
export const steps = (path: string, colour: string, more = ''): string =>
  stroke(path, colour, 2, undefined, more) + stroke(path, colour, 11, '2.5 4.5', 'stroke-linecap="butt"');

/** A line that goes on out of sight. */
export function fadingLine(from: Point2D, to: Point2D, colour: string): string {
  const lineTo = (share: number) => curveThrough([from, between(from, to, share)]);
  return [1, 0.8, 0.6, 0.4]
    .map((share) => stroke(lineTo(share), colour, LINK_WIDTH, undefined, `stroke-opacity="${round(1.2 - share)}"`))
    .join('');
}

/** Solid from where the players set out, and dotted at the end that they have not tried. */
export function halfWalked(from: Point2D, to: Point2D, colour: string): string {
  const turn = towards(to, from, Math.min(21, lengthBetween(from, to) * 0.62));
  return (
    stroke(curveThrough([from, turn]), colour, LINK_WIDTH) + stroke(curveThrough([turn, to]), colour, LINK_WIDTH, DOTS)
  );
}

function pointing(from: Point2D, tip: Point2D): string {
  return `translate(${pair(tip)}) rotate(${round((Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI)})`;
}

export function arrowhead(from: Point2D, tip: Point2D, colour: string): string {
  return `<path transform="${pointing(from, tip)}" d="M0 0L-14-8L-11 0L-14 8Z" fill="${colour}"/>`;
}

/** A light pointer, for the way that a link's words take it. */
export function chevron(from: Point2D, tip: Point2D, colour: string): string {
  return `<g transform="${pointing(from, tip)}">${stroke('M-9-6L-2 0L-9 6', colour, 2.5)}</g>`;
}

export function doorMark(at: Point2D, state: DoorSighting['state'], palette: Palette): string {
  const { ground, door, locked } = palette;
  const leaf = 'M-6 8V-3A6 6 0 0 1 6-3V8Z';
  const shapes = {
    open: `<path d="${leaf}" ${paint(ground, door, 2)}/><path d="M-6 8V-4L-1-1V11Z" fill="${door}"/>`,
    closed: `<path d="${leaf}" ${paint(door, door, 2)}/><circle cx="2.5" cy="2" r="1.6" fill="${ground}"/>`,
    locked: `${stroke('M-4-1V-4.5A4 4 0 0 1 4-4.5V-1', locked, 2.4)}${box({ x: 0, y: 3.5 }, 15, 11, 2.5, `fill="${locked}"`)}${stroke('M0 2V5', ground, 2.4)}`,
  };
  return placed(at, box({ x: 0, y: 0 }, 18, 23, 8, `fill="${ground}"`) + shapes[state]);
}

export function unexploredMark(at: Point2D, { ground, faint, ink }: Palette): string {
  const query = stroke('M-2.7-2.2A2.7 2.7 0 1 1 1.2 0Q0 .6 0 1.6M0 4.6v.1', ink, 1.8);
  return placed(at, `<circle r="8.5" ${paint(ground, faint, 1.3)}/>${query}`);
}

/** Solid once the stairs have been taken. */
export function stairsMark(at: Point2D, way: 'up' | 'down', explored: boolean, { ground, ink, door }: Palette): string {
  const triangle = way === 'up' ? 'M0-5L5 3.5H-5Z' : 'M0 5L5-3.5H-5Z';
  const [plate, figure] = explored
    ? [paint(door, ground), `fill="${ground}"`]
    : [paint(ground, door), paint('none', ink)];
  return placed(at, `${box({ x: 0, y: 0 }, 19, 18, 5, plate)}<path d="${triangle}" ${figure}/>`);
}

export function terrainMark(at: Point2D, terrain: string, { ground, theme }: Palette): string {
  const disc = mix(terrainHue(terrain, theme), '#ffffff', 0.2);
  return placed(at, `<circle r="10.5" ${paint(disc, ground)}/>${stroke(terrainOf(terrain).icon, '#141a22', 1.5)}`);
}

export function darkMark(at: Point2D, { faint }: Palette): string {
  const crescent = '<path d="M1.5-5.5A5.7 5.7 0 1 0 5.5 2A5 5 0 0 1 1.5-5.5Z" fill="#e8e6f5"/>';
  return placed(at, `<circle r="8.5" ${paint('#0a0c14', faint, 1.2)}/>${crescent}`);
}

export function lampMark(at: Point2D, { lamp, ground }: Palette): string {
  const spark = '<path d="M0-6.5Q1-1 6.5 0Q1 1 0 6.5Q-1 1-6.5 0Q-1-1 0-6.5Z" fill="#4a2c00"/>';
  return placed(at, `<circle r="9" ${paint(lamp, ground)}/>${spark}`);
}

/** `at` is the pin's point. */
export function playerMark(at: Point2D, { accent, ground }: Palette): string {
  const pin = `<path d="M0 0C-4-7-10-11-10-18A10 10 0 0 1 10-18C10-11 4-7 0 0Z" ${paint(accent, ground, 2)}/>`;
  return placed(at, `${pin}<circle cy="-18" r="3.8" fill="${ground}"/>`);
}

export function personMark(at: Point2D, colour: string): string {
  return placed(at, `<circle cy="-3" r="2.8" fill="${colour}"/><path d="M-5 5.5A5 5 0 0 1 5 5.5Z" fill="${colour}"/>`);
}

/** A word or a room's label on a plate. */
export function labelMark(at: Point2D, text: string, colour: string, { ground }: Palette): string {
  return (
    box(at, widthOf(text, LABEL_SIZE) + 9, 17, 6, paint(ground, colour, 1.3)) +
    svgText(text, at.x, at.y, LABEL_SIZE, colour, true)
  );
}

/** A way out of a port that comes straight back. */
export function loopMark(port: Point2D, outward: Point2D, colour: string): string {
  const tip = towards(port, outward, 26);
  const side = { x: (tip.y - port.y) * 0.7, y: (port.x - tip.x) * 0.7 };
  const [left, right] = [1, -1].map((way) => pair({ x: tip.x + side.x * way, y: tip.y + side.y * way }));
  const start = pair(between(port, tip, -0.1));
  return stroke(`M${start}C${left} ${right} ${start}`, colour, 2.5);
}
