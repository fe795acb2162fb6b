import { availableParallelism } from 'node:os';

export const DEFAULT_LIMITS = {
  /** Processor time for one turn. Engines stop most loops sooner by themselves. */
  turnMs: 10_000,
  /** Processor time to compile, load, open, import or survey a story. */
  openingMs: 30_000,
  heapMb: 512,
  /** For each WebAssembly memory. */
  wasmMb: 512,
  /** Everything that a process allocates, buffers included. Only Linux enforces it. */
  processMb: 1536,
  /** A process that holds more after a call is replaced, so that no story pays for what another left behind. */
  recycleMb: 700,
  /** A turn's text, scene and state together. */
  stepMb: 16,
  /** A compiled story with its pictures. */
  storyMb: 192,
  /** Stories that each process keeps loaded. */
  warmStories: 24,
  processes: Math.min(16, Math.max(8, availableParallelism() + 4)),
  /** A process that keeps over half a core busy between calls for this long is ended. */
  strayMs: 10_000,
  /** A process with nothing to do for this long ends, unless it is one of the last two. */
  idleMs: 120_000,
};

export type PoolLimits = typeof DEFAULT_LIMITS;
