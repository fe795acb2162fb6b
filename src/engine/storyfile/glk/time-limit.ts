import { createContext, Script } from 'node:vm';
import { RunawayError } from '../../engine.js';

const context = createContext({});
const script = new Script('work()');

/** Runs synchronous work, and cuts it short even in the middle of a WebAssembly loop. No `finally` inside it runs then. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: milliseconds, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new RunawayError('The story ran for too long, and may be stuck in a loop.');
  } finally {
    context.work = undefined;
  }
}
