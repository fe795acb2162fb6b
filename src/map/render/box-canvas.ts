import { compassStep } from '../layout/geometry.js';
import { type Link, linksOf } from '../links.js';
import { type Note, notesOn, unexploredNotes } from '../notes.js';
import type { DoorSighting } from '../observation.js';
import { isUnexplored, nameOf, opposite, type Room } from '../room.js';
import { type Bounds, boundsOf, type Cell, cellsBetween, plus, stepsBetween } from '../sheet/cells.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Worded } from '../wording.js';
import { columnsOf, wrap } from '../wording.js';
import { arrowOf, stairsMark, strokeOf } from './symbols.js';
import { TextGrid } from './text-grid.js';

export interface BoxSize {
  /** Columns for a name. */
  inner: number;
  /** Columns between two boxes. */
  gap: number;
  /** Columns beside the outermost boxes. */
  margin: number;
}

const NAME_LINES = 3;
const DOORS = { open: '"', closed: '+', locked: '#' };

type GridPosition = [column: number, row: number];

/** Some rooms of a sheet as ASCII boxes. What is known of an exit is marked where it leaves its box. */
export class BoxCanvas {
  readonly grid: TextGrid;
  readonly notes: Note[] = [];
  readonly used = new Set<string>();
  /** Rooms whose names had to be cut. */
  readonly truncated: Room[] = [];
  readonly #sheet: Sheet;
  readonly #frame: Bounds;
  readonly #size: BoxSize;
  readonly #view: Worded;
  /** The first row of text for each row of cells, and for the one after the last. */
  readonly #tops = [1];

  constructor(sheet: Sheet, rooms: Room[], here: Room | undefined, size: BoxSize, view: Worded) {
    const frame = boundsOf(rooms.map((room) => sheet.cellOf(room)));
    const names = new Map(rooms.map((room) => [room, wrap(nameOf(room, view), size.inner, NAME_LINES)]));
    this.#sheet = sheet;
    this.#frame = frame;
    this.#size = size;
    this.#view = view;
    const heights = new Map<number, number>();
    for (const [room, lines] of names) {
      const { y } = sheet.cellOf(room);
      heights.set(y, Math.max(heights.get(y) ?? 1, lines.length));
    }
    for (let y = frame.top; y <= frame.bottom; y++) this.#tops.push(this.#top(y) + (heights.get(y) ?? 0) + 3);
    const [right, bottom] = this.#port({ x: frame.right, y: frame.bottom }, { x: 1, y: 1 });
    this.grid = new TextGrid(right + 1 + size.margin, bottom + 2);

    for (const [room, lines] of names) this.#drawBox(room, lines, room === here);
    for (const link of linksOf(rooms, (room) => names.has(room))) {
      if (!this.#drawStraight(link, (room) => names.has(room)))
        this.notes.push(...notesOn(link).filter(({ from }) => names.has(from)));
    }
    for (const { from, by } of this.notes) this.#markPort(from, compassStep(by), '~');
    for (const room of rooms) this.#drawUnexplored(room);
  }

  #top(y: number): number {
    const index = y - this.#frame.top;
    const known = Math.min(Math.max(index, 0), this.#tops.length - 1);
    return (this.#tops[known] ?? 0) + (index - known) * 4;
  }

  #nameLines(y: number): number {
    return this.#top(y + 1) - this.#top(y) - 3;
  }

  /** The place on a cell's box that lies in a direction. */
  #port(cell: Cell, step: Cell): GridPosition {
    const { inner, gap, margin } = this.#size;
    const column = margin + (cell.x - this.#frame.left) * (inner + 2 + gap);
    const across = (length: number, way: number) => Math.floor(((length + 1) * (way + 1)) / 2);
    return [
      column + across(inner + Number(step.x === 0), step.x),
      this.#top(cell.y) + across(this.#nameLines(cell.y), step.y),
    ];
  }

  #mark([column, row]: GridPosition, symbol: string, meaning = symbol): boolean {
    const drawn = this.grid.set(column, row, symbol);
    if (drawn) this.used.add(meaning);
    return drawn;
  }

