import type { Clock } from '../src/clock.js';

/** A clock that moves only when a test moves it. */
export class ManualClock implements Clock {
  /** The length of each sleep that has begun. */
  readonly sleeps: number[] = [];
  private time = Date.now();
  private readonly timers = new Set<{ at: number; callback: () => unknown }>();

  /** `settle` waits for work under way, whose timeouts a jump in time would otherwise set off by chance. */
  constructor(private readonly settle = async () => {}) {}

  now() {
    return this.time;
  }

  after(ms: number, callback: () => unknown) {
    const timer = { at: this.time + ms, callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  sleep(ms: number, signal: AbortSignal) {
    this.sleeps.push(ms);
    return new Promise<void>((resolve) => {
      if (signal.aborted) return resolve();
      this.after(ms, resolve);
      signal.addEventListener('abort', () => resolve(), { once: true });
    });
  }

  /** Lets the work under way finish, then runs each timer that falls due, to its end. */
  async advance(ms: number) {
    await this.settle();
    await this.advanceWhileBusy(ms);
  }

  /** For a test that holds some work up on purpose. */
  async advanceWhileBusy(ms: number) {
    const end = this.time + ms;
    for (;;) {
      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      if (!next) break;
      this.timers.delete(next);
      this.time = Math.max(this.time, next.at);
      await next.callback();
    }
    this.time = end;
  }
}
