import { describe, expect, test } from 'vitest';
import { DAY } from '../../src/clock.js';
import { ringOf } from '../hosting/belfry.js';
import { act, privately, seatPlayers, startBot } from './harness.js';

async function setUp(options = {}) {
  const started = await startBot(options);
  return { ...started, ...(await seatPlayers(started.discord)) };
}

/** A private menu or question gives way to a public turn. */
const shownAfter = async (pending) =>
  (await pending).until(({ messages }) => messages.some(({ ephemeral }) => !ephemeral));

describe('undo and saves', () => {
  test('undo goes back as far as the opening, and the map goes back with it', async () => {
    const { ana } = await setUp();
    await act(ana, 'ring bell');
    await act(ana, 'down');
    await ana.slash('undo');
    expect((await ana.slash('map', { style: 'dot' })).files[0].text).not.toContain('Porch');
    await ana.slash('undo');
    expect(await ana.slash('undo')).toMatchObject(privately(/nothing left/));
    expect(ringOf(await act(ana, 'ring bell'))).toBe(1);
  });

  test('a name is any text, replacing a save asks first, and a restore can be undone', async () => {
    const { ana } = await setUp();
    const name = '../../etc: **é** 🔔';
    await ana.slash('save', { name });
    await act(ana, 'ring bell');
    const question = await ana.slash('save', { name });
    expect(question).toMatchObject(privately(/Replace it\?/));
    await shownAfter(ana.user.press(question, 'Replace it'));
    await act(ana, 'ring bell. ring bell');
    expect(await ana.autocomplete('restore', { name: 'etc' })).toMatchObject([{ value: name }]);
    await ana.slash('restore', { name });
    await ana.slash('undo');
    expect(ringOf(await act(ana, 'ring bell'))).toBe(4);
    await ana.slash('restore', { name });
    expect(ringOf(await act(ana, 'ring bell'))).toBe(2);
    expect(await ana.slash('restore', { name: 'other' })).toMatchObject(privately(/no save called/));
  });

  test('a restart asks first, and its button works once', async () => {
    const { ana } = await setUp();
    await act(ana, 'ring bell');
    await ana.user.press(await act(ana, 'restart'), 'Cancel');
    expect(ringOf(await act(ana, 'ring bell'))).toBe(2);
    const [confirm] = (await ana.slash('restart')).buttons;
    await shownAfter(ana.user.use(confirm));
    expect(await ana.user.use(confirm)).toMatchObject(privately(/already/));
    expect(ringOf(await act(ana, 'ring bell'))).toBe(1);
  });
});

describe('a parked game', () => {
  test('makes way for another story, and resumes in any channel of its own server alone', async () => {
    const { ana, channel, discord } = await setUp();
    await act(ana, 'ring bell');
    expect((await ana.slash('play', { story: 'night-market' })).text).toContain('The Belfry is parked');
    const elsewhere = ana.user.in(channel.server.channel());
    const list = await elsewhere.slash('sessions');
    const [{ value: id }] = list.selects[0].options;
    for (const stranger of [ana.user.in(discord.server().channel()), ana.user.in(ana.user.dm)]) {
      expect(await stranger.slash('sessions')).toMatchObject(privately(/No games/));
      const [menu] = (await stranger.slash('play')).selects;
      expect(await ana.user.use(menu, { custom_id: 'resume', values: [id] })).toMatchObject(
        privately(/no longer parked/),
      );
    }
    await shownAfter(ana.user.select(list, 'The Belfry'));
    expect(ringOf(await act(elsewhere, 'ring bell'))).toBe(2);
  });

  test('is deleted only by its starter or a manager, after a question', async () => {
    const { ana, bo, bot } = await setUp();
    await ana.slash('stop');
    const discard = async (seat) => {
      const list = await seat.slash('sessions');
      const answer = await seat.user.use(list.selects[1], { values: [list.selects[1].options[0].value] });
      return { list, answer };
    };
    expect((await discard(bo)).answer).toMatchObject(privately(/Only the player who started/));
    await ana.user.press((await discard(ana)).list, 'Delete');
    expect((await bot.stored()).filter(([key]) => /^(game|part):/.test(key))).toEqual([]);
  });

  test('is what a deleted channel’s game becomes, and its threads’ games', async () => {
    const { ana, channel, bot } = await setUp();
    await ana.slash('play', { story: 'belfry', thread: true });
    channel.delete();
    await bot.idle();
    expect((await ana.user.in(channel.server.channel()).slash('sessions')).selects[0].options).toHaveLength(2);
  });
});

test('a recap and a transcript say who typed what', async () => {
  const { ana, bo, cy } = await setUp();
  await act(ana, 'ring bell');
  await act(bo, 'down');
  expect(await cy.slash('recap', { turns: 1 })).toMatchObject(
    privately(/^(?![\s\S]*Ring number)[\s\S]*Bo ▸ down\*\*\nPorch/),
  );
  expect((await cy.slash('transcript')).files[0].text).toMatch(
    /A bell and[\s\S]*Ana > ring bell\nRing number 1\n\nBo > down/,
  );
});

