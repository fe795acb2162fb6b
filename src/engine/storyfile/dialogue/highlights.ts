import type { Block, Span } from '../../turn.js';

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Marks the first place where each topic is printed. The text stays the same. */
export function highlight(blocks: readonly Block[], topics: readonly string[]): Block[] {
  if (topics.length === 0) return [...blocks];
  const choices = topics.toSorted((a, b) => b.length - a.length).map(escaped);
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${choices.join('|')})(?![\\p{L}\\p{N}])`, 'iu');
  const left = new Set(topics.map((topic) => topic.toLowerCase()));
  const split = ({ style, text }: Span): Span[] => {
    if (style === 'heading' || style === 'fixed') return [{ style, text }];
    const spans: Span[] = [];
    for (const [index, part] of text.split(pattern).entries()) {
      const last = spans.at(-1);
      if (index % 2 === 1 && left.delete(part.toLowerCase())) spans.push({ style: 'topic', text: part });
      else if (last?.style === style) last.text += part;
      else if (part) spans.push({ style, text: part });
    }
    return spans;
  };
  return blocks.map((block) => (block.kind === 'paragraph' ? { ...block, spans: block.spans.flatMap(split) } : block));
}
