import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { storiesOnDisk } from '../../src/library/disk.js';
import { packagePath } from '../../src/paths.js';
import { readSettings, SETTING_NAMES } from '../../src/settings.js';
import { LANTERNFISH } from '../discord/local/bot.js';
import { openDiscord } from '../discord/local/setup.js';
import { localSites } from '../discord/local/sites.js';
import { temporaryFolder } from '../store/stores.js';

const HARBOUR = packagePath('test/stories/world/harbour.ink');
const bundled = await storiesOnDisk(undefined);

function run(args: string[], { input = '', env = {}, cwd = temporaryFolder() } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      LANTERNFISH[0],
      [LANTERNFISH[1], ...args],
      { cwd, env: { ...env, ...localSites(env) } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

/** A folder whose stories hide the bundled ones, which take seconds to compile. */
function quickStories() {
  const folder = temporaryFolder();
  for (const { id } of bundled) writeFileSync(join(folder, `${id}.ink`), 'Short.');
  return folder;
}

const linesOf = ({ stdout }) => stdout.trimEnd().split('\n').map(JSON.parse);

test('with no token, it says how to get one and plays the starter story', async () => {
  const { status, stdout } = await run([], { input: 'north\n' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/DISCORD_TOKEN[\s\S]*Tram Stop[\s\S]*Depot Gate/);
});

test('stories lists what can be played, under the titles that stories give themselves', async () => {
  const cwd = quickStories();
  copyFileSync(packagePath('test/stories/zcode/belltower.z5'), join(cwd, 'GAME.Z5'));
  writeFileSync(join(cwd, 'tower.ink'), '-> nowhere');
  const { stdout, stderr } = await run(['stories', 'tower', '--json'], { env: { STORIES_DIR: cwd } });
  expect(JSON.parse(stdout)).toEqual([{ id: 'game', title: 'The Bell Tower', author: 'Lanternfish', format: 'zcode' }]);
  expect(stderr).toContain('1 file cannot be played');
});

test('play --json gives one line for the opening and for each line, empty ones too', async () => {
  const turns = linesOf(
    await run(['play', HARBOUR, '--json'], { input: `talk to nell\n\nlights\n1\n${'x'.repeat(501)}\n` }),
  );
  expect(turns.map(({ waiting }) => waiting)).toEqual(['line', 'line', 'line', 'choice', 'line', 'line']);
  expect(turns[3]).toEqual({
    text: '"Dark. Shall I tell you why?"',
    waiting: 'choice',
    room: { id: 'wharf', name: 'Wharf' },
    topics: ['fish', 'lighthouse', 'ice cellar'],
    choices: ['Yes', 'No'],
    score: 0,
    map: expect.stringContaining('Wharf'),
    controls: ['Yes', 'No', 'undo', 'save'],
    things: [],
    verbs: [],
    subjects: [],
  });
  expect(turns[1].controls).toEqual(expect.arrayContaining(['north', 'southwest', 'fish', 'inventory', 'wait']));
  expect(turns[1].things).toContainEqual({ name: expect.stringContaining('Nell'), held: false });
  expect(turns[1].verbs).toContain('ask * about *');
});

test('--seed makes chance repeatable', async () => {
  const roll = async (seed) =>
    linesOf(
      await run(['play', packagePath('test/stories/zcode/manor.z3'), '--json', '--seed', seed], { input: 'roll' }),
    )[1].text;
  const [first, again, other] = await Promise.all(['4', '4', '5'].map(roll));
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('map gives the whole world, or what some commands explore', async () => {
  const rooms = async (...args) =>
    JSON.parse((await run(['map', HARBOUR, '--format', 'json', ...args], { input: 'n\nu\n' })).stdout).rooms;
  expect(await rooms()).toHaveLength(7);
  expect(await rooms('--commands', '-')).toMatchObject([
    { id: 'wharf' },
    { id: 'inn', x: 0, y: -1, z: 0 },
    { id: 'attic', z: 1 },
  ]);
});

test.each([
  [['play', 'nonesuch'], {}, /no story or file called “nonesuch”/],
  [['start'], { TURNS_PER_MINUTE: 'lots' }, /^TURNS_PER_MINUTE must be a whole number/],
  [['start'], { SHARD_IDS: '2', SHARD_COUNT: '2' }, /^SHARD_IDS has 2/],
  [['start'], { DATABASE_URL: 'mysql://ana:hunter2@db' }, /^DATABASE_URL must start with (?!.*hunter2)/],
])('%j with %j is refused in one line', async (args, env, message) => {
  const { status, stderr } = await run(args, { env });
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
});

describe('.env', () => {
  test('.example explains every setting, and changes none', () => {
    const example = packagePath('.env.example');
    expect(SETTING_NAMES.filter((name) => !readFileSync(example, 'utf8').includes(`${name}=`))).toEqual([]);
    expect(readSettings(SETTING_NAMES, {}, example)).toEqual(readSettings(SETTING_NAMES, {}, ''));
  });

  test('is read as Windows saves it', () => {
    const file = join(temporaryFolder(), '.env');
    writeFileSync(file, Buffer.from('\ufeffDISCORD_TOKEN = “abc.def”\r\nUPLOADS=Off\r\n', 'utf16le'));
    expect(readSettings(SETTING_NAMES, {}, file)).toMatchObject({ DISCORD_TOKEN: 'abc.def', UPLOADS: false });
  });
});

describe('doctor', () => {
  test('passes a sound set-up, and says how to turn on the intent', async () => {
    const discord = await openDiscord();
    const { status, stdout } = await run(['doctor'], {
      env: { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl },
    });
    expect(stdout).toMatch(
      /^ok +token.*client_id=.*\nnote intents.*turn on Message Content.*\nok +install.*\nnote install.*\nok +store.*\nok +stories/,
    );
    expect(status).toBe(0);
  });

  test('says when Discord asks for a long wait', async () => {
    const discord = await openDiscord();
    discord.fail('any', 429, { retryAfter: 3600 });
    const { stdout } = await run(['doctor'], {
      env: { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl, STORIES_DIR: quickStories() },
    });
    expect(stdout).toMatch(/^FAIL token.*rate limiting.*6[01] minutes/);
  });

  test('names each thing that is wrong, and how to mend it', async () => {
    const discord = await openDiscord();
    const cwd = quickStories();
    writeFileSync(join(cwd, 'broken.ink'), '-> nowhere');
    writeFileSync(join(cwd, '.env'), 'STORY_DIR=games');
    writeFileSync(join(cwd, 'tale.inf'), '[ Main; ];');
    copyFileSync(HARBOUR, join(cwd, 'games.db'));
    const env = {
      DISCORD_TOKEN: 'not.this.one',
      DISCORD_API_URL: discord.apiUrl,
      STORIES_DIR: cwd,
      DATABASE_URL: 'sqlite://games.db',
    };
    const { status, stdout } = await run(['doctor'], { env, cwd });
    expect(stdout).toMatch(/FAIL token.*Reset Token[\s\S]*FAIL store.*DATABASE_URL[\s\S]*FAIL stories.*broken\.ink:1/);
    expect(stdout).toMatch(/note skipped .*tale\.inf is source code/);
    expect(stdout).toMatch(/^note settings STORY_DIR on line 1.*Did you mean STORIES_DIR/);
    expect(stdout.match(/^(?:ok|note) +sandbox .*(?:memory|allocate|network|processor)/gm)).toHaveLength(3);
    expect(status).toBe(1);
    expect(discord.takeRejections()).toHaveLength(1);
  });
});
