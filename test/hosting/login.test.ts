import { expect, test } from 'vitest';
import { HOUR } from '../../src/clock.js';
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

test.each(['gateway', 'application'])('a rate limit of hours on %s is logged, and waited out', async (route) => {
  const { discord, bot, clock } = await prepareBot();
  discord.fail(route, 429, { retryAfter: 2 * 3600 });
  bot.launch();
  expect(await until(() => clock.sleeps[0])).toBeGreaterThanOrEqual(2 * HOUR);
  expect(bot.output).toMatch(/rate limiting this bot or its IP address.*12[01] minutes/);
  await clock.advance(clock.sleeps[0]);
  await until(() => discord.commands.length > 0);
});

test('with Activities on, the commands register beside the Entry Point command', async () => {
  const { discord, bot } = await prepareBot();
  discord.enableActivities();
  await bot.start();
  expect(discord.commands.map(({ name }) => name)).toEqual(expect.arrayContaining(['launch', 'play']));
  expect(discord.takeRejections()).toMatchObject([{ code: 50240 }]);
});

test('the invite link is printed even if the commands cannot be registered yet', async () => {
  const { discord, bot, clock } = await prepareBot();
  discord.fail('register', 429, { retryAfter: 3600 });
  await bot.start();
  expect(bot.output).toMatch(/could not be registered[\s\S]*Invite the bot/);
  await clock.advance(2 * HOUR);
  expect(discord.commands).not.toEqual([]);
});
