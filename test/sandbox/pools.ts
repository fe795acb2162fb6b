import { onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/paths.js';
import { EnginePool } from '../../src/sandbox/pool.js';

export const LOOP = 'for (;;);';
export const PID = 'return process.pid';
export const onLinux = test.runIf(process.platform === 'linux');
export const UNRULY = packagePath('test/sandbox/unruly-worker.js');
export const bytes = (text) => new TextEncoder().encode(text);
export const story = (onLoad = '') => ({
  format: 'ink',
  info: { title: 'T' },
  program: bytes(onLoad),
  pictures: new Map(),
});

export function openPool(options) {
  const pool = new EnginePool(options);
  onTestFinished(() => pool.close());
  return pool;
}

export async function runner(pool, hash = 'story', source = story()) {
  const engine = await pool.engine(hash, source);
  return async (line, game = 'game') => (await engine.play(bytes(game), { kind: 'line', line })).turn.blocks[0].text;
}

export const unruly = (options) => runner(openPool({ program: UNRULY, ...options }));
