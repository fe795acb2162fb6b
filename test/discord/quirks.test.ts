// Things that Discord and its apps do which a first reading of the API would not lead one to expect.
import { describe, expect, test } from 'vitest';
import { HOUR } from '../../src/clock.js';
import { playBelfry, ringOf } from '../hosting/belfry.js';
import { act, privately, seatPlayers, shareBot } from './harness.js';
import { ChannelType } from './local/protocol.js';

describe('without the Message Content intent', () => {
  const { discord, bot, clock } = shareBot();
  const labelFor = async (seat, path: string, values) => (await seat.autocomplete(path, values))[0].name;

  test('a suggestion’s label stands for its value', async () => {
    const ana = discord.user('Ana').in(discord.channel());
    const story = await labelFor(ana, 'play', { story: 'belfry' });
    expect((await ana.slash('play', { story })).text).toContain('started The Belfry');
    await ana.slash('save', { name: 'start' });
    await act(ana, 'down');
    const room = await labelFor(ana, 'room rename', { room: 'Porch' });
    expect((await ana.slash('room rename', { name: 'Lobby', room })).text).toContain('renamed Porch to Lobby');
    const name = await labelFor(ana, 'restore', { name: 'sta' });
    expect(name).not.toBe('start');
    expect(await ana.slash('save', { name })).toMatchObject(privately(/already a save called “start”/));
    expect((await ana.slash('restore', { name })).text).toContain('restore start');
  });

  test('a menu can send the same pick twice', async () => {
    const { ana } = await seatPlayers(discord);
    await act(ana, 'down');
    const map = await ana.slash('map');
    for (let time = 0; time < 2; time++) {
      expect((await ana.user.select(map, 'Belfry')).text).toContain('go to Belfry');
      await act(ana, 'down');
    }
    const list = await ana.slash('stories', { search: 'belfry' });
    for (let time = 0; time < 2; time++) expect((await ana.user.select(list, /Belfry/)).text).toContain('under way');
  });

  test('a mention of the bot’s role gets a hint', async () => {
    const { ana, channel } = await seatPlayers(discord);
    expect((await ana.say(`<@&${channel.server.botRoleId}> ring bell`)).text).toContain('mentioned my role');
  });

  test('a DM that does not say its channel’s type is played', async () => {
    const ana = discord.user('Ana');
    const game = await playBelfry(discord, ana.dm, ana);
    discord.sendsChannelType = false;
    const reply = game.seat.say('ring bell');
    discord.sendsChannelType = true;
    expect(ringOf(await reply)).toBe(1);
  });

  test.each(['running', 'stopped'])(
    'an archived thread, deleted while the bot is %s, parks its game',
    async (state) => {
      const parent = discord.server().channel();
      const [game, kept] = [await playBelfry(discord, parent.thread()), await playBelfry(discord, parent.thread())];
      await bot.stop();
      for (const { channel } of [game, kept]) channel.archive();
      if (state === 'stopped') game.channel.delete();
      await bot.start();
      if (state === 'running') game.channel.delete();
      await clock.advance(state === 'stopped' ? HOUR : 0);
      expect((await game.seat.user.in(parent).slash('sessions')).text).toContain('The Belfry');
      expect(ringOf(await kept.ringByChat())).toBe(1);
      expect(discord.takeRejections().map(({ code }) => code)).toEqual(state === 'stopped' ? [10003] : []);
    },
  );

  test.each([[[]], [['games']]])('a thread in a forum is a new post (tags: %j)', async (tags) => {
    const forum = discord.server().forum(tags);
    const ana = discord.user('Ana');
    const reply = await ana.in(forum.thread()).slash('play', { story: 'belfry', thread: true });
    const [, post] = forum.threads;
    expect(reply.text).toContain(post.id);
    expect(post.name).toBe('The Belfry');
    expect(ringOf(await act(ana.in(post), 'ring bell'))).toBe(1);
  });

  test('a forum that the bot may not post in is explained', async () => {
    const forum = discord.server().forum();
    forum.deny('SendMessages');
    const reply = await discord.user('Ana').in(forum.thread()).slash('play', { story: 'belfry', thread: true });
    expect(reply).toMatchObject(privately(/Create Posts/));
  });
});

describe('/settings chat', () => {
  const { discord } = shareBot({ messageContent: true });

  test('is refused in a private thread until the bot has been added', async () => {
    const game = await playBelfry(discord, discord.channel().thread('ours', { type: ChannelType.PrivateThread }));
    expect(await game.seat.slash('settings', { chat: 'all' })).toMatchObject(privately(/private thread.*Mention me/));
    expect(discord.takeRejections()).toMatchObject([{ code: 50001 }]);
    await game.ringByChat();
    await game.seat.slash('settings', { chat: 'all' });
    expect(ringOf(await game.seat.say('ring bell'))).toBe(2);
  });

  test.each(['ViewChannel', 'SendMessages'])('is refused, and not offered, without %s', async (permission) => {
    const channel = discord.channel();
    channel.deny(permission);
    const { seat, opening } = await playBelfry(discord, channel);
    expect(opening.labels).not.toContain('Turn chat on');
    expect(await seat.slash('settings', { chat: 'on' })).toMatchObject(privately(/View Channel and Send Messages/));
  });
});
