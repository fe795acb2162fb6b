// Measures a picture from its SVG, and so trusts nothing that the layout says of itself.
import type { Atlas } from '../../src/map/atlas.js';
import type { Room } from '../../src/map/room.js';

/** A link starts on a room's edge, and may pass its rounded corner. */
const INSET = 4;

export function roomBoxes(svg: string) {
  const rooms = svg.matchAll(
    /class="room[^>]*data-label="(.+?)".*?<rect[^>]*><rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g,
  );
  return [...rooms].map(([, label, ...numbers]) => {
    const [x, y, width, height] = numbers.map(Number);
    return { label, x, y, width, height };
  });
}

/** Points along a path of straight lines and quadratic curves. */
function pointsOn(path: string) {
  const points: number[][] = [];
  for (const [, command, list] of path.matchAll(/([MLQ])([^MLQ]+)/g)) {
    const numbers = list.split(' ').map(Number);
    const [end, control] = [numbers.slice(-2), numbers.slice(0, 2)];
    const start = command === 'M' ? end : points.at(-1);
    const steps = Math.ceil(Math.hypot(end[0] - start[0], end[1] - start[1]) / 4) + 1;
    for (let i = 1; i <= steps; i++) {
      const t = i / steps;
      points.push(
        [0, 1].map((axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * control[axis] + t * t * end[axis]),
      );
    }
  }
  return points;
}

export function linksThroughRooms(svg: string) {
  const boxes = roomBoxes(svg);
  const isInRoom = ([left, top]: number[]) =>
    boxes.some(
      ({ x, y, width, height }) =>
        left > x + INSET && left < x + width - INSET && top > y + INSET && top < y + height - INSET,
    );
  const paths = [...svg.matchAll(/<path d="([^"]+)"[^>]*class="link"/g)].map(([, path]) => path);
  return paths.filter((path) => pointsOn(path).some(isInRoom));
}

/** The sets of rooms that links join, in either direction. */
export function piecesOf(atlas: Atlas) {
  const pieces = new Map(atlas.rooms().map((room): [Room, Room[]] => [room, [room]]));
  for (const room of atlas.rooms()) {
    for (const { to } of room.exits) {
      const [ours, theirs] = [pieces.get(room), to && pieces.get(to)];
      for (const other of theirs && theirs !== ours ? theirs : []) {
        ours.push(other);
        pieces.set(other, ours);
      }
    }
  }
  return [...new Set(pieces.values())];
}
