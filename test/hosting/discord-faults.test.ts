import { describe, expect, test } from 'vitest';
import { SECOND } from '../../src/clock.js';
import { shareBot } from '../discord/harness.js';
import { until } from '../discord/local/wait.js';
import { playBelfry, ringOf, ringsIn } from './belfry.js';

const { discord, bot, clock } = shareBot();
const rejectedCodes = () => discord.takeRejections().map(({ code }) => code);

describe('an event delivered twice', () => {
  async function twice(act) {
    discord.gateway.duplicating = true;
    const pending = act();
    discord.gateway.duplicating = false;
    await pending;
    await bot.idle();
  }

  test.each(['ring', 'ringByChat'])('plays once and is answered once: %s', async (how) => {
    const game = await playBelfry(discord);
    await twice(game[how]);
    expect(ringsIn(game.channel)).toEqual([1]);
    expect(await game.timesRung()).toBe(1);
  });

  test('undoes once', async () => {
    const game = await playBelfry(discord);
    for (let ring = 0; ring < 3; ring++) await game.ring();
    await twice(() => game.seat.slash('undo'));
    expect(await game.timesRung()).toBe(2);
  });

  test('opens one thread', async () => {
    const channel = discord.channel();
    await twice(() => discord.user('Ana').in(channel).slash('play', { story: 'belfry', thread: true }));
    expect(channel.threads).toHaveLength(1);
  });

  test('plays once with a restart in between', async () => {
    const game = await playBelfry(discord);
    const first = game.ring();
    await first;
    await game.ring();
    await bot.restart();
    first.interaction.deliver();
    expect(await game.timesRung()).toBe(2);
    await bot.idle();
    expect(ringsIn(game.channel)).toEqual([1, 2]);
    // A new process cannot know that the old one answered, except by trying.
    expect(rejectedCodes().filter((code) => code !== 40060)).toEqual([]);
  });
});

describe('the gateway', () => {
  test.each(['cut', 'reconnect', 4000])('is resumed after a drop (%s), and missed turns play in order', async (how) => {
    const game = await playBelfry(discord);
    const logins = discord.gateway.identifies.length;
    discord.gateway.drop(how);
    const replies = await Promise.all([game.ring(), game.ringByChat(), game.ring()]);
    expect(replies.map(ringOf)).toEqual([1, 2, 3]);
    expect(discord.gateway.identifies).toHaveLength(logins);
  });
});

describe.each([
  ['callback', 'ring'],
  ['post', 'ringByChat'],
])('a %s', (route, how) => {
  test.each([429, 500, 'reset'])('that meets %s is sent again', async (failure) => {
    const game = await playBelfry(discord);
    const fault = discord.fail(route, failure, { times: 2 });
    expect(ringOf(await game[how]())).toBe(1);
    expect(fault.hits).toBe(2);
    expect(await game.timesRung()).toBe(1);
  });

  test('that arrived although it met 500 is shown once', async () => {
    const game = await playBelfry(discord);
    discord.fail(route, 500, { applied: true });
    await game[how]();
    await bot.idle();
    expect(ringsIn(game.channel)).toEqual([1]);
    expect(rejectedCodes()).toEqual(route === 'callback' ? [40060] : []);
  });

  test('that hangs holds up neither other channels nor, for long, its own', async () => {
    const [game, other] = [await playBelfry(discord), await playBelfry(discord)];
    await bot.idle();
    const fault = discord.fail(route, 'hang');
    // Only the turn that hangs is excused from Discord's deadline.
    const { deadline } = discord;
    discord.deadline = 20 * SECOND;
    const first = game[how]();
    discord.deadline = deadline;
    await fault.struck();
    expect(ringOf(await other[how]())).toBe(1);
    const second = game.ring();
    await discord.gateway.delivered();
    await clock.advanceWhileBusy(3 * SECOND);
    expect(await second).toMatchObject({ deferred: true, text: expect.stringContaining('Ring number 2') });
    fault.end();
    expect(ringOf(await first)).toBe(1);
    await bot.idle();
    expect(ringsIn(game.channel)).toEqual([2, 1]);
  });
});

