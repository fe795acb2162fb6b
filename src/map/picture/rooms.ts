import { exitBy, isKnown, isUnexplored, nameOf, type Room } from '../room.js';
import { clip, escapeMarkup, printable } from '../wording.js';
import type { LevelCanvas } from './canvas.js';
import { terrainIn } from './guess-terrain.js';
import { fitName, LINE_HEIGHT, svgText, widthOf } from './lettering.js';
import * as marks from './marks.js';
import { BOX, centreOf, type Point2D } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { terrainColour, terrainHue } from './terrains.js';

const NAME_SIZES = [20, 19, 18, 17, 16, 15, 14, 13];
const LABEL_SIZE = 13;
/** Badges sit on the top and bottom edges, this far to either side, clear of the ports. */
const BADGE_OFFSET = 31;

export const glows = (room: Room, { night }: Palette): boolean => room.lit && (night || room.dark);

function fillOf(room: Room, palette: Palette): string {
  const { theme, night, lamp, ground } = palette;
  const day = terrainColour(terrainIn(room), theme);
  if (glows(room, palette)) return mix(day, lamp, theme === 'dark' ? 0.16 : 0.3);
  if (room.dark || room.name === null) return theme === 'dark' ? mix(day, '#05070c', 0.55) : mix(day, '#6d6a78', 0.3);
  return night ? mix(day, ground, room.outdoors ? 0.45 : 0.25) : day;
}

function drawName(room: Room, { x, y }: Point2D, { labelled, palette }: LevelCanvas): string {
  const labelHeight = labelled.has(room) ? LABEL_SIZE : 0;
  const { lines, size } = fitName(nameOf(room), BOX.width - 10, BOX.height - 16 - labelHeight * 0.8, NAME_SIZES);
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

function drawStairs(room: Room, { x, y }: Point2D, { legend, palette }: LevelCanvas): string {
  let markup = '';
  for (const way of ['up', 'down'] as const) {
    const exit = exitBy(room, way);
    if (!exit || !isKnown(room, exit)) continue;
    const explored = !isUnexplored(room, exit);
    const side = way === 'up' ? -1 : 1;
    const at = { x: x + BADGE_OFFSET, y: y + side * (BOX.height / 2 + 1) };
    legend.symbols.add(explored ? way : `${way}, unexplored`);
    if (exit.door) legend.symbols.add(`${exit.door.state} door`);
    markup += exit.door ? marks.doorMark({ x: at.x, y: at.y + side * 19 }, exit.door.state, palette) : '';
    markup += marks.stairsMark(at, way, explored, palette);
  }
  return markup;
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

/** What sits on a room's edges. */
export function drawBadges(room: Room, people: string[], canvas: LevelCanvas): string {
  const { palette, legend, atlas, view } = canvas;
  const centre = centreOf(room);
  const top = centre.y - BOX.height / 2 - 1;
  const isHere = room === atlas.room(view.here);
  const light = glows(room, palette) ? 'lit' : (room.dark || room.name === null) && 'dark';
  const stairs = drawStairs(room, centre, canvas);
  const terrain = terrainIn(room);
  const lightAt = { x: centre.x - BADGE_OFFSET + (terrain ? 17 : 0), y: top };
  const hasStairsDown = room.exits.some((exit) => exit.by === 'down' && isKnown(room, exit));
  if (terrain) legend.terrains.add(terrain);
  if (light) legend.symbols.add(light);
  if (people.length > 0) legend.symbols.add('last seen');
  if (isHere) legend.symbols.add('you');
  return [
    light && (light === 'lit' ? marks.lampMark : marks.darkMark)(lightAt, palette),
    terrain && marks.terrainMark({ x: centre.x - BADGE_OFFSET, y: top }, terrain, palette),
    stairs,
    people.length > 0 && drawPeople(people.map(printable), centre, hasStairsDown ? 68 : 94, palette),
    isHere && marks.playerMark({ x: centre.x + 14, y: top + 7 }, palette),
  ]
    .filter(Boolean)
    .join('');
}

/** A room's box and name, with the name in full as its tooltip. */
export function drawRoom(room: Room, people: string[], canvas: LevelCanvas): string {
  const { palette, atlas, view } = canvas;
  const centre = centreOf(room);
  const isHere = room === atlas.room(view.here);
  const hue = terrainHue(terrainIn(room), palette.theme);
  const edge = glows(room, palette)
    ? mix(hue, palette.lamp, 0.8)
    : mix(hue, palette.theme === 'dark' ? palette.ground : palette.ink, palette.night ? 0.35 : 0.2);
  const shape = (at: Point2D, look: string) => marks.box(at, BOX.width, BOX.height, BOX.radius, look);
  const tooltip = [`${nameOf(room)} (${room.label})`, room.area, ...people].filter(Boolean).join(' · ');
  return [
    `<g class="${isHere ? 'room here' : 'room'}"><title>${escapeMarkup(tooltip)}</title>`,
    shape({ x: centre.x, y: centre.y + 3 }, `fill="#000" fill-opacity="${palette.theme === 'dark' ? 0.35 : 0.14}"`),
    shape(
      centre,
      isHere ? marks.paint(fillOf(room, palette), palette.accent, 4.5) : marks.paint(fillOf(room, palette), edge, 1.8),
    ),
    drawName(room, centre, canvas),
    '</g>',
  ].join('');
}
