import { inflateSync } from 'node:zlib';
import { type BinaryFormat, damaged, truncated } from './binary-format.js';

const startsWith = (file: Buffer, text: string) => file.toString('latin1', 0, text.length) === text;

export const glulx: BinaryFormat = {
  format: 'glulx',
  claims: (file) => startsWith(file, 'Glul\0'),
  fault(file) {
    if (file.length < 36) return truncated('Glulx', file);
    const major = file.readUInt16BE(4);
    const minor = file.readUInt8(6);
    if (major !== 2 && !(major === 3 && minor <= 1)) {
      return `Glulx version ${major}.${minor}. Lanternfish plays versions 2.0 to 3.1.`;
    }
    const [ram = 0, length = 0, memory = 0, , start = 0, , checksum = 0] = [8, 12, 16, 20, 24, 28, 32].map((at) =>
      file.readUInt32BE(at),
    );
    if (ram < 256 || ram > length || length > memory || start >= length) {
      return damaged('Glulx', 'its header points outside the story');
    }
    if (length > file.length) return truncated('Glulx', file, length);
    let sum = -checksum;
    for (let at = 0; at + 4 <= length; at += 4) sum = (sum + file.readUInt32BE(at)) >>> 0;
    return checksum !== 0 && sum !== checksum ? damaged('Glulx', 'its checksum is wrong') : undefined;
  },
};

export const tads2: BinaryFormat = {
  format: 'tads2',
  claims: (file) => startsWith(file, 'TADS2 bin\n\r\x1a'),
  // Each section has a counted name and then the place of the next.
  fault(file) {
    for (let at = 48; ; ) {
      const nameEnd = at + 1 + (file[at] ?? 0);
      if (nameEnd + 4 > file.length) return truncated('TADS 2', file);
      const name = file.toString('latin1', at + 1, nameEnd);
      if (name === '$EOF') return undefined;
      const next = file.readUInt32LE(nameEnd);
      if (next <= at || !/^[ -~]+$/.test(name)) return damaged('TADS 2', 'its sections do not follow on');
      at = next;
    }
  },
};

export const tads3: BinaryFormat = {
  format: 'tads3',
  claims: (file) => startsWith(file, 'T3-image\r\n\x1a'),
  // Each block has a type, a size and flags.
  fault(file) {
    for (let at = 69; at + 10 <= file.length; at += 10 + file.readUInt32LE(at + 4)) {
      const type = file.toString('latin1', at, at + 4);
      if (type === 'EOF ') return undefined;
      if (!/^[ -~]+$/.test(type)) return damaged('TADS 3', 'its blocks do not follow on');
    }
    return truncated('TADS 3', file);
  },
};

export const hugo: BinaryFormat = {
  format: 'hugo',
  // The version times ten, two letters, and the date of compiling.
  claims: (file) =>
    (file[0] ?? 0) >= 20 && (file[0] ?? 0) <= 31 && /^\d\d.\d\d.\d\d$/.test(file.toString('latin1', 3, 11)),
  // The file states no length, but its header gives each table's place in units of 16 bytes. The text comes last.
  fault(file) {
    if (file.length < 64) return truncated('Hugo', file);
    const textAt = file.readUInt8(0) >= 25 ? 0x29 : 0x27;
    const tables = [0x0d, 0x0f, 0x11, 0x13, 0x15, 0x17, textAt].map((at) => file.readUInt16LE(at) * 16);
    return Math.max(...tables) > file.length ? truncated('Hugo', file) : undefined;
  },
};

const ADRIFT_5 = 0x92;
const ADRIFT_4 = 0x93;
const ADRIFT_3 = 0x94;
const MAX_ADRIFT_TEXT_BYTES = 32 * 1024 * 1024;

export const adrift: BinaryFormat = {
  format: 'adrift4',
  // "Version " and then the number, scrambled.
  claims: (file) => file.toString('hex', 0, 8) === '3c423fc96a87c2cf',
  fault(file) {
    if (file.length < 24) return truncated('ADRIFT', file);
    if (file[8] === ADRIFT_5) return 'an ADRIFT 5 story. Lanternfish plays ADRIFT 4 and earlier.';
    if (file[8] === ADRIFT_3) return undefined;
    if (file[8] !== ADRIFT_4) return damaged('ADRIFT', 'its version is unreadable');
    try {
      inflateSync(file.subarray(22), { maxOutputLength: MAX_ADRIFT_TEXT_BYTES });
      return undefined;
    } catch (error) {
      if (error instanceof RangeError) return `too large: its text unpacks to over ${MAX_ADRIFT_TEXT_BYTES >> 20} MB.`;
      const isCut = error instanceof Error && 'code' in error && error.code === 'Z_BUF_ERROR';
      return isCut ? truncated('ADRIFT', file) : damaged('ADRIFT', 'its text cannot be unpacked');
    }
  },
};
