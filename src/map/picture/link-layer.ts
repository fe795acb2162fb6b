import { DIRECTIONS } from '../directions.js';
import { along, compassStep, distance, liesToward } from '../layout/geometry.js';
import { isPlainStairs, isStraight, type Link, linksOf } from '../links.js';
import { groupNotes, isSynonym, type Note, type NoteGroup, notesOn, unexploredNotes } from '../notes.js';
import type { DoorSighting, Point } from '../observation.js';
import { isUnexplored, nameOf, opposite, type Room } from '../room.js';
import { isInFrame } from '../view.js';
import { clip, levelName } from '../wording.js';
import type { LevelCanvas } from './canvas.js';
import * as marks from './marks.js';
import { between, gutterOf, LEAST_COLUMNS, lengthBetween, type Point2D, portOf, towards } from './metrics.js';
import { Router } from './router.js';

const COMPASS = DIRECTIONS.flatMap((by) => compassStep(by) ?? []);
/** In cells. A longer link that bends is easier to follow as a label mark at each end. */
const MAX_WINDING = 4;
/** Bent links drawn on one level. The rest get label marks, which keeps a huge tangle quick to draw. */
const MAX_ROUTES = 300;

/** What a route may cost, in about half cells. Past that, label marks are clearer than one more tangled line. */
const ROUTE_BUDGET = { first: 15, repeated: 5.5 };

const pairOf = ({ from, to }: Link) => `${Math.min(from.order, to.order)} ${Math.max(from.order, to.order)}`;

/** Draws the links and unexplored exits of a canvas, and lists in the legend those that it cannot. */
export class LinkLayer {
  /** To go beneath the rooms. */
  readonly lines: string[] = [];
  /** To go above them. */
  readonly marks: string[] = [];
  readonly #canvas: LevelCanvas;
  readonly #router: Router;
  readonly #notes: Note[] = [];
  readonly #takenPorts = new Map<Room, Point2D[]>();
  /** Pairs of rooms that a line joins already. */
  readonly #joined = new Set<string>();
  #routes = 0;

