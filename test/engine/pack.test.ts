import { expect, test } from 'vitest';
import { packStory, unpackStory } from '../../src/engine/pack.js';

const bytes = (text) => new TextEncoder().encode(text);
const story = {
  format: 'ink',
  info: { title: 'Été', cover: 'b' },
  program: bytes('{}'),
  pictures: new Map([
    ['b', bytes('B')],
    ['__proto__', bytes('AA')],
  ]),
};
// Stories are stored in this form, and known by its hash.
const VERSION_1 = bytes(
  'LFST\x01\0\0\0\x66{"format":"ink","info":{"title":"Été","cover":"b"},"program":2,"pictures":[["__proto__",2],["b",1]]}{}AAB',
);

test('a story packs to the same bytes whatever the order of its parts', () => {
  const reordered = { ...story, info: { cover: 'b', title: 'Été' }, pictures: new Map([...story.pictures].reverse()) };
  expect([[...packStory(story)], [...packStory(reordered)]]).toEqual([[...VERSION_1], [...VERSION_1]]);
});

test('version 1 opens', () => {
  expect(unpackStory(VERSION_1)).toEqual(story);
});

test('a cut copy and a later version are refused', () => {
  for (let length = 0; length < VERSION_1.length; length++) {
    expect(() => unpackStory(VERSION_1.subarray(0, length))).toThrow(/damaged/);
  }
  expect(() => unpackStory(VERSION_1.with(4, 2))).toThrow(/newer release/);
});
