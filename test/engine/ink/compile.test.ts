import { expect, test } from 'vitest';
import { compileInk } from '../../../src/engine/ink/compile/compile.js';
import { storyPicture } from '../../../src/engine/pictures.js';
import { readStoryBytes } from '../../../src/library/source/read.js';
import { inkSource, zipOf } from '../../library/source/files.js';

const compile = (files) => compileInk(inkSource(files));

test('story tags are read in any case and spacing, and after an include', () => {
  const files = {
    'a.ink': 'INCLUDE b.ink\nVAR x = 1\n#TITLE:Tide: A Tale\n#  Author :  Al\n# blurb: Wet.\nHello.\n# cover: a.png',
    'b.ink': 'VAR y = 2',
    'a.png': 'picture',
  };
  expect(compile(files).info).toEqual({ title: 'Tide: A Tale', author: 'Al', blurb: 'Wet.' });
});

test('a story without a title is named after its file', () => {
  expect(compile({ 'tales/the_old-mill.ink': 'Hello.' }).info).toEqual({ title: 'The Old Mill' });
});

test('compiled ink from before version 21 keeps its tags', () => {
  const json = '{"inkVersion":19,"root":[[{"#":"title: Old"},"^Hello","\\n",null],"done",null]}';
  expect(compile({ 'a.json': json }).info.title).toBe('Old');
});

test('errors come with their file and line, also in includes and after comments', () => {
  const files = {
    'src/a.ink': '/* one\ntwo */\nINCLUDE Parts\\B.ink\n-> nowhere',
    'src/parts/b.ink': '=== k ===\n\n{missing}\n-> END',
  };
  expect(() => compile(files)).toThrow(
    /^src\/a\.ink:4: There is no knot .*\nsrc\/parts\/b\.ink:3: There is no variable called "missing"/,
  );
});

test('a long list of errors is cut short', () => {
  expect(() => compile('{missing}\n'.repeat(25))).toThrow(/story\.ink:10: .*\n…and 15 more errors\.$/);
});

test('a missing include is named, unless it is in a comment', () => {
  expect(() => compile('// INCLUDE x.ink\n/*\nINCLUDE y.ink */\nINCLUDE z.ink')).toThrow(
    /^story\.ink:4: The included file z\.ink is not in the story's folder[^\n]*$/,
  );
});

test('includes that multiply are refused before they are compiled', () => {
  const doubling = Array.from({ length: 30 }, (_, level) => [`${level}.ink`, `INCLUDE ${level + 1}.ink\n`.repeat(2)]);
  expect(() => compile({ ...Object.fromEntries(doubling), '30.ink': 'Hi' })).toThrow(
    /^\d+\.ink:\d: There are too many includes[^\n]*$/,
  );
});

test.each([
  ['braces', `${'{true:'.repeat(3000)}x${'}'.repeat(3000)}`],
  ['brackets', `{${'('.repeat(3000)}1${')'.repeat(3000)}}`],
])('%s nested without end are refused in words', (_, text) => {
  expect(() => compile({ 'a.ink': 'INCLUDE b.ink', 'b.ink': `Hello.\n${text}` })).toThrow(
    /^b\.ink:2: .*nested too deeply/,
  );
});

test('a story keeps the pictures that its tags can name, and no others', () => {
  const text = 'VAR mood = "sad"\n# IMAGE: Art/Sea.PNG\nHello. # portrait: faces/{mood}.png\n// # image: unused.png';
  const pictures = ['art/sea.png', 'faces/sad.png', 'faces/Glad.png', 'faces/notes.txt', 'unused.png'];
  const zip = zipOf({ 'a.ink': text, ...Object.fromEntries(pictures.map((path) => [path, path])) });
  const story = compileInk(readStoryBytes('a.zip', zip));
  expect([...story.pictures.keys()].sort()).toEqual(['Art/Sea.PNG', 'faces/Glad.png', 'faces/sad.png']);
  expect(String(storyPicture(story, 'faces/glad.png'))).toBe('faces/Glad.png');
  expect(storyPicture(story, 'constructor')).toBeUndefined();
});