describe('a deferred answer', () => {
  /** A chat move's turn is held up until the two commands behind it have their placeholders. */
  async function backUp() {
    const game = await playBelfry(discord);
    await bot.idle();
    const fault = discord.fail('post', 'hang');
    const first = game.ringByChat();
    await fault.struck();
    const later = [game.ring(), game.ring()];
    await discord.gateway.delivered();
    await clock.advanceWhileBusy(2 * SECOND);
    await until(() => later.every(({ interaction }) => interaction.reply.deferred));
    fault.end();
    await Promise.all([first, ...later]);
    await bot.idle();
    return game.channel;
  }

  test('moves below a turn that was played before it', async () => {
    const channel = await backUp();
    expect(ringsIn(channel)).toEqual([1, 2, 3]);
    expect(channel.messages.slice(-3).map(({ buttons }) => buttons.length > 0)).toEqual([false, false, true]);
  });

  test('stays where it is if it cannot be posted again', async () => {
    const fault = discord.fail('followUp', 400, { times: Infinity });
    expect(ringsIn(await backUp()).sort()).toEqual([1, 2, 3]);
    fault.end();
    expect(fault.hits).toBeGreaterThan(0);
  });
});

test('a turn that Discord never takes is not played again, and the next one is answered', async () => {
  const game = await playBelfry(discord);
  const fault = discord.fail('any', 500, { times: Infinity });
  const lost = game.ring();
  await fault.struck();
  await bot.idle();
  fault.end();
  lost.interaction.reply.stopWaiting();
  expect(ringOf(await game.ring())).toBe(2);
  expect((await game.seat.slash('recap')).text).toContain('Ring number 1');
  expect(bot.logs.filter(({ err }) => err?.status === 500)).not.toEqual([]);
});

test('a turn whose token has expired is posted to the channel', async () => {
  const game = await playBelfry(discord);
  const { interaction } = game.ring();
  interaction.expire();
  interaction.reply.stopWaiting();
  await until(() => ringsIn(game.channel).length > 0);
  await bot.idle();
  expect(ringsIn(game.channel)).toEqual([1]);
  expect(rejectedCodes()).toEqual([10062]);
  expect(bot.output).not.toContain(interaction.token);
});

test('a private answer whose token has expired is not made public', async () => {
  const channel = discord.channel();
  const { interaction } = discord.user('Ana').in(channel).slash('do', { command: 'look' });
  interaction.expire();
  interaction.reply.stopWaiting();
  await until(() => discord.rejections.length > 0);
  await bot.idle();
  expect(channel.messages).toEqual([]);
  expect(rejectedCodes()).toEqual([10062]);
});

describe('a missing permission', () => {
  test.each(['ring', 'ringByChat'])('to attach files leaves the turn, with a text map: %s', async (how) => {
    const game = await playBelfry(discord);
    await game.seat.slash('settings', { map: 'image' });
    game.channel.deny('AttachFiles');
    const reply = await game[how]();
    expect(reply).toMatchObject({ files: [], text: expect.stringMatching(/Ring number 1[\s\S]*```/) });
  });

  test('to attach files is named when a file is asked for', async () => {
    const game = await playBelfry(discord);
    game.channel.deny('AttachFiles');
    for (const reply of [await game.seat.slash('transcript'), await game.seat.slash('map', { style: 'svg' })]) {
      expect(reply.text).toContain('Attach Files');
    }
  });

  test('to read history leaves chat playable', async () => {
    const game = await playBelfry(discord);
    game.channel.deny('ReadMessageHistory');
    expect(ringOf(await game.ringByChat())).toBe(1);
  });

  test('to send messages means that chat plays no unseen turn, while commands still work', async () => {
    const game = await playBelfry(discord);
    game.channel.deny('SendMessages');
    game.seat.post(`${discord.botUser.mention} ring bell`);
    expect(ringOf(await game.ring())).toBe(1);
    await bot.idle();
  });

  test('to create threads is explained privately', async () => {
    const channel = discord.channel();
    channel.deny('CreatePublicThreads');
    const reply = await discord.user('Ana').in(channel).slash('play', { story: 'belfry', thread: true });
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('Create Public Threads') });
  });
});

describe('a thread', () => {
  test('that was archived plays on when someone writes in it', async () => {
    const game = await playBelfry(discord, discord.channel().thread());
    await game.ring();
    await bot.idle();
    game.channel.archive();
    await bot.restart();
    expect(ringOf(await game.ringByChat())).toBe(2);
  });

  test('that is locked during a turn keeps the turn', async () => {
    const game = await playBelfry(discord, discord.channel().thread());
    const { interaction } = game.ring();
    game.channel.archive({ locked: true });
    interaction.reply.stopWaiting();
    await until(() => discord.rejections.length > 0);
    await bot.idle();
    expect(new Set(rejectedCodes())).toEqual(new Set([160005]));
    game.channel.updateThread({ archived: false, locked: false });
    expect(ringOf(await game.ring())).toBe(2);
  });
});
