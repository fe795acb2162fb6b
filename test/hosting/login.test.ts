import { expect, test } from 'vitest';
import { Bot } from '../discord/local/bot.js';
import { openDiscord, startBot } from '../discord/local/setup.js';
import { until } from '../discord/local/wait.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';

/** The pauses between tries. The library's own retries come at once, and count as part of one try. */
function pauses(times: number[]) {
  return times
    .slice(1)
    .map((time, index) => time - times[index])
    .filter((pause) => pause > 300);
}

test('while Discord is down, logins are tried with growing pauses, until one works', async () => {
  const discord = await openDiscord();
  const outage = discord.fail('any', 503, { times: Infinity });
  const bot = new Bot(discord, { env: SETTINGS }).spawn();
  const gaps = () => pauses(discord.rest.requests.map(({ at }) => at));
  await until(() => !bot.running || gaps().length >= 2);
  outage.end();
  await until(() => !bot.running || (discord.gateway.connected.length > 0 && discord.commands.length > 0));
  expect(bot.running, bot.output).toBe(true);
  expect(gaps()[1]).toBeGreaterThan(gaps()[0] * 1.5);
  expect(ringOf(await (await playBelfry(discord)).ring())).toBe(1);
  expect(bot.output).not.toContain(discord.token);
});

test('a gateway that turns every login away is not hammered', async () => {
  const discord = await openDiscord();
  discord.gateway.refusing = 4000;
  const bot = new Bot(discord, { env: SETTINGS }).spawn();
  await until(() => discord.rejections.length === 1);
  const first = performance.now();
  await until(() => discord.rejections.length === 2);
  expect(performance.now() - first).toBeGreaterThan(1000);
  discord.gateway.refusing = undefined;
  await until(() => discord.gateway.connected.length > 0);
  expect(bot.running).toBe(true);
  discord.takeRejections();
});

test("the day's last logins are left unspent, since Discord would reset the token", async () => {
  const discord = await openDiscord();
  discord.gateway.loginsLeft = 1;
  const bot = new Bot(discord, { env: SETTINGS }).spawn();
  await until(() => discord.rest.requests.some(({ route }) => route === 'gateway'));
  await discord.quiet(1000);
  expect(discord.gateway.identifies).toEqual([]);
  expect(bot.output).toMatch(/login/i);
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
  const { discord, bot } = await startBot();
  discord.gateway.drop(4004);
  await until(() => !bot.running);
  expect(await bot.exited).toMatchObject({ code: 1 });
  expect(bot.output).toContain('DISCORD_TOKEN');
});
