import { accessSync, closeSync, constants, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Backend } from './backend.js';
import { lockFile } from './file-lock.js';
import { KeyvLibsql } from './sqlite-adapter.js';

const IN_MEMORY = ':memory:';
const READ_ONLY = ['EACCES', 'EPERM', 'EROFS'];

export function sqliteBackend(path: string): Backend {
  // A file cannot hang up, so one adapter outlives every failure.
  let opened: KeyvLibsql | undefined;
  const label = `SQLite at ${path}`;
  return {
    label,
    async connect() {
      opened ??= new KeyvLibsql(path === IN_MEMORY ? path : prepareFile(path));
      const adapter = opened;
      adapter.removeAllListeners('error');
      await adapter.get('');
      return {
        adapter,
        listKeys: (prefix, cursor) => adapter.listKeys(prefix, cursor),
        freeze: () => adapter.freeze().then(() => undefined),
      };
    },
    lock: (claim) => (path === IN_MEMORY ? { isHeld: () => true, release() {} } : lockFile(path, label, claim)),
    close: () => void opened?.disconnect(),
  };
}

/** Players' games are for the bot's own user alone. The path is made absolute so that libsql never reads it as a URL. */
function prepareFile(path: string): string {
  const file = resolve(path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
    // SQLite writes its log and our locks beside the file, and would say only that it cannot open it.
    for (const needed of [dirname(file), file]) accessSync(needed, constants.R_OK | constants.W_OK);
  } catch (error) {
    const { code = '', path: refused = file } = error as NodeJS.ErrnoException;
    if (!READ_ONLY.includes(code)) throw error;
    throw new Error(`this user may not write to ${refused} (${code}). Allow it, or point DATABASE_URL elsewhere`);
  }
  return file;
}
