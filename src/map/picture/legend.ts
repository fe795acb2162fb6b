import type { Labels } from '../../language/language.js';
import { clip } from '../wording.js';
import { svgText, widthOf } from './lettering.js';
import * as marks from './marks.js';
import type { Point2D } from './metrics.js';
import type { Palette } from './palette.js';

const SIZE = 17;
const ROW = 28;
const NOTE_ROW = 23;
const PADDING = 18;
const MARK_WIDTH = 32;

const ends = ({ x, y }: Point2D): [Point2D, Point2D] => [
  { x: x - 13, y },
  { x: x + 13, y },
];
const line = (at: Point2D, colour: string, width: number, dashes?: string) =>
  marks.stroke(marks.curveThrough(ends(at)), colour, width, dashes);

/** Everything that the legend can explain besides terrains, in its order. */
const SYMBOLS = {
  you: (at, palette) => marks.playerMark({ x: at.x, y: at.y + 13 }, palette),
  'last seen': (at, { ink, ground }) => marks.box(at, 20, 17, 8.5, `fill="${ink}"`) + marks.personMark(at, ground),
  'both ways': (at, { path }) => line(at, path, marks.LINK_WIDTH),
  'way back untried': (at, { path }) => marks.halfWalked(...ends(at), path),
  'one way': (at, { path }) =>
    line({ ...at, x: at.x - 2 }, path, marks.LINK_WIDTH) + marks.arrowhead(at, { ...at, x: at.x + 16 }, path),
  stairs: (at, { door }) => marks.steps(marks.curveThrough(ends(at)), door),
  'by the words shown': (at, { journey }) => line(at, journey, 2.8, marks.DASHES),
  'leads back': (at, { path }) => marks.loopMark({ ...at, x: at.x - 8 }, at, path),
  'leads to the room so labelled': (at, palette) => marks.labelMark(at, 'Ab', palette.ink, palette),
  unexplored: marks.unexploredMark,
  up: (at, palette) => marks.stairsMark(at, 'up', true, palette),
  down: (at, palette) => marks.stairsMark(at, 'down', true, palette),
  'up, unexplored': (at, palette) => marks.stairsMark(at, 'up', false, palette),
  'down, unexplored': (at, palette) => marks.stairsMark(at, 'down', false, palette),
  'open door': (at, palette) => marks.doorMark(at, 'open', palette),
  'closed door': (at, palette) => marks.doorMark(at, 'closed', palette),
  'locked door': (at, palette) => marks.doorMark(at, 'locked', palette),
  dark: marks.darkMark,
  lit: marks.lampMark,
  maze: (at, { faint }) => marks.box(at, 26, 20, 5, marks.paint('url(#maze)', faint, 1)),
} satisfies Record<string, (at: Point2D, palette: Palette) => string>;

export type MapSymbol = keyof typeof SYMBOLS;

/** Gathers what a picture shows while it is drawn, and then explains only that. */
export class Legend {
  readonly symbols = new Set<MapSymbol>();
  readonly terrains = new Set<string>();
  /** Links that could not be drawn, in words. */
  readonly notes = new Set<string>();

  constructor(private readonly labels: Labels['map']) {}

  entries(palette: Palette): { name: string; draw(at: Point2D): string }[] {
    const names = new Map(Object.entries(this.labels.terrains));
    const terrains = [...this.terrains]
      .sort()
      .map((name) => ({ name: names.get(name) ?? name, draw: (at: Point2D) => marks.terrainMark(at, name, palette) }));
    const symbols = (Object.keys(SYMBOLS) as MapSymbol[])
      .filter((name) => this.symbols.has(name))
      .map((name) => ({ name: this.labels.legend[name], draw: (at: Point2D) => SYMBOLS[name](at, palette) }));
    return [...terrains, ...symbols];
  }

  /** The legend, `width` wide with its top left at the origin. */
  draw(width: number, palette: Palette, maxNotes: number): { markup: string; height: number } {
    const fit = (text: string, space: number) => clip(text, space, (part) => widthOf(part, SIZE));
    const parts: string[] = [];
    const pen = { x: Infinity, y: 24 - ROW };
    const advance = (length: number, row: number): Point2D => {
      if (pen.x + length > width - PADDING) Object.assign(pen, { x: PADDING, y: pen.y + row });
      pen.x += length + 14;
      return { x: pen.x - length - 14, y: pen.y };
    };

    for (const { name, draw } of this.entries(palette)) {
      const text = fit(name, 260);
      const { x, y } = advance(MARK_WIDTH + widthOf(text, SIZE), ROW);
      parts.push(draw({ x: x + 13, y }), svgText(text, x + MARK_WIDTH, y, SIZE, palette.faint));
    }
    const notes = [...this.notes];
    const listed =
      notes.length > maxNotes ? [...notes.slice(0, maxNotes), this.labels.andMore(notes.length - maxNotes)] : notes;
    Object.assign(pen, { x: Infinity, y: pen.y + (listed.length > 0 ? 6 : 0) });
    for (const note of listed) {
      const text = fit(note, width - 2 * PADDING);
      const { x, y } = advance(Math.min(widthOf(text, SIZE) + 12, width - 2 * PADDING), NOTE_ROW);
      parts.push(svgText(text, x, y, SIZE, palette.ink));
    }
    return { markup: parts.join(''), height: parts.length > 0 ? pen.y + 24 : 0 };
  }
}
