import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { systemClock } from '../../src/clock.js';
import { describeStory } from '../../src/engine/describe.js';
import { bannerIn } from '../../src/engine/storyfile/banner.js';
import { readCollection } from '../../src/library/collection/collection.js';
import { DiskStories } from '../../src/library/disk-stories.js';
import { readStoryBytes } from '../../src/library/source/read.js';
import { packagePath } from '../../src/paths.js';
import { Records } from '../../src/store/records.js';
import { posixTest } from '../platform.js';
import { openForTest } from '../store/stores.js';
import { blorbFile, folderWith, zcodeFile } from './source/files.js';

const Z = zcodeFile();
const EXPORT = 'var storyContent = {"inkVersion":21,"root":[["^Hi.","done",null],null]};';

async function filesById(folder) {
  const { stories } = await readCollection(folder);
  return Object.fromEntries(stories.map(({ id, file }) => [id, relative(folder, file).replaceAll(sep, '/')]));
}

describe('every playable file has an id, and a short id keeps its story', () => {
  test.each([
    ['a loose file beside a folder', { old: 'old/one.z5', 'old/more/two.z5': 'old/more/two.z5' }],
    [
      'a folder named after one of its games',
      { saga: 'saga/saga.z5', 'saga/b.z5': 'saga/b.z5', 'saga/c.z5': 'saga/c.z5' },
    ],
    ['deep folders', { 'a/b/c/d/e/x.z5': 'a/b/c/d/e/x.z5', 'a/b/c/d/e/y.z5': 'a/b/c/d/e/y.z5' }],
    ['one name twice', { x: 'a/x.z5', y: 'a/y.z5', 'b/x.z5': 'b/X.z5', z: 'b/z.z5' }],
    ['two editions', { x: 'x.z5', 'x.z8': 'x.z8' }],
  ])('%s', async (_, expected) => {
    const folder = folderWith(Object.fromEntries(Object.values(expected).map((path) => [path, Z])));
    expect(await filesById(folder)).toEqual(expected);
  });

  test('an edition that cannot be played gives way, and takes no id from its neighbour', async () => {
    const [z1, z6] = [1, 6].map((version) => zcodeFile({ version }));
    const folder = folderWith({ 'x.z1': z1, 'x.z5': Z, 'p/a.z5': Z, 'p/b.z6': z6, 'q/q.z1': z1, 'q/q.z5': Z });
    expect(await filesById(folder)).toEqual({ x: 'x.z5', a: 'p/a.z5', q: 'q/q.z5' });
  });

  test('a web export is a story, unless its ink is there', async () => {
    const folder = folderWith({
      'web/story.js': EXPORT,
      'web/main.js': 'var story = 1;',
      'both/tale.ink': 'Hi.',
      'both/www/tale.js': EXPORT,
    });
    expect(await filesById(folder)).toEqual({ web: 'web/story.js', both: 'both/tale.ink' });
  });

  test('a long path has an id that fits a menu', async () => {
    const deep = `s/${'long folder name/'.repeat(6)}x.z5`;
    const ids = Object.keys(await filesById(folderWith({ 's/s.z5': Z, [deep]: Z, [`s/a${deep.slice(2)}`]: Z })));
    expect(ids.map(({ length }) => length).sort()).toEqual([1, 80, 80]);
  });

  posixTest('links that lead round in a circle list nothing twice', async () => {
    const folder = folderWith({ 'a/x.z5': Z, 'b/y.z5': Z });
    symlinkSync(join(folder, 'b'), join(folder, 'a/to-b'));
    symlinkSync(join(folder, 'a'), join(folder, 'b/to-a'));
    expect(await filesById(folder)).toEqual({ a: 'a/x.z5', b: 'b/y.z5' });
  });
});

test('what is skipped has its reason', async () => {
  const folder = folderWith({
    'art.blb': blorbFile([['Pict', 1, 'PNG ', 'picture']]),
    'game.inf': '[ Main; ];',
    'knots.ink': 'VAR n = 1\n=== cellar\nDark.',
    'notes.txt': 'Go north.',
    'old.rar': 'Rar!\x1a\x07',
    'six.z6': zcodeFile({ version: 6 }),
  });
  const { stories, skipped, others } = await readCollection(folder);
  expect(stories).toEqual([]);
  expect(skipped.map(({ why }) => why)).toEqual(
    [/pictures/, /source code/, /no opening/, /not a zip/, /version 6/].map((why) => expect.stringMatching(why)),
  );
  expect(others).toEqual([join(folder, 'notes.txt')]);
});

