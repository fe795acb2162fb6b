import type { Atlas } from '../atlas.js';
import { alignedRoom, compassStep } from '../layout/geometry.js';
import type { Room } from '../room.js';
import { type Frame, isInFrame, type MapView } from '../view.js';
import { nameAreas } from './areas.js';
import type { LevelCanvas } from './canvas.js';
import { drawLand } from './land.js';
import { ghostPaint, type Legend } from './legend.js';
import { LinkLayer } from './link-layer.js';
import * as marks from './marks.js';
import { BOX, CELL, centreOf, towards } from './metrics.js';
import { mix, type Palette } from './palette.js';
import { drawBadges, drawRoom, glows } from './rooms.js';

/** One level's share of a picture. */
export interface Panel {
  frame: Frame;
  rooms: Room[];
  /** Rooms of the next levels that lie where this one has none, to show faintly. */
  ghosts: Room[];
}

/** Smaller than a room, as if further off. */
const GHOST = { width: 76, height: 44 };

function drawGhosts(ghosts: Room[], frame: Frame, palette: Palette): string {
  const shown = new Set(ghosts);
  const links = ghosts.flatMap((room) =>
    room.exits.flatMap((exit) => {
      const other = compassStep(exit.by) && alignedRoom(room, exit);
      if (!other || (shown.has(other) && other.order < room.order)) return [];
      const isWhole = isInFrame({ ...other, z: frame.z }, frame);
      return marks.curveThrough([
        centreOf(room),
        isWhole ? centreOf(other) : towards(centreOf(room), centreOf(other), CELL.width / 2),
      ]);
    }),
  );
  const boxes = ghosts.map((room) =>
    marks.box(centreOf(room), GHOST.width, GHOST.height, BOX.radius, ghostPaint(palette)),
  );
  const colour = mix(palette.ground, palette.faint, 0.2);
  return (links.length > 0 ? marks.stroke(links.join(''), colour, 2) : '') + boxes.join('');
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
  const canvas: LevelCanvas = { atlas, view, palette, legend, frame, rooms, has, labelled: namesakesOf(rooms) };
  const links = new LinkLayer(canvas);
  const peopleIn = (room: Room) =>
    (view.people ?? []).flatMap((person) => (atlas.room(person.room) === room ? person.name : []));
  const areas = nameAreas(canvas);
  const ghosts = panel.ghosts.filter(({ x, y }) => !areas.some(({ cell }) => cell.x === x && cell.y === y));
  if (ghosts.length > 0) legend.symbols.add('other level');
  return [
    drawGhosts(ghosts, frame, palette),
    drawLand(canvas),
    ...areas.map(({ markup }) => markup),
    ...rooms.filter((room) => glows(room, palette)).map(drawGlow),
    ...links.lines,
    ...rooms.map((room) => drawRoom(room, peopleIn(room), canvas)),
    ...links.marks,
    ...rooms.map((room) => drawBadges(room, peopleIn(room), canvas)),
  ].join('\n');
}
