// What the turn loop needs from a story format. zcode/ and glk/ implement it, and know nothing of chains, requests or maps.

import type { GameNotes } from './notes.js';
import type { ObjectTree } from './objects.js';
import type { Prompt, Run } from './run.js';
import type { ScreenReading } from './screen/screen.js';
import type { Dictionary } from './vocabulary/dictionary.js';

/** A stored state, read without running the story. */
export interface StoredGame<Snapshot> {
  snapshot: Snapshot;
  notes: GameNotes;
  prompt: Prompt;
}

/**
 * One story, holding one game at a time. Every method is synchronous, so games that share it cannot interleave.
 * Whatever runs the story is called inside `guard`, and each `Run` is followed by exactly one call of `screen`.
 */
export interface Interpreter<Snapshot = unknown> {
  /** Whether `objects` can ever answer for this story. */
  readonly hasObjects: boolean;
  /** Undefined for TADS, Hugo and ADRIFT, and where it cannot be read. */
  readonly dictionary: Dictionary | undefined;
  readonly prompt: Prompt;

  /** Runs a new game up to its first prompt. */
  start(seed: number): Run;
  /** Returns words for the players if the game could not be put exactly where it was. `screen` then shows where it is. */
  load(snapshot: Snapshot): string | undefined;
  /** A copy of the game, which can be loaded any number of times. */
  snapshot(): Snapshot;

  /** Gives the story a line, as a line, a key or a link. Undefined if it cannot take it. `player` is the object to watch. */
  send(line: string, player: number): Run | undefined;
  /** What the last run showed. `shownBox` is the `box` of the reading before. */
  screen(shownBox: readonly string[]): ScreenReading;
  /** Good until the next run or load. */
  objects(): ObjectTree | undefined;
  /** False only if the story's dictionary is known to lack the word. */
  mayKnowWord(word: string): boolean;

  readState(state: Uint8Array): StoredGame<Snapshot>;
  /** The game and its notes, to store. Load a game again before playing on. */
  writeState(notes: GameNotes): Uint8Array;
  /** A game as the format's standard save file. */
  exportSave(snapshot: Snapshot): Uint8Array;
  /** Goes on from such a file, in place of the game given. */
  importSave(snapshot: Snapshot, file: Uint8Array): Run;

  /**
   * Turns the story's faults into a `StoryError`, after which a game must be loaded again. Where the interpreter limits
   * work by time, it allows `turns` times as long as one turn may take.
   */
  guard<Result>(turns: number, work: () => Result): Result;
}