  #markPort(room: Room, step: Cell | undefined, symbol: string): void {
    if (step) this.#mark(this.#port(this.#sheet.cellOf(room), step), symbol);
  }

  #drawBox(room: Room, lines: string[], isHere: boolean): void {
    const { inner } = this.#size;
    const cell = this.#sheet.cellOf(room);
    const [left, top] = this.#port(cell, { x: -1, y: -1 });
    const height = this.#nameLines(cell.y);
    const edge = isHere ? '=' : '-';
    const put = (row: number, text: string) => [...text].map((character, i) => this.grid.set(left + i, row, character));
    put(top, `.${`${isHere ? '@' : ''}${room.label}`.padEnd(inner, edge)}.`);
    for (let i = 1; i <= height; i++) put(top + i, `|${' '.repeat(inner)}|`);
    put(top + height + 1, `'${`${stairsMark(room)}${edge}`.padStart(inner, edge)}'`);
    const first = top + 1 + Math.floor((height - lines.length) / 2);
    for (const [i, line] of lines.entries()) {
      this.grid.write(left + 1 + Math.floor((inner - columnsOf(line)) / 2), first + i, line);
    }
    this.used.add(stairsMark(room)).add(isHere ? '@' : '');
    if (!nameOf(room, this.#view).endsWith(lines.at(-1) ?? '')) this.truncated.push(room);
  }

  /** Draws a link if it runs along a row, column or diagonal, the way that it says, with nothing in between. */
  #drawStraight(link: Link, isShown: (room: Room) => boolean): boolean {
    const sheet = this.#sheet;
    const step = compassStep(link.by);
    const [a, b] = [link.from, link.to].map((room) =>
      isShown(room) ? sheet.cellOf(room) : sheet.window?.beyond(room),
    );
    if (!step || !a || !b || a === b || (link.back !== undefined && link.back !== opposite(link.by))) return false;
    const reach = stepsBetween(a, b);
    if (stepsBetween(plus(a, step, reach), b) > 0 || cellsBetween(a, b).some((cell) => sheet.at(cell))) return false;
    const back = { x: -step.x, y: -step.y };
    const [start, end] = [this.#port(a, step), this.#port(b, back)];
    const length = Math.abs(step.y === 0 ? end[0] - start[0] : end[1] - start[1]);
    for (let i = 0; i <= length; i++) {
      const [column = 0, row = 0] = start.map((n, axis) => Math.round(n + (((end[axis] ?? n) - n) * i) / length));
      const crosses = step.x !== 0 && step.y !== 0 && this.grid.get(column, row) === strokeOf({ ...step, x: back.x });
      this.grid.set(column, row, crosses ? 'X' : strokeOf(step));
    }
    const { arrow, meaning } = arrowOf(step);
    if (link.assumed) this.#mark(end, ':');
    if (link.back === undefined && !this.#mark(end, arrow, meaning)) this.#mark(start, arrow, meaning);
    if (link.door) this.#mark(isShown(link.from) ? start : end, DOORS[link.door.state]);
    return true;
  }

  #drawUnexplored(room: Room): void {
    for (const exit of room.exits) {
      const step = compassStep(exit.by);
      if (!isUnexplored(room, exit)) continue;
      const isStairs = exit.by === 'up' || exit.by === 'down';
      if (isStairs || (step && !this.#drawStub(room, step, exit.door))) this.notes.push({ from: room, by: exit.by });
    }
    this.notes.push(...unexploredNotes(room));
  }

  /** Returns whether there was room to show that the exit is unexplored. */
  #drawStub(room: Room, step: Cell, door: DoorSighting | undefined): boolean {
    const [column, row] = this.#port(this.#sheet.cellOf(room), step);
    const outside: GridPosition = [column + step.x, row + step.y];
    if (this.grid.get(...outside) !== ' ') return false;
    this.#mark([column, row], door ? DOORS[door.state] : '?');
    return !door || this.#mark(outside, '?');
  }
}
