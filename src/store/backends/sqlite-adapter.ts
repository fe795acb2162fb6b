import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { KeyvStoreAdapter, StoredData } from 'keyv';
import Database from 'libsql/promise';
import pLimit from 'p-limit';
import { type KeyPage, orderedPage, PAGE_KEYS, STORE_TIMEOUT_MS } from './backend.js';
import { rangeEnd } from './stored-text.js';

/** Short of the store's timeout, so that a write has stopped trying by the time it is reported as failed. */
const LOCK_WAIT_MS = STORE_TIMEOUT_MS - 500;

const SETUP = `
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA fullfsync = ON;
  PRAGMA secure_delete = ON;
  PRAGMA journal_size_limit = 16777216;
  CREATE TABLE IF NOT EXISTS keyv (key TEXT PRIMARY KEY, value TEXT NOT NULL);`;

// Values are read as bytes because libsql aborts the process on text that is not UTF-8, as a damaged record may be.
const QUERIES = {
  begin: 'BEGIN IMMEDIATE',
  get: 'SELECT CAST(value AS BLOB) AS value FROM keyv WHERE key = ?',
  set: 'INSERT INTO keyv (key, value) VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value',
  delete: 'DELETE FROM keyv WHERE key = ?',
  clear: 'DELETE FROM keyv WHERE key >= ? AND key < ?',
  list: `SELECT key, octet_length(value) AS bytes FROM keyv WHERE key >= ? AND key < ? ORDER BY key LIMIT ${PAGE_KEYS}`,
};

interface Statement {
  run(values: string[]): { changes: number };
  get(values: string[]): unknown;
  all(values: string[]): Promise<unknown[]>;
}

type Statements = Record<keyof typeof QUERIES, Statement>;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A Keyv adapter over one SQLite file. It throws whatever goes wrong. */
export class KeyvLibsql extends EventEmitter implements KeyvStoreAdapter {
  readonly opts = { dialect: 'sqlite' };
  namespace: string | undefined;
  readonly #database: Database & { inTransaction: boolean };
  /** A read during a commit would block the event loop until the disk had synced. */
  readonly #oneAtATime = pLimit(1);
  #statements: Statements | undefined;
  #isOpen = true;

  constructor(path: string) {
    super();
    this.#database = new Database(path, {}) as Database & { inTransaction: boolean };
  }

  async get<Value>(key: string): Promise<StoredData<Value> | undefined> {
    return (await this.getMany<Value>([key]))[0] as StoredData<Value>;
  }

  getMany<Value>(keys: string[]): Promise<StoredData<Value | undefined>[]> {
    return this.#whenUnlocked(({ get }) =>
      keys.map((key) => {
        const row = get.get([key]) as { value: Uint8Array } | undefined;
        return (row && utf8.decode(row.value)) as StoredData<Value>;
      }),
    );
  }

  set(key: string, value: string): Promise<void> {
    return this.setMany([{ key, value }]);
  }

  setMany(entries: { key: string; value: string }[]): Promise<void> {
    return this.#transaction(({ set }) => {
      for (const { key, value } of entries) set.run([key, value]);
    });
  }

  delete(key: string): Promise<boolean> {
    return this.deleteMany([key]);
  }

  deleteMany(keys: string[]): Promise<boolean> {
    return this.#transaction((sql) => keys.filter((key) => sql.delete.run([key]).changes > 0).length > 0);
  }

  async clear(): Promise<void> {
    const prefix = prefixOf(this.namespace);
    await this.#transaction(({ clear }) => clear.run([prefix, rangeEnd(prefix)]));
  }

  async *iterator<Value>(namespace?: string): AsyncGenerator<(string | Awaited<Value> | undefined)[], void> {
    let cursor: string | undefined;
    do {
      const page = await this.listKeys(prefixOf(namespace), cursor);
      for (const { key } of page.keys) {
        const value = await this.get<Value>(key);
        if (value !== undefined) yield [key, value as string];
      }
      cursor = page.cursor;
    } while (cursor !== undefined);
  }

  listKeys(prefix: string, cursor = prefix): Promise<KeyPage> {
    return this.#whenUnlocked(async ({ list }) =>
      orderedPage((await list.all([cursor, rangeEnd(prefix)])) as KeyPage['keys']),
    );
  }

  /** Opens a read transaction for the rest of this connection's life. It keeps no writer waiting. */
  freeze(): Promise<void> {
    return this.#whenUnlocked(() => this.#database.exec('BEGIN'));
  }

  disconnect(): Promise<void> {
    return this.#oneAtATime(async () => {
      if (!this.#isOpen) return;
      this.#isOpen = false;
      await this.#rollBack();
      this.#statements = undefined;
      this.#database.close();
    });
  }

  async #setUp(): Promise<Statements> {
    await this.#database.exec(SETUP);
    const prepared = [];
    for (const [name, sql] of Object.entries(QUERIES)) prepared.push([name, await this.#database.prepare(sql)]);
    return Object.fromEntries(prepared);
  }

  /** Statements change pages in memory. The commit writes and syncs them on one of libsql's own threads. */
  #transaction<T>(work: (statements: Statements) => T): Promise<T> {
    return this.#whenUnlocked(async (statements) => {
      statements.begin.run([]);
      try {
        const result = work(statements);
        await this.#database.exec('COMMIT');
        return result;
      } catch (error) {
        await this.#rollBack();
        throw error;
      }
    });
  }

  async #rollBack(): Promise<void> {
    // After some errors, such as a full disk, SQLite has rolled back already.
    if (this.#database.inTransaction) await this.#database.exec('ROLLBACK');
  }

  /** SQLite's own wait for another process's lock would block the event loop. */
  async #whenUnlocked<T>(work: (statements: Statements) => T | Promise<T>): Promise<T> {
    const deadline = performance.now() + LOCK_WAIT_MS;
    const attempt = async () => {
      if (!this.#isOpen) throw new Error('it is closed');
      this.#statements ??= await this.#setUp();
      return work(this.#statements);
    };
    for (let pause = 1; ; pause = Math.min(pause * 2, 25)) {
      try {
        return await this.#oneAtATime(attempt);
      } catch (error) {
        if (!isBusy(error)) throw error;
        await sleep(pause);
        if (performance.now() > deadline) throw error;
      }
    }
  }
}

const isBusy = (error: unknown) => error instanceof Error && 'code' in error && /^SQLITE_BUSY/.test(`${error.code}`);

function prefixOf(namespace: string | undefined): string {
  return namespace ? `${namespace}:` : '';
}
