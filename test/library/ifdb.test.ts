import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/clock.js';
import { readCatalogs } from '../../src/library/catalog.js';
import { CATEGORIES } from '../../src/library/categories.js';
import { readDownload } from '../../src/library/downloads/unpack.js';
import { Ifdb } from '../../src/library/ifdb/client.js';
import { searchStories, suggestStories } from '../../src/library/search.js';
import { packagePath } from '../../src/paths.js';
import { collectStories } from '../../src/store/collect.js';
import { keys } from '../../src/store/keys.js';
import { ManualClock } from '../clock.js';
import { until } from '../discord/local/wait.js';
import { openLibrary } from './libraries.js';
import { ARCHIVE, openSites } from './local-sites.js';
import { zipOf } from './source/files.js';

const GROTTO = readFileSync(packagePath('test/stories/zcode/grotto.z5'));
const SHED = readFileSync(packagePath('test/stories/storyfile/shed.z5'));
const PIG = 'games/zcode/LostPig.z8';
/** They take the place of the bundled stories, which are slow to compile. */
const STAND_INS = { 'night-market.ink': 'A.', 'long-margaret.ink': 'B.' };

async function open(env = {}) {
  const sites = await openSites();
  onTestFinished(sites.close);
  const clock = new ManualClock();
  const { library, records } = await openLibrary(STAND_INS, { env: { ...sites.env, ...env }, clock });
  const play = async (name, who = {}, scope = '1') => library.prepare(scope, await library.find(scope, name), who);
  return { ...sites, clock, library, records, play };
}

function tarOf(name: string, data: Buffer) {
  const header = Buffer.alloc(512);
  header.write(name);
  header.write(data.length.toString(8).padStart(11, '0'), 124);
  header.write('ustar', 257);
  return Buffer.concat([header, data, Buffer.alloc(1536)]);
}

describe('the catalog', () => {
  test('describes each game, and fills every category', async () => {
    const { library } = await open();
    const catalog = readCatalogs(undefined);
    expect(catalog.length).toBeGreaterThanOrEqual(50);
    expect(catalog.filter(({ author, blurb, minutes, tags }) => !(author && blurb && minutes && tags?.length))).toEqual(
      [],
    );
    const listings = await library.list('1');
    expect(CATEGORIES.filter(({ includes }) => listings.filter(includes).length < 2)).toEqual([]);
    for (const { id, title } of catalog) expect((await library.find('1', title.toLowerCase())).id).toBe(id);
    expect((await library.find('1', 'wizard sniffer')).id).toBe('wizard-sniffer');
  });

  test('is downloaded once for all servers, and takes up a new release after a week', async () => {
    const { archive, ifdb, play, clock, library } = await open();
    archive.put(PIG, GROTTO);
    const [first, second] = await Promise.all([play('lost pig'), play('Lost Pig', {}, '2')]);
    expect(second).toEqual(first);
    archive.put(PIG, SHED);
    expect(await play('lost pig')).toEqual(first);
    expect([archive.requests.length, ifdb.requests.length]).toEqual([1, 0]);

    await clock.advance(8 * DAY);
    archive.fault = 'down';
    expect(await play('lost pig')).toEqual(first);
    archive.fault = undefined;
    expect((await play('lost pig')).hash).not.toBe(first.hash);
    expect(JSON.stringify((await (await library.engines.for(first)).start(1)).turn)).toMatch(/grotto/i);
  });

  test('finds a file that has moved by asking IFDB', async () => {
    const { archive, ifdb, play } = await open();
    await expect(play('lost pig')).rejects.toThrow(/Lost Pig could not be started.*no longer has.*404/);
    ifdb.add({ title: 'Bronze', tuid: '9p8kh3im2j9h2881', links: ['moved.z5'] });
    archive.put('moved.z5', GROTTO);
    expect(await play('bronze')).toMatchObject({ id: 'bronze' });
  });

  test('leaves out the Archive’s games when the Archive is off', async () => {
    const { library, ifdb, play } = await open({ IF_ARCHIVE_URL: 'off' });
    expect((await library.list('1')).filter(({ id }) => id === 'lost-pig')).toEqual([]);
    await expect(play(ifdb.add({ title: 'Cave', links: ['cave.z5'] }))).rejects.toThrow(/turned off downloads/);
  });
});

