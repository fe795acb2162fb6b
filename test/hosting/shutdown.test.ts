import { expect, test } from 'vitest';
import { ManualClock } from '../clock.js';
import { startBot } from '../discord/harness.js';
import { InProcessBot } from '../discord/in-process-bot.js';
import { Bot } from '../discord/local/bot.js';
import { openDiscord, startBotProcess } from '../discord/local/setup.js';
import { posixTest } from '../platform.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';

posixTest.each(['SIGTERM', 'SIGINT'])('%s finishes the turns in flight, then ends with status 0', async (signal) => {
  const { discord, bot } = await startBotProcess({ env: SETTINGS });
  const game = await playBelfry(discord);
  const slow = discord.fail('callback', 'hang');
  const turns = [game.ring(), game.ring(), game.ringByChat()];
  await slow.struck();
  await discord.gateway.delivered();

  const exited = bot.kill(signal);
  await bot.printed(/"Stopping"/);
  await discord.gateway.delivered();
  expect(bot.running).toBe(true);
  slow.end();
  expect((await Promise.all(turns)).map(ringOf)).toEqual([1, 2, 3]);
  expect(await exited).toEqual({ code: 0, signal: null });

  await new InProcessBot(discord, new ManualClock(), bot.env).start();
  expect(await game.timesRung()).toBe(3);
});

test('a turn that arrives during the shutdown is either played or refused, never ignored', async () => {
  const { discord, bot } = await startBot();
  const [busy, late] = [await playBelfry(discord), await playBelfry(discord)];
  const slow = discord.fail('callback', 'hang');
  busy.ring();
  await slow.struck();
  const stopped = bot.stop();
  const reply = await late.ring();
  slow.end();
  await stopped;

  await bot.start();
  expect(await late.timesRung()).toBe(reply.ephemeral ? 0 : 1);
});

posixTest('SIGTERM ends a bot that is still waiting to log in, with status 0', async () => {
  const discord = await openDiscord();
  discord.fail('any', 503, { times: Infinity });
  const bot = new Bot(discord).spawn();
  // The second failure shows that the process outlives a pause, when nothing else keeps it alive.
  await bot.printed(/login to Discord failed[\s\S]*login to Discord failed/);
  expect(await bot.kill('SIGTERM')).toEqual({ code: 0, signal: null });
});
