import { RunawayError } from '../../engine.js';
import { compress, expand } from './compression.js';

/** The files that one game has written, compressed, by path. They live in its state and nowhere else. */
export type Files = Map<string, Uint8Array>;

const MAX_FILES = 100;
export const MAX_FILE_BYTES = 8 * 2 ** 20;
const MAX_STORED_BYTES = 2 * 2 ** 20;

export function readFile(files: Files, path: string): Uint8Array | undefined {
  const stored = files.get(path);
  return stored && expand(stored);
}

export function writeFile(files: Files, path: string, data: Uint8Array): void {
  if (data.length > MAX_FILE_BYTES) throw tooLarge();
  files.set(path, compress(data));
  if (files.size > MAX_FILES) throw new RunawayError(`The story wrote more than ${MAX_FILES} files.`);
  if ([...files.values()].reduce((sum, file) => sum + file.length, 0) > MAX_STORED_BYTES) throw tooLarge();
}

const tooLarge = () => new RunawayError('The story wrote more to its files than a game can keep.');
