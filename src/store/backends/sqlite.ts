import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Backend } from './backend.js';
import { lockFile } from './file-lock.js';
import { KeyvLibsql } from './sqlite-adapter.js';

const IN_MEMORY = ':memory:';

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
  mkdirSync(dirname(file), { recursive: true });
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
  return file;
}
