/** Runs tasks one at a time for each key, in the order given. A key with nothing to do costs nothing. */
export class Queues {
  private readonly queues = new Map<string, { last: Promise<unknown>; length: number }>();

  lengthOf(key: string): number {
    return this.queues.get(key)?.length ?? 0;
  }

  run<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const queue = this.queues.get(key) ?? { last: Promise.resolve(), length: 0 };
    this.queues.set(key, queue);
    queue.length++;
    const result = queue.last.then(task);
    const leave = () => {
      if (--queue.length === 0) this.queues.delete(key);
    };
    queue.last = result.then(leave, leave);
    return result;
  }

  /** Resolves when the tasks given so far, under keys that start with `prefix`, have ended. */
  async settled(prefix: string): Promise<void> {
    await Promise.all([...this.queues].filter(([key]) => key.startsWith(prefix)).map(([, { last }]) => last));
  }
}