describe('a download', () => {
  const two = zipOf({ 'Comp/a/Cave.z5': GROTTO, 'Comp/b/Hut.z8': SHED, 'Comp/notes.txt': 'Hello' });

  test.each([
    ['its path', 'Comp/a/Cave.z5', 'X', two],
    ['its name in another case', 'old\\CAVE.Z5', 'X', two],
    ['a list', 'map.pdf, cave.z5', 'X', two],
    ['its extension', 'release2.z5', 'X', two],
    ['the title', undefined, 'The Cave', two],
    ['its bytes', undefined, 'X', zipOf({ 'CAVE.DAT': GROTTO, 'READ.ME': 'Hello' })],
    ['tar and gzip', undefined, 'X', gzipSync(tarOf('./cave/cave.z5', GROTTO))],
    ['gzip', undefined, 'X', gzipSync(GROTTO)],
  ])('gives up its story by %s', (_, file, title, bytes) => {
    const { format, main, files } = readDownload({ url: `${ARCHIVE}x.zip`, file }, title, bytes);
    expect([format, GROTTO.equals(files.get(main))]).toEqual(['zcode', true]);
  });

  test.each([
    [two, /several stories/],
    [gzipSync(GROTTO).subarray(0, 99), /truncated/],
    [tarOf('cave.z5', GROTTO).subarray(0, 900), /truncated/],
  ])('is refused if it is unclear or cut short: %#', (bytes, cause) => {
    expect(() => readDownload({ url: `${ARCHIVE}x.zip` }, 'X', bytes)).toThrow(cause);
  });

  test('tries each link in turn, the Archive’s first, and may come compressed', async () => {
    const { archive, ifdb, play } = await open();
    archive.put('page.z5', '<html><body>Moved</body></html>');
    archive.put('cave.ulx', gzipSync(GROTTO), { headers: { 'content-encoding': 'gzip' } });
    const player = { url: `https://iplayif.com/?story=${encodeURIComponent(`${ARCHIVE}cave.ulx`)}`, format: 'glulx' };
    const links = [
      { url: `${ifdb.url}/own.z5` },
      { url: `${ARCHIVE}map.z5`, isGame: undefined },
      'gone.z5',
      'page.z5',
      player,
    ];
    expect(await play(ifdb.add({ title: 'Cave', links }))).toMatchObject({ title: 'Cave' });
    expect(archive.requests.map(({ url }) => url.slice(12))).toEqual(['gone.z5', 'page.z5', 'cave.ulx']);
  });

  test('stops at a file that is blocked, and leaves a busy Archive alone', async () => {
    const { archive, ifdb, play, clock } = await open();
    archive.put('cave.z5', '', { status: 302, headers: { location: '/if-archive/blocked' } });
    archive.put('blocked', '', { status: 451 });
    await expect(play(ifdb.add({ title: 'Cave', links: ['cave.z5', 'other.z5'] }))).rejects.toThrow(/country.*451/);
    archive.fault = 429;
    for (const name of ['shade', 'aisle']) await expect(play(name)).rejects.toThrow(/429.*2 minutes/);
    expect(archive.requests).toHaveLength(3);
    archive.fault = undefined;
    archive.put(PIG, GROTTO);
    await clock.advance(2 * MINUTE);
    expect(await play('lost pig')).toMatchObject({ id: 'lost-pig' });
  });

  test('from another host is for managers, and goes through the guard', async () => {
    const { ifdb, archive, play } = await open();
    const id = ifdb.add({ title: 'Cave', links: [{ url: `${archive.url}/private/cave.z5` }] });
    await expect(play(id)).rejects.toThrow(/Manage Server/);
    await expect(play(id, { manages: true })).rejects.toThrow(/not a public address/);
    const outside = ifdb.add({ title: 'Hut', links: ['../private/hut.z5'] });
    await expect(play(outside)).rejects.toThrow(/not a file in the IF Archive/);
    expect(archive.requests).toEqual([]);
  });

  test.each([
    [[], /no story file/],
    [[{ url: `${ARCHIVE}a.html`, format: 'hypertextgame' }], /web game/],
    [[{ url: `${ARCHIVE}a.blorb`, format: 'adrift5/blorb' }], /ADRIFT 5/],
    [['a.z6'], /version 6/],
    [[{ url: `${ARCHIVE}a.sit`, compression: 'stuffit' }], /packed in a way/],
    [[{ url: 'not an address' }, { url: 7 }], /no story file/],
  ])('is not tried for a game that cannot be played: %j', async (links, reason) => {
    const { ifdb, archive, play } = await open();
    await expect(play(ifdb.add({ title: 'Cave', links }))).rejects.toThrow(reason);
    expect(archive.requests).toEqual([]);
  });

  test('counts against the budget, which games in progress keep and unused stories give up', async () => {
    const { archive, play, clock, records } = await open({ DOWNLOADS_MB: '1' });
    const padded = (byte) => Buffer.concat([GROTTO, Buffer.alloc(400_000, byte)]);
    for (const [index, file] of ['LostPig.z8', 'shade.z5', 'Aisle.z5'].entries())
      archive.put(`games/zcode/${file}`, padded(index));
    const [pig, shade] = [await play('lost pig'), await play('shade')];
    await records.put(keys.game('1', 'g'), { story: pig });
    await expect(play('aisle')).rejects.toThrow(/1 MB.*no room/);
    await clock.advance(HOUR);
    await play('aisle');
    expect(await records.getEach([keys.story(pig.hash), keys.story(shade.hash)])).toEqual([
      expect.anything(),
      undefined,
    ]);
    await collectStories(records, clock.now() + DAY);
    expect(await records.list('download:')).toHaveLength(1);
  });

  test('is made again if its stored copy is damaged', async () => {
    const { archive, ifdb, play, records, library } = await open();
    archive.put('cave.z5', GROTTO);
    const story = await play(ifdb.add({ title: 'Cave', links: ['cave.z5'] }));
    await records.delete([keys.storyPart(story.hash, 0)]);
    expect((await (await library.engines.for(story)).start(1)).turn.blocks).not.toEqual([]);
  });
});

