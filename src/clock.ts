import { setTimeout as sleep } from 'node:timers/promises';

/** The time that votes, rotas, limits, timeouts and grace periods go by. Tests supply their own. */
export interface Clock {
  now(): number;
  /** Returns a function that calls it off. */
  after(ms: number, callback: () => unknown): () => void;
  /** Ends early if the signal aborts. Unlike `after`, it keeps the process alive. */
  sleep(ms: number, signal: AbortSignal): Promise<void>;
}

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const systemClock: Clock = {
  now: Date.now,
  after(ms, callback) {
    const timer = setTimeout(callback, ms).unref();
    return () => clearTimeout(timer);
  },
  sleep: (ms, signal) => sleep(ms, undefined, { signal }).catch(() => {}),
};
