import { configDefaults, defineConfig } from 'vitest/config';

const LONG = 'test/**/*.long.test.ts';
/** These run in both modes, with more cases in the long one. */
const PROPERTIES = [
  'test/engine/idle.test.ts',
  'test/engine/world/{check,properties}.test.ts',
  'test/engine/storyfile/zcode/confine.test.ts',
  'test/map/{layout,tiles}.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'long' ? [LONG, ...PROPERTIES] : ['test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'long' ? [] : [LONG])],
    // On two cores the default is one worker, which leaves a core idle. A third costs more to warm up than it saves.
    maxWorkers: 2,
    // A worker imports discord.js and the engines once, and keeps its story processes. Tests restore what they change.
    isolate: false,
    // For any process that a test starts with its own environment.
    env: { IFDB_URL: 'off', IF_ARCHIVE_URL: 'off', TEST_LONG: mode === 'long' ? 'on' : '' },
    restoreMocks: true,
    unstubEnvs: true,
    // A passing test never waits these out, so they allow for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
}));
