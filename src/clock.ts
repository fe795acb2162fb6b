/** The time that votes, rotas, limits and grace periods go by. Tests supply their own. */
export interface Clock {
  now(): number;
  /** Returns a function that calls it off. */
  after(ms: number, callback: () => unknown): () => void;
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
};
