import { charactersOf, columnsOf, escapeMarkup, unescapeMarkup, wrap } from '../wording.js';

/** Widths in ems of the PNG's font, so that text can be laid out without loading it. */
const WIDTHS = new Map(
  Object.entries({
    0.24: " '’",
    0.28: '!,.:;Jijl·',
    0.32: '()-[]`f',
    0.36: 'It{}',
    0.4: '/\\r',
    0.44: '"?_csz',
    0.48: 'FLv',
    0.52: '$*+0123456789<=>ESTZaekxy|~',
    0.56: 'CPVXY^bdgopq',
    0.6: '#ABKRhnu',
    0.68: '&DGHU',
    0.72: 'NOQ',
    0.76: 'w…',
    0.86: '%@MWm',
  }).flatMap(([width, characters]) => [...characters].map((character) => [character, Number(width)])),
);

export const FONT_ATTRIBUTES = `font-family="'Noto Sans', 'Segoe UI', Roboto, Helvetica, Arial, sans-serif" font-weight="600"`;

function emsOf(character: string): number {
  const known = WIDTHS.get(character) ?? WIDTHS.get(character.normalize('NFD').charAt(0));
  if (known) return known;
  if (columnsOf(character) > 1) return /\p{Extended_Pictographic}|\p{Regional_Indicator}/u.test(character) ? 1.27 : 1;
  return /\p{Lu}/u.test(character) ? 0.68 : 0.57;
}

export const widthOf = (text: string, size: number): number =>
  charactersOf(text).reduce((sum, character) => sum + emsOf(character), 0) * size;

/** Few enough digits to keep a file small. */
export const round = (value: number): number => Math.round(value * 10) / 10;

/** One line of text, by the left end of its baseline. */
export interface TextElement {
  text: string;
  x: number;
  y: number;
  size: number;
  width: number;
  fill: string;
}

/** Text centred on `y`, which starts at `x` or is centred there. `textLength` keeps its width the same in any font. */
export function svgText(text: string, x: number, y: number, size: number, fill: string, centred = false): string {
  const width = widthOf(text, size);
  const place = `x="${round(centred ? x - width / 2 : x)}" y="${round(y + size * 0.35)}"`;
  const fit = `textLength="${round(width)}" lengthAdjust="spacingAndGlyphs"`;
  return `<text ${place} font-size="${size}" fill="${fill}" ${fit}>${escapeMarkup(text)}</text>`;
}

const WRITTEN = /<text x="(.+?)" y="(.+?)" font-size="(.+?)" fill="(.+?)" textLength="(.+?)"[^>]*>([^<]*)<\/text>/g;

/** An SVG cut into what `svgText` wrote and the markup between. */
export function splitTextElements(svg: string): (string | TextElement)[] {
  const parts: (string | TextElement)[] = [];
  let end = 0;
  for (const match of svg.matchAll(WRITTEN)) {
    const [whole, x, y, size, fill = '', width, text = ''] = match;
    const numbers = { x: Number(x), y: Number(y), size: Number(size), width: Number(width) };
    parts.push(svg.slice(end, match.index), { text: unescapeMarkup(text), fill, ...numbers });
    end = match.index + whole.length;
  }
  return [...parts, svg.slice(end)];
}

export const LINE_HEIGHT = 1.1;

/** A name at the largest of `sizes` at which it fits a box with its words whole, or else broken and cut. */
export function fitName(
  name: string,
  width: number,
  height: number,
  sizes: number[],
): { lines: string[]; size: number } {
  let fitted = { lines: [name], size: 0 };
  const isWhole = (line: string, i: number, lines: string[]) =>
    i === lines.length - 1 ? name.endsWith(line) : name.includes(line);
  for (const size of sizes) {
    const maxLines = Math.max(1, Math.floor(height / (size * LINE_HEIGHT)));
    fitted = { lines: wrap(name, width, maxLines, (text) => widthOf(text, size)), size };
    if (fitted.lines.every(isWhole)) break;
  }
  return fitted;
}
