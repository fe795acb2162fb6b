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
export function within<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms, undefined);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
