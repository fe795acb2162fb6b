// Compiles src and commands into dist. Node alone runs this, so it works on Windows too.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const program = inProject('dist/src/cli/main.js');

rmSync(inProject('dist'), { recursive: true, force: true });
execFileSync(process.execPath, [inProject('node_modules/typescript/bin/tsc'), '--noCheck', '-p', inProject('.')], {
  stdio: ['ignore', 2, 2],
});
if (existsSync(program)) chmodSync(program, 0o755);
