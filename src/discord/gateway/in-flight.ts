import type { Clock } from '../../clock.js';

/** Counts unfinished work, so that a shutdown can wait for it. */
export class InFlight {
  /** Set once the bot is shutting down, and takes no new work. */
  isClosing = false;
  private count = 0;
  private onIdle?: () => void;

  get size(): number {
    return this.count;
  }

  async track<Result>(work: Promise<Result>): Promise<Result> {
    this.count++;
    try {
      return await work;
    } finally {
      if (--this.count === 0) this.onIdle?.();
    }
  }

  drain(): Promise<void> {
    this.isClosing = true;
    return new Promise((resolve) => {
      this.onIdle = resolve;
      if (this.count === 0) resolve();
    });
  }
}

/** The work's result, or undefined if that takes longer than `ms`. The work goes on regardless. */
export function within<Result>(ms: number, work: Promise<Result>, clock?: Clock): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const cancel = (clock?.after.bind(clock) ?? keepAliveTimer)(ms, () => resolve(undefined));
    work.then(resolve, reject).finally(cancel);
  });
}

/** A clock's timers let the process exit, which a shutdown that is waiting for something must not. */
function keepAliveTimer(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  return () => clearTimeout(timer);
}
