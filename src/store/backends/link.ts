import { randomUUID } from 'node:crypto';
import { Keyv } from 'keyv';
import { type Backend, type Connection, STORE_TIMEOUT_MS } from './backend.js';
import { fromStored, toStored } from './stored-text.js';

/** Large values get longer, enough for a connection this slow. */
const SLOWEST_BYTES_PER_MS = 2000;

export type KeyvConnection = Connection & { keyv: Keyv<string> };

interface Attempt {
  ready: Promise<KeyvConnection>;
  ending: AbortController;
  /** Fails each request that is waiting on it. */
  waiting: Set<(error: unknown) => void>;
}

/** One connection at a time to a backend: dropped at the first failure or silence, and made again when next needed. */
export class Link {
  readonly #backend: Backend;
  readonly #toEvict = new Set<string>();
  #attempt: Attempt | undefined;

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  request<T>(bytes: number, work: (connection: KeyvConnection) => Promise<T>): Promise<T> {
    this.#attempt ??= this.#connect();
    const attempt = this.#attempt;
    const { waiting } = attempt;
    const timeoutMs = STORE_TIMEOUT_MS + Math.floor(bytes / SLOWEST_BYTES_PER_MS);
    return new Promise((resolve, reject) => {
      const fail = (error: unknown) => {
        clearTimeout(timer);
        reject(error);
      };
      const giveUp = () => {
        if (waiting.has(fail)) this.#drop(attempt, new Error(`no answer in ${Math.round(timeoutMs / 1000)} seconds`));
      };
      // If it was this process that stalled, the answer is here already and is read before the immediate runs.
      const timer = setTimeout(() => setImmediate(giveUp), timeoutMs);
      waiting.add(fail);
      attempt.ready.then(work).then(
        (result) => {
          waiting.delete(fail);
          clearTimeout(timer);
          resolve(result);
        },
        (error: unknown) => this.#drop(attempt, error),
      );
    });
  }

  close(): void {
    if (this.#attempt) this.#drop(this.#attempt, new Error('it is closed'));
    this.#backend.close?.();
  }

  #connect(): Attempt {
    const name = `lanternfish-${randomUUID()}`;
    const ending = new AbortController();
    const onLost = (error: unknown) => this.#drop(attempt, error);
    const ready = this.#backend
      .connect({ name, evict: [...this.#toEvict], signal: ending.signal, onLost })
      .then((connection) => {
        ending.signal.throwIfAborted();
        this.#toEvict.clear();
        this.#toEvict.add(name);
        return { ...connection, keyv: openKeyv(connection) };
      });
    const attempt: Attempt = { ready, ending, waiting: new Set() };
    return attempt;
  }

  #drop(attempt: Attempt, error: unknown): void {
    if (this.#attempt !== attempt) return;
    this.#attempt = undefined;
    for (const fail of attempt.waiting) fail(error);
    attempt.ending.abort();
  }
}

function openKeyv({ adapter, namespace }: Connection): Keyv<string> {
  return new Keyv<string>(adapter, {
    namespace,
    useKeyPrefix: false,
    throwOnErrors: true,
    emitErrors: false,
    // Values are strings that never expire, so they need no JSON envelope.
    serialize: ({ value }) => toStored(String(value)),
    deserialize: <Value>(stored: string) => ({ value: fromStored(stored) as Value }),
  });
}
