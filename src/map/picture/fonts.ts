import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Font } from 'fontkit';
import { LRUCache } from 'lru-cache';

/** In order of preference. Each comes in slices by character, and only the slices that are used get loaded. */
const FAMILIES = [
  { name: 'noto-sans', axes: 'wdth' },
  { name: 'noto-sans-arabic', axes: 'wght' },
  { name: 'noto-sans-hebrew', axes: 'wght' },
  { name: 'noto-sans-thai', axes: 'wght' },
  { name: 'noto-sans-sc', axes: 'wght' },
  { name: 'noto-sans-kr', axes: 'wght' },
  { name: 'noto-emoji', axes: 'wght' },
];
const STYLE = { wght: 600, wdth: 87.5 };
const MAX_LOADED_SLICES = 48;

interface Slice {
  file: string;
  ranges: number[][];
}

const { resolve } = createRequire(import.meta.url);
const loaded = new LRUCache<string, Promise<Font | undefined>>({ max: MAX_LOADED_SLICES });
let slices: Promise<Slice[]> | undefined;

async function readSlices({ name, axes }: (typeof FAMILIES)[number]): Promise<Slice[]> {
  const index: Record<string, string> = JSON.parse(
    await readFile(resolve(`@fontsource-variable/${name}/unicode.json`), 'utf8'),
  );
  // As in a style sheet, the later slices come first: they hold the commonest characters.
  return Object.entries(index)
    .reverse()
    .map(([slice, ranges]) => ({
      file: `@fontsource-variable/${name}/files/${name}-${slice.replace(/[[\]]/g, '')}-${axes}-normal.woff2`,
      ranges: ranges.split(',').map((range) =>
        range
          .replace('U+', '')
          .split('-')
          .map((hex) => Number.parseInt(hex, 16)),
      ),
    }));
}

async function openSlice(file: string): Promise<Font | undefined> {
  const [{ create }, bytes] = await Promise.all([import('fontkit'), readFile(resolve(file))]);
  const font = create(bytes);
  return 'getVariation' in font ? font.getVariation(STYLE) : undefined;
}

/** The first font that can draw a character. */
export async function fontFor(character: string): Promise<Font | undefined> {
  const code = character.codePointAt(0) ?? 0;
  slices ??= Promise.all(FAMILIES.map(readSlices)).then((families) => families.flat());
  const covering = (await slices).filter(({ ranges }) =>
    ranges.some(([first = 0, last = first]) => code >= first && code <= last),
  );
  // The CJK fonts have a few emoji too, but cannot join them.
  const isEmoji = /\p{Emoji_Presentation}|\ufe0f/u.test(character);
  for (const { file } of isEmoji ? covering.reverse() : covering) {
    const opening = loaded.get(file) ?? openSlice(file);
    loaded.set(file, opening);
    const font = await opening;
    if (font?.hasGlyphForCodePoint(code)) return font;
  }
  return undefined;
}
