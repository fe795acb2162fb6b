// Inform's tables in a Glulx file. No header points to them, so they are found by their shapes. A reader throws a
// RangeError on a damaged table.
import { Dictionary, ifReadable, type Word } from '../vocabulary/dictionary.js';
import { type InformObjects, informWord, linkInformWords, numbersByName, type Symbols } from '../vocabulary/inform.js';
import { FIELD, type ObjectTable, readString } from './object-tree.js';

const ENTRY = 0x60;
const RAM_START = 8;
const LONGEST_WORD = 40;
const FEWEST_WORDS = 3;
/** The padding after the last entry, and the zeros that end that entry itself. */
const MOST_ZEROS = 12 + 4 * LONGEST_WORD;
const MOST_NAMES = 5000;
const MOST_PROPERTIES = 500;
const PROPERTY_SIZE = 10;
const MOST_VALUES = 64;

interface Layout {
  start: number;
  count: number;
  stride: number;
  letters: number;
  isUnicode: boolean;
}

export function readDictionary(story: Buffer, table?: ObjectTable, symbols?: Symbols): Dictionary | undefined {
  const layout = findDictionary(story);
  if (!layout) return undefined;
  const { start, count, stride, letters, isUnicode } = layout;
  const byAddress = new Map<number, Word>();
  for (let at = start; at < start + count * stride; at += stride) {
    const codes = Array.from({ length: letters }, (_, index) =>
      isUnicode ? story.readUInt32BE(at + 4 + 4 * index) : story.readUInt8(at + 1 + index),
    );
    const data = at + (isUnicode ? 4 + 4 * letters : 1 + letters);
    const text = String.fromCodePoint(...codes.filter((code) => code > 0 && code <= 0x10ffff));
    byAddress.set(at, informWord(text, story.readUInt16BE(data), story.readUInt16BE(data + 2)));
  }
  if (table) ifReadable(() => linkInformWords(byAddress, informObjects(story, table), symbols));
  const entries = new Map([...byAddress.values()].map((word) => [word.text, word]));
  return new Dictionary(entries, (word) => [...word].slice(0, letters).join(''));
}

/** The dictionary is the last thing in the file: a count, then that many entries, whose length is a compiler setting. */
function findDictionary(story: Buffer): Layout | undefined {
  let end = Math.min(story.length, story.readUInt32BE(RAM_START + 4));
  while (end > 0 && story[end - 1] === 0) end--;
  for (let last = end - 1; last > end - MOST_ZEROS; last--) {
    if (story[last] !== ENTRY) continue;
    const isUnicode = story.readUIntBE(last + 1, 3) === 0;
    for (let letters = 1; letters <= LONGEST_WORD; letters++) {
      const stride = isUnicode ? 12 + 4 * letters : 7 + letters;
      for (let start = last, count = 1; start >= 4 && story[start] === ENTRY; start -= stride, count++) {
        const isFirst = count >= FEWEST_WORDS && story.readUInt32BE(start - 4) === count;
        if (isFirst) return { start, count, stride, letters, isUnicode };
      }
    }
  }
  return undefined;
}

function informObjects(story: Buffer, { objects, fields }: ObjectTable): InformObjects {
  return {
    objects,
    parent: (object) => story.readUInt32BE(object + fields + FIELD.parent),
    values(object, property) {
      const table = story.readUInt32BE(object + fields + FIELD.properties);
      const count = Math.min(MOST_PROPERTIES, story.readUInt32BE(table));
      for (let at = table + 4; at < table + 4 + count * PROPERTY_SIZE; at += PROPERTY_SIZE) {
        if (story.readUInt16BE(at) !== property) continue;
        const length = Math.min(MOST_VALUES, story.readUInt16BE(at + 2));
        return Array.from({ length }, (_, index) => story.readUInt32BE(story.readUInt32BE(at + 4) + 4 * index));
      }
      return [];
    },
  };
}

/** Four pairs of an address and a count, with the first list straight after them, and the second after that. */
export function readSymbols(story: Buffer): Symbols | undefined {
  const word = (at: number) => story.readUInt32BE(at);
  const names = (pair: number) =>
    Array.from({ length: Math.min(MOST_NAMES, word(pair + 4)) }, (_, index) =>
      readString(story, word(word(pair) + 4 * index)),
    );
  for (let at = story.length - 32; at >= word(RAM_START); at--) {
    if (story[at + 3] !== ((at + 32) & 0xff) || word(at) !== at + 32) continue;
    if (word(at + 8) !== at + 32 + 4 * word(at + 4)) continue;
    return { properties: numbersByName(names(at)), attributes: numbersByName(names(at + 16)) };
  }
  return undefined;
}
