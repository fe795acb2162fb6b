import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../refusal.js';
import { type Backend, type KeyPage, LEASES_KEY, type LeaseCell } from './backend.js';
import { type Entry, type KeyValue, StoreError } from './key-value.js';
import { takeLease } from './lease.js';
import { type KeyvConnection, Link } from './link.js';
import type { Lock, LockOptions } from './lock.js';
import { fromStored, toStored } from './stored-text.js';
import { type Batch, WriteQueue } from './write-queue.js';

/** Well inside what PostgreSQL can index. It holds for every store, so that any backup fits any of them. */
const MAX_KEY_BYTES = 2000;
const PAGE_BYTES = 4_000_000;

/** A key's value, or `undefined` for a key that is gone. */
export type Change = [key: string, value: string | undefined];

export class KeyvStore implements KeyValue {
  readonly label: string;
  readonly #secrets: readonly string[];
  readonly #backend: Backend;
  readonly #link: Link;
  readonly #writes = new WriteQueue((batch) => this.#commit(batch));
  #lock: Lock | undefined;
  #onLockLost: LockOptions['onLost'];
  #closed = false;

  constructor(backend: Backend, secrets: readonly string[]) {
    this.label = backend.label;
    this.#secrets = secrets;
    this.#backend = backend;
    this.#link = new Link(backend);
  }

  async connect(): Promise<void> {
    await this.#request('open', 0, async () => {});
  }

  /** Holds the shards until `close`, or throws a `Refusal` if another process has one. */
  async lock(options: LockOptions): Promise<void> {
    const request = <T>(work: (cell: LeaseCell) => Promise<T>) =>
      this.#request('lock', 0, ({ leases }) => (leases ? work(leases) : Promise.reject(new Error('it has no leases'))));
    const cell: LeaseCell = {
      read: () => request((leases) => leases.read()),
      swap: (expected, next) => request((leases) => leases.swap(expected, next)),
    };
    this.#lock = this.#backend.lock?.(options.claim) ?? (await takeLease(cell, this.label, options));
    this.#onLockLost = options.onLost;
  }

  async getMany(keys: readonly string[]): Promise<(string | undefined)[]> {
    return keys.length === 0 ? [] : this.#read(keys.map(toStored), 0);
  }

  async setMany(entries: readonly Entry[]): Promise<void> {
    this.#mustBeOpen();
    const stored = entries.map(([key, value]): Entry => [toStored(key), value]);
    if (stored.some(([key]) => Buffer.byteLength(key) > MAX_KEY_BYTES)) {
      throw new StoreError(`A key may be at most ${MAX_KEY_BYTES} bytes long.`);
    }
    if (stored.length > 0) await this.#writes.set(stored);
  }

  async deleteMany(keys: readonly string[]): Promise<void> {
    this.#mustBeOpen();
    if (keys.length > 0) await this.#writes.delete(keys.map(toStored));
  }

  async *keys(prefix: string): AsyncGenerator<string> {
    for await (const page of this.#pages(prefix)) yield* page.map(({ key }) => fromStored(key));
  }

  async *entries(prefix: string): AsyncGenerator<Entry> {
    for await (const page of this.#pages(prefix)) {
      for (const { keys, bytes } of portions(page)) {
        // SQLite answers without ever leaving the microtask queue, which would starve the gateway.
        await nextTurn();
        const values = await this.#read(keys, bytes);
        for (const [index, key] of keys.entries()) {
          const value = values[index];
          if (value !== undefined) yield [fromStored(key), value];
        }
      }
    }
  }

  /**
   * Changes that, applied in order to an empty store, give this one as it was at a single moment. Close the store
   * afterwards: it is good for nothing else.
   */
  async *snapshot(): AsyncGenerator<Change> {
    const corrections = await this.#request('read', 0, ({ freeze }) => freeze());
    yield* this.entries('');
    if (!corrections) return;
    for (const [key, value] of await this.#request('read', 10 * PAGE_BYTES, corrections)) {
      if (key !== LEASES_KEY) yield [fromStored(key), value && fromStored(value)];
    }
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.#writes.settled();
    await this.#lock?.release();
    this.#link.close();
  }

  #mustBeOpen(): void {
    if (this.#closed) throw new StoreError(`${this.label} is closed.`);
  }

  async *#pages(prefix: string): AsyncGenerator<KeyPage['keys']> {
    let cursor: string | undefined;
    const listed = new Set<string>();
    do {
      await nextTurn();
      this.#mustBeOpen();
      const page = await this.#request('read', 0, ({ listKeys }) => listKeys(toStored(prefix), cursor));
      const records = page.keys.filter(({ key }) => key !== LEASES_KEY);
      yield page.mayRepeat ? records.filter(({ key }) => !listed.has(key) && listed.add(key)) : records;
      cursor = page.cursor;
    } while (cursor !== undefined);
  }

  #read(storedKeys: string[], bytes: number): Promise<(string | undefined)[]> {
    this.#mustBeOpen();
    // Keyv's `get` takes a failure for a missing key; its `getMany` does not.
    return this.#request('read', bytes, ({ keyv }) => keyv.getMany<string>(storedKeys));
  }

  async #commit(batch: Batch): Promise<unknown> {
    if (this.#lock && !(await this.#lock.isHeld())) {
      this.#onLockLost?.();
      throw new StoreError(`Could not write to ${this.label}: this process has lost its lock.`);
    }
    if (batch.kind === 'delete') return this.#request('write to', 0, ({ keyv }) => keyv.deleteMany([...batch.keys]));
    const entries = Array.from(batch.entries, ([key, value]) => ({ key, value }));
    return this.#request('write to', batch.characters, ({ keyv }) => keyv.setMany(entries));
  }

  async #request<T>(verb: string, bytes: number, work: (connection: KeyvConnection) => Promise<T>): Promise<T> {
    try {
      return await this.#link.request(bytes, work);
    } catch (error) {
      // The driver's error is left behind, since its fields may hold the address with its password.
      const cause = messageOf(error instanceof AggregateError ? error.errors[0] : error);
      const safe = this.#secrets.reduce((text, secret) => text.replaceAll(secret, '***'), cause);
      throw new StoreError(`Could not ${verb} ${this.label}: ${safe.replace(/\.$/, '')}.`);
    }
  }
}

function* portions(listed: KeyPage['keys']): Generator<{ keys: string[]; bytes: number }> {
  let portion = { keys: [] as string[], bytes: 0 };
  for (const { key, bytes } of listed) {
    portion.keys.push(key);
    portion.bytes += bytes;
    if (portion.bytes < PAGE_BYTES) continue;
    yield portion;
    portion = { keys: [], bytes: 0 };
  }
  if (portion.keys.length > 0) yield portion;
}
