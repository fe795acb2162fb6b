import type { ObjectTree } from '../objects.js';
import type { Symbols } from '../vocabulary/inform.js';

/** Where Inform put a story's objects. They never move, so this is read from the file once. */
export interface ObjectTable {
  objects: number[];
  /** From the start of an object to its first word, past the type byte and the attributes. */
  fields: number;
}

const OBJECT = 0x70;
export const FIELD = { next: 0, name: 4, properties: 8, parent: 12 };
const FIELDS_SIZE = 24;
const HEADER = { ramStart: 8, decodingTable: 28 };
/** Class, Object, Routine and String come first in every Inform story. */
const METACLASSES = 4;
const MAX_ATTRIBUTE_BYTES = 63;
const MAX_OBJECT_SIZE = 256;
/** Globals open the RAM. Nothing marks their end, but the library's own come first. */
const GLOBALS = 512;
const LONGEST_NAME = 80;

const word = (memory: Buffer, at: number) => (at + 4 <= memory.length ? memory.readUInt32BE(at) : 0);

/** Undefined for a story that Inform did not compile. */
export function findObjects(story: Buffer): ObjectTable | undefined {
  for (let at = story.indexOf(OBJECT, word(story, HEADER.ramStart)); at >= 0; at = story.indexOf(OBJECT, at + 1)) {
    for (let fields = 4; fields <= MAX_ATTRIBUTE_BYTES + 1; fields += 4) {
      const objects = followChain(story, at, fields);
      if (objects.length > METACLASSES) return { objects: objects.slice(METACLASSES), fields };
    }
  }
  return undefined;
}

/** Objects are all of one size, and each points to its neighbour. */
function followChain(story: Buffer, first: number, fields: number): number[] {
  const size = word(story, first + fields + FIELD.next) - first;
  if (size < fields + FIELDS_SIZE || size > MAX_OBJECT_SIZE) return [];
  const objects = [];
  for (let at = first; story[at] === OBJECT; at += size) {
    objects.push(at);
    if (word(story, at + fields + FIELD.next) !== at + size) break;
  }
  return objects;
}

/** Copies the tree out of a running story's memory. Names are constant, and are read from its file. */
export function readTree(
  { objects, fields }: ObjectTable,
  story: Buffer,
  memory: Buffer,
  symbols?: Symbols,
): ObjectTree {
  const parents = new Map(objects.map((object) => [object, word(memory, object + fields + FIELD.parent)]));
  const ramStart = word(story, HEADER.ramStart);
  const count = Math.min(GLOBALS, ((objects[0] ?? ramStart) - ramStart) >> 2);
  const variables = Array.from({ length: count }, (_, index) => word(memory, ramStart + 4 * index));
  return {
    objects: () => objects,
    parent: (object) => {
      const parent = parents.get(object) ?? 0;
      return parents.has(parent) ? parent : 0;
    },
    name: (object) => (parents.has(object) ? readString(story, word(story, object + fields + FIELD.name)) : ''),
    // Unlike the rest, attributes are not copied, and are good only until the next run.
    has: (object, attribute) => {
      const number = symbols?.attributes.get(attribute);
      return number === undefined
        ? undefined
        : Boolean((memory[object + 1 + (number >> 3)] ?? 0) & (1 << (number & 7)));
    },
    variables: () => variables,
  };
}

const STRING = { plain: 0xe0, compressed: 0xe1 };
const NODE = { branch: 0, character: 2, text: 3, unicode: 4 };

export function readString(story: Buffer, at: number): string {
  if (story[at] === STRING.plain) return plainString(story, at + 1);
  if (story[at] !== STRING.compressed) return '';
  const root = word(story, word(story, HEADER.decodingTable) + 8);
  let text = '';
  let node = root;
  for (let bit = 0; bit < 32 * LONGEST_NAME && text.length < LONGEST_NAME; bit++) {
    const turnsRight = ((story[at + 1 + (bit >> 3)] ?? 0) >> (bit & 7)) & 1;
    node = word(story, node + 1 + 4 * turnsRight);
    if (story[node] === NODE.branch) continue;
    if (story[node] === NODE.character) text += String.fromCharCode(story[node + 1] ?? 0);
    else if (story[node] === NODE.text) text += plainString(story, node + 1);
    else if (story[node] === NODE.unicode) text += String.fromCodePoint(Math.min(0x10ffff, word(story, node + 1)));
    else break;
    node = root;
  }
  return text;
}

const plainString = (story: Buffer, at: number) => story.toString('latin1', at, at + LONGEST_NAME).split('\0')[0] ?? '';
