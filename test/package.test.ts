// Uses every part that needs files of its own. `.ci/package.sh` runs this on installed copies too.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { storiesOnDisk } from '../src/library/disk.js';
import { packagePath } from '../src/paths.js';
import { LANTERNFISH } from './discord/local/bot.js';
import { startBot } from './discord/local/setup.js';
import { temporaryFolder } from './store/stores.js';

const installed = process.env.TEST_INSTALLED_PROGRAM;
const command = installed ? [installed] : LANTERNFISH;

test('the program serves Discord and plays every bundled story', async () => {
  const { discord, bot } = await startBot({ command });
  const player = discord.user('Ada');
  const stories = await storiesOnDisk(undefined);
  expect(stories).not.toEqual([]);
  for (const { id } of stories) {
    const opening = await player.in(discord.channel()).slash('play', { story: id });
    await opening.until(({ buttons }) => buttons.length > 0);
    const turn = await player.press(opening, /./);
    expect([opening.ephemeral, turn.ephemeral], `${id}: ${turn.text}`).toEqual([false, false]);
    expect(turn.text).not.toBe(opening.text);
  }
  expect(bot.logs.filter(({ level }) => level === 'error')).toEqual([]);
});

test.each([
  ['zcode/manor.z5', 'manor'],
  ['glk/boathouse.ulx', 'boathouse'],
])('the program plays %s and draws its map', async (path, story) => {
  const STORIES_DIR = temporaryFolder();
  copyFileSync(packagePath('test/stories', path), join(STORIES_DIR, path.split('/')[1]));
  const { discord } = await startBot({ command, env: { STORIES_DIR } });
  const seat = discord.user('Ada').in(discord.channel());
  await (await seat.slash('play', { story })).until(({ buttons }) => buttons.length > 0);
  expect((await seat.slash('do', { command: 'look' })).ephemeral).toBe(false);
  const map = await (await seat.slash('map', { style: 'image' })).until(({ files }) => files.length > 0);
  expect(map.files[0].data.subarray(1, 4).toString()).toBe('PNG');
});
