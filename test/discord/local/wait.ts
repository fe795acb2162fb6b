import { setTimeout as sleep } from 'node:timers/promises';

/** How long a test waits for something that should happen. Generous, since a passing test never waits it out. */
export const WAIT_LIMIT_MS = 30_000;

/** Resolves with the first truthy result of `check`. */
export async function until<T>(check: () => T | Promise<T>, describe = () => String(check), limit = WAIT_LIMIT_MS) {
  const end = performance.now() + limit;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (performance.now() > end) throw new Error(`Gave up waiting for ${describe()}`);
    await sleep(5);
  }
}
