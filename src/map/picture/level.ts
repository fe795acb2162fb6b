import type { Atlas } from '../atlas.js';
import { compassStep, tiedRoom } from '../layout/geometry.js';
import type { Room } from '../room.js';
import { type Frame, isInFrame, type MapView } from '../view.js';
import { ghostPaint, type Legend } from './legend.js';
import * as marks from './marks.js';
import { BOX, CELL, centreOf } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { drawBadges, drawRoom, glows } from './rooms.js';
import type { Sheet } from './sheet.js';
import { terrainHue } from './terrains.js';
import { Ways } from './ways.js';

/** One level's share of a picture. */
export interface Panel {
  frame: Frame;
  rooms: Room[];
  /** Rooms of the levels above and below, to show faintly. */
  ghosts: Room[];
}

/** How far a level is drawn from the one above it, as if seen a little from the side. */
const PARALLAX = { x: 9, y: 10 };

function drawGhosts({ ghosts, frame }: Panel, palette: Palette): string {
  const spotOf = (room: Room) => {
    const [{ x, y }, depth] = [centreOf(room), Math.sign(frame.z - room.z)];
    return { x: x + PARALLAX.x * depth, y: y + PARALLAX.y * depth };
  };
  const links = ghosts.flatMap((room) =>
    room.exits.flatMap((exit) => {
      const other = exit.to && compassStep(exit.by) && tiedRoom(room, exit);
      return other && isInFrame({ ...other, z: frame.z }, frame)
        ? marks.curveThrough([spotOf(room), spotOf(other)])
        : [];
    }),
  );
  const boxes = ghosts.map((room) => marks.box(spotOf(room), BOX.width, BOX.height, BOX.radius, ghostPaint(palette)));
  return (
    (links.length > 0 ? marks.stroke(links.join(''), mix(palette.ground, palette.faint, 0.2), 2) : '') + boxes.join('')
  );
}

/** A wash of each terrain's colour beneath its rooms, which runs together into regions. */
function drawLand(rooms: Room[], palette: Palette): string {
  const wash = (room: Room, spread: number, strength: number) => {
    const colour = mix(
      palette.ground,
      terrainHue(room.terrain, palette.theme),
      strength * (palette.theme === 'dark' ? 1 : 1.5),
    );
    return marks.box(centreOf(room), CELL.width + spread, CELL.height + spread, 30 + spread / 2, `fill="${colour}"`);
  };
  return rooms.map((room) => wash(room, 22, 0.05)).join('') + rooms.map((room) => wash(room, 0, 0.11)).join('');
}

export function glowGradient({ lamp }: Palette): string {
  const stop = (offset: number, opacity: number) =>
    `<stop offset="${offset}" stop-color="${lamp}" stop-opacity="${opacity}"/>`;
  return `<radialGradient id="glow">${stop(0.35, 0.6)}${stop(0.65, 0.2)}${stop(1, 0)}</radialGradient>`;
}

function drawGlow(room: Room): string {
  const { x, y } = centreOf(room);
  return `<ellipse cx="${x}" cy="${y}" rx="${CELL.width * 0.78}" ry="${CELL.height * 0.78}" fill="url(#glow)"/>`;
}

function namesakesOf(rooms: Room[]): Set<Room> {
  const counts = new Map<string | null, number>();
  for (const { name } of rooms) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Set(rooms.filter(({ name }) => counts.get(name) !== 1));
}

/** A level's markup, with cell (0, 0) at the origin. It tells the legend what it shows. */
export function drawLevel(atlas: Atlas, view: MapView, panel: Panel, palette: Palette, legend: Legend): string {
  const { rooms, frame } = panel;
  const shown = new Set(rooms);
  const has = (room: Room) => shown.has(room);
  const sheet: Sheet = { atlas, view, palette, legend, frame, rooms, has, labelled: namesakesOf(rooms) };
  const ways = new Ways(sheet);
  const peopleIn = (room: Room) =>
    (view.people ?? []).flatMap((person) => (atlas.room(person.room) === room ? person.name : []));
  if (panel.ghosts.length > 0) legend.symbols.add('other level');
  return [
    drawLand(rooms, palette),
    drawGhosts(panel, palette),
    ...rooms.filter((room) => glows(room, palette)).map(drawGlow),
    ...ways.lines,
    ...rooms.map((room) => drawRoom(room, peopleIn(room), sheet)),
    ...ways.marks,
    ...rooms.map((room) => drawBadges(room, peopleIn(room), sheet)),
  ].join('\n');
}
