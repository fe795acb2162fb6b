import { compassStep } from '../layout/geometry.js';
import { type Link, linksOf } from '../links.js';
import { groupNotes, type Note, type NoteGroup, notesOn, unexploredNotes } from '../notes.js';
import { isUnexplored, nameOf, opposite, type Room } from '../room.js';
import { boundsOf, type Cell, grown, isWithin, minus, plus, stepsBetween } from '../sheet/cells.js';
import { clip, eitherWay, labelsOf } from '../wording.js';
import type { Canvas } from './canvas.js';
import { drawDoor, drawLink, drawLinkWords, drawStairsEnd, isStairs } from './link-line.js';
import * as marks from './marks.js';
import { BOX, CELL, centreOf, gutterOf, MARGIN, type Point2D, portOf, towards } from './metrics.js';
import { Ports } from './ports.js';
import { Router } from './router.js';
import { pointsAlong, type Rect, rectAround } from './space.js';
import { drawStub } from './stubs.js';

/** In cells. A longer link is easier to follow as a pair of stubs. */
const MAX_LENGTH = 8;
/** Bent links on one sheet. The rest get stubs, which keeps a huge tangle quick to draw. */
const MAX_ROUTES = 600;
/**
 * What a route may cost, in about half cells: the first between two rooms, the same for stairs and words, whose lines are
 * bolder, another between the same two, and one in a maze between rooms that are joined already.
 */
const ROUTE_BUDGET = { first: 16, bold: 11, repeated: 5, maze: 3.5 };

const tripOf = (from: Room, to: Room) => `${from.order} ${to.order}`;
const tripsOf = ({ from, to, back }: Link) => [tripOf(from, to), ...(back === undefined ? [] : [tripOf(to, from)])];

/** Draws the links and unexplored exits of a canvas, and lists in the legend those that it cannot. */
export function drawLinks(canvas: Canvas): void {
  new LinkLayer(canvas).draw();
}

class LinkLayer {
  readonly #canvas: Canvas;
  readonly #router: Router;
  readonly #ports = new Ports();
  readonly #notes: Note[] = [];
  /** From one room to another, where a line or a stub already shows the way. */
  readonly #trips = new Set<string>();
  readonly #courses = new Map<Link, Point2D[]>();
  /** A forest of the maze rooms that lines join. */
  readonly #joined = new Map<Room, Room>();
  #routes = 0;
  #stubs = 0;

  constructor(canvas: Canvas) {
    const { sheet } = canvas;
    const reach = grown(boundsOf(sheet.cells.values()), sheet.window ? 0.5 : 1);
    this.#canvas = canvas;
    this.#router = new Router((x, y) => isWithin({ x, y }, reach));
    for (const cell of sheet.cells.values()) this.#router.block(cell);
    // People's names lie along a room's bottom edge, where they would hide the mark of stairs.
    for (const person of canvas.view.people ?? []) {
      const [room, south] = [canvas.atlas.room(person.room), compassStep('south')];
      if (room && south) this.#ports.take(room, south);
    }
    for (const { left, top, right, bottom } of [
      ...sheet.captions.map(({ cells }) => boundsOf(cells)),
      ...sheet.mazes.flatMap(({ table }) => table ?? []),
    ]) {
      this.#router.block({ x: left, y: top }, { x: right, y: bottom });
    }
  }

