export interface Tag {
  /** In lower case, with single spaces. */
  name: string;
  value: string;
  /** The whole tag, as written. */
  text: string;
  /** Part of it is worked out in play, so it can declare nothing. */
  isComputed: boolean;
}

/** A knot, a stitch, or the top of the story. */
export interface Section {
  knot?: string;
  stitch?: string;
  tags: Tag[];
}

export interface Knot extends Section {
  knot: string;
  serial: number;
  stitches: (Section & { stitch: string })[];
}

const MAX_NESTING = 50;

/** The named containers inside one of compiled ink's, which keeps them in its last element. */
function children(container: unknown[]): [string, unknown[]][] {
  const last = container.at(-1);
  if (typeof last !== 'object' || !last || Array.isArray(last)) return [];
  return Object.entries(last).filter(([name, child]) => Array.isArray(child) && !/[-\s.]/.test(name));
}

function readTag(written: string, isComputed: boolean): Tag {
  const text = written.trim();
  const colon = text.includes(':') ? text.indexOf(':') : text.length;
  const tidy = (part: string) => part.normalize('NFC').replace(/\s+/g, ' ').trim();
  const name = tidy(text.slice(0, colon).replace(/[_-]/g, ' ')).toLowerCase();
  return { name, value: tidy(text.slice(colon + 1)), text, isComputed };
}

/** The tags in a passage's main flow, leaving out its choices and conditional branches. */
function tagsOf(container: unknown[]): Tag[] {
  const tags: Tag[] = [];
  let open: { text: string; isComputed: boolean } | undefined;
  let strings = 0;
  for (const item of container.flat(MAX_NESTING)) {
    if (item === 'str' || item === '/str') strings += item === 'str' ? 1 : -1;
    else if (strings > 0) continue;
    else if (item === '#') open = { text: '', isComputed: false };
    else if (!open) tags.push(...oldStyleTag(item));
    else if (item === '/#') {
      tags.push(readTag(open.text, open.isComputed));
      open = undefined;
    } else if (typeof item === 'string' && item.startsWith('^')) open.text += item.slice(1);
    else open.isComputed = true;
  }
  return tags;
}

/** Before version 21, ink compiled a tag to an object. */
function oldStyleTag(item: unknown): Tag[] {
  return typeof item === 'object' && item && '#' in item ? [readTag(String(item['#']), false)] : [];
}

export function readTop(root: unknown[]): Section {
  return { tags: tagsOf(root) };
}

export function readKnots(root: unknown[]): Knot[] {
  return children(root).map(([knot, container], serial) => ({
    knot,
    serial,
    tags: tagsOf(container),
    stitches: children(container).map(([stitch, inner]) => ({ knot, stitch, tags: tagsOf(inner) })),
  }));
}

export const tagsNamed = ({ tags }: Section, name: string) => tags.filter((tag) => tag.name === name);

export const tagNamed = ({ tags }: Section, name: string) => tags.find((tag) => tag.name === name);

export function commaList(value: string): string[] {
  return value.split(/[,，、]/).flatMap((item) => item.trim() || []);
}

/** The items of every tag of this name. */
export function listed(section: Section, name: string): string[] {
  return tagsNamed(section, name).flatMap(({ value }) => commaList(value));
}

export function flagsOf(section: Section): Set<string> {
  return new Set(listed(section, 'is').map((flag) => flag.toLowerCase()));
}
