// Locks for a SQLite file. They are the system's own file locks, which end with their process however it dies. Node has
// none, so each is an open transaction on an empty database beside the real one.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'libsql';
import { type Claim, conflictBetween, inUse, type Lock, shardInUse } from './lock.js';

/** Lets one of two processes that start at the same instant win. */
const BUSY_TIMEOUT_MS = 100;

const TRANSACTIONS = { exclusive: 'BEGIN EXCLUSIVE', shared: 'BEGIN; SELECT count(*) FROM sqlite_master' };

interface FileLock {
  isHeld(): boolean;
  release(): void;
}

/** A claim on all shards holds `FILE.lock` alone. Others share it, and hold `FILE.lock-SHARD-of-COUNT` alone. */
export function lockFile(path: string, label: string, claim: Claim): Lock {
  const main = `${realpathSync(path)}.lock`;
  const held: FileLock[] = [];
  const release = () => {
    for (const lock of held.splice(0)) lock.release();
  };
  const hold = (lock: FileLock | undefined, refusal: Error) => {
    if (!lock) throw refusal;
    held.push(lock);
  };
  try {
    hold(tryLock(main, claim === 'all' ? 'exclusive' : 'shared'), inUse(label));
    if (claim !== 'all') {
      for (const id of claim.ids) hold(tryLock(`${main}-${id}-of-${claim.count}`, 'exclusive'), shardInUse(label, id));
      const count = otherCountInUse(main, claim.count);
      if (count) throw conflictBetween(label, claim, { ids: [], count });
    }
  } catch (error) {
    release();
    throw error;
  }
  return { isHeld: () => held.every((lock) => lock.isHeld()), release };
}

function otherCountInUse(main: string, ownCount: number): number | undefined {
  for (const name of readdirSync(dirname(main))) {
    const [, stem, count] = /^(.*)-\d+-of-(\d+)$/.exec(name) ?? [];
    if (stem !== basename(main) || Number(count) === ownCount) continue;
    const lock = tryLock(join(dirname(main), name), 'shared');
    if (!lock) return Number(count);
    lock.release();
  }
  return undefined;
}

/** Undefined if another holds it. Only SQLite may open the file: closing any descriptor of it drops the lock. */
function tryLock(path: string, kind: keyof typeof TRANSACTIONS): FileLock | undefined {
  const database = new Database(path);
  const release = () => {
    if (database.inTransaction) database.exec('ROLLBACK');
    database.close();
  };
  try {
    database.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA journal_mode = OFF; ${TRANSACTIONS[kind]}`);
  } catch (error) {
    release();
    if (error instanceof Database.SqliteError && error.code.startsWith('SQLITE_BUSY')) return undefined;
    throw error;
  }
  // Once the file has been deleted, another process can lock a new one of the same name.
  const inode = () => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  const locked = inode();
  return { isHeld: () => inode() === locked, release };
}
