// Lets `npm start` and `npm test` work on a fresh clone: installs and builds whatever is missing or stale.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const modified = (path) => statSync(join(root, path)).mtimeMs;

function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

function isBuilt() {
  const program = 'dist/src/cli/main.js';
  if (!existsSync(join(root, program))) return false;
  const builtAt = modified(program);
  return ['src', 'commands'].every((folder) =>
    readdirSync(join(root, folder), { recursive: true }).every((file) => modified(join(folder, file)) <= builtAt),
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: ['ignore', 2, 2] });
}
if (!isBuilt()) await import('./build.js');
