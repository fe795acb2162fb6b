import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests start the built bot as a process, on machines with as few as two cores.
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