  constructor(canvas: LevelCanvas) {
    this.#canvas = canvas;
    this.#router = new Router(canvas.rooms, canvas.frame);
    const others: Link[] = [];
    for (const link of linksOf(canvas.rooms, canvas.has)) {
      this.#takePort(link.from, compassStep(link.by));
      this.#takePort(link.to, compassStep(link.back));
      if (!this.#drawStraight(link)) others.push(link);
    }
    for (const room of canvas.rooms) this.#drawUnexplored(room);
    for (const link of others.sort((a, b) => distance(a.from, a.to) - distance(b.from, b.to))) {
      if (!this.#drawLoop(link) && !this.#drawWinding(link) && !isPlainStairs(link)) this.#list(link);
    }
    const here = canvas.atlas.room(canvas.view.here);
    for (const group of groupNotes(this.#notes, here)) canvas.legend.notes.add(this.#formatNote(group));
  }

  #takePort(room: Room, step: Point2D | undefined): void {
    if (step) this.#takenPorts.set(room, [...(this.#takenPorts.get(room) ?? []), step]);
  }

  /** For a non-compass exit: the free port that best faces the other room. */
  #sparePort(room: Room, other: Room, preferred?: Point2D): Point2D | undefined {
    const free = COMPASS.filter((step) => !this.#takenPorts.get(room)?.includes(step));
    const facing = (step: Point2D) =>
      ((other.x - room.x) * step.x + (other.y - room.y) * step.y) / Math.hypot(step.x, step.y);
    const port = free.find((step) => step === preferred) ?? free.sort((a, b) => facing(b) - facing(a))[0];
    this.#takePort(room, port);
    return port;
  }

  #drawDoor(at: Point2D, door: DoorSighting | undefined): void {
    if (!door) return;
    this.marks.push(marks.doorMark(at, door.state, this.#canvas.palette));
    this.#canvas.legend.symbols.add(`${door.state} door`);
  }

  /** The line of a link through some points. Its style shows whether it is one way, or its way back is untried. */
  #drawLine(link: Link, points: Point2D[], colour: string, dashed = false): void {
    const { legend, palette } = this.#canvas;
    const [bend, end] = points.slice(-2);
    if (!bend || !end) return;
    this.#joined.add(pairOf(link));
    const isOneWay = link.back === undefined;
    const tail = Math.min(lengthBetween(bend, end), isOneWay ? 10 : 21);
    const stop = (isOneWay || link.assumed) && !dashed ? towards(end, bend, tail) : end;
    const path = marks.curveThrough([...points.slice(0, -1), stop]);
    if (points.length > 2) this.lines.push(marks.stroke(path, palette.ground, 7));
    this.lines.push(
      dashed ? marks.stroke(path, colour, 2.5, marks.DASHES) : marks.stroke(path, colour, marks.LINK_WIDTH),
    );
    if (isOneWay) this.marks.push(marks.arrowhead(bend, end, colour));
    if (link.assumed && !dashed)
      this.lines.push(marks.stroke(marks.curveThrough([stop, end]), colour, marks.LINK_WIDTH, marks.DOTS));
    if (dashed) legend.symbols.add('other way');
    if (isOneWay) legend.symbols.add('one way');
    else if (!dashed) legend.symbols.add(link.assumed ? 'way back untried' : 'walked both ways');
  }

  #drawStraight(link: Link): boolean {
    const { atlas, frame, has, palette } = this.#canvas;
    const { from, to } = link;
    const [step, back] = [compassStep(link.by), compassStep(opposite(link.by))];
    // A room in the frame but not on the canvas is in another area, and a line to nothing would mislead.
    const isHidden = (room: Room) => !has(room) && (this.#canvas.view.whole || isInFrame(room, frame));
    if (!step || !back || !isStraight(atlas, link) || isHidden(from) || isHidden(to)) return false;
    // An end beyond the window is drawn beyond the page too.
    const endAt = (room: Room, way: Point) => portOf(has(room) ? room : along(room, way, -LEAST_COLUMNS), way);
    const [start, end] = [endAt(from, step), endAt(to, back)];
    const [near, outward] = has(from) ? [from, step] : [to, back];
    this.#takePort(to, back);
    this.#router.reserve(near, outward, Math.min(2 * distance(from, to) - 1, 40));
    this.#drawLine(link, [start, end], palette.path);
    if (link.back === undefined && !has(to))
      this.marks.push(marks.arrowhead(start, towards(start, end, 26), palette.path));
    const gutter = gutterOf(near, outward);
    this.#drawDoor(link.back === undefined ? between(portOf(near, outward), gutter, 0.6) : gutter, link.door);
    return true;
  }

  #drawUnexplored(room: Room): void {
    const { legend, palette } = this.#canvas;
    for (const exit of room.exits) {
      const step = compassStep(exit.by);
      if (!step || !isUnexplored(room, exit)) continue;
      const [port, gutter] = [portOf(room, step), gutterOf(room, step)];
      // Short of the gutter's middle, so that it is plain whose exit it is.
      const tip = towards(port, gutter, exit.door ? 24 : 14);
      this.#takePort(room, step);
      this.#router.reserve(room, step, 1);
      this.lines.push(marks.stroke(marks.curveThrough([port, tip]), palette.faint, 2.5));
      this.#drawDoor(towards(port, gutter, 6), exit.door);
      this.marks.push(marks.unexploredMark(tip, palette));
      legend.symbols.add('unexplored');
    }
    this.#notes.push(...unexploredNotes(room));
  }

  #drawLoop({ from, by, to }: Link): boolean {
    const step = compassStep(by);
    if (from !== to || !step) return false;
    this.lines.push(marks.loopMark(portOf(from, step), gutterOf(from, step), this.#canvas.palette.path));
    this.#canvas.legend.symbols.add('leads back');
    return true;
  }

  #drawWinding(link: Link): boolean {
    const { has, palette } = this.#canvas;
    const { from, by, to, back } = link;
    if (from === to || !has(from) || !has(to) || distance(from, to) > MAX_WINDING || this.#routes >= MAX_ROUTES)
      return false;
    if (notesOn(link).some(isSynonym)) return false;
    const leaving = compassStep(by) ?? this.#sparePort(from, to);
    const natural = compassStep(opposite(by));
    const entering =
      compassStep(back) ?? this.#sparePort(to, from, natural && liesToward(to, natural, from) ? natural : undefined);
    const budget = this.#joined.has(pairOf(link)) ? ROUTE_BUDGET.repeated : ROUTE_BUDGET.first;
    const corners = leaving && entering && this.#router.route(from, leaving, to, entering, budget);
    if (!leaving || !entering || !corners) return false;

    const hasBearings = !!compassStep(by) && (back === undefined || !!compassStep(back));
    const colour = hasBearings
      ? (palette.bentLinkColours[this.#routes % palette.bentLinkColours.length] ?? palette.path)
      : palette.faint;
    this.#routes++;
    this.#drawLine(link, [portOf(from, leaving), ...corners, portOf(to, entering)], colour, !hasBearings);
    this.#drawDoor(gutterOf(from, leaving), link.door);
    if (!hasBearings) this.#explain(link, by === 'in' ? gutterOf(from, leaving) : gutterOf(to, entering));
    return true;
  }

  /** Says how a non-compass link is taken. `entrance` is where to write `in`. */
  #explain(link: Link, entrance: Point2D): void {
    const { palette } = this.#canvas;
    const notes = notesOn(link).filter(({ by }) => !compassStep(by));
    const isInAndOut =
      notes.length === 2 && notes.every(({ by }) => by === 'in' || by === 'out') && link.by !== link.back;
    if (isInAndOut && !link.door) this.marks.push(marks.labelMark(entrance, 'in', palette.faint, palette));
    this.#notes.push(...notes.filter(({ by }) => !isInAndOut || by === 'in'));
  }

  /** A label mark at each compass port that names the room at the other end, and a note unless that room is on the canvas. */
  #list(link: Link): void {
    const { has, labelled, legend, palette } = this.#canvas;
    for (const note of notesOn(link)) {
      const { from, to = from } = note;
      const step = compassStep(note.by);
      if (!has(from)) continue;
      if (!step || !has(to)) this.#notes.push(note);
      if (!step) continue;
      const [port, gutter] = [portOf(from, step), gutterOf(from, step)];
      const tip = towards(port, gutter, 16);
      labelled.add(to);
      legend.symbols.add('leads to the room so labelled');
      this.lines.push(marks.stroke(marks.curveThrough([port, tip]), palette.path, marks.LINK_WIDTH));
      this.marks.push(marks.labelMark(tip, to.label, palette.ink, palette));
    }
  }

  #formatNote({ from, ways, to, assumed }: NoteGroup): string {
    const nameFor = (room: Room) =>
      clip(nameOf(room), 24) + (this.#canvas.labelled.has(room) ? ` (${room.label})` : '');
    const way = `${nameFor(from)}: ${ways.map((by) => clip(by, 24)).join(' or ')}`;
    if (!to) return `${way}, unexplored`;
    const level = to.z === from.z ? '' : `, ${levelName(to.z).toLowerCase()}`;
    return `${way} to ${to === from ? 'itself' : nameFor(to)}${level}${assumed ? ' (untried)' : ''}`;
  }
}
