import { posix } from 'node:path';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { StoryError } from '../../engine/engine.js';
import { isLitter } from './folder.js';
import { assertFileCount, assertSize } from './limits.js';

const MAX_PATH_LENGTH = 512;

const pathOf = (entryName: string) => posix.normalize(entryName.replaceAll('\\', '/')).normalize('NFC');

/** A zip's files without its litter, and without the folder that wraps them, if one does. */
export function unzip(name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  let [files, size] = [0, 0];
  const isWanted = (entry: UnzipFileInfo) => {
    const path = pathOf(entry.name);
    if (/^(?:\/|\.\.\/|[a-z]:)/i.test(path)) {
      throw new StoryError(`${name} holds ${entry.name}, which is outside the story's folder.`);
    }
    if (path.length > MAX_PATH_LENGTH) throw new StoryError(`${name} holds a path over ${MAX_PATH_LENGTH} characters.`);
    return !path.endsWith('/') && !path.split('/').some(isLitter);
  };
  try {
    // The first pass only weighs the entries, so that nothing is unpacked from a zip that is over a limit.
    unzipSync(bytes, {
      filter(entry) {
        if (!isWanted(entry)) return false;
        size += Math.max(entry.size, entry.originalSize);
        assertFileCount(name, ++files);
        return false;
      },
    });
    assertSize(`Unpacked, ${name}`, size);
    const entries = Object.entries(unzipSync(bytes, { filter: isWanted }));
    return withoutTopFolders(entries.map(([entryName, data]) => [pathOf(entryName), data]));
  } catch (error) {
    if (error instanceof StoryError) throw error;
    throw new StoryError(`${name} is a zip that cannot be unpacked: it is truncated, damaged or has a password.`);
  }
}

function withoutTopFolders(files: [string, Uint8Array][]): Map<string, Uint8Array> {
  const top = /^[^/]+\//.exec(files[0]?.[0] ?? '')?.[0];
  if (!top || !files.every(([path]) => path.startsWith(top))) return new Map(files);
  return withoutTopFolders(files.map(([path, data]) => [path.slice(top.length), data]));
}