describe('rights', () => {
  test.each([
    ['mode', { mode: 'vote' }],
    ['settings', { map: 'off' }],
    ['stop', {}],
    ['play', { story: 'night-market' }],
  ])('/%s is for the starter and for Manage Server', async (name, options) => {
    const { bo, mo, discord } = await setUp();
    expect(await bo.slash(name, options)).toMatchObject(privately(/Only the player who started/));
    expect((await mo.slash(name, options)).ephemeral).toBe(false);
    expect((await (await seatPlayers(discord)).ana.slash(name, options)).ephemeral).toBe(false);
  });

  test('a blocked player is refused by command, button, autocomplete and chat', async () => {
    const { ana, bo, mo, opening, discord, bot } = await setUp();
    expect(await bo.slash('access block', { player: ana.user }, { force: true })).toMatchObject(
      privately(/Manage Server/),
    );
    await mo.slash('access block', { player: bo.user });
    for (const refused of [act(bo, 'ring bell'), bo.user.press(opening, 'down'), bo.user.press(opening, 'Type…')]) {
      expect(await refused).toMatchObject(privately(/cannot play/));
    }
    expect(await bo.autocomplete('do', { command: '' })).toEqual([]);
    bo.post(`${discord.botUser.mention} ring bell`);
    await bot.idle();
    await mo.slash('access unblock', { player: bo.user });
    expect(ringOf(await act(bo, 'ring bell'))).toBe(1);
  });

  test('a confined bot plays only in its channels and their threads', async () => {
    const { ana, mo, discord, opening } = await setUp();
    const den = discord.channel();
    await mo.slash('access allow', { channel: den });
    for (const refused of [act(ana, 'down'), ana.user.press(opening, 'down')]) {
      expect(await refused).toMatchObject(privately(new RegExp(`<#${den.id}>`)));
    }
    expect((await ana.user.in(den.thread()).slash('play', { story: 'belfry' })).ephemeral).toBe(false);
    await mo.slash('access everywhere');
    expect(ringOf(await act(ana, 'ring bell'))).toBe(1);
  });
});

describe('data', () => {
  const mentions = (entries, text) => JSON.stringify(entries).includes(text);

  test('/forget deletes a player’s name, id and own games, and leaves shared games playable', async () => {
    const { ana, bo, bot } = await setUp();
    await act(ana, 'ring bell');
    await ana.user.in(ana.user.dm).slash('play', { story: 'belfry' });
    const question = await ana.slash('forget');
    expect(question.labels).toEqual(['Forget me', 'Cancel']);
    expect(await ana.user.use(question.buttons[0], { custom_id: 'forget-server' })).toMatchObject(
      privately(/Manage Server/),
    );
    await ana.user.press(question, 'Forget me');
    const left = await bot.stored();
    expect([mentions(left, ana.user.id), mentions(left, '"Ana')]).toEqual([false, false]);
    expect((await bo.slash('transcript')).files[0].text).toContain('someone > ring bell');
  });

  test('/forget deletes a server', async () => {
    const { mo, channel, bot } = await setUp();
    await mo.user.press(await mo.slash('forget'), 'Forget this server');
    expect(mentions(await bot.stored(), channel.server.id)).toBe(false);
    expect(await act(mo, 'look')).toMatchObject(privately(/No game/));
  });

  test('a server is deleted after its grace, but not for an outage or if the bot comes back', async () => {
    const { discord, clock, bot, channel } = await setUp({ env: { REMOVAL_GRACE_DAYS: '3' } });
    const [removed, down, returned] = [channel.server, discord.server(), discord.server()];
    for (const server of [down, returned]) await seatPlayers(discord, server.channel());
    const kept = async () => {
      const entries = await bot.stored();
      return [removed, down, returned].map(({ id }) => mentions(entries, id));
    };
    removed.removeBot();
    returned.removeBot();
    down.beginOutage();
    await clock.advance(2 * DAY);
    returned.addBot();
    expect(await kept()).toEqual([true, true, true]);
    await clock.advance(2 * DAY);
    expect(await kept()).toEqual([false, true, true]);
  });

  test('stories and snapshots that nothing points to are collected, and the rest stay playable', async () => {
    const { ana, clock, bot, discord } = await setUp();
    const leaving = discord.user('Mo', { manages: true }).in(discord.server().channel());
    await leaving.slash('play', { story: 'night-market' });
    await leaving.user.press(await leaving.slash('forget'), 'Forget this server');
    await act(ana, 'ring bell');
    await ana.slash('save', { name: 'one' });
    for (let ring = 0; ring < 5; ring++) await act(ana, 'ring bell');
    const storyCount = async () => (await bot.stored()).filter(([key]) => /^story:\w+$/.test(key)).length;
    expect(await storyCount()).toBeGreaterThan(1);
    await clock.advance(3 * DAY);
    expect(await storyCount()).toBe(1);
    await ana.slash('undo');
    expect(ringOf(await act(ana, 'ring bell'))).toBe(6);
    await ana.slash('restore', { name: 'one' });
    expect(ringOf(await act(ana, 'ring bell'))).toBe(2);
  });
});
