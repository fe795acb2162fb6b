import { execFile } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Bot, LANTERNFISH } from '../discord/local/bot.js';
import { startBotProcess } from '../discord/local/setup.js';
import { localSites } from '../discord/local/sites.js';
import { posixTest } from '../platform.js';
import { availableStores, openForTest, serverStores, sqliteStore } from '../store/stores.js';
import { playBelfry, ringOf, SETTINGS } from './belfry.js';

const settingsFor = (url, leaseSeconds) => ({ ...SETTINGS, DATABASE_URL: url, LEASE_SECONDS: leaseSeconds });

/** Runs a command in the bot's folder, on its store. */
function runBeside(bot, ...args) {
  const [node, main] = LANTERNFISH;
  return new Promise((resolve) =>
    execFile(
      node,
      [main, ...args],
      { cwd: bot.folder, env: { DATABASE_URL: bot.env.DATABASE_URL, ...localSites({}) } },
      (error, out, err) => resolve({ code: error?.code ?? 0, output: out + err }),
    ),
  );
}

describe.each(availableStores())('on $name', ({ freshUrl }) => {
  test('a running bot refuses a second bot and a restore, allows a backup, and is replaced once killed', async () => {
    const env = settingsFor(freshUrl(), '4');
    const { discord, bot } = await startBotProcess({ env });
    const game = await playBelfry(discord);

    const second = new Bot(discord, { env }).spawn();
    expect(await second.exited).toEqual({ code: 1, signal: null });
    expect(second.output).toMatch(/^Another Lanternfish process is already using .*\n$/);
    expect(discord.gateway.identifies).toHaveLength(1);

    expect(await runBeside(bot, 'backup', 'file')).toMatchObject({ code: 0 });
    expect((await runBeside(bot, 'doctor')).output).toContain('takes writes');
    expect(ringOf(await game.ring())).toBe(1);
    const restore = await runBeside(bot, 'restore', 'file', '--force');
    expect(restore).toMatchObject({ code: 1, output: expect.stringMatching(/already using/) });

    await bot.restart();
    expect(ringOf(await game.ring())).toBe(2);
  });
});

for (const { name, freshUrl } of serverStores()) {
  posixTest(`on ${name}, a bot that was frozen and replaced ends when it wakes`, async () => {
    const env = settingsFor(freshUrl(), '1');
    const { discord, bot } = await startBotProcess({ env });
    process.kill(bot.pid, 'SIGSTOP');
    await new Bot(discord, { env }).spawn().printed(/Logged in/);
    process.kill(bot.pid, 'SIGCONT');
    expect(await bot.exited).toEqual({ code: 1, signal: null });
    expect(bot.output).toContain('lost its lock');
  });
}

test('a bot does not start on a store that is half restored', async () => {
  const url = sqliteStore.freshUrl();
  await (await openForTest(url)).setMany([['restoring', 'yes']]);
  await expect(startBotProcess({ env: { DATABASE_URL: url } })).rejects.toThrow(
    /restore into this store has not finished/,
  );
});
