import type { Block, Span } from '../../turn.js';
import { gridBlock } from './grid.js';

type Line = Span[];

/** Indentation beyond this was meant to centre a line on a wide terminal. */
const DEEPEST_INDENT = 12;
const WIDEST_DRAWING = 80;
/** A shorter line was ended on purpose. */
const NARROWEST_WRAPPING = 45;

const textOf = (line: Line) => line.map((span) => span.text).join('');
const isBlank = (line: Line) => line.every((span) => span.text.trim() === '');
const isFixed = (line: Line) => line.every((span) => span.style === 'fixed' || span.text.trim() === '');

/** Adds text to a run of spans, joining it to the last if the style is the same. */
export function appendSpan(spans: Span[], style: Span['style'], text: string): void {
  if (text === '') return;
  const last = spans.at(-1);
  if (last?.style === style) last.text += text;
  else spans.push({ style, text });
}

/** A scrolling window's new text as paragraphs and drawings, without the echo of `typed` or the final prompt. */
export function bufferBlocks(spans: readonly Span[], typed?: string): Block[] {
  const lines = splitLines(spans);
  if (typed) dropEcho(lines, typed);
  dropPrompt(lines);
  return groupLines(lines).flatMap((group) => (isDrawing(group) ? gridBlock(group.map(textOf)) : prose(group)));
}

function splitLines(spans: readonly Span[]): Line[] {
  let line: Line = [];
  const lines = [line];
  for (const { style, text } of spans) {
    text.split('\n').forEach((piece, index) => {
      if (index > 0) {
        line = [];
        lines.push(line);
      }
      appendSpan(
        line,
        style,
        piece
          .replace(/\t/g, ' ')
          .replace(/\p{Cc}/gu, '')
          .toWellFormed(),
      );
    });
  }
  return lines;
}

function dropEcho(lines: Line[], typed: string): void {
  const first = textOf(lines[0] ?? []).replace(/^[\s>]*/, '');
  if (first.trimEnd().toLowerCase() === typed.toLowerCase()) lines.shift();
}

function dropPrompt(lines: Line[]): void {
  const index = lines.findLastIndex((line) => !isBlank(line));
  const line = lines[index] ?? [];
  const text = textOf(line).trimEnd();
  let end = text.length;
  while (text[end - 1] === '>') end--;
  const closesBracket = text.lastIndexOf('<') > text.slice(0, end).lastIndexOf('>');
  if (end < text.length && !closesBracket) lines[index] = sliceLine(line, 0, end);
}

function sliceLine(line: Line, start: number, end: number): Line {
  let offset = 0;
  return line.flatMap(({ style, text }) => {
    const piece = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    return piece ? { style, text: piece } : [];
  });
}

/** Splits at blank lines, and where a drawing starts or ends. */
function groupLines(lines: Line[]): Line[][] {
  const groups: Line[][] = [];
  let previous: Line = [];
  for (const line of lines) {
    if (!isBlank(line)) {
      if (isBlank(previous) || isFixed(previous) !== isFixed(line)) groups.push([]);
      groups.at(-1)?.push(line);
    }
    previous = line;
  }
  return groups;
}

/** Some games print all their prose in the fixed font. Lines that no terminal could hold are not a drawing. */
function isDrawing(lines: Line[]): boolean {
  const texts = lines.map(textOf);
  const hasColumns = texts.length > 1 || texts.some((text) => text.trim().includes('   '));
  return lines.every(isFixed) && hasColumns && texts.every((text) => text.trimEnd().length <= WIDEST_DRAWING);
}

/** Old games break their own lines in mid-sentence, which a phone would break again. */
function isWrapped(line: Line, next: string): boolean {
  if (!/^(?!by )\p{Ll}/u.test(next) || line.some(({ style }) => style !== 'plain')) return false;
  const text = textOf(line).trimEnd();
  return text.length >= NARROWEST_WRAPPING && text.length <= WIDEST_DRAWING && /[\p{L},;]$/u.test(text);
}

function prose(lines: Line[]): Block {
  const spans: Span[] = [];
  const isTypewritten = lines.every(isFixed) && lines.some((line) => textOf(line).length > WIDEST_DRAWING);
  lines.forEach((line, index) => {
    const text = textOf(line);
    const indent = text.length - text.trimStart().length;
    const start = index === 0 || indent > DEEPEST_INDENT ? indent : 0;
    if (index > 0) appendSpan(spans, 'plain', isWrapped(lines[index - 1] ?? [], text) ? ' ' : '\n');
    for (const span of sliceLine(line, start, text.trimEnd().length))
      appendSpan(spans, isTypewritten ? 'plain' : span.style, span.text);
  });
  return { kind: 'paragraph', spans };
}
