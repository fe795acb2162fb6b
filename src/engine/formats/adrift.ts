import { inflateSync } from 'node:zlib';
import { damaged, type FormatDefinition, truncated } from './definition.js';

const ADRIFT_5 = 0x92;
const ADRIFT_4 = 0x93;
const ADRIFT_3 = 0x94;
const MAX_ADRIFT_TEXT_BYTES = 32 * 1024 * 1024;

export const adrift4: FormatDefinition = {
  name: 'ADRIFT 4',
  extensions: ['taf'],
  blorbChunk: 'ADRI',
  // "Version " and then the number, scrambled.
  recognises: (file) => file.toString('hex', 0, 8) === '3c423fc96a87c2cf',
  unsupported: (start) =>
    start[8] === ADRIFT_5 ? 'an ADRIFT 5 story. Lanternfish plays ADRIFT 4 and earlier.' : undefined,
  fault(file) {
    if (file.length < 24) return truncated('ADRIFT', file);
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
  glk: {
    interpreter: 'scare',
    path: '/story.taf',
    options: [],
    fatal: /Glk SCARE Error\s*(.*)/s,
    saveEvery: 10,
  },
};
