import { damaged, type FormatDefinition, truncated } from './definition.js';

const HEADER_BYTES = 64;
const PLAYED_VERSIONS = [3, 4, 5, 8];
/** Where the header keeps each address or number. */
const AT = { start: 0x06, dictionary: 0x08, objects: 0x0a, globals: 0x0c, static: 0x0e, length: 0x1a, checksum: 0x1c };
/** Code and text never repeat one byte this often. A hole in a download does. */
const HOLE_BYTES = 256;

export const zcode: FormatDefinition = {
  name: 'Z-code',
  extensions: ['z1', 'z2', 'z3', 'z4', 'z5', 'z6', 'z7', 'z8', 'zblorb', 'zlb'],
  sourceExtensions: ['inf', 'zil'],
  blorbChunk: 'ZCOD',
  saveSignature: /^FORM....IFZS/s,
  // There is no magic word. A release's serial number is a date, and Z-code's tables all lie above the header.
  recognises(file) {
    const version = file[0] ?? 0;
    if (file.length < 24 || version < 1 || version > 8) return false;
    const isPlausible = [AT.objects, AT.globals].every((at) => isDynamic(file, file.readUInt16BE(at)));
    return isPlausible || /^\d{6}$/.test(file.toString('latin1', 0x12, 0x18));
  },
  unsupported([version = 0]) {
    if (PLAYED_VERSIONS.includes(version)) return undefined;
    return `Z-code version ${version}${version === 6 ? ', the graphical kind' : ''}. Lanternfish plays versions 3, 4, 5 and 8.`;
  },
  fault(file) {
    if (file.length < HEADER_BYTES) return truncated('Z-code', file);
    const length = statedLength(file);
    if (length > file.length) return truncated('Z-code', file, length);
    const story = file.subarray(0, length);
    if (!hasValidHeader(story)) return damaged('Z-code', 'its header points outside the story');
    return hasWrongChecksum(story) && isDamageLikely(story) ? damaged('Z-code', 'its checksum is wrong') : undefined;
  },
  loadEngine: async (story) => (await import('../storyfile/zcode/engine.js')).createZcodeEngine(story),
};

const isDynamic = (file: Buffer, address: number) => address >= HEADER_BYTES && address < file.readUInt16BE(AT.static);

/** What follows is padding. The earliest games state no length. */
function statedLength(file: Buffer): number {
  const version = file.readUInt8(0);
  return file.readUInt16BE(AT.length) * (version === 3 ? 2 : version === 8 ? 8 : 4) || file.length;
}

function hasValidHeader(story: Buffer): boolean {
  if (story.length < HEADER_BYTES) return false;
  const [start, dictionary, objects, globals, end] = [AT.start, AT.dictionary, AT.objects, AT.globals, AT.static].map(
    (at) => story.readUInt16BE(at),
  );
  return (
    [start, globals, end].every((address = 0) => address >= HEADER_BYTES && address <= story.length) &&
    [dictionary, objects].every((address = 0) => address <= story.length)
  );
}

/** Some compilers leave the checksum at 0. */
function hasWrongChecksum(file: Buffer): boolean {
  const stated = file.readUInt16BE(AT.checksum);
  const sum = file.subarray(HEADER_BYTES, statedLength(file)).reduce((total, byte) => total + byte, 0);
  return stated !== 0 && stated !== sum % 0x10000;
}

/**
 * Patched copies of old games go about with wrong checksums, and play well. So a file is refused for one only with a
 * second sign: it was made by Inform 6, whose games are recompiled rather than patched, or the harm can be seen.
 */
function isDamageLikely(story: Buffer): boolean {
  const isInform = /^6\.\d\d$/.test(story.toString('latin1', 0x3c, 0x40));
  return isInform || hasHole(story.subarray(story.readUInt16BE(AT.start))) || !hasSortedDictionary(story);
}

function hasHole(code: Buffer): boolean {
  let run = 0;
  return code.some((byte, at) => {
    run = byte === code[at - 1] ? run + 1 : 1;
    return run >= HOLE_BYTES;
  });
}

function hasSortedDictionary(story: Buffer): boolean {
  const separators = story.readUInt16BE(AT.dictionary);
  const first = separators + (story[separators] ?? 0) + 4;
  if (first > story.length) return false;
  const entryBytes = story.readUInt8(first - 3);
  const entries = story.readInt16BE(first - 2);
  const wordBytes = story.readUInt8(0) === 3 ? 4 : 6;
  if (entryBytes < wordBytes || entries < 0 || first + entries * entryBytes > story.length) return false;
  const word = (index: number) => story.subarray(first + index * entryBytes, first + index * entryBytes + wordBytes);
  for (let index = 1; index < entries; index++) if (word(index - 1).compare(word(index)) > 0) return false;
  return true;
}
