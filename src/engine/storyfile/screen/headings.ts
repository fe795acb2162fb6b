import type { Block, Span } from '../../turn.js';
import { showsName } from '../rooms/names.js';
import { appendSpan } from './buffer.js';

const LONGEST_HEADING = 80;

/** Styles each line that is one of these rooms' names as a heading. The words stay as they are. */
export function markHeadings(blocks: readonly Block[], names: readonly string[]): Block[] {
  const isHeading = (line: string) =>
    line.length <= LONGEST_HEADING &&
    !/^\p{Ll}/u.test(line) &&
    names.some((name) => showsName(line.trim(), name) && (line.trim() === name || !/[.!?]$/.test(line)));
  return blocks.map((block) => {
    if (block.kind !== 'paragraph') return block;
    const headings = block.spans
      .map(({ text }) => text)
      .join('')
      .split('\n')
      .map(isHeading);
    if (!headings.includes(true)) return block;
    const spans: Span[] = [];
    let line = 0;
    for (const { style, text } of block.spans) {
      text.split('\n').forEach((piece, index) => {
        if (index > 0) appendSpan(spans, headings[line++] || headings[line] ? 'plain' : style, '\n');
        appendSpan(spans, headings[line] ? 'heading' : style, piece);
      });
    }
    return { ...block, spans };
  });
}
