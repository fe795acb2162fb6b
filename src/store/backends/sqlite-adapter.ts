import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { KeyvStoreAdapter, StoredData } from 'keyv';
import Database from 'libsql';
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
  get: 'SELECT CAST(value AS BLOB) AS value FROM keyv WHERE key = ?',
  set: 'INSERT INTO keyv (key, value) VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value',
  delete: 'DELETE FROM keyv WHERE key = ?',
  clear: 'DELETE FROM keyv WHERE key >= ? AND key < ?',
  list: `SELECT key, octet_length(value) AS bytes FROM keyv WHERE key >= ? AND key < ? ORDER BY key LIMIT ${PAGE_KEYS}`,
};

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** A Keyv adapter over one SQLite file. It throws whatever goes wrong. */
export class KeyvLibsql extends EventEmitter implements KeyvStoreAdapter {
  readonly opts = { dialect: 'sqlite' };
  namespace: string | undefined;
  readonly #database: Database.Database;
  readonly #statements = new Map<keyof typeof QUERIES, Database.Statement>();
  #isSetUp = false;

  constructor(path: string) {
    super();
    this.#database = new Database(path);
  }

  async get<Value>(key: string): Promise<StoredData<Value> | undefined> {
    return (await this.getMany<Value>([key]))[0] as StoredData<Value>;
  }

  getMany<Value>(keys: string[]): Promise<StoredData<Value | undefined>[]> {
    return this.#whenUnlocked(() =>
      keys.map((key) => {
        const row = this.#statement('get').get([key]) as { value: Uint8Array } | undefined;
        return (row && utf8.decode(row.value)) as StoredData<Value>;
      }),
    );
  }

  set(key: string, value: string): Promise<void> {
    return this.setMany([{ key, value }]);
  }

  setMany(entries: { key: string; value: string }[]): Promise<void> {
    return this.#transaction(() => {
      for (const { key, value } of entries) this.#statement('set').run([key, value]);
    });
  }

  delete(key: string): Promise<boolean> {
    return this.deleteMany([key]);
  }

  deleteMany(keys: string[]): Promise<boolean> {
    return this.#transaction(() => keys.filter((key) => this.#statement('delete').run([key]).changes > 0).length > 0);
  }

  async clear(): Promise<void> {
    const prefix = prefixOf(this.namespace);
    await this.#transaction(() => this.#statement('clear').run([prefix, rangeEnd(prefix)]));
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
    return this.#whenUnlocked(() =>
      orderedPage(this.#statement('list').all([cursor, rangeEnd(prefix)]) as KeyPage['keys']),
    );
  }

  /** Opens a read transaction for the rest of this connection's life. It keeps no writer waiting. */
  freeze(): Promise<void> {
    return this.#whenUnlocked(() => void this.#database.exec('BEGIN'));
  }

  async disconnect(): Promise<void> {
    if (!this.#database.open) return;
    if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
    this.#statements.clear();
    this.#database.close();
  }

  #statement(name: keyof typeof QUERIES): Database.Statement {
    const statement = this.#statements.get(name) ?? this.#database.prepare(QUERIES[name]);
    this.#statements.set(name, statement);
    return statement;
  }

  #transaction<T>(work: () => T): Promise<T> {
    return this.#whenUnlocked(() => {
      this.#database.exec('BEGIN IMMEDIATE');
      try {
        const result = work();
        this.#database.exec('COMMIT');
        return result;
      } finally {
        // After some errors, such as a full disk, SQLite has rolled back already.
        if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
      }
    });
  }

  /** SQLite's own wait for another process's lock would block the event loop. */
  async #whenUnlocked<T>(work: () => T): Promise<T> {
    const deadline = performance.now() + LOCK_WAIT_MS;
    for (let pause = 1; ; pause = Math.min(pause * 2, 25)) {
      if (!this.#database.open) throw new Error('it is closed');
      try {
        if (!this.#isSetUp) this.#database.exec(SETUP);
        this.#isSetUp = true;
        return work();
      } catch (error) {
        if (!(error instanceof Database.SqliteError && error.code.startsWith('SQLITE_BUSY'))) throw error;
        await sleep(pause);
        if (performance.now() > deadline) throw error;
      }
    }
  }
}

function prefixOf(namespace: string | undefined): string {
  return namespace ? `${namespace}:` : '';
}
