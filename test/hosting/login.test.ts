import { expect, test } from 'vitest';
import { prepareBot } from '../discord/harness.js';
import { Bot } from '../discord/local/bot.js';
import { openDiscord, startBotProcess } from '../discord/local/setup.js';
import { until } from '../discord/local/wait.js';
import { playBelfry, ringOf } from './belfry.js';

test('while Discord is down, logins are tried with growing pauses, until one works', async () => {
  const { discord, bot, clock } = await prepareBot();
  const outage = discord.fail('any', 503, { times: Infinity });
  bot.launch();
  const first = await until(() => clock.sleeps[0]);
  const requestsPerTry = outage.hits;
  await clock.advance(first);
  const second = await until(() => clock.sleeps[1]);
  expect(outage.hits).toBe(2 * requestsPerTry);
  expect(first).toBeGreaterThan(300);
  expect(second).toBeGreaterThan(first * 1.5);

  outage.end();
  await clock.advance(second);
  await until(() => discord.gateway.connected.length > 0 && discord.commands.length > 0);
  expect(ringOf(await (await playBelfry(discord)).ring())).toBe(1);
  expect(bot.output).not.toContain(discord.token);
});

test("the day's last logins are left unspent, since Discord would reset the token", async () => {
  const { discord, bot, clock } = await prepareBot();
  discord.gateway.loginsLeft = 1;
  bot.launch();
  await clock.advance(await until(() => clock.sleeps[0]));
  await until(() => clock.sleeps[1]);
  expect(discord.gateway.identifies).toEqual([]);
  expect(bot.output).toMatch(/logins are left/);
});

test('a wrong token is tried once and gets one clear line', async () => {
  const discord = await openDiscord();
  const token = `${discord.token}x`;
  const bot = new Bot(discord, { env: { DISCORD_TOKEN: token } }).spawn();
  expect(await bot.exited).toMatchObject({ code: 1 });
  expect(bot.output.trim().split('\n')).toEqual([expect.stringContaining('DISCORD_TOKEN')]);
  expect(bot.output).not.toContain(token);
  expect(discord.takeRejections()).toHaveLength(1);
});

test('a token that is reset while the bot runs ends it, rather than leaving it deaf', async () => {
  const { discord, bot } = await startBotProcess();
  discord.gateway.drop(4004);
  await until(() => !bot.running);
  expect(await bot.exited).toMatchObject({ code: 1 });
  expect(bot.output).toContain('DISCORD_TOKEN');
});
