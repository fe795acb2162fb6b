import { MB } from '../../bytes.js';
import { StoryError } from '../../engine/engine.js';

/** The most that a story file may weigh, and all of a zip's or folder's files together. */
export const MAX_STORY_BYTES = 128 * MB;
export const MAX_FILES = 2000;

export function assertSize(name: string, bytes: number, limit = MAX_STORY_BYTES): void {
  if (bytes <= limit) return;
  const size = (Math.ceil((bytes / MB) * 10) / 10).toLocaleString('en');
  throw new StoryError(`${name} is too large: ${size} MB, where the limit is ${limit / MB} MB.`);
}

export function assertFileCount(name: string, files: number): void {
  if (files > MAX_FILES) {
    throw new StoryError(`${name} holds too many files: the limit is ${MAX_FILES.toLocaleString('en')}.`);
  }
}
