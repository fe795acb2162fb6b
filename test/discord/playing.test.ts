import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { act, privately, shareBot } from './harness.js';
import { startBotProcess } from './local/setup.js';

const WALKTHROUGH = readFileSync(packagePath('stories/night-market/walkthrough.transcript'), 'utf8')
  .match(/^> .*/gm)
  .map((line) => line.slice(2));

test('two channels play the starter story to its end, across a kill, and an old topic button still works', async () => {
  const { discord, bot } = await startBotProcess();
  const seats = ['Ana', 'Bo'].map((name) => discord.user(name).in(discord.channel()));
  const both = (work) => Promise.all(seats.map(work));
  const playAll = (lines) =>
    both(async (seat) => {
      let reply;
      for (const line of lines) reply = await act(seat, line);
      return reply;
    });
  await both((seat) => seat.slash('play', { story: 'night-market' }));
  const half = WALKTHROUGH.indexOf('talk to pim') + 1;
  const greetings = await playAll(WALKTHROUGH.slice(0, half));
  const lofts = greetings.map(({ buttons }) => buttons.find(({ label }) => label === 'loft'));
  await playAll(['name']);

  await bot.restart();
  for (const answer of await both((seat, index) => seat.user.use(lofts[index]))) {
    expect(answer.text).toMatch(/^\*\*(Ana|Bo) ▸ loft\*\*\n\*\*Pim\*\*\n.*without a \*\*lamp\*\*/);
    expect(answer.files.map(({ name }) => name)).toEqual(['portrait.png']);
  }
  for (const ending of await playAll(WALKTHROUGH.slice(half))) {
    expect(ending.text).toContain('You have had supper by moonlight.');
    expect(ending.labels).toEqual(['undo', 'restart', 'Another story']);
  }
  expect(await seats[0].user.use(lofts[0])).toMatchObject(privately(/moved on/));
  expect((await seats[0].slash('scores')).plain).toMatch(/(The Night Market · score 10.*\n(Ana|Bo)\n?){2}/);
  expect(bot.output).toContain(`client_id=${discord.botUser.id}`);
});

