import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { StoryError } from '../../engine/engine.js';
import type { StorySource } from '../../engine/story.js';
import { messageOf } from '../../refusal.js';
import { allFiles, type Folder, folderInMemory, folderOnDisk } from './folder.js';
import { identify, isZip } from './identify.js';
import { gatherInk } from './ink-files.js';
import { assertSize } from './limits.js';
import { chooseMain, storyId } from './main-file.js';
import { withOldEdition } from './old-edition.js';
import { unzip } from './zip.js';

export { storyId };

/** Reads a story file, a zip or a folder. Throws a `StoryError` that names the cause if it is no playable story. */
export async function readStoryPath(path: string): Promise<StorySource> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) return readFolder(basename(resolve(path)), folderOnDisk(path));
    if (!stats.isFile()) throw new StoryError(`${path} is neither a file nor a folder.`);
    assertSize(basename(path), stats.size);
    return readOne(basename(path), await readFile(path), folderOnDisk(dirname(await realpath(path))));
  } catch (error) {
    throw explained(path, error);
  }
}

/** Reads an upload or a download, in the same way. */
export function readStoryBytes(fileName: string, bytes: Uint8Array): StorySource {
  const name = fileName.split(/[/\\]/).at(-1) || 'story';
  assertSize(name, bytes.length);
  return readOne(name, bytes, folderInMemory(new Map([[name, bytes]])));
}

function readOne(name: string, bytes: Uint8Array, around: Folder): StorySource {
  if (isZip(bytes)) return readFolder(name, folderInMemory(unzip(name, bytes)));
  return withOldEdition(readMain(around, name, bytes), around, false);
}

function readFolder(name: string, folder: Folder): StorySource {
  const main = chooseMain(name, folder, allFiles(folder, name));
  return withOldEdition(readMain(folder, main, folder.read(main)), folder, true);
}

function readMain(folder: Folder, main: string, bytes: Uint8Array): StorySource {
  const format = identify(main, bytes);
  return format === 'ink' ? gatherInk(folder, main, bytes) : { format, main, files: new Map([[main, bytes]]) };
}

/** Turns the system's errors about files into refusals. */
export function explained(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return new StoryError(`${path} does not exist.`);
  if (error.code === 'EISDIR') return new StoryError(`${path} is a folder, not a file.`);
  return new StoryError(`${path} cannot be opened: ${messageOf(error)}.`);
}
