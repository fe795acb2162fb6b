import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { openForTest, temporaryFolder } from '../store/stores.js';

const lanternfish = (cwd, env, ...args) =>
  spawnSync(process.execPath, [packagePath('dist/src/cli/main.js'), ...args], { cwd, env, encoding: 'utf8' });

test('backup and restore move the store that DATABASE_URL names', async () => {
  const folder = temporaryFolder();
  const [from, to] = ['from', 'to'].map((name) => ({ DATABASE_URL: `sqlite://${join(folder, name)}` }));
  await (await openForTest(from.DATABASE_URL)).setMany([['game', 'on']]);

  expect(lanternfish(folder, from, 'backup', 'file')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Saved 1 record from SQLite/),
    stderr: 'Saving: 100% (1 of 1 record)\n',
  });
  expect(lanternfish(folder, to, 'restore', 'file').stdout).toMatch(/^Restored 1 record/);
  expect(lanternfish(folder, to, 'restore', 'file')).toMatchObject({ status: 1, stdout: '' });
  expect(lanternfish(folder, to, 'restore', 'file', '--force').status).toBe(0);
  expect(lanternfish(folder, to, 'restore', 'gone').stderr).toBe('gone cannot be read: no such file or directory.\n');
  expect(await (await openForTest(to.DATABASE_URL)).getMany(['game'])).toEqual(['on']);
});

test('backup in the wrong folder says so, and makes no empty database', () => {
  const folder = temporaryFolder();
  expect(lanternfish(folder, {}, 'backup', 'file').stderr).toMatch(/^There is no database at/);
  expect(readdirSync(folder)).toEqual([]);
});
