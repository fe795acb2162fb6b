import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { RunawayError, StoryError } from '../../src/engine/engine.js';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { readStoryPath } from '../../src/library/source/read.js';
import { packagePath } from '../../src/paths.js';
import { EnginePool } from '../../src/sandbox/pool.js';
import { posixTest } from '../platform.js';
import { temporaryFolder } from '../store/stores.js';
import { bytes, LOOP, onLinux, openPool, PID, runner, story, UNRULY, unruly } from './pools.js';

const isRunning = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));

describe('real stories', () => {
  const pool = new EnginePool();
  afterAll(() => pool.close());

  test.each(['stories/night-market', 'test/stories/zcode/manor.z5', 'test/stories/glk/boathouse.ulx'])(
    '%s plays as it does outside the pool',
    async (path) => {
      const source = await readStoryPath(packagePath(path));
      const compiled = await pool.compile(source);
      expect(compiled.info).toEqual((await compileStory(source)).info);
      const [inside, outside] = [await pool.engine(path, compiled), await loadEngine(compiled)];
      const { state, turn } = await inside.start(7);
      expect(turn).toEqual((await outside.start(7)).turn);
      const input = { kind: 'line', line: turn.scene.waiting === 'choice' ? '1' : 'look' };
      expect((await inside.play(state, input)).turn).toEqual((await outside.play(state, input)).turn);
      for (const method of ['exportSave', 'importSave', 'survey']) expect(method in inside).toBe(method in outside);
    },
  );

  test('saves cross the boundary, and so do refusals', async () => {
    const manor = await pool.compile(await readStoryPath(packagePath('test/stories/zcode/manor.z3')));
    const engine = await pool.engine('manor', manor);
    const { state, turn } = await engine.start(1);
    const resumed = await engine.importSave(state, await engine.exportSave(state));
    expect(resumed.turn.scene.room).toEqual(turn.scene.room);
    await expect(engine.importSave(state, bytes('junk'))).rejects.toThrow(StoryError);
    const files = new Map([['a.ink', bytes('-> nowhere')]]);
    await expect(pool.compile({ format: 'ink', main: 'a.ink', files })).rejects.toThrow(/nowhere/);
  });
});

describe('processes', () => {
  test('start only when needed, and end with the pool', async () => {
    const pool = openPool({ program: UNRULY });
    expect(pool.size).toBe(0);
    const run = await runner(pool);
    const stuck = expect(run(LOOP)).rejects.toThrow(/closed/);
    await pool.close();
    await stuck;
    await expect(run('return 1')).rejects.toThrow(/closed/);
    expect(pool.size).toBe(0);
  });

  test('ask again for a story that they have dropped', async () => {
    const pool = openPool({ program: UNRULY, processes: 2, warmStories: 1 });
    const fetchStory = vi.fn(async () => story());
    const run = await runner(pool, 'first', fetchStory);
    await runner(pool, 'first', fetchStory);
    await run('');
    expect(fetchStory).toHaveBeenCalledTimes(1);
    for (const hash of ['b', 'c']) await runner(pool, hash, story('globalThis.big = Buffer.alloc(1e8, 1)'));
    fetchStory.mockRejectedValueOnce(new Error('store down'));
    await expect(run('')).rejects.toThrow('store down');
    expect(await run('return 1')).toBe('1');
  });

  test('make way for each other when the pool is full', async () => {
    const run = await unruly({ processes: 1 });
    await expect(run('const f = () => f() + 1; f()')).rejects.toThrow(RunawayError);
    expect(await run('return 1')).toBe('1');
    expect(await run('return 2', 'another game')).toBe('2');
  });

  test('are replaced once they have grown large', async () => {
    const run = await unruly({ recycleMb: 200 });
    const first = await run(`globalThis.big = Buffer.alloc(2e8, 1); ${PID}`);
    expect(await run(PID)).not.toBe(first);
  });

  posixTest('that are killed from outside cost no turn', async () => {
    const run = await unruly();
    const pid = Number(await run(PID));
    const turn = run(`if (process.pid === ${pid}) ${LOOP} return 'played'`);
    process.kill(pid, 'SIGKILL');
    expect(await turn).toBe('played');
  });

  test('that cannot start say why', async () => {
    const program = join(temporaryFolder(), 'broken.mjs');
    writeFileSync(program, 'throw new Error("out of order")');
    await expect(openPool({ program }).engine('a', story())).rejects.toThrow(/could not be started.*out of order/s);
  });

  function host(lastLine) {
    const script = `
      import { EnginePool } from '${pathToFileURL(packagePath('dist/src/sandbox/pool.js'))}';
      const story = { format: 'ink', info: {}, program: new Uint8Array(), pictures: new Map() };
      const engine = await new EnginePool({ program: process.argv[1] }).engine('a', story);
      const run = (line) => engine.play(new Uint8Array(), { kind: 'line', line });
      const pid = (await run('${PID}')).turn.blocks[0].text;
      ${lastLine}`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', script, UNRULY]);
    onTestFinished(() => void child.kill('SIGKILL'));
    return child;
  }

  test('that are idle let the program end', async () => {
    expect(await once(host(''), 'exit')).toEqual([0, null]);
  });

  onLinux('do not outlive a killed bot, even in a loop', async () => {
    const bot = host(`run('${LOOP}'); setTimeout(() => console.log(pid), 100);`);
    const pid = Number(await once(bot.stdout, 'data'));
    expect(isRunning(pid)).toBe(true);
    bot.kill('SIGKILL');
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), { timeout: 40_000 });
  });
});
