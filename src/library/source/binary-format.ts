import type { StoryFormat } from '../../engine/story.js';
import { count } from '../../text.js';

export interface BinaryFormat {
  format: StoryFormat;
  /** Whether a file starts as this format's do. */
  claims(file: Buffer): boolean;
  /** Why the whole file cannot be played, as words to follow "NAME is". */
  fault(file: Buffer): string | undefined;
}

export function truncated(system: string, file: Buffer, needed?: number): string {
  const size = needed
    ? `it has only ${file.length.toLocaleString('en')} of its ${count(needed, 'byte')}`
    : `it stops short after ${count(file.length, 'byte')}`;
  return `a truncated ${system} story: ${size}. Download it again.`;
}

export function damaged(system: string, why: string): string {
  return `a damaged ${system} story: ${why}. Download it again.`;
}
