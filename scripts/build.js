// Compiles src and commands into dist; with --if-stale, only if they have changed. Node alone runs this, so it works on
// Windows too. Files are replaced one by one, so that a bot or a test that is running from dist never finds one missing.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const PROGRAM = join('src', 'cli', 'main.js');

const modified = (...path) => statSync(join(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const contents = (folder) => (existsSync(folder) ? ['', ...readdirSync(folder, { recursive: true })] : []);
const scripts = (folder) => contents(folder).filter((file) => file.endsWith('.js'));

function isStale() {
  const builtAt = modified(dist, PROGRAM);
  return ['src', 'commands'].some((name) =>
    contents(join(root, name)).some((file) => modified(root, name, file) > builtAt),
  );
}

function build(staging) {
  const compiler = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [compiler, '--noCheck', '-p', root, '--outDir', staging], { stdio: ['ignore', 2, 2] });
  chmodSync(join(staging, PROGRAM), 0o755);
  const built = new Set(scripts(staging));
  for (const file of scripts(dist)) if (!built.has(file)) rmSync(join(dist, file), { force: true });
  // The program goes last, since its date says that the build is whole.
  built.delete(PROGRAM);
  for (const file of [...built, PROGRAM]) {
    mkdirSync(dirname(join(dist, file)), { recursive: true });
    renameSync(join(staging, file), join(dist, file));
  }
}

if (!process.argv.includes('--if-stale') || isStale()) {
  const staging = mkdtempSync(join(root, '.build-'));
  try {
    build(staging);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
