import { readFileSync, readlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/sandbox/limits.js';
import { checkWalls } from '../../src/sandbox/walls.js';
import { until } from '../discord/local/wait.js';
import { unruly } from './pools.js';

const isAlive = (pid: string) => {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
};

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('the check of the walls agrees with what a real story process has', async () => {
    const pid = await (await unruly({}))('return process.pid');
    const [memory, network] = await checkWalls();
    const limit = Number(/Max data size +(\S+)/.exec(readFileSync(`/proc/${pid}/limits`, 'utf8'))[1]);
    expect(memory.isUp).toBe(limit <= DEFAULT_LIMITS.processMb * 2 ** 20);
    expect(network.isUp).toBe(readlinkSync(`/proc/${pid}/ns/net`) !== readlinkSync('/proc/self/ns/net'));
  });

  test('a memory limit that the system refuses is reported', async () => {
    const [memory] = await checkWalls({ ...DEFAULT_LIMITS, processMb: -1 });
    expect(memory).toEqual({ isUp: false, message: expect.stringContaining('Cap the bot') });
  });

  test('a process that goes on working after its answer is ended, and the game goes on in another', async () => {
    const run = await unruly({ strayMs: 200 });
    const pid = await run('setImmediate(() => { for (;;); }); return process.pid');
    await until(() => !isAlive(pid));
    expect(await run('return process.pid')).not.toBe(pid);
  });
});
