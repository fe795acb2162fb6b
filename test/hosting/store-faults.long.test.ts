import { execFileSync, spawnSync } from 'node:child_process';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { startBotProcess } from '../discord/local/setup.js';
import { relayTo } from '../store/relay.js';
import { serverStores, sqliteStore } from '../store/stores.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';
import { healthPort } from './health-port.js';

const NOT_MADE = /not made/;

async function startWatched(DATABASE_URL: string) {
  const health = await healthPort();
  const { discord, bot } = await startBotProcess({ env: { ...SETTINGS, ...health.env, DATABASE_URL } });
  const game = await playBelfry(discord);
  await game.ring();
  // From here on, a store that stalls must not make the bot miss Discord's own deadline.
  discord.deadline = 3000;
  return { discord, bot, game, health };
}

async function expectToRideOut({ bot, game, health }, begin, end) {
  await begin();
  for (const reply of await Promise.all([game.ring(), game.ringByChat()])) expect(reply.text).toMatch(NOT_MADE);
  expect(await health.status()).toBe(503);
  expect(await health.metric('lanternfish_store_errors_total')).toBeGreaterThanOrEqual(2);
  expect(await health.metric('lanternfish_turns_total{outcome="failed"}')).toBe(2);
  expect(bot.logs.filter(({ level }) => level === 'error')).not.toEqual([]);

  await end();
  expect(ringOf(await game.ring())).toBe(2);
  expect(await health.status()).toBe(200);
  await bot.restart();
  expect(await game.timesRung()).toBe(2);
}

test('while the disk is full, players are told that the move was not made', async ({ skip }) => {
  skip(spawnSync('prlimit', ['--version']).status !== 0, 'prlimit is not installed');
  const watched = await startWatched(sqliteStore.freshUrl());
  // The kernel fails each of the bot's writes to a file, as it does when there is no room.
  const limitFiles = (bytes) => () => execFileSync('prlimit', [`--pid=${watched.bot.pid}`, `--fsize=${bytes}:`]);
  await expectToRideOut(watched, limitFiles(0), limitFiles('unlimited'));
});

test('while another program locks the database, players are told that the move was not made', async () => {
  const url = sqliteStore.freshUrl();
  const watched = await startWatched(url);
  const other = new Database(url.replace('sqlite://', ''), { timeout: 5000 });
  onTestFinished(() => void other.close());
  await expectToRideOut(
    watched,
    () => other.exec('BEGIN IMMEDIATE'),
    () => other.exec('ROLLBACK'),
  );
});

for (const store of serverStores()) {
  test(`while ${store.name} is away, players are told that the move was not made`, async () => {
    const relay = await relayTo(store.freshUrl());
    const watched = await startWatched(relay.url);
    await expectToRideOut(watched, relay.cut, relay.restore);
    expect(watched.bot.output).not.toContain(new URL(relay.url).password || watched.discord.token);
  });

  test(`while ${store.name} is away, a game that cannot be read is not taken for no game`, async () => {
    const relay = await relayTo(store.freshUrl());
    const { bot, game } = await startWatched(relay.url);
    await bot.restart();
    await relay.cut();
    for (const reply of [await game.ring(), await game.seat.slash('play', { story: 'belfry' })]) {
      expect(reply).toMatchObject({ ephemeral: true, text: expect.stringMatching(NOT_MADE) });
    }
    await relay.restore();
    expect(ringOf(await game.ring())).toBe(2);
  });
}
