export interface Tag {
  /** In lower case, with single spaces. */
  name: string;
  value: string;
  /** The whole tag, as written. */
  text: string;
  /** If part of it is worked out in play, the indexes that lead to it in its passage. */
  start?: readonly number[];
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
  stitches: (Section & { stitch: string; code: unknown[] })[];
}

const MAX_NESTING = 50;

/** The named containers inside one of compiled ink's, which keeps them in its last element. */
function children(container: unknown[]): [string, unknown[]][] {
  const last = container.at(-1);
  if (typeof last !== 'object' || !last || Array.isArray(last)) return [];
  return Object.entries(last).filter(([name, child]) => Array.isArray(child) && !/[-\s.]/.test(name));
}

export function readTag(written: string, start?: Tag['start']): Tag {
  const text = written.trim();
  const colon = text.includes(':') ? text.indexOf(':') : text.length;
  const tidy = (part: string) => part.normalize('NFC').replace(/\s+/g, ' ').trim();
  const name = tidy(text.slice(0, colon).replace(/[_-]/g, ' ')).toLowerCase();
  return { name, value: tidy(text.slice(colon + 1)), text, start };
}

/** Each instruction of a passage's main flow, with the indexes of its container and its own. */
function* flowOf(container: unknown[], within: number[] = []): Generator<[item: unknown, number[], number]> {
  for (const [index, item] of container.entries()) {
    if (Array.isArray(item) && within.length < MAX_NESTING) yield* flowOf(item, [...within, index]);
    else yield [item, within, index];
  }
}

interface OpenTag {
  text: string;
  start: number[];
  isComputed: boolean;
}

const closed = ({ text, start, isComputed }: OpenTag) => readTag(text, isComputed ? start : undefined);

/** The tags in a passage's main flow, leaving out its choices and conditional branches. */
function tagsOf(container: unknown[]): Tag[] {
  const tags: Tag[] = [];
  let open: OpenTag | undefined;
  let strings = 0;
  for (const [item, within, index] of flowOf(container)) {
    if (item === 'str' || item === '/str') strings += item === 'str' ? 1 : -1;
    else if (strings > 0) continue;
    else if (item === '#') open = { text: '', start: [...within, index], isComputed: false };
    else if (!open) tags.push(...oldStyleTag(item));
    else if (item === '/#') {
      tags.push(closed(open));
      open = undefined;
    } else if (typeof item === 'string' && item.startsWith('^')) open.text += item.slice(1);
    else open.isComputed = true;
  }
  return tags;
}

/** Before version 21, ink compiled a tag to an object. */
function oldStyleTag(item: unknown): Tag[] {
  return typeof item === 'object' && item && '#' in item ? [readTag(String(item['#']))] : [];
}

export function readTop(root: unknown[]): Section {
  return { tags: tagsOf(root) };
}

export function readKnots(root: unknown[]): Knot[] {
  return children(root).map(([knot, container], serial) => ({
    knot,
    serial,
    tags: tagsOf(container),
    stitches: children(container).map(([stitch, inner]) => ({ knot, stitch, tags: tagsOf(inner), code: inner })),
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
