import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { messageOf } from '../refusal.js';
import { type Entry, type KeyValue, StoreError } from './backends/key-value.js';
import { DamagedRecord, seal, unseal } from './envelope.js';
import { isCacheable, isMirrored, type Key, SPARE } from './keys.js';

const CACHE_CHARACTERS = 12_000_000;
/** Bounds how long another process's /forget can go unnoticed here. */
const CACHE_MS = 30_000;
/** A game and a snapshot for each of the channels that are playing at one time. */
const SHARED_VALUES = 400;
const KEYS_PER_CALL = 500;
const ABSENT = '';

export type RecordStore = Pick<KeyValue, 'getMany' | 'setMany' | 'deleteMany' | 'keys'>;

export interface RecordEvents {
  damaged?(key: string, setAsideAs: string): void;
  /** A deletion after a commit failed. The commit stands, and collection will find what is left. */
  leftOver?(error: unknown): void;
}

/** A write failed, and so did the read that would have shown whether it was made. */
export class UncertainWrite extends StoreError {}

/** Writes that land together or not at all. */
export class Batch {
  readonly writes = new Map<string, string>();
  readonly removals = new Set<string>();
  /** The values that were given to `share`. */
  readonly shared = new Map<string, object>();
  /** Records that stay stored, but are unlikely to be read again, and so leave the cache. */
  readonly retired = new Set<string>();

  /** Returns the size of what will be stored. */
  put<Value>(key: Key<Value>, value: NoInfer<Value>): number {
    const json = JSON.stringify(value);
    this.writes.set(key, json);
    this.shared.delete(key);
    this.removals.delete(key);
    return json.length;
  }

  /** `put` for a value that the caller will not change. The next read of it may get it in place of a copy. */
  share<Value extends object>(key: Key<Value>, value: NoInfer<Value>): number {
    const size = this.put(key, value);
    this.shared.set(key, value);
    return size;
  }

  remove(key: string): void {
    this.writes.delete(key);
    this.removals.add(key);
  }

  clear(): void {
    for (const changes of [this.writes, this.removals, this.shared, this.retired]) changes.clear();
  }
}

/** Typed, versioned and checksummed records over a key-value store. A read gives a copy, unless the value was shared. */
export class Records {
  private readonly cache = new LRUCache<string, string>({
    maxSize: CACHE_CHARACTERS,
    maxEntrySize: CACHE_CHARACTERS / 50,
    sizeCalculation: (json, key) => json.length + key.length + 100,
    ttl: CACHE_MS,
    // Otherwise the cache starts a timer for each millisecond in which it is read.
    ttlResolution: 0,
  });
  /** With their JSON, so that one is used only while the cache says that it is what is stored. */
  private readonly shared = new LRUCache<string, { json: string; value: object }>({ max: SHARED_VALUES });
  /** Reads under way, which others of the same key share. A write drops its keys, so that no stale read is cached. */
  private readonly fetching = new Map<string, Promise<string>>();

  constructor(
    private readonly store: RecordStore,
    private readonly events: RecordEvents = {},
  ) {}

  /** Undefined means that there is no such record: a failed read throws. */
  async get<Value>(key: Key<Value>): Promise<Value | undefined> {
    const json = this.cache.get(key) ?? (await this.fetch(key));
    const shared = this.shared.get(key);
    if (shared) this.shared.delete(key);
    if (shared?.json === json) return shared.value as Value;
    return json === ABSENT ? undefined : JSON.parse(json);
  }

  /** The record as it will be once `batch` is committed. */
  async getPending<Value>(batch: Batch, key: Key<Value>): Promise<Value | undefined> {
    const pending = batch.writes.get(key);
    return pending === undefined ? this.get(key) : JSON.parse(pending);
  }

  /** Asks the store, and leaves the cache alone: for scans, and for what another process may have written. */
  async fresh<Value>(key: Key<Value>): Promise<Value | undefined> {
    const json = await this.read(key);
    return json === ABSENT ? undefined : JSON.parse(json);
  }

  /** For pages, which are read in bulk and seldom. A damaged one is set aside, and reads as missing. */
  async getEach<Value>(wanted: Key<Value>[]): Promise<(Value | undefined)[]> {
    const values: (Value | undefined)[] = [];
    for (const group of inGroups(wanted)) {
      const records = await this.store.getMany(group);
      for (const [index, key] of group.entries()) {
        const json = await this.open(key, records[index]);
        values.push(json ? JSON.parse(json) : undefined);
      }
    }
    return values;
  }

