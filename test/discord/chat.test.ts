import { Message } from 'discord.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ringOf, ringsIn } from '../hosting/belfry.js';
import { act, prepareBot, privately, seatPlayers, startBot } from './harness.js';

describe('with the Message Content intent', () => {
  test('a message that starts with > is a move once chat is on, and table talk is never stored', async () => {
    const { discord, bot } = await startBot({ messageContent: true });
    const { ana, bo, channel } = await seatPlayers(discord);
    bo.post('> ring bell');
    await ana.slash('settings', { chat: 'on' });
    const talk = bo.post('shall we try the zeppelin?');
    talk.edit({ content: '> ring bell' });
    discord.user('Robot', { bot: true }).in(channel).post('> ring bell');
    expect(ringOf(await bo.say('>\u00a0RING the “bell”'))).toBe(1);
    expect((await bo.say('>')).text).toContain('Type a command');
    expect(JSON.stringify(await bot.stored())).not.toContain('zeppelin');
    expect(ringsIn(channel)).toEqual([1]);
  });

  test('every message is a move only in a thread that asks for it', async () => {
    const { discord } = await startBot({ messageContent: true });
    const { ana, channel } = await seatPlayers(discord);
    expect(await ana.slash('settings', { chat: 'all' })).toMatchObject(privately(/only in a thread/));
    expect((await ana.slash('play', { story: 'belfry', thread: true })).text).toContain(`<#${channel.threads[0].id}>`);
    const [thread] = channel.threads;
    expect(thread.messages[0].text).toContain('A bell and its rope');
    const seat = ana.user.in(thread);
    seat.post('ring bell');
    await seat.slash('settings', { chat: 'all' });
    seat.post('// ring bell');
    expect(ringOf(await seat.say('ring bell'))).toBe(1);
  });
});

test('without the intent, the bot starts, explains it, and still hears mentions and DMs', async () => {
  const { discord } = await startBot();
  const { ana } = await seatPlayers(discord);
  expect(await ana.slash('settings', { chat: 'on' })).toMatchObject(privately(/Message Content Intent/));
  expect(ringOf(await ana.say(`${discord.botUser.mention} ring bell`))).toBe(1);
  const dm = ana.user.in(ana.user.dm);
  expect((await dm.say('hello')).text).toContain('/play');
  await dm.slash('play', { story: 'belfry' });
  expect(ringOf(await dm.say('Ring bell'))).toBe(1);
  expect(ringOf(await act(ana, 'ring bell'))).toBe(2);
});

test('the bot starts even if Discord will not say whether it has the intent', async () => {
  const { discord, bot } = await prepareBot({ messageContent: true });
  discord.fail('application', 500, { times: Infinity });
  await bot.start();
  expect(ringOf(await act((await seatPlayers(discord)).ana, 'ring bell'))).toBe(1);
});

test('discord.js builds only people’s messages, and not the bot’s own posts and edits', async () => {
  const { discord, bot } = await startBot();
  const built = vi.spyOn(Message.prototype, '_patch');
  onTestFinished(() => built.mockRestore());
  const { ana } = await seatPlayers(discord);
  await ana.say(`${discord.botUser.mention} ring bell`);
  await bot.idle();
  expect(built.mock.calls.map(([{ author }]) => author.id)).toEqual([ana.user.id]);
});
