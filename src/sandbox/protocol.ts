import type { Input } from '../engine/engine.js';
import type { Story, StoryFormat, StoryInfo } from '../engine/story.js';
import type { Frame } from './frames.js';

/** The worker reads calls from standard input and writes answers here, where no stray print can reach. */
export const ANSWER_FD = 3;

export const OPTIONAL_METHODS = ['exportSave', 'importSave', 'survey'] as const;

export type OptionalMethod = (typeof OPTIONAL_METHODS)[number];

/** A story without its bytes, which follow as blobs: the program, then each picture. */
export interface StoryHead {
  format: StoryFormat;
  info: StoryInfo;
  pictures: string[];
}

export type EngineCall =
  | { op: 'start'; seed: number }
  /** These three are followed by the state, and `importSave` then by the file. */
  | { op: 'play'; input: Input }
  | { op: 'exportSave' }
  | { op: 'importSave' }
  | { op: 'survey' };

export type CallHead =
  /** Followed by each file. */
  | { op: 'compile' | 'describe'; format: StoryFormat; main: string; files: string[] }
  /** `keep` names the other stories that stay loaded. */
  | { op: 'load'; hash: string; story: StoryHead; keep: string[] }
  | (EngineCall & { hash: string });

export const TOO_MUCH_MEMORY = 'The story used too much memory, so it was stopped.';

export type Failure = { kind: 'story' | 'runaway' | 'bug'; message: string };

/** The first answer is unasked, and says that the worker is ready. */
export type AnswerHead = { residentBytes: number; value?: unknown; failure?: Failure };

export function byName(names: readonly string[], blobs: readonly Uint8Array[]): Map<string, Uint8Array> {
  return new Map(names.map((name, index) => [name, blobs[index] ?? new Uint8Array()]));
}

export function splitStory({ format, info, program, pictures }: Story): Frame<StoryHead> {
  return { head: { format, info, pictures: [...pictures.keys()] }, blobs: [program, ...pictures.values()] };
}

export function joinStory({ head, blobs: [program = new Uint8Array(), ...pictures] }: Frame<StoryHead>): Story {
  return { format: head.format, info: head.info, program, pictures: byName(head.pictures, pictures) };
}
