import type { Atlas } from '../atlas.js';
import { compassStep, distance } from '../layout/geometry.js';
import { isPlainStairs, isStraight, type Link, linksOf } from '../links.js';
import { type Note, notesOn, unexploredNotes } from '../notes.js';
import type { Point } from '../observation.js';
import { type Exit, exitBy, isUnexplored, type Room } from '../room.js';
import { type Frame, isInFrame } from '../view.js';
import { arrowOf, stairsMark, strokeOf } from './symbols.js';
import { TextGrid } from './text-grid.js';

const PITCH = { x: 5, y: 2 };
/** Columns beside the outermost labels, for their exits. */
const MARGIN = 4;

const doorMark = ({ door }: Pick<Exit, 'door'>) => door && (door.state === 'locked' ? '#' : '+');

/** To save space, a way back that the players have seen is drawn as if it had been walked. */
const isGuessed = ({ to, back, assumed }: Link) => assumed && !exitBy(to, back ?? '')?.shows;

/** The ASCII grid of one level's tiles, with what it could not draw and the symbols that it used. */
export class TileCanvas {
  readonly grid: TextGrid;
  readonly notes: Note[] = [];
  readonly used = new Set<string>();
  readonly #frame: Frame;
  readonly #here: Room | undefined;
  /** Rows above the first labels. */
  readonly #headroom: number;

  constructor(atlas: Atlas, rooms: Room[], frame: Frame, here: Room | undefined, headroom: number) {
    this.#frame = frame;
    this.#here = here;
    this.#headroom = headroom;
    const width = (frame.right - frame.left) * PITCH.x + 2 * MARGIN + 3;
    this.grid = new TextGrid(width, (frame.bottom - frame.top) * PITCH.y + 1 + 2 * headroom);
    const shown = new Set(rooms);
    const links = linksOf(rooms, (room) => shown.has(room));
    const winding: Link[] = [];
    for (const room of rooms) this.#drawRoom(room);
    for (const link of links) {
      if (isStraight(atlas, link)) this.#drawStraight(link, shown.has(link.from));
      else if (!isPlainStairs(link)) winding.push(link);
    }
    for (const note of winding.flatMap(notesOn)) if (shown.has(note.from)) this.#drawWinding(note);
    for (const room of rooms) this.#drawUnexplored(room);
  }

  #column = (room: Room) => (room.x - this.#frame.left) * PITCH.x + MARGIN;
  #row = (room: Room) => (room.y - this.#frame.top) * PITCH.y + this.#headroom;

  #mark(column: number, row: number, symbol: string, meaning = symbol): boolean {
    const drawn = this.grid.fill(column, row, symbol);
    if (drawn) this.used.add(meaning);
    return drawn;
  }

  #drawRoom(room: Room): void {
    const stairs = stairsMark(room);
    const text = room === this.#here ? `[${room.label}]${stairs}` : room.label + stairs;
    const start = this.#column(room) - Number(room === this.#here);
    for (let i = 0; i < text.length; i++) this.grid.set(start + i, this.#row(room), text.charAt(i));
    this.used.add(stairs);
  }

  /** The first place outside a room's tile in a direction. */
  #port(room: Room, step: Point): [column: number, row: number] {
    const [column, row] = [this.#column(room), this.#row(room) + step.y];
    if (step.x === 0) return [column, row];
    if (step.y !== 0) return [column + (step.x > 0 ? 3 : -2), row];
    const brackets = Number(room === this.#here);
    return [step.x > 0 ? column + room.label.length + brackets + stairsMark(room).length : column - 1 - brackets, row];
  }

  #drawStraight(link: Link, startsInside: boolean): void {
    const forward = compassStep(link.by);
    if (!forward) return;
    // Drawn from an end that is on the canvas, so that its door and arrow are too.
    const [start, end] = startsInside ? [link.from, link.to] : [link.to, link.from];
    const step = startsInside ? forward : { x: -forward.x, y: -forward.y, z: 0 };
    const [column, row] = this.#port(start, step);
    const door = doorMark(link);
    const { arrow, meaning } = arrowOf(forward);
    if (door) this.#mark(column, row, door);
    if (link.back === undefined) this.#mark(column + (step.y === 0 ? step.x * Number(!!door) : 1), row, arrow, meaning);

    if (isGuessed(link)) this.#drawGuess(link.to, { x: -forward.x, y: -forward.y, z: 0 });

    const stroke = strokeOf(step);
    const cells = Math.min(distance(start, end), this.grid.width + this.grid.height);
    const length = step.y === 0 ? (this.#port(end, { ...step, x: -step.x })[0] - column) * step.x + 1 : cells * 2 - 1;
    for (let i = 0; i < Math.min(length, cells * PITCH.x); i++) {
      const x = column + step.x * (step.y === 0 ? i : Math.floor(i * 2.5));
      const y = row + step.y * i;
      const crossed = this.grid.get(x, y);
      if (step.x !== 0 && step.y !== 0 && (crossed === '/' || crossed === '\\')) this.grid.set(x, y, 'X');
      else this.grid.fill(x, y, stroke);
    }
  }

  /** Marks the end of a link that may not lead back. A diagonal keeps its stroke, which says where it goes. */
  #drawGuess(room: Room, step: Point): void {
    const [column, row] = this.#port(room, step);
    if (isInFrame(room, this.#frame)) this.#mark(column + Number(step.x !== 0 && step.y !== 0), row, ':');
  }

  #drawWinding(note: Note): void {
    const step = compassStep(note.by);
    if (step) this.#mark(...this.#port(note.from, step), '~');
    this.notes.push(note);
  }

  #drawUnexplored(room: Room): void {
    let hasUnplaced = false;
    for (const exit of room.exits) {
      if (!isUnexplored(room, exit)) continue;
      const step = compassStep(exit.by);
      hasUnplaced ||= !step;
      if (step && !this.#drawStub(room, exit, step)) this.notes.push({ from: room, by: exit.by });
    }
    if (hasUnplaced) this.notes.push(...unexploredNotes(room));
  }

  /** Returns false if its place is taken. */
  #drawStub(room: Room, exit: Exit, step: Point): boolean {
    const [column, row] = this.#port(room, step);
    if (this.grid.get(column, row) !== ' ') return false;
    const lead = doorMark(exit) ?? (step.x === 0 ? undefined : strokeOf(step));
    const next = column + (step.x || 1);
    // Beside a label, the stub needs a gap after it or it would seem to lead there.
    const hasSpace = this.grid.get(next, row) === ' ' && (step.y !== 0 || this.grid.get(next + step.x, row) === ' ');
    if (lead && hasSpace) this.#mark(column, row, lead);
    this.#mark(lead && hasSpace ? next : column, row, '?');
    return true;
  }
}
