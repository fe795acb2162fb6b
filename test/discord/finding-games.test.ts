import { readFileSync } from 'node:fs';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { HOUR } from '../../src/clock.js';
import { packagePath } from '../../src/paths.js';
import { ARCHIVE, openSites } from '../library/local-sites.js';
import { privately, shareBot } from './harness.js';

const MANOR = readFileSync(packagePath('test/stories/zcode/manor.z3'));
const ADULT = /age-restricted channel/;

describe('with both sites', async () => {
  const { ifdb, archive, env, close } = await openSites();
  const { discord, bot, clock } = shareBot({ env });
  afterAll(close);
  afterEach(() => {
    ifdb.fault = undefined;
    return clock.advance(HOUR);
  });
  const member = (channel = discord.server().channel()) => discord.user('Ana').in(channel);
  const manager = (channel = discord.server().channel()) => discord.user('Mo', { manages: true }).in(channel);
  const settled = async (pending) => {
    const reply = await pending;
    await bot.idle();
    return reply;
  };
  archive.put('manor.z3', MANOR);
  archive.put('games/zcode/LostPig.z8', MANOR);

  test.each(['Lost Pig', 'A Remarkably Long Title That No Suggestion Has Room For'])(
    'the label of %s starts it',
    async (title) => {
      if (title !== 'Lost Pig') ifdb.add({ title, rating: 4, links: [{ url: `${ARCHIVE}manor.z3` }] });
      const seat = member();
      await settled(seat.slash('stories', { search: title }));
      const [{ name }] = await seat.autocomplete('play', { story: title });
      expect(name).toContain(' · ');
      expect((await settled(seat.slash('play', { story: name }))).text).toContain(`Ana started ${title}`);
    },
  );

  test('a name is enough, from the catalog or from IFDB', async () => {
    expect((await settled(member().slash('play', { story: 'lost pig' }))).text).toMatch(
      /Ana started Lost Pig[\s\S]*Porch/,
    );
    ifdb.add({ title: 'The Old Pile', links: ['manor.z3'] });
    ifdb.add({ title: 'Old Pile II', links: ['manor.z3'] });
    expect((await settled(member().slash('play', { story: 'old pile' }))).text).toContain('Ana started The Old Pile');
    expect(await member().slash('play', { story: 'pile' })).toMatchObject(privately(/2 stories/));
    expect(await member().slash('play', { story: 'anchorhed' })).toMatchObject(privately(/Anchorhead/));
    expect(await member().slash('play', { story: 'qqq' })).toMatchObject(privately(/here or on IFDB/));
    expect(await member().autocomplete('play', { story: 'pile' })).toHaveLength(2);
  });

  test('a newcomer is offered first games, then kinds, and a failure leads on', async () => {
    const seat = member();
    const chooser = await seat.slash('play');
    expect(chooser).toMatchObject(privately(/Night Market[\s\S]*Lost Pig[\s\S]*9:05/));
    expect(chooser.labels).toEqual(['Play', 'Play', 'Play']);
    await settled(seat.user.select(chooser, 'Mystery'));
    expect(chooser.text).toMatch(/Mystery[\s\S]*Anchorhead/);
    await settled(seat.user.select(chooser, 'Anchorhead'));
    expect(chooser.text).toMatch(/^Anchorhead could not be started.*404/);
    const again = await seat.user.press(chooser, 'Another story');
    await settled(seat.user.use(again.buttons[1]));
    expect(seat.channel.messages.at(-1).text).toContain('Ana started Lost Pig');
  });

  test('adult games stay in age-restricted channels, whoever marked them', async () => {
    const server = discord.server();
    const [open, restricted] = [server.channel(), server.channel('late', { nsfw: true })].map(manager);
    const tagged = ifdb.add({ title: 'Velvet Rooms', tags: ['Sexual Content'], links: ['manor.z3'] });
    const marked = ifdb.add({ title: 'Red Rooms', links: ['red.z3'] });
    archive.put('red.z3', MANOR, { headers: { 'x-ifarchive-safety': 'visual-gore' } });
    expect((await open.slash('stories', { search: 'velvet' })).text).not.toContain('Velvet Rooms');
    expect((await restricted.slash('stories', { search: 'velvet' })).text).toContain('Velvet Rooms');
    await settled(open.slash('library add', { url: `${ARCHIVE}red.z3` }));
    for (const story of [tagged, marked, 'varicella', 'red']) {
      expect(await settled(open.slash('play', { story }))).toMatchObject(privately(ADULT));
    }
    for (const story of [tagged, marked])
      expect((await settled(restricted.slash('play', { story }))).text).toContain('Porch');
    expect(await open.user.select(await open.slash('sessions'), /Velvet/)).toMatchObject(privately(ADULT));
  });

  test('IFDB’s text stays text, and a full page fits', async () => {
    for (let game = 0; game < 7; game++) {
      const marks = '*_[x](https://e.test) @everyone '.repeat(60);
      ifdb.add({ title: `Marks ${marks}`, author: marks, description: marks, hasCover: true, links: ['manor.z3'] });
    }
    const seat = member();
    const list = await seat.slash('stories', { search: 'marks' });
    expect(list.text).not.toMatch(/@everyone|https:\/\/e\.test/);
    await settled(seat.user.press(list, 'Next'));
    expect(list.labels).toContain('2 of 2');
  });

  test('a search while IFDB fails gives the library’s own stories, and says why', async () => {
    ifdb.fault = 403;
    expect((await member().slash('stories', { search: 'orc' })).text).toMatch(/Lost Pig[\s\S]*turning this bot away/);
  });

  test('a server can turn IFDB off, and then sends it nothing', async () => {
    const seat = manager();
    const before = ifdb.requests.length;
    await seat.slash('library ifdb', { search: 'off' });
    expect(await seat.slash('play', { story: 'zzz' })).toMatchObject(privately(/no story called/));
    expect(await seat.slash('play', { story: 'ifdb:game1' })).toMatchObject(privately(/server has turned off/));
    expect(await seat.autocomplete('play', { story: 'zzz' })).toEqual([]);
    expect(ifdb.requests).toHaveLength(before);
  });

  test('/library add takes an address', async () => {
    const seat = manager();
    expect((await settled(seat.slash('library add', { url: `${ARCHIVE}manor.z3` }))).text).toContain('/play manor');
    expect((await seat.slash('play', { story: 'manor' })).text).toContain('Porch');
  });

  test('Play this file starts a message’s story, and its next draft, for a manager alone', async () => {
    const seat = manager();
    const posted = (...files) => seat.post('Try this', { files });
    const draft = (text) =>
      posted({ name: 'cover.png', data: 'x' }, { name: 'tale.ink', data: `${text}\n* [On] -> END` });
    const playIt = (message, who = seat) => who.apps(message, 'Play this file', { force: true });
    expect(await playIt(draft('One.'), member(seat.channel))).toMatchObject(privately(/Manage Server/));
    expect((await playIt(draft('First draft.'))).text).toContain('First draft.');
    expect((await playIt(draft('Second draft.'))).text).toContain('Second draft.');
    expect(await playIt(posted())).toMatchObject(privately(/has no file/));
    expect(await playIt(posted({ name: 'a.pdf', data: '%PDF-1.4' }))).toMatchObject(privately(/PDF/));
  });
});
