/** The store did not do what was asked. The message is for the host, and never holds a password. */
export class StoreError extends Error {}

export type Entry = [key: string, value: string];

/**
 * Strings under string keys, on any of the stores. Every failure throws `StoreError` within seconds, and the next call
 * tries afresh. Writes take effect in the order they were called.
 *
 * A write that failed may still have been made, whole, if only the answer was lost. Read again to find out: once any
 * later call has succeeded, the failed write can no longer land.
 */
export interface KeyValue {
  /** `undefined` means that the store answered, and has no such key. */
  getMany(keys: readonly string[]): Promise<(string | undefined)[]>;
  /** All or nothing, and durable once it resolves. */
  setMany(entries: readonly Entry[]): Promise<void>;
  deleteMany(keys: readonly string[]): Promise<void>;
  /** Each key once, in no promised order. Holds no lock, so a key written meanwhile may or may not show. */
  entries(prefix: string): AsyncIterable<Entry>;
  /** The same without the values. */
  keys(prefix: string): AsyncIterable<string>;
  /** Finishes the writes under way first. */
  close(): Promise<void>;
}
