import { damaged, type FormatDefinition, startsWith, truncated } from './definition.js';

export const glulx: FormatDefinition = {
  name: 'Glulx',
  extensions: ['ulx', 'gblorb', 'glb'],
  sourceExtensions: ['inf', 'ni', 'i6', 'i7'],
  blorbChunk: 'GLUL',
  saveSignature: /^FORM....IFZS/s,
  recognises: (file) => startsWith(file, 'Glul\0'),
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
  glk: {
    interpreter: 'glulxe',
    path: '/story.ulx',
    // Players undo through the session. Two levels are left for stories that try an action and take it back.
    options: ['--undo', '2'],
    fatal: /Glulxe fatal error: (.*)/,
    saveEvery: 10,
  },
};