describe('IFDB', () => {
  test('is asked one thing at a time, once, and by name', async () => {
    const { ifdb, library } = await open();
    ifdb.add({ title: 'Tom &amp; <b>Ann&#039;s</b> Cave', author: 'x'.repeat(2000), rating: 4.25 });
    const [{ listings }] = await Promise.all(
      ['ann cave', 'Ann Cave', 'b', 'c'].map((words) => searchStories(library, '1', words)),
    );
    await searchStories(library, '2', 'ann cave');
    expect(listings.filter(({ origin }) => origin === 'ifdb')).toMatchObject([
      { info: { title: "Tom & Ann's Cave", author: expect.stringMatching(/^x{149}…$/) }, rating: { average: 4.25 } },
    ]);
    expect([ifdb.requests.length, ifdb.mostAtOnce]).toEqual([3, 1]);
    expect(ifdb.requests[0].headers['user-agent']).toMatch(/^Lanternfish/);
  });

  test('is searched only when the typing pauses, and a slow answer is not waited for', async () => {
    const { ifdb, library, clock } = await open();
    const id = ifdb.add({ title: 'Quux Quest' });
    const search = await library.ifdbFor('1');
    const typing = ['quu', 'quux', 'quux q'].map((typed) => search.suggest(typed, 'ana'));
    await clock.advance(600);
    expect(await Promise.all(typing)).toMatchObject([[], [], [{ id }]]);
    expect(ifdb.requests).toHaveLength(1);

    await clock.advance(2 * SECOND);
    ifdb.fault = 'silent';
    const slow = search.suggest('quest', 'ana');
    await clock.advance(600);
    await until(() => ifdb.requests.length === 2);
    await clock.advance(SECOND);
    expect(await slow).toMatchObject([{ id }]);
    expect((await suggestStories(library, '1', 'l', 'ana'))[0].info.title).toMatch(/^L/);
  });

  test.each([
    ['down', /not working.*10 seconds/],
    [500, /not working.*500/],
    [403, /turning this bot away/],
    [429, /slow down.*2 minutes/],
    ['html', /could not read/],
    ['empty', /could not read/],
    ['error', /could not read/],
  ])('failing with %s is explained and left alone, and the rest works', async (fault, message) => {
    const { ifdb, archive, library, play, clock } = await open();
    archive.put(PIG, GROTTO);
    ifdb.fault = fault;
    const expected = { listings: [{ id: 'lost-pig' }], ifdbFailure: expect.stringMatching(message) };
    expect(await searchStories(library, '1', 'lost pig')).toMatchObject(expected);
    await expect(play('ifdb:abc')).rejects.toThrow(message);
    expect(await play('lost pig')).toMatchObject({ id: 'lost-pig' });
    expect(ifdb.requests).toHaveLength(1);
    ifdb.fault = undefined;
    await clock.advance(2 * MINUTE);
    await expect(play('ifdb:abc')).rejects.toThrow(/no game with that id/);
  });

  test('that stays silent is given up on, for longer each time', async () => {
    const { ifdb, clock } = await open();
    ifdb.fault = 'silent';
    const client = new Ifdb(ifdb.url, clock, 20);
    await expect(client.search('a')).rejects.toThrow(/took more than.*10 seconds/);
    await clock.advance(10 * SECOND);
    await expect(client.search('a')).rejects.toThrow(/20 seconds/);
  });

  test('is followed to a merged listing, from the address of its page', async () => {
    const { ifdb, archive, play } = await open();
    archive.put('cave.z5', GROTTO);
    ifdb.add({ title: 'Cave', tuid: 'new', links: ['cave.z5'] });
    ifdb.merged.set('old', 'new');
    expect(await play('https://ifdb.org/viewgame?id=old')).toMatchObject({ title: 'Cave' });
  });

  test.each([{ UPLOADS: 'off' }, { IFDB_URL: 'off' }])('is never asked with %j, and the catalog stays', async (env) => {
    const { ifdb, library, play } = await open(env);
    expect((await searchStories(library, '1', 'lost pig')).listings).toMatchObject([{ id: 'lost-pig' }]);
    await expect(play(ifdb.add({ title: 'Cave' }))).rejects.toThrow(/host has turned off/);
    expect(ifdb.requests).toEqual([]);
  });
});
