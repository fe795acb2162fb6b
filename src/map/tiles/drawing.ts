// The grid of a tile map. It is ASCII, since a phone draws other marks in a font of another width, and no mark is a
// letter or touches one.

import { compassStep } from '../layout/geometry.js';
import { TextGrid } from '../render/text-grid.js';
import { opposite, type Room } from '../room.js';
import { shortWayOf, type Worded } from '../wording.js';
import type { Cell, Tile } from './neighbourhood.js';
import { type Way, waysFrom } from './ways.js';

/** Columns left of the first label, for its exits. */
const MARGIN = 4;
/** Places between two columns of labels. A word on a link needs the widest, as in `.down.`. */
export const GAPS = { narrow: 2, usual: 3, word: 6 };

export interface DrawingOptions {
  here: Room | undefined;
  /** Rooms to mark with `*`. */
  peopled: ReadonlySet<Room>;
  gap: number;
  view: Worded;
}

export class TileDrawing {
  /** The marks that need explaining. */
  readonly marks = new Set<string>();
  readonly #drawn = new Set<string>();
  readonly #grid: TextGrid;
  readonly #tiles: Map<Room, Tile>;
  readonly #cells: Map<string, Tile>;
  readonly #options: DrawingOptions;
  readonly #columns: number[] = [];
  readonly #left: number;
  readonly #top: number;
  readonly #bottom: number;

