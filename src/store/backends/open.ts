import { unescape as decodeLeniently } from 'node:querystring';
import { StoreError } from './key-value.js';
import { KeyvStore } from './keyv-store.js';

const DEFAULT_NAMESPACE = 'lanternfish';

/** Connects to the store at a `DATABASE_URL`, loading only that store's driver. */
export async function openKeyValue(url: string): Promise<KeyvStore> {
  const store = await storeAt(url);
  try {
    await store.connect();
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}

/** The file that a `sqlite://` address names. */
export function sqlitePath(url: string): string | undefined {
  return /^sqlite:\/\/(.+)$/is.exec(url)?.[1];
}

async function storeAt(address: string): Promise<KeyvStore> {
  const path = sqlitePath(address);
  if (path) return new KeyvStore((await import('./sqlite.js')).sqliteBackend(path), []);

  const scheme = /^(redis|postgres)(?:s|ql)?:\/\//i.exec(address)?.[1]?.toLowerCase();
  if (!scheme) {
    throw new StoreError(
      'The database address must be sqlite://PATH, or start with redis://, rediss:// or postgres://.',
    );
  }
  const { url, namespace, secrets } = readServerAddress(address);
  const backend =
    scheme === 'redis'
      ? (await import('./redis.js')).redisBackend(url, namespace)
      : (await import('./postgres.js')).postgresBackend(url, namespace);
  return new KeyvStore(backend, secrets);
}

function readServerAddress(address: string) {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // A bare / ? or # in a password can still parse, with the password's halves taken for a port and a path.
  if (!url || url.hash || url.pathname.includes('@') || [...url.searchParams.keys()].some((key) => key.includes('@'))) {
    throw new StoreError('The database address is not a valid URL. In a password, write / ? # as %2F %3F %23.');
  }
  const namespace = url.searchParams.get('namespace') ?? DEFAULT_NAMESPACE;
  if (!/^[a-z][a-z0-9_]{0,49}$/.test(namespace)) {
    throw new StoreError('The namespace in the database address must be up to 50 of a-z, 0-9 and _, a letter first.');
  }
  url.searchParams.delete('namespace');
  const secrets = [url.password, decodeLeniently(url.password), url.searchParams.get('password') ?? ''];
  return { url, namespace, secrets: secrets.filter(Boolean) };
}
