import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readSettings, SETTING_NAMES } from '../../src/settings.js';
import { openKeyValue } from '../../src/store/backends/open.js';
import { LANTERNFISH } from '../discord/local/bot.js';
import { posixTest } from '../platform.js';
import { temporaryFolder } from '../store/stores.js';

function read(text, folder = temporaryFolder()) {
  writeFileSync(join(folder, '.env'), text.replaceAll('FOLDER', folder));
  return readSettings(SETTING_NAMES, {}, join(folder, '.env'));
}

function start(files, env) {
  const cwd = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const offline = { IFDB_URL: 'off', DISCORD_API_URL: 'http://127.0.0.1:9/api' };
  return spawnSync(LANTERNFISH[0], [LANTERNFISH[1], 'start'], { cwd, env: { ...offline, ...env }, encoding: 'utf8' });
}

test('a backslash in quotes stays a backslash', () => {
  expect(read('DATABASE_URL="sqlite://C:\\new games\\a.db"').DATABASE_URL).toBe('sqlite://C:\\new games\\a.db');
  expect(() => read('STORIES_DIR="Q:\\new games"')).toThrow('must be a folder that exists, but is "Q:\\new games"');
});

test('~ is the home folder', () => {
  const home = temporaryFolder();
  mkdirSync(join(home, 'games'));
  vi.stubEnv('HOME', home);
  vi.stubEnv('USERPROFILE', home);
  expect(read('STORIES_DIR=~/games\nDATABASE_URL=sqlite://~/a.db')).toMatchObject({
    STORIES_DIR: `${home}/games`,
    DATABASE_URL: `sqlite://${home}/a.db`,
  });
});

test.each([
  ['c#', 'c#'],
  ['c# # mine', 'c#'],
  ['c #2', 'c #2'],
  ['c #3', 'c'],
  ['c#mine', 'c'],
])('STORIES_DIR=%s is the folder %s', (written, meant) => {
  const folder = temporaryFolder();
  for (const name of new Set(['c', 'c #2', meant])) mkdirSync(join(folder, name));
  expect(read(`STORIES_DIR=FOLDER/${written}`, folder).STORIES_DIR).toBe(`${folder}/${meant}`);
});

test.each([
  ['sqlite://c#/a.db', 'sqlite://c#/a.db'],
  ['sqlite://games #2/a.db # mine', 'sqlite://games #2/a.db'],
  ['redis://db:6379#mine', 'redis://db:6379'],
])('DATABASE_URL=%s is %s', (written, meant) => {
  expect(read(`DATABASE_URL=${written}`).DATABASE_URL).toBe(meant);
});

test('a store that was made at a path cut at its # is still the one that opens', () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'c'), '');
  expect(read('DATABASE_URL=sqlite://FOLDER/c#/a.db', folder).DATABASE_URL).toBe(`sqlite://${folder}/c`);
});

test('a # in a password is refused with how to write it', async () => {
  const { DATABASE_URL } = read('DATABASE_URL=postgres://ana:12#34@127.0.0.1/games');
  await expect(openKeyValue(DATABASE_URL)).rejects.toThrow('%23');
});

test('a comment may follow any other value', () => {
  expect(read('export UPLOADS=off#no\nTURNS_PER_MINUTE=5 # few\nHEALTH_PORT= # none')).toMatchObject({
    UPLOADS: false,
    TURNS_PER_MINUTE: 5,
    HEALTH_PORT: undefined,
  });
});

test.each([
  [{ '.env.txt': 'DISCORD_TOKEN=abc.def' }, {}, /in \.env\.txt.*Rename it to \.env/],
  [{ '.env': 'DISCORD_TOKEN=', '.env.example': 'DISCORD_TOKEN=abc.def' }, {}, /in \.env\.example.*git would publish/],
  [{ '.env': '\nBOT_TOKEN=abc.def' }, {}, /BOT_TOKEN on line 2.*Did you mean DISCORD_TOKEN/],
  [{ '.env': 'DISCORD_TOKEN=\nabc.def' }, {}, /Line 2 of \.env is ignored/],
  [{}, { DISCORD_TOKN: 'abc.def' }, /DISCORD_TOKN in the environment.*Did you mean DISCORD_TOKEN/],
])('start names the cause when the token is in %j %j', (files, env, message) => {
  const { status, stderr } = start(files, env);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toContain('abc.def');
});

posixTest('a read-only data folder is named', async () => {
  const folder = temporaryFolder();
  chmodSync(folder, 0o555);
  // Root may write anywhere, so it stands down for the attempt.
  const open = `
    const { sqliteBackend } = await import(process.argv[1]);
    if (process.getuid() === 0) process.setuid(65534);
    await sqliteBackend(process.argv[2]).connect().catch((error) => console.log(error.message));`;
  const backend = join(LANTERNFISH[1], '../../store/backends/sqlite.js');
  const args = ['--input-type=module', '-e', open, backend, join(folder, 'a.db')];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout).toMatch(
    /may not write to .*a\.db.*DATABASE_URL/,
  );
  chmodSync(folder, 0o700);
});
