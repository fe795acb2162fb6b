import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream, type Stats } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { createGzip } from 'node:zlib';
import { Refusal } from '../refusal.js';
import type { Entry, KeyValue } from './backends/key-value.js';
import type { Change, KeyvStore } from './backends/keyv-store.js';
import { backupText, NotABackup, readBackup } from './backup-file.js';

/** In a store from the first write of a restore until the last. */
const UNFINISHED = 'restoring';
const BATCH_KEYS = 1000;
const BATCH_CHARACTERS = 4_000_000;

/** Checking counts the file's bytes. The others count records. */
export type Stage = 'saving' | 'checking' | 'clearing' | 'restoring';

export interface BackupOptions {
  onProgress?: (stage: Stage, done: number, total: number) => void;
}

const isHalfRestored = async (store: Pick<KeyValue, 'getMany'>) => (await store.getMany([UNFINISHED]))[0] !== undefined;

/** A store that is half restored has records that point to nothing, so nothing may run on it. */
export async function assertRestored(store: Pick<KeyValue, 'getMany'>): Promise<void> {
  if (!(await isHalfRestored(store))) return;
  throw new Refusal('A restore into this store has not finished. Let it end, or run “lanternfish restore” again.');
}

/**
 * Writes the store as it was at one moment, even while a bot uses it, and returns the number of records. An older backup
 * at `path` is replaced only by a whole one. Close the store afterwards.
 */
export async function backUp(
  store: KeyvStore,
  path: string,
  { onProgress, signal }: BackupOptions & { signal?: AbortSignal } = {},
): Promise<number> {
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`;
  let done = 0;
  try {
    await assertRestored(store);
    const total = await countKeys(store);
    await assertReplaceable(path, total);
    const counted = async function* (): AsyncGenerator<Change> {
      for await (const change of store.snapshot()) {
        yield change;
        onProgress?.('saving', ++done, Math.max(done, total));
      }
    };
    const file = createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true });
    // Most of a store is compressed already, so a higher level would only cost time.
    await pipeline(backupText(counted()), createGzip({ level: 3 }), file, { signal });
    await rename(partial, path);
    return done;
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw explained(error, `${path} cannot be written`);
  }
}

/** Makes the store hold just what the backup does. Nothing is changed until the whole file has been checked. */
export async function restore(
  store: KeyvStore,
  path: string,
  { onProgress, force }: BackupOptions & { force?: boolean } = {},
): Promise<number> {
  try {
    const total = await check(path, onProgress);
    const held = await countKeys(store);
    if (held > 0 && !force && !(await isHalfRestored(store))) {
      throw new Refusal(`${store.label} is not empty. Stop the bot and add --force to replace all that it holds.`);
    }
    await store.setMany([[UNFINISHED, new Date().toISOString()]]);
    await apply(store, removals(store), (done) => onProgress?.('clearing', done, held));
    await apply(store, readBackup(path, createReadStream(path)), (done) => onProgress?.('restoring', done, total));
    await store.deleteMany([UNFINISHED]);
    return total;
  } catch (error) {
    throw explained(error, `${path} cannot be read`);
  }
}

async function check(path: string, onProgress: BackupOptions['onProgress']): Promise<number> {
  const { size } = requireFile(path, await stat(path));
  const file = createReadStream(path);
  let changes = 0;
  for await (const _ of readBackup(path, file)) {
    changes++;
    onProgress?.('checking', file.bytesRead, size);
  }
  return changes;
}

async function* removals(store: KeyValue): AsyncGenerator<Change> {
  for await (const key of store.keys('')) if (key !== UNFINISHED) yield [key, undefined];
}

async function apply(store: KeyValue, changes: AsyncIterable<Change>, onDone: (count: number) => void): Promise<void> {
  const batch = new Map<string, string | undefined>();
  let characters = 0;
  let done = 0;
  const flush = async () => {
    await store.setMany([...batch].filter((change): change is Entry => change[1] !== undefined));
    await store.deleteMany([...batch.keys()].filter((key) => batch.get(key) === undefined));
    batch.clear();
    characters = 0;
    onDone(done);
  };
  for await (const [key, value] of changes) {
    batch.set(key, value);
    characters += value?.length ?? 0;
    done++;
    if (batch.size >= BATCH_KEYS || characters >= BATCH_CHARACTERS) await flush();
  }
  if (batch.size > 0) await flush();
}

async function countKeys(store: KeyValue): Promise<number> {
  let keys = 0;
  for await (const _ of store.keys('')) keys++;
  return keys;
}

/** A mistyped name must not overwrite the database itself, nor a wrong address the last good backup. */
async function assertReplaceable(path: string, records: number): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats || requireFile(path, stats).size === 0) return;
  const changes = readBackup(path, createReadStream(path));
  const holdsRecords = await changes.next().then(
    ({ done }) => !done,
    (error) => {
      if (error instanceof NotABackup) throw new Refusal(`${path} exists and is not a backup. Choose another name.`);
      return true;
    },
  );
  await changes.return(undefined);
  if (holdsRecords && records === 0) {
    throw new Refusal(`The store is empty, so the backup in ${path} has been kept. Is DATABASE_URL right?`);
  }
}

function requireFile(path: string, stats: Stats): Stats {
  if (stats.isFile()) return stats;
  throw new Refusal(`${path} is ${stats.isDirectory() ? 'a folder' : 'not an ordinary file'}. Give a file’s name.`);
}

function explained(error: unknown, what: string): unknown {
  const { errno = 0, syscall } = error as NodeJS.ErrnoException;
  const cause = syscall && getSystemErrorMap().get(errno)?.[1];
  return cause ? new Refusal(`${what}: ${cause}.`) : error;
}
