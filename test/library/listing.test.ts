import { expect, test } from 'vitest';
import { compileStory } from '../../src/engine/load.js';
import { readInkInfo } from '../../src/library/source/ink-info.js';
import { readStoryBytes } from '../../src/library/source/read.js';
import { openLibrary } from './libraries.js';
import { zcodeFile } from './source/files.js';

const FILES = { 'mill.ink': '# title: The Old Mill\nIt turns.\n-> END', 'broken.ink': '# title: Broken\n-> nowhere' };

test('listing gives titles and compiles nothing, and playing compiles only the story played', async () => {
  const { library, compiled } = await openLibrary(FILES);
  const titles = (await library.list('1')).map(({ info }) => info.title);
  expect(titles).toEqual(expect.arrayContaining(['The Night Market', 'Long Margaret', 'The Old Mill', 'Broken']));
  expect(compiled).toEqual([]);
  await library.prepare('1', await library.find('1', 'the old mill'));
  expect(compiled).toEqual(['mill.ink']);
});

test('browsing says which stories cannot be played, and compiles each once', async () => {
  const { library, compiled } = await openLibrary({
    ...FILES,
    'night-market.ink': 'A.',
    'long-margaret.ink': 'B.',
    'mercado-nocturno.ink': 'C.',
  });
  await library.browse('1');
  const faulty = (await library.browse('1')).filter(({ fault }) => fault);
  expect(faulty).toMatchObject([{ id: 'broken', fault: expect.stringContaining('nowhere') }]);
  expect(compiled).toHaveLength(5);
});

test('asking for a file that was skipped says why', async () => {
  const { library } = await openLibrary({ 'vault.z6': zcodeFile({ version: 6 }) });
  await expect(library.find('1', 'vault')).rejects.toThrow('“vault” cannot be played. It is Z-code version 6');
});

test.each([
  '// A note\n# Title : One # author: Al\n\n# blurb: Short. // more\nText.',
  'INCLUDE lanternfish.ink\nVAR n = 1\n# title: Number \\#2\r\nText.',
  'Text first.\n# title: Not the title',
  'VAR n = 1\n# title: Part {n}\nText.',
  '{"inkVersion":21,"root":[["#","^title: Compiled","/#","^Text.","\\n",["done",null],null],"done",null],"listDefs":{}}',
])('the heading is read as the compiler reads it: %j', async (text) => {
  const source = readStoryBytes('a_tale.ink', Buffer.from(text));
  expect(readInkInfo(source)).toEqual((await compileStory(source)).info);
});
