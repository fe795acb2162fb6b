import { damaged, type FormatDefinition, startsWith, truncated } from './definition.js';

const FATAL = /^\s*((?:\[?TADS-\d+|VM Error|Error|Runtime error|Unhandled exception|The file|Unable to)\b.*)/ims;

export const tads2: FormatDefinition = {
  name: 'TADS 2',
  family: 'TADS',
  extensions: ['gam'],
  sourceExtensions: ['t'],
  blorbChunk: 'TAD2',
  saveSignature: /^TADS2 save/,
  recognises: (file) => startsWith(file, 'TADS2 bin\n\r\x1a'),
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
  glk: {
    interpreter: 'tads',
    path: '/story.gam',
    options: [],
    fatal: FATAL,
    saveEvery: 10,
  },
};

export const tads3: FormatDefinition = {
  name: 'TADS 3',
  family: 'TADS',
  extensions: ['t3'],
  sourceExtensions: ['t'],
  blorbChunk: 'TAD3',
  saveSignature: /^T3-state-v/,
  recognises: (file) => startsWith(file, 'T3-image\r\n\x1a'),
  // Each block has a type, a size and flags.
  fault(file) {
    for (let at = 69; at + 10 <= file.length; at += 10 + file.readUInt32LE(at + 4)) {
      const type = file.toString('latin1', at, at + 4);
      if (type === 'EOF ') return undefined;
      if (!/^[ -~]+$/.test(type)) return damaged('TADS 3', 'its blocks do not follow on');
    }
    return truncated('TADS 3', file);
  },
  glk: {
    interpreter: 'tads',
    path: '/story.t3',
    options: [],
    fatal: FATAL,
    saveEvery: 20,
  },
};
