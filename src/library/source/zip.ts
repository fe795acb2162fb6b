import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import AdmZip from 'adm-zip';
import iconv from 'iconv-lite';
import { asBuffer } from '../../bytes.js';
import { StoryError } from '../../engine/engine.js';
import { isLitter } from './folder.js';
import { assertFileCount, assertSize } from './limits.js';

const MAX_PATH_BYTES = 512;
const MAX_PATH_DEPTH = 16;
/** A zip from macOS has a metadata entry for each real one, and folders have entries too. */
const ENTRIES_PER_FILE = 4;

/** A zip's files without the ignored ones, and without the folder that wraps them, if one does. */
export function unzip(name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    const entries = listEntries(name, bytes);
    assertFileCount(name, entries.length);
    // An entry cannot inflate past the size that it declares, so this is checked before anything is unpacked.
    const size = entries.reduce((sum, { header }) => sum + Math.max(header.size, header.compressedSize), 0);
    assertSize(`Unpacked, ${name}`, size);
    if (entries.some(({ header }) => header.encrypted)) throw new StoryError(`${name} is locked with a password.`);
    if (entries.some(({ header }) => header.method !== 0 && header.method !== 8)) {
      throw new StoryError(
        `${name} uses an unusual kind of compression. Zip it again with the standard kind, Deflate.`,
      );
    }
    return withoutTopFolders(entries.map((entry) => [entry.entryName, entry.getData()]));
  } catch (error) {
    if (error instanceof StoryError) throw error;
    throw new StoryError(`${name} is a truncated or damaged zip. Download it or zip it again.`);
  }
}

function listEntries(name: string, bytes: Uint8Array) {
  const decoder = { encode: (path: string) => Buffer.from(path), decode: (raw: Uint8Array) => readPath(name, raw) };
  const zip = new AdmZip(asBuffer(bytes), { decoder });
  assertFileCount(name, zip.getEntryCount() / ENTRIES_PER_FILE);
  const isLink = (attributes: number) => attributes >>> 28 === 0xa;
  return zip
    .getEntries()
    .filter(
      ({ entryName, isDirectory, attr }) => !isDirectory && !isLink(attr) && !entryName.split('/').some(isLitter),
    );
}

function readPath(name: string, raw: Uint8Array): string {
  // Windows writes names in its DOS code page; other systems write UTF-8, and not all of them say so.
  const written = iconv.decode(Buffer.from(raw), isUtf8(raw) ? 'utf8' : 'cp850');
  const path = posix.normalize(written.replaceAll('\\', '/')).normalize('NFC');
  if (raw.length > MAX_PATH_BYTES || path.split('/').length > MAX_PATH_DEPTH) {
    throw new StoryError(`${name} holds a path over the limit of ${MAX_PATH_BYTES} bytes or ${MAX_PATH_DEPTH} levels.`);
  }
  if (/^(?:\/|\.\.(?:\/|$)|[a-z]:)/i.test(path)) {
    throw new StoryError(`${name} holds ${written}, which is outside the story's folder.`);
  }
  return path;
}

function withoutTopFolders(files: [string, Uint8Array][]): Map<string, Uint8Array> {
  const top = /^[^/]+\//.exec(files[0]?.[0] ?? '')?.[0];
  if (!top || !files.every(([path]) => path.startsWith(top))) return new Map(files);
  return withoutTopFolders(files.map(([path, data]) => [path.slice(top.length), data]));
}
