import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '../refusal.js';
import { readSettings } from '../settings.js';
import { StoreError } from '../store/backends/key-value.js';
import type { KeyvStore } from '../store/backends/keyv-store.js';
import { openKeyValue, sqlitePath } from '../store/backends/open.js';
import { type BackupOptions, backUp, restore, type Stage } from '../store/backup.js';
import { count } from '../text.js';

const STAGES: Record<Stage, string> = {
  saving: 'Saving',
  checking: 'Checking the file',
  clearing: 'Clearing the store',
  restoring: 'Restoring',
};
const REDRAW_MS = 100;
const LOG_MS = 5000;

const databaseUrl = () => readSettings(['DATABASE_URL']).DATABASE_URL;

export async function backupCommand(file: string): Promise<void> {
  const url = databaseUrl();
  const path = sqlitePath(url);
  if (path && !existsSync(path)) {
    throw new Refusal(`There is no database at ${resolve(path)}. Run this in the bot’s folder, or set DATABASE_URL.`);
  }
  const stopping = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => stopping.abort());
  const { signal } = stopping;
  await withStore(url, async (store, onProgress) => {
    const records = await backUp(store, file, { onProgress, signal }).catch((error) => {
      throw signal.aborted ? new Refusal('Stopped. No backup was written.') : error;
    });
    return `Saved ${count(records, 'record')} from ${store.label} to ${file}.`;
  });
}

export async function restoreCommand(file: string, { force }: { force?: boolean }): Promise<void> {
  await withStore(databaseUrl(), async (store, onProgress) => {
    const onWait = () => console.error('Waiting for the lock of a process that has stopped answering.');
    await store.lock({ claim: 'all', onWait });
    const records = await restore(store, file, { onProgress, force });
    return `Restored ${count(records, 'record')} from ${file} to ${store.label}.`;
  });
}

async function withStore(url: string, work: (store: KeyvStore, show: BackupOptions['onProgress']) => Promise<string>) {
  const progress = progressLine();
  let store: KeyvStore | undefined;
  try {
    store = await openKeyValue(url);
    console.log(await work(store, progress.show).finally(progress.clear));
  } catch (error) {
    throw error instanceof StoreError ? new Refusal(error.message) : error;
  } finally {
    await store?.close();
  }
}

/** One line that is redrawn in a terminal, or a line now and then in a log. */
function progressLine() {
  const { stderr } = process;
  let shown: { stage: Stage; at: number } | undefined;
  const clear = () => void (stderr.isTTY && stderr.write('\r\x1b[K'));
  const show = (stage: Stage, done: number, total: number) => {
    const at = performance.now();
    if (shown?.stage === stage && at - shown.at < (stderr.isTTY ? REDRAW_MS : LOG_MS)) return;
    shown = { stage, at };
    const share = Math.floor((100 * done) / Math.max(done, total));
    const detail = stage === 'checking' ? '' : ` (${done.toLocaleString('en')} of ${count(total, 'record')})`;
    clear();
    stderr.write(`${STAGES[stage]}: ${share}%${detail}${stderr.isTTY ? '' : '\n'}`);
  };
  return { show, clear };
}
