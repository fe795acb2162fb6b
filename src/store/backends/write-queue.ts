import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Entry } from './key-value.js';

/** A batch stops taking more writes at this size, so that small ones do not wait on a pile of large ones. */
const BATCH_CHARACTERS = 4_000_000;

export type Batch =
  { kind: 'set'; entries: Map<string, string>; characters: number } | { kind: 'delete'; keys: readonly string[] };

interface Waiting {
  batch: Batch;
  done: Promise<void>;
  resolve(): void;
  reject(error: unknown): void;
}

/** Commits writes in order, one transaction at a time. Those that arrive together share one, and so one disk sync. */
export class WriteQueue {
  readonly #commit: (batch: Batch) => Promise<unknown>;
  readonly #waiting: Waiting[] = [];
  #draining: Promise<void> | undefined;

  constructor(commit: (batch: Batch) => Promise<unknown>) {
    this.#commit = commit;
  }

  set(entries: readonly Entry[]): Promise<void> {
    const characters = entries.reduce((sum, [, value]) => sum + value.length, 0);
    const last = this.#waiting.at(-1);
    if (last?.batch.kind !== 'set' || last.batch.characters + characters > BATCH_CHARACTERS) {
      return this.#add({ kind: 'set', entries: new Map(entries), characters });
    }
    for (const [key, value] of entries) last.batch.entries.set(key, value);
    last.batch.characters += characters;
    return last.done;
  }

  delete(keys: readonly string[]): Promise<void> {
    return this.#add({ kind: 'delete', keys });
  }

  async settled(): Promise<void> {
    await this.#draining;
  }

  #add(batch: Batch): Promise<void> {
    let outcome = { resolve() {}, reject(_error: unknown) {} };
    const done = new Promise<void>((resolve, reject) => {
      outcome = { resolve, reject };
    });
    this.#waiting.push({ batch, done, ...outcome });
    this.#draining ??= this.#drain();
    return done;
  }

  async #drain(): Promise<void> {
    do {
      await nextTurn();
      const next = this.#waiting.shift();
      try {
        if (next) await this.#commit(next.batch);
        next?.resolve();
      } catch (error) {
        // The rest have waited as long, and may rest on this one.
        for (const failed of [next, ...this.#waiting.splice(0)]) failed?.reject(error);
      }
    } while (this.#waiting.length > 0);
    this.#draining = undefined;
  }
}
