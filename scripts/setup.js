// Lets `npm start` and `npm test` work on a fresh clone: installs and builds whatever is missing or stale.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function isInstalled(withTools) {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...(withTools && devDependencies) }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(root, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
  });
}

// A host who left out the development tools does not get them back from `npm start`.
const withTools = process.env.npm_lifecycle_event !== 'prestart' || existsSync(join(root, 'node_modules/vitest'));
if (!isInstalled(withTools)) {
  console.error('Installing dependencies…');
  const tools = withTools ? '--include=dev' : '--omit=dev';
  execSync(`npm ci ${tools} --ignore-scripts --no-audit --no-fund`, { cwd: root, stdio: ['ignore', 2, 2] });
}
execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--if-stale'], { stdio: 'inherit' });
