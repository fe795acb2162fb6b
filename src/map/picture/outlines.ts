import { LRUCache } from 'lru-cache';
import type { TextOutline } from './glyphs.js';
import { splitTextElements, type TextElement } from './lettering.js';
import { traceTexts } from './tracer.js';

const cache = new LRUCache<string, TextOutline>({
  maxSize: 4 * 2 ** 20,
  sizeCalculation: ({ path }) => path.length + 100,
});

async function outlinesOf(texts: string[]): Promise<Map<string, TextOutline | undefined>> {
  const outlines = new Map(texts.map((text) => [text, cache.get(text)]));
  const missing = [...outlines.keys()].filter((text) => !outlines.get(text));
  const traced = missing.length > 0 ? await traceTexts(missing) : [];
  for (const [i, text] of missing.entries()) {
    outlines.set(text, traced[i]);
    cache.set(text, traced[i]);
  }
  return outlines;
}

function place({ x, y, size, width, fill }: TextElement, outline: TextOutline | undefined): string {
  if (!outline) return '';
  const scale = size / outline.em;
  const across = Math.min(scale, width / (outline.width || 1));
  const left = x + (width - outline.width * across) / 2;
  return `<path transform="matrix(${across} 0 0 ${scale} ${left} ${y})" fill="${fill}" d="${outline.path}"/>`;
}

/** The same SVG with its text as outlines, which need no font to draw. */
export async function outlineText(svg: string): Promise<string> {
  const parts = splitTextElements(svg);
  const outlines = await outlinesOf(parts.flatMap((part) => (typeof part === 'string' ? [] : part.text)));
  return parts.map((part) => (typeof part === 'string' ? part : place(part, outlines.get(part.text)))).join('');
}
