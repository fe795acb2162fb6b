import type { Observation } from '../map/observation.js';
import { Refusal } from '../refusal.js';
import type { Turn } from './turn.js';

export type Input =
  /**
   * Already through `cleanLine`. A `literal` line goes to the story even if it reads as a request. With `assist` false,
   * a line that the story does not understand is not rewritten.
   */
  | { kind: 'line'; line: string; literal?: boolean; assist?: boolean }
  /** A `go to` has ended. Engines with nothing to add answer with no blocks. */
  | { kind: 'arrive' };

export interface Step {
  /** Everything needed to go on, in any process and any later release. Opaque to all but its engine. */
  state: Uint8Array;
  turn: Turn;
}

/**
 * One loaded story, serving any number of games. A step depends only on the state and input given: whatever an engine
 * keeps warm is a cache, and a step that throws leaves the engine usable. Calls for different games may overlap.
 */
export interface Engine {
  start(seed: number): Promise<Step>;
  play(state: Uint8Array, input: Input): Promise<Step>;
  /** The game as a standard save file that other interpreters open. */
  exportSave?(state: Uint8Array): Promise<Uint8Array>;
  /** Continues from such a file, or throws a `StoryError` that names the game it belongs to. */
  importSave?(state: Uint8Array, file: Uint8Array): Promise<Step>;
  /** The whole world, as if every room and exit had been walked. For authors only. */
  survey?(): Promise<Observation[]>;
}

/** The story cannot be loaded or cannot finish this turn. The game stays as it was. */
export class StoryError extends Refusal {}

/** The story used up a turn's time, steps, memory or output. */
export class RunawayError extends StoryError {}

/** The turn is longer than this engine was told to allow. It is no fault of the story, and can be played elsewhere. */
export class LongTurnError extends Error {}

/** The most text that one turn may print, in characters. */
export const MAX_TURN_TEXT = 100_000;
