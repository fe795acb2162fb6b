import type { Atlas } from '../atlas.js';
import type { Room } from '../room.js';
import { focusRoom, isInArea, type MapView } from '../view.js';
import { placeCaptions, severalAreas } from './captions.js';
import { type Bounds, boundsOf, type Cell, cellsAround, cellsIn, grown, isWithin, stepsBetween } from './cells.js';
import { type Node, otherEnd } from './graph.js';
import { findMazes } from './mazes.js';
import { nameRegions } from './names.js';
import { plannerOf } from './planner.js';
import { inReadingOrder, Sheet } from './sheet.js';

/** Moves a centre so that its window wastes no cells beyond the rooms between `least` and `most`. */
function slide(centre: number, radius: number, least: number, most: number): number {
  const [low, high] = [least + radius, most - radius];
  return low > high ? Math.round((least + most) / 2) : Math.min(high, Math.max(low, centre));
}

/** A room that is close on the plane, but a long walk away, would only confuse a small map. */
function withinWalk(start: Node, links: number): Set<Node> {
  const distances = new Map([[start, 0]]);
  for (const [node, distance] of distances) {
    for (const next of distance < links ? node.edges.map((edge) => otherEnd(edge, node)) : []) {
      if (!distances.has(next) && next.plane === start.plane && stepsBetween(next, start) <= links)
        distances.set(next, distance + 1);
    }
  }
  return new Set(distances.keys());
}

/** The rooms around the view's focus, `radius` cells each way. It costs the same however large the atlas. */
export function windowSheet(atlas: Atlas, view: MapView, radius: number): Sheet {
  const planner = plannerOf(atlas);
  const focus = focusRoom(atlas, view);
  const node = focus && planner.nodeOf(focus);
  const plane = node?.plane;
  if (!node || !plane) return new Sheet({ cells: new Map(), regions: [], mazes: [] });

  const nearby = withinWalk(node, 2 * radius + 1);
  const shownAmong = (cells: Cell[]) =>
    cells
      .flatMap(({ x, y }) => plane.at(x, y) ?? [])
      .filter((other) => (other.pinned || nearby.has(other)) && isInArea(other.room, view));
  const { left, right, top, bottom } = boundsOf(shownAmong(cellsAround(node, 2 * radius)));
  const centre = { x: slide(node.x, radius, left, right), y: slide(node.y, radius, top, bottom) };
  const frame: Bounds = grown(boundsOf([centre]), radius);
  const cells = new Map<Room, Cell>(shownAmong(cellsIn(frame)).map(({ room, x, y }) => [room, { x, y }]));
  const rooms = inReadingOrder(cells);
  const beyond = (room: Room) => {
    const other = planner.nodeOf(room);
    return other?.plane === plane && isInArea(room, view) && !isWithin(other, frame) ? other : undefined;
  };
  const mazes = findMazes(rooms);
  const names = nameRegions(mazes);
  const captions = placeCaptions(severalAreas(rooms) ?? new Map(), cells, boundsOf(cells.values()));
  return new Sheet({
    cells,
    regions: [{ name: '', rooms, captions }],
    mazes: mazes.map((maze, i) => ({ name: names[i] ?? '', rooms: maze })),
    window: { frame, beyond },
  });
}