  draw(): void {
    const { sheet, atlas, view, legend } = this.#canvas;
    const bent = linksOf(sheet.rooms, sheet.has)
      .sort((a, b) => this.#rank(a) - this.#rank(b))
      .filter((link) => !this.#drawStraight(link) && !this.#drawLoop(link) && !this.#drawFading(link));
    for (const room of sheet.rooms) this.#drawUnexplored(room);
    const long = bent.filter((link) => !this.#drawBent(link));
    for (const [link, points] of this.#courses) {
      if (!drawLinkWords(this.#canvas, link, points))
        this.#notes.push(...notesOn(link).filter(({ by }) => !compassStep(by)));
    }
    for (const link of long) this.#drawStubs(link);
    for (const group of groupNotes(this.#notes, atlas.room(view.here))) legend.notes.add(this.#formatNote(group));
  }

  /** Short links choose their courses first, and of those between two rooms, one with bearings that goes both ways. */
  #rank({ from, by, to, back }: Link): number {
    const [a, b] = [this.#canvas.sheet.cells.get(from), this.#canvas.sheet.cells.get(to)];
    const length = a && b ? stepsBetween(a, b) : MAX_LENGTH;
    return length + (compassStep(by) ? 0 : 0.4) + (back === undefined ? 0.2 : compassStep(back) ? 0 : 0.1);
  }

  #isRepeat = (link: Link) => tripsOf(link).every((trip) => this.#trips.has(trip));

  #isInMaze({ from, to }: Link): boolean {
    const maze = this.#canvas.sheet.mazeOf(from);
    return maze !== undefined && maze === this.#canvas.sheet.mazeOf(to);
  }

  #rootOf(room: Room): Room {
    const parent = this.#joined.get(room) ?? room;
    return parent === room ? room : this.#rootOf(parent);
  }

  #drawCourse(link: Link, leaving: Cell, corners: Point2D[], entering: Cell): void {
    const { sheet } = this.#canvas;
    const points = [portOf(sheet.cellOf(link.from), leaving), ...corners, portOf(sheet.cellOf(link.to), entering)];
    this.#ports.take(link.from, leaving);
    this.#ports.take(link.to, entering);
    this.#courses.set(link, points);
    if (this.#isInMaze(link)) this.#joined.set(this.#rootOf(link.from), this.#rootOf(link.to));
    for (const trip of tripsOf(link)) this.#trips.add(trip);
    drawLink(this.#canvas, link, points);
  }

  #drawStraight(link: Link): boolean {
    const { sheet, space } = this.#canvas;
    const { from, by, to, back } = link;
    const [step, facing] = [compassStep(by), compassStep(opposite(by))];
    const [a, b] = [sheet.cells.get(from), sheet.cells.get(to)];
    if (!step || !facing || !a || !b || stepsBetween(a, b) > MAX_LENGTH) return false;
    if (back === undefined ? !this.#ports.isFree(to, facing) : back !== opposite(by)) return false;
    if (Math.sign(b.x - a.x) !== step.x || Math.sign(b.y - a.y) !== step.y) return false;
    const isClear = (point: Point2D) => space.isFree(rectAround(point, 12, 12), from, to, ...this.#courses.keys());
    if (stepsBetween(a, b) > 1 && !pointsAlong([portOf(a, step), portOf(b, facing)]).every(isClear)) return false;
    this.#router.reserve(a, b);
    this.#drawCourse(link, step, [], facing);
    return true;
  }

  #drawLoop(link: Link): boolean {
    const { sheet, space, lines, legend, palette } = this.#canvas;
    const { from, by, to } = link;
    const step = compassStep(by);
    if (from !== to) return false;
    if (this.#isInMaze(link)) return true;
    if (!step) return this.#notes.push(link) > 0;
    const [port, gutter] = [portOf(sheet.cellOf(from), step), gutterOf(sheet.cellOf(from), step)];
    lines.push(marks.loopMark(port, gutter, palette.path));
    space.take(rectAround(towards(port, gutter, 12), 18, 18), 'badge');
    legend.symbols.add('leads back');
    return true;
  }

  /** A link that runs out of a window, the way that it says. Those of the players' room are named instead. */
  #drawFading(link: Link): boolean {
    const { sheet, space, lines, palette, atlas, view } = this.#canvas;
    const [near, by, far] = sheet.has(link.from) ? [link.from, link.by, link.to] : [link.to, link.back, link.from];
    const [step, end] = [compassStep(by), sheet.window?.beyond(far)];
    if (!step || !end || near === atlas.room(view.here)) return false;
    const cell = sheet.cellOf(near);
    const offset = minus(end, cell);
    if (offset.x * step.x + offset.y * step.y <= 0 || sheet.at(plus(cell, step))) return false;
    const port = portOf(cell, step);
    const tip = towards(port, gutterOf(cell, step), 38);
    lines.push(marks.fadingLine(port, tip, palette.path));
    space.takeLine([port, towards(port, tip, 28)], link);
    drawDoor(this.#canvas, towards(port, tip, 14), link.door);
    this.#router.reserve(cell, plus(cell, step, 0.5));
    return true;
  }

  #drawUnexplored(room: Room): void {
    const { sheet, space, legend, palette, lines } = this.#canvas;
    const cell = sheet.cellOf(room);
    for (const exit of room.exits) {
      if (!isUnexplored(room, exit)) continue;
      if (isStairs(exit.by)) this.#drawBadge(room, exit.by, false, exit.door);
      const step = compassStep(exit.by);
      if (!step) continue;
      const [port, gutter] = [portOf(cell, step), gutterOf(cell, step)];
      // Short of the gutter's middle, so that it is plain whose exit it is.
      const tip = towards(port, gutter, exit.door ? 26 : 15);
      this.#router.reserve(cell, plus(cell, step, 0.5));
      lines.push(marks.stroke(marks.curveThrough([port, tip]), palette.faint, 2.5));
      space.take(rectAround(tip, 18, 18));
      drawDoor(this.#canvas, towards(port, gutter, 7), exit.door);
      this.#canvas.marks.push(marks.unexploredMark(tip, palette));
      legend.symbols.add('unexplored');
    }
    this.#notes.push(...unexploredNotes(room));
  }

  /** Stairs that have no line sit on the top or bottom edge, clear of the ports. */
  #drawBadge(room: Room, by: 'up' | 'down', explored: boolean, door: Link['door']): void {
    const side = by === 'up' ? -1 : 1;
    const at = plus(centreOf(this.#canvas.sheet.cellOf(room)), { x: BOX.badge, y: side * (BOX.height / 2 + 1) });
    drawDoor(this.#canvas, plus(at, { x: 0, y: side * 19 }), door);
    drawStairsEnd(this.#canvas, at, by, explored);
  }

  #drawBent(link: Link): boolean {
    const { sheet } = this.#canvas;
    const { from, by, to, back } = link;
    const [a, b] = [sheet.cells.get(from), sheet.cells.get(to)];
    if (!a || !b || stepsBetween(a, b) > MAX_LENGTH || this.#routes >= MAX_ROUTES) return false;
    const isRepeat = this.#isRepeat(link);
    const isInMaze = this.#isInMaze(link);
    const isSpare = isInMaze && this.#rootOf(from) === this.#rootOf(to);
    if (isRepeat && !compassStep(by)) return false;
    if (isInMaze && (this.#trips.has(tripOf(from, to)) || this.#trips.has(tripOf(to, from)))) return false;
    const route = this.#router.route(
      { cell: a, ports: this.#ports.choices(from, by) },
      { cell: b, ports: this.#ports.choices(to, back) },
      ROUTE_BUDGET[isSpare ? 'maze' : isRepeat ? 'repeated' : compassStep(by) ? 'first' : 'bold'],
    );
    this.#routes++;
    if (route) this.#drawCourse(link, route.leaving, route.corners, route.entering);
    return route !== undefined;
  }

  /** A window may not grow wider for its stubs, or its rooms would shrink on a phone. */
  #limits(): Rect {
    const frame = this.#canvas.sheet.window?.frame;
    const [left, right] = frame ? [frame.left - 0.5, frame.right + 0.5] : [-Infinity, Infinity];
    return { left: left * CELL.width - MARGIN, right: right * CELL.width + MARGIN, top: -Infinity, bottom: Infinity };
  }

  #drawStubs(link: Link): void {
    const { sheet, palette, labelled } = this.#canvas;
    const { from, by, to, back } = link;
    const ways = notesOn(link).filter(
      (note) => sheet.has(note.from) && !(sheet.mazeOf(note.from) && opposite(note.by)),
    );
    // A second direction to the same room would only crowd the legend.
    if (this.#isRepeat(link)) return void this.#notes.push(...ways.filter((note) => !opposite(note.by)));
    if (this.#isInMaze(link)) return void this.#notes.push(...ways);
    const colour = palette.stubColours[this.#stubs++ % palette.stubColours.length] ?? palette.ink;
    for (const trip of tripsOf(link)) this.#trips.add(trip);
    for (const end of [
      { link, room: from, by, other: to, colour },
      { link, room: to, by: back, other: from, colour },
    ]) {
      // A window shows the ways on from its rooms, and has no space for those that only arrive.
      if (!sheet.has(end.room) || (sheet.window && !end.by && !sheet.has(from))) continue;
      const isNamed = drawStub(this.#canvas, this.#ports, end, labelled.has(end.other), this.#limits());
      if (!isNamed && (!sheet.has(end.other) || !compassStep(end.by)))
        this.#notes.push(...ways.filter((note) => note.from === end.room));
    }
  }

  #formatNote({ from, ways, to, assumed }: NoteGroup): string {
    const { view, labelled } = this.#canvas;
    const { legend, leadsTo, itself, untried } = labelsOf(view);
    const nameFor = (room: Room) => clip(nameOf(room, view), 24) + (labelled.has(room) ? ` (${room.label})` : '');
    const way = `${nameFor(from)}: ${eitherWay(
      view,
      ways.map((by) => clip(by, 40)),
    )}`;
    if (!to) return `${way}, ${legend.unexplored}`;
    return `${leadsTo(way, to === from ? itself : nameFor(to))}${assumed ? ` (${untried})` : ''}`;
  }
}
