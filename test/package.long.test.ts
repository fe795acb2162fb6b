// Uses every part that needs files of its own. `.ci/package.sh` runs this on installed copies too.
import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { storiesOnDisk } from '../src/library/disk.js';
import { packagePath } from '../src/paths.js';
import { LANTERNFISH } from './discord/local/bot.js';
import { startBotProcess } from './discord/local/setup.js';
import { temporaryFolder } from './store/stores.js';

const installed = process.env.TEST_INSTALLED_PROGRAM;
const command = installed ? [installed] : LANTERNFISH;
const STORY_FILES = { manor: 'zcode/manor.z5', boathouse: 'glk/boathouse.ulx' };

test('the program serves Discord and plays every bundled story and both kinds of story file', async () => {
  const STORIES_DIR = temporaryFolder();
  for (const path of Object.values(STORY_FILES)) {
    copyFileSync(packagePath('test/stories', path), join(STORIES_DIR, basename(path)));
  }
  const { discord, bot } = await startBotProcess({ command, env: { STORIES_DIR } });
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
  for (const story of Object.keys(STORY_FILES)) {
    const seat = player.in(discord.channel());
    await (await seat.slash('play', { story })).until(({ buttons }) => buttons.length > 0);
    expect((await seat.slash('do', { command: 'look' })).ephemeral, story).toBe(false);
    const map = await (await seat.slash('map', { style: 'image' })).until(({ files }) => files.length > 0);
    expect(map.files[0].data.subarray(1, 4).toString(), story).toBe('PNG');
  }
  expect(bot.logs.filter(({ level }) => level === 'error')).toEqual([]);
});
