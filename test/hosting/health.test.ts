import { expect, test } from 'vitest';
import { prepareBot, startBot } from '../discord/harness.js';
import { until } from '../discord/local/wait.js';
import { playBelfry } from './belfry.js';
import { healthPort } from './health-port.js';

test('/healthz is not well until the gateway is connected', async () => {
  const health = await healthPort();
  const { discord, bot } = await prepareBot({ env: health.env });
  const slowLogin = discord.fail('gateway', 'hang');
  bot.launch();
  await slowLogin.struck();
  expect(await health.status()).toBe(503);
  slowLogin.end();
  await health.becomes(200);
});

test('/metrics counts turns by outcome, their time, and errors from Discord', async () => {
  const health = await healthPort();
  const { discord, bot } = await startBot({ env: health.env });
  const game = await playBelfry(discord);
  const turns = (outcome) => health.metric(`lanternfish_turns_total{outcome="${outcome}"}`);
  await bot.idle();
  const before = await turns('played');

  await game.ring();
  await game.ringByChat();
  await game.seat.slash('do', { command: 'pull rope' });
  await game.seat.user.in(discord.channel()).slash('do', { command: 'ring bell' });
  const { interaction } = game.ring();
  interaction.expire();
  interaction.reply.stopWaiting();
  await until(() => discord.takeRejections().length);
  await bot.idle();

  expect(await turns('played')).toBe(before + 3);
  expect(await turns('story_error')).toBe(1);
  expect(await turns('refused')).toBe(1);
  expect(await health.metric('lanternfish_turn_seconds_count')).toBe(before + 3);
  expect(await health.metric('lanternfish_discord_errors_total{code="10062"}')).toBe(1);
  expect(await health.metric('process_resident_memory_bytes')).toBeGreaterThan(0);
});
