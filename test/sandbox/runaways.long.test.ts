import { getPriority } from 'node:os';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { RunawayError, StoryError } from '../../src/engine/engine.js';
import { EnginePool } from '../../src/sandbox/pool.js';
import { LOOP, onLinux, openPool, PID, runner, story, UNRULY, unruly } from './pools.js';

describe('a story that misbehaves costs one turn', () => {
  const pool = new EnginePool({ program: UNRULY });
  afterAll(() => pool.close());

  test.each([
    ['loops', LOOP, RunawayError, /too long/, { turnMs: 300 }],
    ['fills the heap', 'for (const a = [];;) a.push(Array(1e5).fill(0.5))', RunawayError, /memory/, { heapMb: 64 }],
    ['recurses', 'const f = () => f() + 1; f()', RunawayError, /memory/],
    ['prints too much', 'return "x".repeat(300_000)', RunawayError, /too much at once/],
    ['sends too much', 'return "x".repeat(20e6)', RunawayError, /too much at once/],
    ['exits', 'process.exit(3)', RunawayError, /crashed/],
    ['answers out of shape', 'return { turn: { scene: 5 } }', StoryError, /no sense/],
    ['garbles the pipe', 'fs.writeSync(3, Buffer.from([1, 0, 0, 0, 9]))', StoryError, /no sense/],
    ['fails', 'throw new StoryError("No such knot.")', StoryError, /^No such knot\.$/],
  ])('when it %s', async (name, line, kind, message, limits) => {
    const run = await (limits ? unruly(limits) : runner(pool, name));
    const error = await run(line).catch((error) => error);
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toMatch(message);
    expect(await run('return 1 + 1')).toBe('2');
  });

  onLinux('when it hoards buffers', async () => {
    const run = await unruly();
    await expect(run('for (const a = [];;) a.push(new ArrayBuffer(2 ** 28))')).rejects.toThrow(/too much memory/);
    expect(await run('return 1 + 1')).toBe('2');
  });

  test('when it loops while loading', async () => {
    const pool = openPool({ program: UNRULY, openingMs: 100 });
    await expect(pool.engine('stuck', story(LOOP))).rejects.toThrow(RunawayError);
  });

  test('while other games of the same story go on', async () => {
    const run = await unruly({ turnMs: 600_000 });
    const stuck = vi.fn();
    for (const game of ['a', 'b']) run(LOOP, game).then(stuck, stuck);
    const numbers = Array.from({ length: 50 }, (_, n) => `${n}`);
    expect(await Promise.all(numbers.map((n) => run(`return ${n}`, n)))).toEqual(numbers);
    expect(stuck).not.toHaveBeenCalled();
  });

  test('and cannot take the whole pool from other stories', async () => {
    const pool = openPool({ program: UNRULY, processes: 4, turnMs: 600_000 });
    const [greedy, other] = [await runner(pool, 'greedy'), await runner(pool, 'other')];
    for (let game = 0; game < 10; game++) greedy('await new Promise(() => {})', `${game}`).catch(() => {});
    expect(await other('return "served"')).toBe('served');
  });

  onLinux('and tries again at a low priority, until it behaves', async () => {
    const run = await unruly();
    await expect(run('const f = () => f() + 1; f()')).rejects.toThrow(RunawayError);
    const lowered = Math.min(19, getPriority() + 10);
    expect(getPriority(Number(await run(PID, 'another game')))).toBe(getPriority());
    expect(getPriority(Number(await run(PID)))).toBe(lowered);
    expect(getPriority(Number(await run(PID)))).toBe(getPriority());
  });
});

onLinux('a call known to be long runs at a low priority, unless it would queue there', async () => {
  const engine = await openPool({ program: UNRULY }).engine('story', story(), { isLong: true });
  const run = async (line) => (await engine.play(new Uint8Array(), { kind: 'line', line })).turn.blocks[0].text;
  expect(getPriority(Number(await run(PID)))).toBe(Math.min(19, getPriority() + 10));
  for (const endless of [run(LOOP), run(LOOP)]) endless.catch(() => {});
  expect(getPriority(Number(await run(PID)))).toBe(getPriority());
});
