import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StoryError } from '../../../src/engine/engine.js';
import { readStoryBytes } from '../../../src/library/source/read.js';
import { adriftFile, blorbFile, glulxFile, hugoFile, tads2File, tads3File, zcodeFile, zipOf } from './files.js';

const formatOf = (bytes, name = 'story.bin') => readStoryBytes(name, Buffer.from(bytes)).format;
const inBlorb = (type, story) => blorbFile([['Exec', 0, type, story]]);

const SOUND = [
  ...[3, 4, 5, 8].map((version) => [`Z-code ${version}`, 'zcode', zcodeFile({ version })]),
  ['Z-code in a Blorb', 'zcode', inBlorb('ZCOD', zcodeFile())],
  ['Glulx', 'glulx', glulxFile()],
  ['Glulx in a Blorb', 'glulx', inBlorb('GLUL', glulxFile())],
  ['TADS 2', 'tads2', tads2File()],
  ['TADS 3', 'tads3', tads3File()],
  ['Hugo', 'hugo', hugoFile()],
  ['ADRIFT 4', 'adrift4', adriftFile()],
];

describe.each(SOUND)('%s', (_, format, file) => {
  test('is known by its content, under any name', () => {
    expect(['story.ink', 'STORY.Z3', 'story'].map((name) => formatOf(file, name))).toEqual([format, format, format]);
  });

  test('is found in a zip, among its documents', () => {
    const zip = zipOf({ 'game/README.txt': 'Enjoy.', 'game/index.html': '<html>', 'game/GAME.DAT': file });
    expect(readStoryBytes('game.zip', zip)).toEqual({ format, main: 'GAME.DAT', files: new Map([['GAME.DAT', file]]) });
  });

  test('may be padded', () => {
    expect(formatOf(Buffer.concat([file, Buffer.alloc(700, 0x1a)]))).toBe(format);
  });

  test('is refused as truncated when cut short', () => {
    for (const length of [40, 100, file.length >> 1])
      expect(() => formatOf(file.subarray(0, length))).toThrow(/truncated/);
  });
});

test.each([
  ['Z-code 6', zcodeFile({ version: 6 }), /Z-code version 6/],
  ['Z-code 6 in a Blorb', inBlorb('ZCOD', zcodeFile({ version: 6 })), /Z-code version 6/],
  ['Z-code 1', zcodeFile({ version: 1 }), /Z-code version 1/],
  ['Z-code 7', zcodeFile({ version: 7 }), /Z-code version 7/],
  ['Z-code with a ruined header', zcodeFile().fill(0xff, 2, 16), /damaged Z-code.*header/],
  ['Inform Z-code with a changed byte', zcodeFile().fill(1, 3000, 3001), /damaged Z-code.*checksum/],
  ['old Z-code with a hole', zcodeFile({ compiler: '' }).fill(0, 2048, 3072), /damaged Z-code/],
  ['old Z-code with a ruined dictionary', zcodeFile({ compiler: '' }).fill('z', 0x404, 0x408), /damaged Z-code/],
  ['Glulx with a changed byte', glulxFile().fill(1, 500, 501), /damaged Glulx.*checksum/],
  ['a later Glulx', glulxFile(0x40000), /Glulx version 4\.0/],
  ['damaged TADS 2', tads2File().fill(0, 48, 56), /damaged TADS 2/],
  ['damaged TADS 3', tads3File().fill(0, 69, 73), /damaged TADS 3/],
  ['damaged ADRIFT', adriftFile().fill(7, 100, 110), /damaged ADRIFT/],
  ['ADRIFT 5', adriftFile('92453e613030'), /ADRIFT 5/],
  ['ADRIFT 5 in a Blorb', inBlorb('ADRI', adriftFile('92453e613030')), /ADRIFT 5/],
  ['a Blorb of Alan', inBlorb('ALAN', 'ALAN'), /does not play \(Alan\)/],
  ['a Blorb of pictures', blorbFile([['Pict', 1, 'PNG ', 'picture']]), /no story/],
  ['a Blorb that mislabels its story', inBlorb('GLUL', zcodeFile()), /damaged/],
  ['a saved game', 'FORM\0\0\0\x04IFZS', /saved game/],
  ['a gzip', gzipSync(zcodeFile()), /not a zip/],
  ['a web page', '\ufeff\n<!DOCTYPE html>\n<html><body>Not found</body></html>', /web page/],
  ['an error in plain text', '404: Not Found', /plain text, not a story/],
  ['an error in JSON', '{"message": "Not Found"}', /not compiled ink/],
  ['ink that is too old', '\ufeff{"inkVersion":11,"root":[]}', /version 11/],
  ['ink that is too new', '{"inkVersion": 99, "root": []}', /version 99/],
  ['truncated compiled ink', '{"inkVersion":21,"root":[["^Once', /truncated/],
  ['nothing', '', /empty/],
  ['zeros', Buffer.alloc(4096), /damaged, or not a story/],
])('%s is refused by name', (_, file, cause) => {
  expect(() => formatOf(file, 'story.z5')).toThrow(cause);
});

test.each([
  ['a web page', '<html lang="en"><head>', /web page/],
  ['rich text', '{\\rtf1\\ansi Hello}', /rich text/],
])('%s does not pass for ink', (_, file, cause) => {
  expect(() => formatOf(file, 'story.ink')).toThrow(cause);
});

test.each([
  ['no checksum', zcodeFile().fill(0, 28, 30)],
  ['no length and no checksum', zcodeFile({ version: 3 }).fill(0, 26, 30)],
  ['a patch', zcodeFile({ compiler: '' }).fill(0xb4, 3000, 3004)],
])('Z-code with %s is accepted', (_, file) => {
  expect(formatOf(file)).toBe('zcode');
});

test.each(['Glulam beams creak.', '<i>Dear diary</i>', '<header> was all it said', '{"a"|"b"}', 'ALAN wakes.'])(
  'ink may begin %j',
  (text) => {
    expect(formatOf(text, 'story.ink')).toBe('ink');
  },
);

test('ink under another name is known by its syntax', () => {
  expect(formatOf('Hello.\n* [Wave]\n-> END', 'download')).toBe('ink');
});

test('an oversized file is refused with its size and the limit', () => {
  expect(() => readStoryBytes('big.ulx', new Uint8Array(129 << 20))).toThrow(
    'big.ulx is too large: 129 MB, where the limit is 128 MB.',
  );
});

test('any damage to any format is either harmless to the reader or refused in words', () => {
  const files = [...SOUND.map(([, , file]) => file), zipOf({ 'a/story.ink': 'Hello.\n-> END' })];
  const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { maxLength: 6 });
  const property = fc.property(fc.constantFrom(...files), edits, fc.nat(5000), (file, changes, length) => {
    const bytes = Buffer.from(file.subarray(0, length));
    for (const [at, byte] of changes) bytes[at] = byte;
    try {
      formatOf(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(StoryError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
