import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openKeyValue } from '../../src/store/backends/open.js';

const SERVERS = { Redis: 'TEST_REDIS_URL', PostgreSQL: 'TEST_POSTGRES_URL' };

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lanternfish-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `freshUrl()`, called inside a test, gives the address of an empty store that no other test shares. */
export const sqliteStore = { name: 'SQLite', freshUrl: () => `sqlite://${join(temporaryFolder(), 'games.sqlite')}` };

/** Redis and PostgreSQL, as far as the environment names them. Says which it leaves out. */
export function serverStores() {
  return Object.entries(SERVERS).flatMap(([name, variable]) => {
    const address = process.env[variable];
    if (!address) {
      console.warn(`Skipped on ${name}: ${variable} is not set (\`source .ci/services.sh\` sets it).`);
      return [];
    }
    const freshUrl = () => {
      const url = new URL(address);
      url.searchParams.set('namespace', `test_${randomBytes(8).toString('hex')}`);
      return url.href;
    };
    return [{ name, freshUrl }];
  });
}

export const availableStores = () => [sqliteStore, ...serverStores()];

export async function openForTest(url: string) {
  const store = await openKeyValue(url);
  onTestFinished(() => store.close());
  return store;
}

export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