describe('a turn', () => {
  const { discord, bot } = shareBot({ env: { STORIES_DIR: packagePath('test/stories/world') } });
  async function begin(story, channel = discord.channel()) {
    const seat = discord.user('Ana').in(channel);
    return { seat, ana: seat.user, channel, opening: await seat.slash('play', { story }) };
  }

  test('is one message, sent at once: who typed what, the text, the status, the map and the controls', async () => {
    const { seat } = await begin('house');
    const reply = await act(seat, 'east');
    expect(reply).toMatchObject({ deferred: false, ephemeral: false, messages: { length: 1 } });
    expect(reply.text).toMatch(
      /^\*\*Ana ▸ east\*\*\n\*\*Study\*\*\nA desk[^`]*-# Study · 08:05 · score 0\n```\n[^`]*\[St\][^`]*St Study[^`]*```$/,
    );
    expect(reply.text).not.toMatch(/Lawn|Kitchen|Cellar/);
    expect(reply.labels).toEqual(['north', 'south', 'east', 'west', 'Type…', 'look', 'More…']);
  });

  test('is played by a button, a text box, or in a thread or a DM, each with its own game', async () => {
    const { ana, opening, channel } = await begin('house');
    const study = await ana.press(opening, 'east');
    expect(study.text).toContain('Study');
    expect((await ana.submit(await ana.press(study, 'Type…'), 'x desk')).text).toContain('Inky.');
    for (const place of [channel.thread(), ana.dm]) {
      await ana.in(place).slash('play', { story: 'house' });
      expect((await act(ana.in(place), 'look')).text).toContain('Cobwebs');
    }
  });

  test('is not played by an exit button of another room, or by a made-up id', async () => {
    const { ana, seat, opening } = await begin('house');
    const east = opening.buttons.find(({ label }) => label === 'east');
    await act(seat, 'east');
    expect(await ana.use(east)).toMatchObject(privately(/moved on/));
    for (const custom_id of ['do:west', 'constructor', 'map:x:image:1e9', 'vote:1:2', 'delete:1', 'restart']) {
      expect((await ana.use(east, { custom_id })).ephemeral).toBe(true);
    }
    expect((await act(seat, 'time')).text).toContain('08:05');
  });

  test('from two players at one moment is played in order', async () => {
    const { seat, channel } = await begin('house');
    const replies = await Promise.all([act(seat, 'take lamp'), act(discord.user('Bo').in(channel), 'take lamp')]);
    expect(replies.map(({ text }) => text.split('\n')[1])).toEqual(['Taken.', 'You already have the brass lamp.']);
  });

  test('offers topics not yet asked first, and then an ink choice', async () => {
    const { ana, seat } = await begin('harbour');
    const fish = await ana.press(await act(seat, 'talk to nell'), 'fish');
    expect(fish.labels.slice(-9, -3)).toEqual(['ice cellar', 'lighthouse', 'name', 'job', 'fish', 'bye']);
    expect((await ana.press(await ana.press(fish, 'lighthouse'), 'Yes')).text).toContain('**Überfahrt**');
    expect((await seat.slash('journal')).plain).toMatch(/Find some tea[\s\S]*Nell[\s\S]*fish: "Herring."/);
  });

  test('is suggested from what has been seen, after what was typed', async () => {
    const { seat } = await begin('house');
    const values = async (command) => (await seat.autocomplete('do', { command })).map(({ value }) => value);
    expect(await values('take k')).toEqual(['take k', ...(await values('take k')).slice(1)]);
    expect(await values('take k')).toEqual(expect.arrayContaining(['take iron key', 'take brass key']));
    expect(await values('')).toContain('north');
    expect(await values('apple')).toEqual(['apple']);
  });

  test('keeps what a player types as text', async () => {
    const { seat } = await begin('house');
    const typed = '@everyone <@1> **x** `y` [a](https://b.example) ||z||';
    const reply = await act(seat, typed);
    expect(reply.plain.split('\n')[0]).toBe(`Ana ▸ ${typed}`);
    expect(reply.pings).toEqual([]);
  });

  test('that is a mistake is answered privately, with what to do', async () => {
    const seat = discord.user('Ana').in(discord.channel());
    expect(await act(seat, 'look')).toMatchObject(privately(/\/play/));
    expect(await seat.slash('play', { story: 'harbor' })).toMatchObject(privately(/Did you mean “harbour”/));
    await seat.slash('play', { story: 'house' });
    expect(await act(seat, 'x'.repeat(501))).toMatchObject(privately(/limit is 500/));
  });

  test('that runs away leaves the game as it was', async () => {
    const { seat } = await begin('harbour');
    expect((await act(seat, 'n. u. spin')).text).toMatch(/events set each other off/);
    expect((await act(seat, 'time')).text).toContain('Wharf · 18:30');
  });

  test('can begin from the picker', async () => {
    const seat = discord.user('Ana').in(discord.channel());
    const started = await seat.user.select(await seat.slash('play'), 'House');
    await started.until(({ text }) => text.includes('Cobwebs'));
    expect(started.messages.at(-1).ephemeral).toBe(false);
  });

  test('carries a picture and its SVG, or no map, as the settings say', async () => {
    const { seat, channel } = await begin('house');
    await seat.slash('settings', { map: 'image' });
    expect((await act(seat, 'e')).files.map(({ name }) => name)).toEqual(['map.png', 'map.svg']);
    channel.deny('AttachFiles');
    expect((await act(seat, 'w')).text).toMatch(/\[Ha\][\s\S]*Attach Files/);
    expect((await act(seat, 'e')).text).not.toContain('Attach Files');
    await seat.slash('settings', { map: 'off' });
    expect((await act(seat, 'w')).text).not.toContain('```');
  });

  describe('/map', () => {
    test.each([
      ['svg', '<svg'],
      ['html', '<html'],
      ['dot', 'graph'],
      ['trizbort', '<trizbort'],
    ])('sends %s as a file', async (style, mark) => {
      const { seat } = await begin('house');
      const [file] = (await seat.slash('map', { style })).files;
      expect(file).toMatchObject({ name: `map.${style}`, text: expect.stringContaining(mark) });
    });

    test('changes between tiles and a picture in place, where files are allowed', async () => {
      const { seat, ana, channel } = await begin('house');
      const map = await seat.slash('map');
      expect(map.labels).toEqual(['Picture']);
      await ana.press(map, 'Picture');
      await bot.idle();
      expect(map.files.map(({ name }) => name)).toEqual(['map.png', 'map.svg']);
      await ana.press(map, 'Tiles');
      await bot.idle();
      expect(map).toMatchObject({ files: [], text: expect.stringContaining('[Ha]'), messages: [{ edits: 2 }] });
      channel.deny('AttachFiles');
      expect((await seat.slash('map')).labels).toEqual([]);
    });

    test.each(['tiles', 'lines', 'image'])(
      'in %s changes level in place, recentres, and walks a route',
      async (style) => {
        const { seat, ana } = await begin('house');
        await act(seat, 'take lamp. light lamp. d. w. e. u');
        const map = await seat.slash('map', { style });
        const shown = () => map.text + (map.files.at(-1)?.text ?? '');
        await ana.press(map, 'Level down');
        expect(map.messages).toMatchObject([{ edits: 1 }]);
        expect(shown()).toContain('Vault');
        await ana.press(map, 'Recentre');
        expect(map.labels).toEqual(['Level down', style === 'image' ? 'Tiles' : 'Picture']);
        expect((await ana.select(map, 'Vault')).text).toMatch(/Going to Vault: down, west/);
        expect(await seat.slash('map', { level: 7 })).toMatchObject(privately(/-1 to 0/));
      },
    );
  });
});