describe('titles', () => {
  test('fall back on the folder, and then the file', async () => {
    const folder = folderWith({ 'Salt Mine/GAME.Z5': Z, 'the_well/build/tw2.z5': Z, 'OLD-MILL.Z5': Z });
    const { stories } = await readCollection(folder);
    expect(stories.map(({ title }) => title)).toEqual(['Old Mill', 'Salt Mine', 'The Well']);
  });

  test.each([
    [
      'THE SALT MINE II: Below\nCopyright (c) 1984 by Brine, Inc.\nRelease 3 / Serial number 840101',
      'The Salt Mine II: Below',
      'Brine',
    ],
    [
      'You wake.\n\n*Tide and Time\nA tale by J. R. Wren\nPart One\n\nType HELP.\n\nRelease 1',
      'Tide and Time',
      'J. R. Wren',
    ],
    ['F O G\n\nAn Interactive Fiction\nVersion 2', 'Fog', undefined],
    ['This is Lantern v1.2.', 'Lantern', undefined],
  ])('come from a banner: %j', (text, title, author) => {
    const span = (line) => ({ style: line[0] === '*' ? 'strong' : 'plain', text: `${line.replace('*', '')}\n` });
    const blocks = text.split('\n\n').map((lines) => ({ kind: 'paragraph', spans: lines.split('\n').map(span) }));
    for (const { spans } of blocks) spans.at(-1).text = spans.at(-1).text.trimEnd();
    expect(bannerIn(blocks)).toEqual({ title, author });
  });

  test('are not taken from prose that mentions a version', () => {
    const spans = [{ style: 'plain', text: 'The robot hums quietly beside you.\nIts label says version 2.' }];
    expect(bannerIn([{ kind: 'paragraph', spans }])).toBeUndefined();
  });

  test('are read by running the story', async () => {
    const source = readStoryBytes('GAME.Z5', readFileSync(packagePath('test/stories/zcode/belltower.z5')));
    expect(await describeStory(source)).toEqual({ title: 'The Bell Tower', author: 'Lanternfish' });
  });
});

describe('the host’s stories', () => {
  async function opener(folder, describe) {
    const records = new Records(await openForTest('sqlite://:memory:'));
    return () => new DiskStories(folder, records, { describe }, systemClock, vi.fn());
  }
  const titleOf = (disk, id) => disk.listings.find((listing) => listing.id === id).info.title;

  test('in a large collection are listed before any has been run', async () => {
    const folder = folderWith(Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`tale-${n}.z5`, Z])));
    const banner = {};
    banner.promise = new Promise((resolve) => Object.assign(banner, { resolve }));
    const disk = (await opener(folder, () => banner.promise))();
    await disk.describeAll();
    await disk.compileAll();
    expect(disk.listings).toHaveLength(63);
    expect(titleOf(disk, 'tale-7')).toBe('Tale 7');
    banner.resolve({ title: 'Found' });
    await vi.waitFor(() => expect(disk.listings.filter(({ info }) => info.title === 'Found')).toHaveLength(60), 20_000);
    await disk.close();
  });

  test('are run once, and again only when the file changes', async () => {
    const folder = folderWith({ 'a.z5': Z });
    const describe = vi.fn(async () => ({ title: `Run ${describe.mock.calls.length}` }));
    const open = await opener(folder, describe);
    async function afterRestart(title) {
      const disk = open();
      await disk.describeAll();
      await vi.waitFor(() => expect(titleOf(disk, 'a')).toBe(title), 20_000);
      await disk.close();
    }
    await afterRestart('Run 1');
    await afterRestart('Run 1');
    writeFileSync(join(folder, 'a.z5'), Buffer.concat([Z, Buffer.alloc(8)]));
    await afterRestart('Run 2');
  });
});
