import { type FormatDefinition, truncated } from './definition.js';

export const hugo: FormatDefinition = {
  name: 'Hugo',
  extensions: ['hex'],
  sourceExtensions: ['hug'],
  blorbChunk: 'HUGO',
  // The version times ten, two letters, and the date of compiling.
  recognises: (file) =>
    (file[0] ?? 0) >= 20 && (file[0] ?? 0) <= 31 && /^\d\d.\d\d.\d\d$/.test(file.toString('latin1', 3, 11)),
  // The file states no length, but its header gives each table's place in units of 16 bytes. The text comes last.
  fault(file) {
    if (file.length < 64) return truncated('Hugo', file);
    const textAt = file.readUInt8(0) >= 25 ? 0x29 : 0x27;
    const tables = [0x0d, 0x0f, 0x11, 0x13, 0x15, 0x17, textAt].map((at) => file.readUInt16LE(at) * 16);
    return Math.max(...tables) > file.length ? truncated('Hugo', file) : undefined;
  },
  glk: {
    interpreter: 'hugo',
    path: '/story.hex',
    options: [],
    fatal: /(?:Fatal Error:|(?=Hugo Compiler v[\d.]+ or later required|File .* is incorrect))\s*(.*)/s,
    saveEvery: 10,
  },
};
