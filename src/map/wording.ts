import stringWidth from 'string-width';
import { languageOf } from '../language/languages.js';
import { wayName } from '../language/phrases.js';
import { graphemes } from '../text.js';
import { isDirection } from './directions.js';

const ASCII = /^[ -~]*$/;

const ALPHABETIC_BREAK = /^[\p{Lu}\p{Ll}'’]{2}$/u;

/** As much of a view as its words depend on. */
export interface Worded {
  language?: string | undefined;
}

export const labelsOf = (view: Worded) => languageOf(view).labels.map;

/** An exit, in the view's language. */
export const wayOf = (view: Worded, by: string) => wayName(languageOf(view), by);

/** A direction where there is little room for it. */
export const shortWayOf = (view: Worded, by: string) => (isDirection(by) ? languageOf(view).directions[by].short : by);

/** "north, east or up". */
export const eitherWay = (view: Worded, ways: readonly string[]) =>
  languageOf(view).phrases.list(
    ways.map((by) => printable(wayOf(view, by))),
    'or',
  );

/** One line with nothing that XML forbids or that would reorder a text grid. */
export function printable(text: string): string {
  if (/^[!-~]+(?: [!-~]+)*$/.test(text)) return text;
  return text
    .toWellFormed()
    .replace(/[\u200e\u200f\u202a-\u202e\u2066-\u2069\ufffe\uffff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

export function charactersOf(text: string): string[] {
  return ASCII.test(text) ? [...text] : Array.from(graphemes.segment(text), ({ segment }) => segment);
}

/** Columns in a fixed-width font. */
export const columnsOf = (text: string): number => (ASCII.test(text) ? text.length : stringWidth(text));

export const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** Ends right-to-left text with an invisible mark, or it would reverse what follows it on the line. */
export const isolate = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `${text}\u200e` : text);

export type Measure = (text: string) => number;

/** The longest start of the text that fits, and at least one character. */
function startOf(text: string, width: number, measure: Measure): string {
  let start = '';
  for (const character of charactersOf(text)) {
    if (start && measure(start + character) > width) break;
    start += character;
  }
  return start;
}

/** The start of a long word that fits before a hyphen, leaving at least three letters for the next line. */
function startOfWord(text: string, width: number, measure: Measure): string {
  const letters = charactersOf(text.split(' ', 1)[0] ?? text);
  return startOf(letters.slice(0, Math.max(1, letters.length - 3)).join(''), width - measure('-'), measure);
}

/** Cuts text to a width, and marks the cut. */
export function clip(text: string, width: number, measure: Measure = columnsOf): string {
  return measure(text) <= width ? text : `${startOf(text, width - measure('…'), measure).trimEnd()}…`;
}

/** Breaks text into lines, after spaces and hyphens where it can, else with a hyphen. The last line is cut if there is more. */
export function wrap(text: string, width: number, maxLines: number, measure: Measure = columnsOf): string[] {
  const lines: string[] = [];
  let rest = text;
  while (lines.length < maxLines - 1 && measure(rest) > width) {
    const start = startOf(rest, width, measure);
    const gap =
      rest[start.length] === ' ' ? start.length : Math.max(start.lastIndexOf(' '), start.lastIndexOf('-') + 1);
    const isInWord = gap <= 0 && ALPHABETIC_BREAK.test(rest.slice(start.length - 1, start.length + 1));
    const line = gap > 0 ? rest.slice(0, gap) : isInWord ? startOfWord(rest, width, measure) : start;
    lines.push(isInWord ? `${line}-` : line);
    rest = rest.slice(line.length).trimStart();
  }
  return rest ? [...lines, clip(rest, width, measure)] : lines;
}

/** `north` as `n`. Other ways stay as they are. */
export function abbreviateWay(by: string): string {
  return /^(?:north|south)?(?:east|west)?$/.test(by) ? by.replace(/orth|outh|ast|est/g, '') : printable(by);
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For the text and double-quoted attributes of XML and HTML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export function unescapeMarkup(markup: string): string {
  return markup.replace(
    /&[#\w]+;/g,
    (entity) => Object.keys(ENTITIES).find((key) => ENTITIES[key] === entity) ?? entity,
  );
}
