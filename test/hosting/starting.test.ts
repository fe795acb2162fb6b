import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { LANTERNFISH } from '../discord/local/bot.js';
import { startBotProcess } from '../discord/local/setup.js';
import { localSites } from '../discord/local/sites.js';
import { posixTest } from '../platform.js';
import { temporaryFolder } from '../store/stores.js';

test.each(['ignore', 'pipe'])('with no token and no input (%s), it ends with status 1', (input) => {
  const { status, stderr } = spawnSync(LANTERNFISH[0], [LANTERNFISH[1], 'start'], {
    cwd: temporaryFolder(),
    env: localSites({}),
    stdio: [input, 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('no DISCORD_TOKEN')]);
});

posixTest('the bot stops cleanly when the shell that npm ran it in is ended', async () => {
  // The second command keeps the shell from replacing itself with the bot, as Debian's does not.
  const command = ['/bin/sh', '-c', '"$@"; true', 'sh', ...LANTERNFISH, 'start'];
  const { bot } = await startBotProcess({ command, env: { npm_lifecycle_event: 'start' } });
  await bot.kill('SIGTERM');
  expect(bot.logs.map(({ msg }) => msg)).toContain('Stopping');
});
