// Servers that have the commands but not the bot's user.
import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY, HOUR } from '../../src/clock.js';
import { Sessions } from '../../src/session/channel/sessions.js';
import { keys } from '../../src/store/keys.js';
import { Records } from '../../src/store/records.js';
import { playBelfry, ringOf } from '../hosting/belfry.js';
import { openForTest } from '../store/stores.js';
import { act, privately, seatPlayers, startBot } from './harness.js';

async function setUp(env = {}) {
  const parts = await startBot({ env, messageContent: true });
  const server = parts.discord.server('Commands only', { botUser: false });
  const isStored = async () => JSON.stringify(await parts.bot.stored()).includes(server.id);
  return { ...parts, server, isStored, game: await playBelfry(parts.discord, server.channel()) };
}

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test.each(['30', '0'])('regular play keeps everything, with a grace of %s days', async (REMOVAL_GRACE_DAYS) => {
  const { clock, game } = await setUp({ REMOVAL_GRACE_DAYS });
  for (let ring = 1; ring <= 35; ring++) {
    await clock.advance(DAY);
    expect(ringOf(await game.ring())).toBe(ring);
  }
});

test('any command counts as use, and a month with none ends it', async () => {
  const { clock, game, isStored } = await setUp({ REMOVAL_GRACE_DAYS: '3' });
  await clock.advance(29 * DAY);
  await game.seat.slash('map');
  await clock.advance(30 * DAY);
  expect(await isStored()).toBe(true);
  await clock.advance(2 * DAY);
  expect(await isStored()).toBe(false);
});

test('a turn is still one write', async () => {
  const { clock, game } = await setUp();
  await clock.advance(7 * HOUR);
  const commit = spyOn(Records.prototype, 'commit');
  for (let turn = 0; turn < 3; turn++) await game.ring();
  expect(commit).toHaveBeenCalledTimes(3);
});

test('a server that an earlier release marked as removed is kept if it has played since', async () => {
  const { bot, clock, server, game } = await setUp();
  await game.ring();
  await bot.stop();
  const records = new Records(await openForTest(bot.env.DATABASE_URL));
  await records.put(keys.server(server.id), { channels: [], blocked: [], removedAt: clock.now() - 40 * DAY });
  await bot.start();
  await clock.advance(DAY);
  expect(ringOf(await game.ring())).toBe(2);
});

test('a move that arrives as the deletion is about to begin cancels it', async () => {
  const { clock, game } = await setUp();
  const { whilePaused } = Sessions.prototype;
  let ringing;
  spyOn(Sessions.prototype, 'whilePaused').mockImplementationOnce(async function (...args) {
    ringing = game.ring();
    await ringing;
    return whilePaused.apply(this, args);
  });
  await clock.advance(32 * DAY);
  expect(ringOf(await ringing)).toBe(1);
  expect(ringOf(await game.ring())).toBe(2);
});

test('once the bot has joined and been removed, the usual grace applies', async () => {
  const { bot, clock, server, isStored } = await setUp({ REMOVAL_GRACE_DAYS: '3' });
  server.addBot();
  await bot.idle();
  server.removeBot();
  await bot.idle();
  await clock.advance(2 * DAY);
  expect(await isStored()).toBe(true);
  await clock.advance(2 * DAY);
  expect(await isStored()).toBe(false);
});

test('buttons, votes and the threads of an allowed channel work, and no channel is taken for deleted', async () => {
  const { discord, bot, clock, server } = await setUp();
  const { channel, ana, mo, opening } = await seatPlayers(discord, server.channel());
  expect((await ana.user.submit(await ana.user.press(opening, 'Type…'), 'ring bell')).text).toContain('number 1');
  await mo.slash('access allow');
  const inThread = await playBelfry(discord, channel.thread());
  await clock.advance(DAY);
  expect(ringOf(await inThread.ring())).toBe(1);

  await ana.slash('mode', { mode: 'vote', seconds: 30 });
  await act(ana, 'ring bell');
  await bot.idle();
  await clock.advance(30_000);
  expect(ringOf(channel.messages.at(-1))).toBe(2);
});

test('what needs the bot’s user is refused with a link to add it', async () => {
  const { seat } = (await setUp()).game;
  const refusal = privately(/not a member.*oauth2/);
  expect(await seat.slash('play', { story: 'belfry', thread: true })).toMatchObject(refusal);
  expect(await seat.slash('settings', { chat: 'on' })).toMatchObject(refusal);
});