  constructor(tiles: readonly Tile[], options: DrawingOptions) {
    this.#options = options;
    this.#tiles = new Map(tiles.map((tile) => [tile.room, tile]));
    this.#cells = new Map(tiles.map((tile) => [`${tile.x} ${tile.y}`, tile]));
    const [xs, ys] = [tiles.map(({ x }) => x), tiles.map(({ y }) => y)];
    [this.#left, this.#top, this.#bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...ys)];
    let column = MARGIN;
    for (let x = this.#left, right = Math.max(...xs); x <= right; x++) {
      this.#columns.push(column);
      const word = tiles.find((tile) => tile.word && tile.y === 0 && Math.min(0, tile.x) === x)?.word;
      const gap = word ? Math.max(GAPS.word, shortWayOf(options.view, word).length + 2) : options.gap;
      const ends = tiles.flatMap((tile) => (tile.x === x ? this.#text(tile).replace('[', '').length : []));
      const bracket = tiles.some((tile) => tile.x === x + 1 && tile.room === options.here);
      column += Math.max(2, ...ends) + gap + Number(bracket);
    }
    this.#grid = new TextGrid(column + MARGIN, (this.#bottom - this.#top) * 2 + 3);

    for (const tile of tiles) this.#drawLabel(tile);
    const ways = tiles.flatMap((tile) => (tile.word ? [] : waysFrom(tile.room).map((way) => ({ tile, way }))));
    for (const tile of tiles) if (tile.word) this.#drawWord(tile, tile.word);
    for (const { tile, way } of ways) this.#drawLink(tile, way);
    for (const { tile, way } of ways) this.#drawStairs(tile, way);
    for (const { tile, way } of ways) this.#drawStub(tile, way);
  }

  lines(): string[] {
    return this.#grid.lines();
  }

  /** Whether the grid shows where this way leads, or that it is unexplored. */
  shows(room: Room, { by }: Way): boolean {
    return this.#drawn.has(`${room.order} ${by}`);
  }

  #text({ room }: Tile): string {
    const label = room.label + (this.#options.peopled.has(room) ? '*' : '');
    return room === this.#options.here ? `[${label}]` : label;
  }

  #column = ({ x }: Cell) => this.#columns[x - this.#left] ?? 0;
  #row = ({ y }: Cell) => (y - this.#top) * 2 + 1;
  #start = (tile: Tile) => this.#column(tile) - Number(tile.room === this.#options.here);

  /** The first place outside a label in a direction. */
  #port(tile: Tile, step: Cell): [column: number, row: number] {
    const row = this.#row(tile) + step.y;
    if (step.y !== 0) return [this.#column(tile) + (step.x > 0 ? 3 : step.x * 2), row];
    return [step.x > 0 ? this.#start(tile) + this.#text(tile).length : this.#start(tile) - 1, row];
  }

  #write(column: number, row: number, text: string): void {
    for (const [index, character] of [...text].entries()) this.#grid.set(column + index, row, character);
  }

  #drawLabel(tile: Tile): void {
    this.#write(this.#start(tile), this.#row(tile), this.#text(tile));
  }

  #drawWord(tile: Tile, by: string): void {
    const word = shortWayOf(this.#options.view, by);
    const centre = this.#cells.get('0 0');
    if (!centre) return;
    this.#drawn.add(`${centre.room.order} ${by}`);
    const [near, row] = this.#port(centre, tile);
    if (tile.x === 0) {
      this.#write(near - 1, row, `(${word})`);
      return;
    }
    const [far] = this.#port(tile, { x: -tile.x, y: 0 });
    const width = Math.abs(far - near) + 1;
    this.#write(Math.min(near, far), row, word.padStart((width + word.length) >> 1, '.').padEnd(width, '.'));
  }

  /** Stairs to the tile right above or below. One word serves both ways. */
  #drawStairs(from: Tile, way: Way): void {
    const step = way.by === 'up' ? -1 : way.by === 'down' ? 1 : 0;
    const to = step ? this.#cells.get(`${from.x} ${from.y + step}`) : undefined;
    if (!to || to.room !== way.to || this.shows(from.room, way)) return;
    const [column, row] = this.#port(from, { x: 0, y: step });
    const text = `(${way.by})`;
    if ([...text].some((_, index) => this.#grid.get(column - 1 + index, row) !== ' ')) return;
    this.#write(column - 1, row, text);
    this.#drawn.add(`${from.room.order} ${way.by}`);
    if (waysFrom(to.room).some((back) => back.to === from.room && back.by === opposite(way.by)))
      this.#drawn.add(`${to.room.order} ${opposite(way.by)}`);
  }

  /** The tile that a straight line reaches first. */
  #firstToward(from: Tile, step: Cell): Tile | undefined {
    for (let [x, y] = [from.x + step.x, from.y + step.y]; ; [x, y] = [x + step.x, y + step.y]) {
      const tile = this.#cells.get(`${x} ${y}`);
      if (tile || y < this.#top || y > this.#bottom || this.#columns[x - this.#left] === undefined) return tile;
    }
  }

  #drawLink(from: Tile, way: Way): void {
    const step = compassStep(way.by);
    const to = way.to && this.#tiles.get(way.to);
    if (!step || !to || to.word || this.shows(from.room, way) || this.#firstToward(from, step) !== to) return;
    const returns = waysFrom(to.room).filter((back) => back.to === from.room);
    const facing = returns.find(({ by }) => by === opposite(way.by));
    // On a turn's map, an odd link between two further rooms would only crowd the ones that hold them in place.
    const isNeeded = !from.parent || to.parent === from.room || from.parent === to.room;
    const places = this.#placesBetween(from, to, step);
    if (!(facing || isNeeded) || places.some((place) => this.#grid.get(...place) !== ' ')) return;
    for (const [column, row] of places) this.#grid.set(column, row, strokeOf(step));
    const mark =
      doorMark(way) ?? (facing && doorMark(facing)) ?? (facing ? undefined : oddMark(step, returns.length > 0));
    const [column = 0, row = 0] = places[places.length >> 1] ?? [];
    if (mark) this.#mark(column + Number(step.x !== 0 && step.y !== 0), row, mark);
    this.#drawn.add(`${from.room.order} ${way.by}`);
    if (facing) this.#drawn.add(`${to.room.order} ${facing.by}`);
  }

  #placesBetween(from: Tile, to: Tile, step: Cell): [column: number, row: number][] {
    const [start, row] = this.#port(from, step);
    const [end, lastRow] = this.#port(to, { x: -step.x, y: -step.y });
    const length = step.y === 0 ? (end - start) * step.x + 1 : Math.abs(lastRow - row) + 1;
    return Array.from({ length }, (_, index) => {
      const share = length === 1 ? 0.5 : index / (length - 1);
      return [Math.floor(start + (end - start) * share), row + step.y * index];
    });
  }

  /** An exit that is unexplored, or that leads off the map. */
  #drawStub(tile: Tile, way: Way): void {
    const step = compassStep(way.by);
    if (!step || this.shows(tile.room, way) || (way.to && tile.room === this.#options.here)) return;
    const next = this.#cells.get(`${tile.x + step.x} ${tile.y + step.y}`);
    const addsRow = tile.y + step.y < this.#top || tile.y + step.y > this.#bottom;
    // A bare stroke toward another label would seem to lead there.
    if (way.to && (next || addsRow || step.y !== 0)) return;
    const lead = doorMark(way) ?? (step.y === 0 || step.x !== 0 ? strokeOf(step) : '');
    const marks = way.to ? [lead] : [lead, '?'].filter(Boolean);
    const [column, row] = this.#port(tile, step);
    const outward = step.x || 1;
    const hasSpace = (count: number) =>
      Array.from({ length: count }).every((_, index) => this.#grid.get(column + index * outward, row) === ' ');
    // Beside a label, a stub needs a gap after it. Above or below, the question mark can stand alone.
    const shortened = step.y !== 0 && hasSpace(1) ? ['?'] : [];
    const chosen = hasSpace(marks.length + Number(step.y === 0)) ? marks : shortened;
    for (const [index, mark] of chosen.entries()) this.#mark(column + index * outward, row, mark);
    if (!way.to && chosen.length > 0) this.#drawn.add(`${tile.room.order} ${way.by}`);
  }

  #mark(column: number, row: number, mark: string): void {
    this.#grid.set(column, row, mark);
    this.marks.add(mark);
  }
}

function strokeOf({ x, y }: Cell): string {
  if (x === 0 || y === 0) return x === 0 ? '|' : '-';
  return x === y ? '\\' : '/';
}

/** An open door is no obstacle, so it gets no mark. */
const doorMark = ({ door }: Way) => (door?.state === 'locked' ? '#' : door?.state === 'closed' ? '+' : undefined);

/** For a link whose way back is another direction, or is not known. */
function oddMark({ x, y }: Cell, returns: boolean): string {
  if (returns) return '~';
  if (x !== 0) return x > 0 ? '>' : '<';
  return y < 0 ? '^' : '!';
}
