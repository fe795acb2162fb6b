import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Bot } from '../discord/local/bot.js';
import { openDiscord, startBot } from '../discord/local/setup.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';

test.each(['SIGTERM', 'SIGINT'])('%s finishes the turns in flight, then ends with status 0', async (signal) => {
  const { discord, bot } = await startBot({ env: SETTINGS, deadline: 20_000 });
  const game = await playBelfry(discord);
  const slow = discord.fail('callback', 'hang');
  const turns = [game.ring(), game.ring(), game.ringByChat()];
  await slow.struck();
  await discord.gateway.delivered();

  const exited = bot.kill(signal);
  await sleep(300);
  expect(bot.running).toBe(true);
  slow.end();
  expect((await Promise.all(turns)).map(ringOf)).toEqual([1, 2, 3]);
  expect(await exited).toEqual({ code: 0, signal: null });

  await bot.start();
  expect(await game.timesRung()).toBe(3);
});

test('a turn that arrives during the shutdown is either played or refused, never ignored', async () => {
  const { discord, bot } = await startBot({ env: SETTINGS });
  const [busy, late] = [await playBelfry(discord), await playBelfry(discord)];
  const slow = discord.fail('callback', 'hang');
  busy.ring();
  await slow.struck();
  bot.kill('SIGTERM');
  await sleep(100);
  const reply = await late.ring();
  slow.end();
  await bot.exited;

  await bot.start();
  expect(await late.timesRung()).toBe(reply.ephemeral ? 0 : 1);
});

test('SIGTERM ends a bot that is still waiting to log in', async () => {
  const discord = await openDiscord();
  const outage = discord.fail('any', 503, { times: Infinity });
  const bot = new Bot(discord).spawn();
  await outage.struck(4);
  const { code, signal } = await bot.kill('SIGTERM');
  expect(code === 0 || signal === 'SIGTERM').toBe(true);
});
