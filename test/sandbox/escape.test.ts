// What a story could do if it broke out of its interpreter. Probes reach only this test's own folder and server.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { temporaryFolder } from '../store/stores.js';
import { unruly } from './pools.js';

const NO_PERMISSION = /Access to this API has been restricted/;
const DISABLED = /Stories may not do that/;

/** Each probe with the refusal that it must meet. */
async function prepareProbes() {
  const folder = temporaryFolder();
  const secret = join(folder, '.env');
  writeFileSync(secret, 'secret');
  const connected = vi.fn();
  const server = createServer((_, response) => response.end()).on('connection', connected);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  const quote = JSON.stringify;
  const sqlite = `new (await load('node:sqlite')).DatabaseSync(${quote(join(folder, 'db'))}).close()`;
  const connecting = (socket, event) => `const socket = ${socket};
    await new Promise((yes, no) => socket.on('${event}', yes).on('error', no))`;
  const probes = [
    [`if (!process.env.DISCORD_TOKEN) throw new Error('no token')`, /no token/],
    [`fs.readFileSync(${quote(secret)})`, NO_PERMISSION],
    [`fs.readFileSync(${quote(packagePath('tsconfig.json'))})`, NO_PERMISSION],
    [`fs.writeFileSync(${quote(secret)}, 'changed')`, NO_PERMISSION],
    ...(isBuiltin('node:sqlite') ? [[sqlite, /No such built-in module: node:sqlite/]] : []),
    [`(await load('node:child_process')).execFileSync(process.execPath, ['-v'])`, NO_PERMISSION],
    [`new (await load('node:worker_threads')).Worker('', { eval: true })`, NO_PERMISSION],
    ['process.kill(process.pid, 0)', DISABLED],
    [`process.binding('fs')`, DISABLED],
    [`await fetch('http://127.0.0.1:${port}')`, /\bfetch is not defined/],
    [connecting(`(await load('node:net')).connect(${port}, '127.0.0.1')`, 'connect'), DISABLED],
    [connecting(`(await load('node:tls')).connect(${port}, '127.0.0.1')`, 'connect'), DISABLED],
    [connecting(`(await load('node:http')).get('http://127.0.0.1:${port}')`, 'response'), DISABLED],
    [`(await load('node:dgram')).createSocket('udp4')`, DISABLED],
  ];
  return { probes, connected, readSecret: () => readFileSync(secret, 'utf8') };
}

test('in the pool, a story finds no environment, files, processes or network', async () => {
  vi.stubEnv('DISCORD_TOKEN', 'secret');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { probes, connected, readSecret } = await prepareProbes();
  const run = await unruly();
  expect.soft(await run('return JSON.stringify(process.env)')).toBe('{}');
  for (const [probe, refusal] of probes) await expect.soft(run(probe), probe).rejects.toThrow(refusal);
  expect(connected).not.toHaveBeenCalled();
  expect(readSecret()).toBe('secret');
});

test('in an ordinary process every probe succeeds, so only the confinement stops them', async () => {
  const { probes, connected, readSecret } = await prepareProbes();
  const script = `import * as fs from 'node:fs';
    const load = (name) => import(name);
    ${probes.map(([probe]) => `{ ${probe} }`).join('\n')}
    process.exit(0);`;
  const env = { DISCORD_TOKEN: 'secret', SystemRoot: process.env.SystemRoot };
  await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { env });
  expect(connected).toHaveBeenCalledTimes(4);
  expect(readSecret()).toBe('changed');
});
