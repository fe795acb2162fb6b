import { StoryError } from '../engine.js';
import type { Interpreter } from './interpreter.js';

/** Guards work on a scratch copy, whose failure is no failure of the players' game. */
export function attempt<Result>(
  interpreter: Pick<Interpreter, 'guard'>,
  turns: number,
  work: () => Result,
): Result | undefined {
  try {
    return interpreter.guard(turns, work);
  } catch (error) {
    if (error instanceof StoryError) return undefined;
    throw error;
  }
}
