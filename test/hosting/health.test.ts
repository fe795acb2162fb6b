import { expect, test } from 'vitest';
import { Bot } from '../discord/local/bot.js';
import { openDiscord, startBot } from '../discord/local/setup.js';
import { until } from '../discord/local/wait.js';
import { playBelfry, SETTINGS } from './belfry.js';
import { healthPort } from './health-port.js';

test('/healthz is well only while the gateway is connected', async () => {
  const discord = await openDiscord();
  const health = await healthPort();
  const becomes = (status) =>
    until(
      async () => (await health.status()) === status,
      () => `/healthz to be ${status}`,
    );
  const slowLogin = discord.fail('gateway', 'hang');
  new Bot(discord, { env: health.env }).spawn();
  await slowLogin.struck();
  await becomes(503);
  slowLogin.end();
  await becomes(200);

  discord.gateway.refusing = 4000;
  discord.gateway.drop('cut', { resumable: false });
  await becomes(503);
  discord.gateway.refusing = undefined;
  await becomes(200);
  expect(discord.takeRejections().filter(({ request }) => request !== 'IDENTIFY')).toEqual([]);
});

test('/metrics counts turns by outcome, their time, and errors from Discord', async () => {
  const health = await healthPort();
  const { discord } = await startBot({ env: { ...SETTINGS, ...health.env } });
  const game = await playBelfry(discord);
  const turns = (outcome) => health.metric(`lanternfish_turns_total{outcome="${outcome}"}`);
  await discord.quiet();
  const before = await turns('played');

  await game.ring();
  await game.ringByChat();
  await game.seat.slash('do', { command: 'pull rope' });
  await game.seat.user.in(discord.channel()).slash('do', { command: 'ring bell' });
  const { interaction } = game.ring();
  interaction.expire();
  interaction.reply.stopWaiting();
  await until(() => discord.takeRejections().length);
  await discord.quiet();

  expect(await turns('played')).toBe(before + 3);
  expect(await turns('story_error')).toBe(1);
  expect(await turns('refused')).toBe(1);
  expect(await health.metric('lanternfish_turn_seconds_count')).toBe(before + 3);
  expect(await health.metric('lanternfish_discord_errors_total{code="10062"}')).toBe(1);
  expect(await health.metric('process_resident_memory_bytes')).toBeGreaterThan(0);
});
