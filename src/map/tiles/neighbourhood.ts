// The rooms of a turn's map. They are placed by the exits that lead to them from the players' room, not by the atlas's
// coordinates, so a room one step away is always in the next cell.
import { compassStep } from '../layout/geometry.js';
import type { Room } from '../room.js';
import { oneWayArrivals, waysFrom } from './ways.js';

export interface Cell {
  x: number;
  y: number;
}

export interface Tile extends Cell {
  room: Room;
  /** The room whose exit put it here. */
  parent?: Room;
  /** For a room that lies up, down, in or out from the players' room: that word, to write on the link. */
  word?: string;
}

/** Cells on each side of the players. Five abreast fill a phone's width. */
const REACH = { x: 2, y: 1 };

/** Where a way with no bearing is drawn, the first free of these. Opposites mirror, so the pair keeps its places. */
const SIDES: Record<string, readonly string[]> = {
  up: ['north', 'east', 'west', 'south'],
  down: ['south', 'west', 'east', 'north'],
  in: ['west', 'east', 'north', 'south'],
  out: ['east', 'west', 'south', 'north'],
};

class Placement {
  readonly tiles: Tile[] = [];

  /** Puts a room in the next cell, unless it is placed already, or that cell is out of reach or spoken for. */
  add(from: Tile, side: string, room: Room, word?: string): boolean {
    const step = compassStep(side);
    if (!step || this.tiles.some((tile) => tile.room === room)) return false;
    const [x, y] = [from.x + step.x, from.y + step.y];
    if (Math.abs(x) > REACH.x || Math.abs(y) > REACH.y) return false;
    const isTaken = (x: number, y: number) => this.tiles.some((tile) => tile.x === x && tile.y === y);
    const mayCross = from.parent && x !== from.x && y !== from.y && isTaken(x, from.y) && isTaken(from.x, y);
    if (isTaken(x, y) || mayCross) return false;
    this.tiles.push({ room, x, y, parent: from.room, word });
    return true;
  }
}

/** The players' room, then its neighbours, then further rooms by distance. `near` counts it with its neighbours. */
export function neighbourhoodOf(here: Room): { tiles: Tile[]; near: number } {
  const placement = new Placement();
  const { tiles } = placement;
  const centre = { room: here, x: 0, y: 0 };
  tiles.push(centre);
  const ways = waysFrom(here);
  for (const { by, to } of ways) if (to) placement.add(centre, by, to);
  for (const { by, from } of oneWayArrivals(here)) placement.add(centre, by, from);

  const isFreeSide = (side: string) => !ways.some(({ by }) => by === side);
  for (const { by, to } of ways) {
    if (to && Object.hasOwn(SIDES, by))
      SIDES[by]?.some((side) => isFreeSide(side) && placement.add(centre, side, to, by));
  }

  const near = tiles.length;
  // A room on another floor brings none of its own neighbours, which would seem to lie beside the rooms of this one.
  for (const tile of tiles) {
    if (tile === centre || tile.word) continue;
    for (const { by, to } of waysFrom(tile.room)) {
      const step = compassStep(by);
      const side = step && { x: tile.x + step.x, y: tile.y + step.y };
      const isExitOfHere = ways.some((way) => side && isStep(way.by, side));
      if (to && !isExitOfHere) placement.add(tile, by, to);
    }
  }
  return { tiles, near };
}

function isStep(by: string, { x, y }: Cell): boolean {
  const step = compassStep(by);
  return step?.x === x && step.y === y;
}
