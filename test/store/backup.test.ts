import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../src/refusal.js';
import { assertRestored, backUp, restore } from '../../src/store/backup.js';
import { availableStores, collect, openForTest, sqliteStore, temporaryFolder } from './stores.js';

const stores = availableStores();
const AWKWARD = [
  ['line\nbreak', 'a\nb\r\n\u2028'],
  ['nul\0', '\0\u0001 \ud800 🐟'],
  ['empty', ''],
  ['story:large', 'x'.repeat(5_000_000)],
];
const numbered = (length, prefix = 'part') => Array.from({ length }, (_, n) => [`${prefix}:${n}`, `{"n":${n}}`]);
const contents = async (store) => new Map(await collect(store.entries('')));
const newPath = () => join(temporaryFolder(), 'games.backup');

async function storeWith(entries, kind = sqliteStore) {
  const store = await openForTest(kind.freshUrl());
  await store.setMany(entries);
  return store;
}

async function backupOf(entries, kind = sqliteStore) {
  const path = newPath();
  await backUp(await storeWith(entries, kind), path);
  return path;
}

describe.each(stores)('from $name', (from) => {
  test.each(stores)('everything moves to $name, replacing what was there', async (to) => {
    const entries = [...AWKWARD, ...numbered(1200)];
    const target = await storeWith(numbered(1100, 'old'), to);
    expect(await restore(target, await backupOf(entries, from), { force: true })).toBe(entries.length);
    expect(await contents(target)).toEqual(new Map(entries));
  });

  test('a backup taken during play holds one moment', async () => {
    const url = from.freshUrl();
    const bot = await openForTest(url);
    // As in a game, each turn adds a part, points the record to it, and deletes the part before.
    const playTurn = async (turn) => {
      await bot.setMany([
        [`part:game:${turn}`, 'state'],
        ['game', `${turn}`],
        ['tally', `${turn}`],
      ]);
      await bot.deleteMany([`part:game:${turn - 1}`]);
    };
    await bot.setMany(numbered(5000, 'other'));
    await playTurn(1);
    const path = newPath();
    let turns = 1;
    let finished = false;
    const saving = backUp(await openForTest(url), path).finally(() => {
      finished = true;
    });
    while (!finished) {
      await playTurn(++turns);
      await new Promise((resolve) => setTimeout(resolve, 3));
    }
    await saving;

    const target = await storeWith([]);
    await restore(target, path);
    const restored = await contents(target);
    expect(turns).toBeGreaterThan(2);
    expect(restored.get('tally')).toBe(restored.get('game'));
    expect(restored.get(`part:game:${restored.get('game')}`)).toBe('state');
    expect([...restored.keys()].filter((key) => key.startsWith('part:')).length).toBeLessThanOrEqual(2);
  });
});

describe('backing up', () => {
  test('makes a private file, and reports progress', async () => {
    const path = newPath();
    const seen = [];
    await backUp(await storeWith(numbered(2)), path, { onProgress: (...report) => seen.push(report.join(' ')) });
    expect(seen).toEqual(['saving 1 2', 'saving 2 2']);
    expect(statSync(path).mode & 0o077).toBe(0);
  });

  test('replaces an older backup, but not when stopped or when the store is empty', async () => {
    const path = await backupOf(numbered(3));
    const before = readFileSync(path);
    const stopping = new AbortController();
    const options = { signal: stopping.signal, onProgress: () => stopping.abort() };
    await expect(backUp(await storeWith(numbered(9)), path, options)).rejects.toThrow(/abort/);
    await expect(backUp(await storeWith([]), path)).rejects.toThrow(/store is empty/);
    expect(readFileSync(path)).toEqual(before);
    expect(readdirSync(dirname(path))).toEqual(['games.backup']);

    await backUp(await storeWith(numbered(5)), path);
    expect(await restore(await storeWith([]), path)).toBe(5);
  });

  test('never overwrites another kind of file, and names what is wrong with a path', async () => {
    const url = sqliteStore.freshUrl();
    const store = await openForTest(url);
    await store.setMany(numbered(1));
    await expect(backUp(store, url.replace('sqlite://', ''))).rejects.toThrow(/exists and is not a backup/);
    await expect(backUp(store, temporaryFolder())).rejects.toThrow(/is a folder/);
    await expect(backUp(store, join(newPath(), 'x'))).rejects.toThrow(/cannot be written: no such file/);
  });
});

describe('restoring', () => {
  test('opens a file in format 1', async () => {
    const target = await storeWith([]);
    await restore(target, fileURLToPath(new URL('fixtures/format-1.backup', import.meta.url)));
    expect(Object.fromEntries(await contents(target))).toEqual({ kept: 'é\n', changed: 'new' });
  });

  test('leaves a store that is in use alone', async () => {
    const target = await storeWith([['game', 'mine']]);
    await expect(restore(target, await backupOf(numbered(1)))).rejects.toThrow(/not empty.*--force/);
    expect([...(await contents(target))]).toEqual([['game', 'mine']]);
  });

  const edit = (change) => (bytes) => gzipSync(change(gunzipSync(bytes).toString()));
  test.each([
    ['an empty file', () => '', /not a Lanternfish backup/],
    ['a web page', () => '<html>', /not a Lanternfish backup/],
    ['another gzip file', () => gzipSync(Buffer.alloc(1_000_000)), /not a Lanternfish backup/],
    ['half a file', (bytes) => bytes.subarray(0, bytes.length / 2), /damaged or cut short/],
    ['a file short of its last byte', (bytes) => bytes.subarray(0, -1), /damaged or cut short/],
    ['a flipped bit', (bytes) => bytes.map((byte, at) => (at === bytes.length - 999 ? byte ^ 1 : byte)), /damaged/],
    ['a changed record', edit((text) => text.replace('part:77"', 'part:7x"')), /damaged/],
    ['a missing trailer', edit((text) => text.replace(/.*\n$/, '')), /damaged/],
    ['two backups joined', (bytes) => Buffer.concat([bytes, bytes]), /damaged/],
    ['a newer format', edit((text) => text.replace(/"version":\d+/, '"version":99')), /newer version/],
  ])('refuses %s and changes nothing', async (_, damage, message) => {
    const path = await backupOf(numbered(6000));
    writeFileSync(path, damage(readFileSync(path)));
    const target = await storeWith([['game', 'mine']]);
    const error = await restore(target, path, { force: true }).catch((error) => error);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message).toMatch(message);
    expect([...(await contents(target))]).toEqual([['game', 'mine']]);
  });

  test('marks a store that it left half done, and can be run again', async () => {
    const path = await backupOf(numbered(2500));
    const target = await storeWith([]);
    const onProgress = (stage) => {
      if (stage === 'restoring') throw new Error('power cut');
    };
    await expect(restore(target, path, { onProgress })).rejects.toThrow('power cut');
    await expect(assertRestored(target)).rejects.toThrow(/has not finished/);
    await expect(backUp(target, newPath())).rejects.toThrow(/has not finished/);

    await restore(target, path);
    expect(await contents(target)).toEqual(new Map(numbered(2500)));
  });
});
