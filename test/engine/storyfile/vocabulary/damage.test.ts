// A damaged dictionary or object table gives fewer offers, never an error.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StoryError } from '../../../../src/engine/engine.js';
import { readTree } from '../../../../src/engine/storyfile/glk/object-tree.js';
import { readProgram } from '../../../../src/engine/storyfile/glk/program.js';
import { readOffers } from '../../../../src/engine/storyfile/vocabulary/offers.js';
import { wordsOf } from '../../../../src/engine/storyfile/vocabulary/phrases.js';
import { ZcodeInterpreter } from '../../../../src/engine/storyfile/zcode/interpreter.js';
import { storyOf } from '../glk/games.js';
import { storyBytes } from '../zcode/stories.js';
import { offersAfter, pantryBytes, pantryEngine } from './pantry.js';

const LINES = ['take tin', 'open tin', 'north'];

/** Copies of a file with a few bytes changed, each in one of these ranges. */
function mutations(file: Buffer, ranges: number[][], count: number): Buffer[] {
  const place = fc.oneof(...ranges.map(([min, end]) => fc.integer({ min, max: end - 1 })));
  const value = fc.oneof(fc.nat(255), fc.nat(20), fc.constant(255));
  const changes = fc.noBias(fc.array(fc.tuple(place, value), { minLength: 1, maxLength: 12 }));
  return fc.sample(changes, { seed: 1, numRuns: count }).map((list) => {
    const copy = Buffer.from(file);
    for (const [at, byte] of list) copy[at] = byte;
    return copy;
  });
}

/** Objects with their properties and symbols, the dictionary's head, and its entries. */
function zcodeTables(file: Buffer) {
  const [code, dictionary, objects, globals] = [0x04, 0x08, 0x0a, 0x0c].map((at) => file.readUInt16BE(at));
  return [
    [objects, objects + 500],
    [objects, globals],
    [dictionary, dictionary + 16],
    [dictionary, code],
  ];
}

/** With no compiler's mark and a date in the eighties, a story's tables are read as Infocom's. */
function asInfocom(file: Buffer) {
  const copy = Buffer.from(file).fill(0, 0x3c, 0x40);
  copy.write('850101', 0x12);
  return copy;
}

/** Whether the story itself survives, when nothing is offered. */
function runs(file: Buffer) {
  try {
    const interpreter = new ZcodeInterpreter(file, '');
    interpreter.guard(1, () => [interpreter.start(1), ...LINES.map((line) => interpreter.send(line, 0))]);
    return true;
  } catch (error) {
    if (error instanceof StoryError) return false;
    throw error;
  }
}

test.each([
  ['Inform’s', pantryBytes('zcode')],
  ['Infocom’s', asInfocom(pantryBytes('zcode'))],
  ['version 3', asInfocom(storyBytes('manor.z3'))],
])('Z-code with damage to %s tables plays whenever the story itself can', async (_, file) => {
  const survivors = mutations(file, zcodeTables(file), 20).filter(runs);
  expect(survivors.length).toBeGreaterThan(5);
  for (const damaged of survivors) {
    expect((await offersAfter(await pantryEngine('zcode', damaged), LINES)).unprinted).toEqual([]);
  }
});

test('Glulx with damaged tables offers only printed words, and sometimes fewer', () => {
  const file = pantryBytes('glulx');
  const { objects } = readProgram(storyOf(file)).objects;
  const [room, player] = objects;
  const text = 'A brass lantern is here. A tin is here. A ginger cat is here.';
  const ranges = [
    [room - 128, objects.at(-1) + 32],
    [file.readUInt32BE(8), file.length],
    [file.length - 1000, file.length],
    [file.readUInt32BE(28), file.readUInt32BE(8)],
  ];
  const offered = [file, ...mutations(file, ranges, 300)].map((story) => {
    const { dictionary, objects: table, symbols } = readProgram(storyOf(story));
    const { things } = readOffers(
      { things: [], noticed: [], unread: [{ text }] },
      {
        tracking: { here: { id: String(room), name: 'Kitchen' }, bearings: { player } },
        dictionary,
        objects: () => table && readTree(table, story, story, symbols),
        ask: () => "You can't see any such thing.",
      },
    );
    return things.map(({ name }) => name);
  });
  expect(offered[0]).toEqual(['ginger cat', 'brass lantern', 'tin']);
  expect(wordsOf(text)).toEqual(expect.arrayContaining([...new Set(wordsOf(offered.join()))]));
  expect(offered.some((names) => names.length < 3)).toBe(true);
});

test('Glulx with no dictionary to be found still offers what its parser accepts', async () => {
  const file = pantryBytes('glulx');
  // The story searches its entries without looking at the byte that marks each one.
  file[file.lastIndexOf('`dragon')] = 0;
  expect(readProgram(storyOf(file)).dictionary).toBeUndefined();
  file.writeUInt32BE(0, 32);
  let checksum = 0;
  for (let at = 0; at < file.length; at += 4) checksum = (checksum + file.readUInt32BE(at)) >>> 0;
  file.writeUInt32BE(checksum, 32);
  const { names, unprinted } = await offersAfter(await pantryEngine('glulx', file), ['open tin']);
  expect(names).toEqual(expect.arrayContaining(['ruby', 'brass lantern']));
  expect(unprinted).toEqual([]);
});
