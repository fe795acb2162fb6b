import { isKnown, nameOf, type Room } from '../room.js';
import { clip, escapeMarkup, printable } from '../wording.js';
import type { Canvas } from './canvas.js';
import { terrainIn } from './guess-terrain.js';
import { fitName, LINE_HEIGHT, svgText, widthOf } from './lettering.js';
import * as marks from './marks.js';
import { BOX, centreOf, type Point2D } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { rectAround } from './space.js';
import { terrainColour, terrainHue } from './terrains.js';

const NAME_SIZES = [20, 19, 18, 17, 16, 15, 14, 13];
const LABEL_SIZE = 13;

export const glows = (room: Room, { night }: Palette): boolean => room.lit && (night || room.dark);

function fillOf(room: Room, palette: Palette): string {
  const { theme, night, lamp, ground } = palette;
  const day = terrainColour(terrainIn(room), theme);
  if (glows(room, palette)) return mix(day, lamp, theme === 'dark' ? 0.16 : 0.3);
  if (room.dark || room.name === null) return theme === 'dark' ? mix(day, '#05070c', 0.55) : mix(day, '#6d6a78', 0.3);
  return night ? mix(day, ground, room.outdoors ? 0.45 : 0.25) : day;
}

function drawName(room: Room, { x, y }: Point2D, { labelled, palette, sheet, view }: Canvas): string {
  if (sheet.mazeOf(room)) {
    const name = clip(nameOf(room, view), BOX.width - 12, (part) => widthOf(part, LABEL_SIZE));
    return (
      svgText(room.label, x, y - 7, 26, palette.ink, true) + svgText(name, x, y + 17, LABEL_SIZE, palette.faint, true)
    );
  }
  const labelHeight = labelled.has(room) ? LABEL_SIZE : 0;
  const { lines, size } = fitName(nameOf(room, view), BOX.width - 10, BOX.height - 16 - labelHeight * 0.8, NAME_SIZES);
  const top = y - ((lines.length - 1) * size * LINE_HEIGHT + labelHeight) / 2;
  const label = svgText(
    room.label,
    x,
    top + (lines.length - 0.5) * size * LINE_HEIGHT + 7.5,
    LABEL_SIZE,
    palette.ink,
    true,
  );
  const name = lines.map((line, i) => svgText(line, x, top + i * size * LINE_HEIGHT, size, palette.ink, true));
  return name.join('') + (labelHeight ? label : '');
}

function drawPeople(names: string[], { x, y }: Point2D, width: number, { ink, ground }: Palette): string {
  const more = names.length > 1 ? ` +${names.length - 1}` : '';
  const text = clip(names[0] ?? '', width - 24 - widthOf(more, 13), (part) => widthOf(part, 13)) + more;
  const length = widthOf(text, 13) + 24;
  const [left, middle] = [x - BOX.width / 2 + 4, y + BOX.height / 2 + 2];
  const plate = marks.box({ x: left + length / 2, y: middle }, length, 18, 9, marks.paint(ink, ground));
  return (
    plate + marks.personMark({ x: left + 10, y: middle - 0.5 }, ground) + svgText(text, left + 18, middle, 13, ground)
  );
}

/** Keeps words off a room and its badges. */
export function reserveRoom(room: Room, people: string[], { sheet, space, atlas, view }: Canvas): void {
  const { x, y } = centreOf(sheet.cellOf(room));
  const top = y - BOX.height / 2;
  space.take(rectAround({ x, y }, BOX.width + 2, BOX.height + 2), room);
  if (terrainIn(room) || room.dark) space.take(rectAround({ x: x - BOX.badge, y: top }, 21, 21), room);
  if (people.length > 0) space.take(rectAround({ x, y: y + BOX.height / 2 + 2 }, BOX.width - 8, 18), room);
  if (room === atlas.room(view.here)) space.take(rectAround({ x: x + 16, y: top - 8 }, 20, 28), room);
}

/** What sits on a room's edges. */
export function drawBadges(room: Room, people: string[], canvas: Canvas): string {
  const { palette, legend, atlas, view } = canvas;
  const centre = centreOf(canvas.sheet.cellOf(room));
  const top = centre.y - BOX.height / 2 - 1;
  const isHere = room === atlas.room(view.here);
  const light = glows(room, palette) ? 'lit' : (room.dark || room.name === null) && 'dark';
  const terrain = terrainIn(room);
  const lightAt = { x: centre.x - BOX.badge + (terrain ? 17 : 0), y: top };
  const hasStairsDown = room.exits.some((exit) => exit.by === 'down' && isKnown(room, exit));
  if (terrain) legend.terrains.add(terrain);
  if (light) legend.symbols.add(light);
  if (people.length > 0) legend.symbols.add('last seen');
  if (isHere) legend.symbols.add('you');
  return [
    light && (light === 'lit' ? marks.lampMark : marks.darkMark)(lightAt, palette),
    terrain && marks.terrainMark({ x: centre.x - BOX.badge, y: top }, terrain, palette),
    people.length > 0 && drawPeople(people.map(printable), centre, hasStairsDown ? 68 : 94, palette),
    isHere && marks.playerMark({ x: centre.x + 16, y: top + 7 }, palette),
  ]
    .filter(Boolean)
    .join('');
}

/** A room's box and name, with the name in full as its tooltip. */
export function drawRoom(room: Room, people: string[], canvas: Canvas): string {
  const { palette, atlas, view } = canvas;
  const centre = centreOf(canvas.sheet.cellOf(room));
  const isHere = room === atlas.room(view.here);
  const hue = terrainHue(terrainIn(room), palette.theme);
  const edge = glows(room, palette)
    ? mix(hue, palette.lamp, 0.8)
    : mix(hue, palette.theme === 'dark' ? palette.ground : palette.ink, palette.night ? 0.35 : 0.2);
  const shape = (at: Point2D, look: string) => marks.box(at, BOX.width, BOX.height, BOX.radius, look);
  const tooltip = [`${nameOf(room, canvas.view)} (${room.label})`, room.area, ...people].filter(Boolean).join(' · ');
  return [
    `<g class="${isHere ? 'room here' : 'room'}" data-label="${room.label}"><title>${escapeMarkup(tooltip)}</title>`,
    shape({ x: centre.x, y: centre.y + 3 }, `fill="#000" fill-opacity="${palette.theme === 'dark' ? 0.35 : 0.14}"`),
    shape(
      centre,
      isHere ? marks.paint(fillOf(room, palette), palette.accent, 4.5) : marks.paint(fillOf(room, palette), edge, 1.8),
    ),
    drawName(room, centre, canvas),
    '</g>',
  ].join('');
}
