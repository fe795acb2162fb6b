import type { Block, Span } from '../../engine/turn.js';
import { graphemes } from '../../text.js';
import { codeBlock, markdown, small } from './markdown.js';

export const MESSAGE_CHARACTERS = 2000;

export interface Upload {
  name: string;
  data: Buffer;
  /** Markdown to show in its place, should Discord reject it. */
  asText?(): string;
}

/** Markdown that fits one message. `gap` joins it to what comes before. */
export interface TextPiece {
  kind: 'text';
  text: string;
  gap: string;
}

export type Piece =
  | TextPiece
  /** A `thumbnail` sits beside the text that follows it. */
  | { kind: 'picture' | 'thumbnail'; file: Upload; alt: string }
  | { kind: 'file'; file: Upload };

export const line = (text: string): TextPiece => ({ kind: 'text', text, gap: '\n' });
export const section = (text: string): TextPiece => ({ kind: 'text', text, gap: '\n\n' });

/** Where to split a text, near its middle: after a line if possible, or else a sentence, a word or a character. */
function breakIn(text: string): { end: number; start: number; gap: string } {
  const middle = text.length >> 1;
  for (const mark of ['\n', '. ', ' ']) {
    const at = text.indexOf(mark, middle >> 1);
    const nearest = Math.max(at, text.lastIndexOf(mark, middle));
    if (at < 0 || nearest > middle * 1.5) continue;
    return { end: nearest + mark.length - 1, start: nearest + mark.length, gap: mark.slice(-1) };
  }
  const end = graphemes.segment(text).containing(middle)?.index || middle;
  return { end, start: end, gap: '' };
}

function sliced(spans: readonly Span[], from: number, to: number): Span[] {
  let offset = 0;
  return spans.map(({ style, text }) => {
    const start = offset;
    offset += text.length;
    return { style, text: text.slice(Math.max(0, from - start), Math.max(0, to - start)) };
  });
}

/** Split before they are marked up, so that each piece's formatting is whole. */
function fitted(spans: readonly Span[], gap: string, render: (spans: readonly Span[]) => string): TextPiece[] {
  const text = render(spans);
  if (text.length <= MESSAGE_CHARACTERS) return [{ kind: 'text', text, gap }];
  const cut = breakIn(textOf(spans));
  return [
    ...fitted(sliced(spans, 0, cut.end), gap, render),
    ...fitted(sliced(spans, cut.start, Infinity), cut.gap, render),
  ];
}

const textOf = (spans: readonly Span[]) => spans.map(({ text }) => text).join('');
const plain = (text: string): Span[] => [{ style: 'plain', text }];

/** Any text, escaped. */
export const prose = (text: string, gap = '\n\n') => fitted(plain(text), gap, markdown);

export const smallText = (text: string) =>
  fitted(plain(text), '\n', (spans) => small(textOf(spans))).map((piece) => line(piece.text));

export const grid = (text: string) =>
  fitted(plain(text), '\n', (spans) => codeBlock(textOf(spans))).map((piece) => line(piece.text));

const isHeading = (block: Block | undefined) =>
  block?.kind === 'paragraph' && block.spans.every(({ style }) => style === 'heading');

const HIGHLIGHTS = { goal: '🎯', score: '⭐' };

/** A goal or points won stand out from the story, and any other remark is small print. */
function noticePieces({ text, about }: Extract<Block, { kind: 'notice' }>, previous: Block | undefined): TextPiece[] {
  if (!about) return smallText(text);
  const gap = previous?.kind === 'paragraph' ? '\n\n' : '\n';
  return fitted([{ style: 'strong', text: `${HIGHLIGHTS[about]} ${text}` }], gap, markdown);
}

/** A block's text, given the block before it. A heading or small print sits close to what follows. */
export function piecesOf(block: Block, previous: Block | undefined): TextPiece[] {
  if (block.kind === 'picture') return block.alt ? smallText(`Picture: ${block.alt}`) : [];
  if (block.kind === 'notice') return noticePieces(block, previous);
  if (block.kind === 'grid') return grid(block.lines.join('\n'));
  const isApart = previous?.kind === 'notice' ? previous.about : previous?.kind === 'paragraph' && !isHeading(previous);
  return fitted(block.spans, isApart ? '\n\n' : '\n', markdown);
}

export const blockPieces = (blocks: readonly Block[]) =>
  blocks.flatMap((block, index) => piecesOf(block, blocks[index - 1]));
