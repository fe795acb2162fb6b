// What a story format tells the rest of the program, and helpers for writing one.
import { count } from '../../text.js';
import type { Engine } from '../engine.js';
import type { Story, StorySource } from '../story.js';

/** Every definition is loaded at start, so each imports its compiler and interpreter only when they are called for. */
interface FileFacts {
  name: string;
  /** The name that it shares with its other versions, in a list of what can be played. */
  family?: string;
  /** Of files that are ready to play, in lower case and without the first full stop. */
  extensions: string[];
  /** Of source code that must first be compiled with the format's own tools. */
  sourceExtensions?: string[];
  /** The type of the chunk that holds such a story in a Blorb. */
  blorbChunk?: string;
  /** How its save files begin, as Latin-1, where they have a signature. */
  saveSignature?: RegExp;
  /** Whether a file starts as this format's do. Ink has none, since it is text. */
  recognises?(file: Buffer): boolean;
  /** Why no file that starts this way can be played, as words to follow "NAME is". */
  unsupported?(start: Buffer): string | undefined;
  /** What is wrong with a whole file of a supported kind, in the same way. */
  fault?(file: Buffer): string | undefined;
  /** Absent where the file is played as it is. */
  compile?(source: StorySource): Promise<Story>;
}

/** A format either names a Glk interpreter, or brings an engine of its own. */
export type FormatDefinition = FileFacts & ({ glk: GlkSettings } | { loadEngine(story: Story): Promise<Engine> });

/** How to run one of emglken's interpreters. */
export interface GlkSettings {
  /** The name of its build in emglken. */
  interpreter: string;
  /** Where the interpreter finds the story. Some go by the extension. */
  path: string;
  options: string[];
  /** Interpreters print a fatal error as story text, then exit as if all were well. Group 1 is the cause. */
  fatal: RegExp;
  /** Turns between portable saves. */
  saveEvery: number;
}

export const startsWith = (file: Buffer, text: string) => file.toString('latin1', 0, text.length) === text;

export function truncated(system: string, file: Buffer, needed?: number): string {
  const size = needed
    ? `it has only ${file.length.toLocaleString('en')} of its ${count(needed, 'byte')}`
    : `it stops short after ${count(file.length, 'byte')}`;
  return `a truncated ${system} story: ${size}. Download it again.`;
}

export function damaged(system: string, why: string): string {
  return `a damaged ${system} story: ${why}. Download it again.`;
}
