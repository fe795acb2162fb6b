import { execFileSync } from 'node:child_process';
import { packagePath } from '../paths.js';

/** The worker is always the built one, since a TypeScript loader needs the very rights that a worker lacks. */
export function workerProgram(): string {
  const runsFromSource = import.meta.url.endsWith('.ts');
  if (runsFromSource) execFileSync(process.execPath, [packagePath('scripts/build.js'), '--if-stale']);
  return packagePath('dist/src/sandbox/worker.js');
}