  /** Throws `UncertainWrite` if it cannot tell whether the batch was stored. Any other failure means that it was not. */
  async commit(batch: Batch): Promise<void> {
    const entries = [...batch.writes].flatMap(([key, json]) => {
      const record = seal(json);
      return copiesOf(key).map((copy): Entry => [copy, record]);
    });
    try {
      if (entries.length > 0) await this.store.setMany(entries);
    } catch (error) {
      if (!(await this.hasLanded(entries, error))) throw error;
    }
    for (const [key, json] of batch.writes) {
      this.fetching.delete(key);
      this.remember(key, json);
      const value = batch.shared.get(key);
      if (value && this.cache.has(key)) this.shared.set(key, { json, value });
    }
    for (const key of batch.retired) this.forget(key);
    if (batch.removals.size > 0) await this.delete([...batch.removals]).catch((error) => this.events.leftOver?.(error));
  }

  async put<Value>(key: Key<Value>, value: NoInfer<Value>): Promise<void> {
    const batch = new Batch();
    batch.put(key, value);
    await this.commit(batch);
  }

  async delete(keys: string[]): Promise<void> {
    for (const group of inGroups(keys)) {
      await this.store.deleteMany(group.flatMap(copiesOf));
      for (const key of group) this.forget(key);
    }
  }

  /** Every key that starts with `prefix`, a mirrored one once for each copy. Slow in Redis, so never in a turn. */
  async *scan(prefix: string): AsyncGenerator<string> {
    for await (const key of this.store.keys(prefix)) yield key.endsWith(SPARE) ? key.slice(0, -SPARE.length) : key;
  }

  /** The same, each key once. */
  async list(prefix: string): Promise<string[]> {
    const found = new Set<string>();
    for await (const key of this.scan(prefix)) found.add(key);
    return [...found];
  }

  /** Deletes what starts with `prefix`, and any damaged copies of it that were set aside. */
  async deleteAll(prefix: string): Promise<void> {
    await this.delete([...(await this.list(prefix)), ...(await this.list(`damaged:${prefix}`))]);
  }

  /** A write that failed may have been made, with only its answer lost. */
  private async hasLanded(entries: Entry[], failure: unknown): Promise<boolean> {
    try {
      const stored = await this.store.getMany(entries.map(([key]) => key));
      return entries.every(([, record], index) => stored[index] === record);
    } catch {
      for (const [key] of entries) this.forget(key);
      throw new UncertainWrite(messageOf(failure));
    }
  }

  private async fetch(key: string): Promise<string> {
    if (!isCacheable(key)) return this.read(key);
    const shared = this.fetching.get(key);
    if (shared) return shared;
    const reading = this.read(key);
    this.fetching.set(key, reading);
    try {
      const json = await reading;
      if (this.fetching.get(key) === reading) this.remember(key, json);
      return json;
    } finally {
      if (this.fetching.get(key) === reading) this.fetching.delete(key);
    }
  }

  private async read(key: string): Promise<string> {
    const copies = copiesOf(key);
    const records = await this.store.getMany(copies);
    for (const [index, copy] of copies.entries()) {
      const json = await this.open(copy, records[index]);
      if (json !== undefined) return json;
    }
    if (records.some((record) => record !== undefined)) throw new DamagedRecord();
    return ABSENT;
  }

  private async open(key: string, record: string | undefined): Promise<string | undefined> {
    if (record === undefined) return undefined;
    const json = unseal(record);
    if (json !== undefined) return json;
    const copy = `damaged:${key}:${crc32(record)}`;
    await this.store.setMany([[copy, record]]);
    await this.store.deleteMany([key]);
    this.events.damaged?.(key, copy);
    return undefined;
  }

  private remember(key: string, json: string): void {
    if (isCacheable(key)) this.cache.set(key, json);
  }

  private forget(key: string): void {
    this.fetching.delete(key);
    this.shared.delete(key);
    this.cache.delete(key);
  }
}

function copiesOf(key: string): string[] {
  return isMirrored(key) ? [key, key + SPARE] : [key];
}

function* inGroups<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += KEYS_PER_CALL) yield items.slice(start, start + KEYS_PER_CALL);
}
