// discord.js waits five real seconds between logins, on a timer of its own.
import { expect, test } from 'vitest';
import { startBot } from '../discord/harness.js';
import { Bot } from '../discord/local/bot.js';
import { openDiscord } from '../discord/local/setup.js';
import { until } from '../discord/local/wait.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';
import { healthPort } from './health-port.js';

test('the gateway is logged in to afresh when it cannot be resumed', async () => {
  const { discord } = await startBot();
  const game = await playBelfry(discord);
  await game.ring();
  const logins = discord.gateway.identifies.length;
  discord.gateway.drop('cut', { resumable: false });
  await until(() => discord.gateway.identifies.length > logins);
  expect(ringOf(await game.ring())).toBe(2);
});

test('a gateway that turns every login away is not hammered', async () => {
  const discord = await openDiscord();
  discord.gateway.refusing = 4000;
  const bot = new Bot(discord, { env: SETTINGS }).spawn();
  await until(() => discord.rejections.length >= 1);
  const first = performance.now();
  await until(() => discord.rejections.length >= 2);
  expect(performance.now() - first).toBeGreaterThan(1000);
  discord.gateway.refusing = undefined;
  await until(() => discord.gateway.connected.length > 0);
  expect(bot.running).toBe(true);
  discord.takeRejections();
});

test('/healthz is not well during an outage of the gateway', async () => {
  const health = await healthPort();
  const { discord } = await startBot({ env: health.env });
  await health.becomes(200);
  discord.gateway.refusing = 4000;
  discord.gateway.drop('cut', { resumable: false });
  await health.becomes(503);
  discord.gateway.refusing = undefined;
  await health.becomes(200);
  expect(discord.takeRejections().filter(({ request }) => request !== 'IDENTIFY')).toEqual([]);
});
