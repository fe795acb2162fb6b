import type { KeyvStoreAdapter } from 'keyv';
import type { Claim, Lock } from './lock.js';

/** How long a store may take over a small request before it counts as down. */
export const STORE_TIMEOUT_MS = 3000;

export const PAGE_KEYS = 500;

export interface KeyPage {
  keys: { key: string; bytes: number }[];
  /** Where the next page starts. Absent on the last. */
  cursor?: string;
  /** Whether it may hold keys from earlier pages. */
  mayRepeat?: boolean;
}

/** Where a server keeps the leases. It is no record, so listings and backups leave it out. */
export const LEASES_KEY = 'lanternfish:leases';

/** The value under `LEASES_KEY`, which is '' if there is none. */
export interface LeaseCell {
  /** `now` is the server's time, in milliseconds. */
  read(): Promise<{ value: string; now: number }>;
  /** Writes only if the value is still `expected`, and says whether it was. */
  swap(expected: string, next: string): Promise<boolean>;
}

/** A Keyv adapter, with the little that Keyv cannot ask of it. */
export interface Connection {
  adapter: KeyvStoreAdapter;
  /** What the adapter puts before every key, where the store has no tables. */
  namespace?: string;
  /** Absent where the backend has a `lock` of its own. */
  leases?: LeaseCell;
  listKeys(prefix: string, cursor: string | undefined): Promise<KeyPage>;
  /**
   * Makes reads see the store as it is now. A store that cannot do so returns a function instead, to call after reading:
   * it gives the corrections that bring everything read to a single moment.
   */
  freeze(): Promise<(() => Promise<Map<string, string | undefined>>) | undefined>;
}

export interface ConnectOptions {
  /** Unique to this connection. */
  name: string;
  /** Earlier connections, which the server must be rid of first because a write may be on its way through them. */
  evict: readonly string[];
  /** Ends the connection at once, in whatever state it is. */
  signal: AbortSignal;
  /** Tells that the connection broke while idle. */
  onLost(error: unknown): void;
}

export interface Backend {
  /** Names the store in messages. */
  label: string;
  connect(options: ConnectOptions): Promise<Connection>;
  lock?(claim: Claim): Lock;
  close?(): void;
}

/** A page of a store that lists its keys in order. */
export function orderedPage(keys: KeyPage['keys']): KeyPage {
  const last = keys[PAGE_KEYS - 1];
  // No stored key holds NUL, so nothing sorts between a key and this.
  return { keys, cursor: last && `${last.key}\u0001` };
}
