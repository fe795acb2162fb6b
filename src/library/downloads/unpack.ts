import { posix } from 'node:path';
import { unescape as decodeLeniently } from 'node:querystring';
import { gunzipSync } from 'node:zlib';
import { asBuffer, MB } from '../../bytes.js';
import { StoryError } from '../../engine/engine.js';
import type { StorySource } from '../../engine/story.js';
import { hasTitle } from '../listing.js';
import { hasStoryName, isZip } from '../source/identify.js';
import { assertFileCount, MAX_STORY_BYTES } from '../source/limits.js';
import { readStoryBytes, storyId } from '../source/read.js';
import { unzip } from '../source/zip.js';

const TAR_BLOCK = 512;

/** Where a story file is. */
export interface Link {
  url: string;
  /** Its path inside a zip or tar file. From IFDB it may be missing, wrong or a list. */
  file?: string;
}

export function fileNameIn(url: string): string {
  const name = URL.canParse(url) ? new URL(url).pathname.split('/').at(-1) : undefined;
  return decodeLeniently(name || 'story');
}

/** The story in a download, whose bytes decide how it is packed and what format it is. */
export function readDownload({ url, file }: Link, title: string, download: Uint8Array): StorySource {
  const name = fileNameIn(url);
  const bytes = withoutGzip(name, asBuffer(download));
  const isTar = bytes.toString('latin1', 257, 262) === 'ustar';
  if (!isTar && !isZip(bytes)) return readStoryBytes(name.replace(/\.gz$/i, ''), bytes);
  const files = isTar ? untar(name, bytes) : unzip(name, bytes);
  // Ink may need the files beside it, so it is left to the usual way of reading a zip.
  const paths = [...files.keys()].filter((path) => !/\.(?:ink|json|js|html?)$/i.test(path));
  const path = choosePath(paths, file, title);
  const chosen = path && files.get(path);
  if (chosen) return readStoryBytes(path, chosen);
  if (isTar) throw new StoryError(`${name} holds no story file that is clearly this game.`);
  return readStoryBytes(name, bytes);
}

/** The named file, or else the only one with its name, its extension, the game's title or a story file's extension. */
function choosePath(paths: string[], named: string | undefined, title: string): string | undefined {
  const names = [named ?? '', ...(named?.split(',') ?? [])]
    .map((name) => name.trim().replaceAll('\\', '/').toLowerCase())
    .filter(Boolean);
  const stories = paths.filter(hasStoryName);
  const byName = (same: (path: string, name: string) => boolean, among = paths) =>
    names.map((name) => among.filter((path) => same(path.toLowerCase(), name)));
  const guesses = [
    ...byName((path, name) => path === name),
    // Unzipping drops a folder that wraps everything.
    ...byName((path, name) => name.endsWith(`/${path}`) || path.endsWith(`/${name}`)),
    ...byName((path, name) => posix.basename(path) === posix.basename(name)),
    ...byName((path, name) => posix.extname(path) === posix.extname(name), stories),
    stories.filter((path) => hasTitle(title, storyId(path))).slice(0, 1),
    stories,
  ];
  return guesses.find((found) => found.length === 1)?.[0];
}

function withoutGzip(name: string, bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_STORY_BYTES });
  } catch (error) {
    const fault =
      error instanceof RangeError ? `over ${MAX_STORY_BYTES / MB} MB once unpacked` : 'truncated or damaged';
    throw new StoryError(`${name} is ${fault}.`);
  }
}

/** Plain files only. Nothing is written to disk, so a path is just a name. */
function untar(name: string, tar: Buffer): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (let at = 0; at + TAR_BLOCK <= tar.length && tar[at] !== 0; ) {
    const field = (start: number, length: number) =>
      tar.toString('utf8', at + start, at + start + length).replace(/\0.*/s, '');
    const size = Number.parseInt(field(124, 12), 8);
    const start = at + TAR_BLOCK;
    if (!(size >= 0 && start + size <= tar.length)) throw new StoryError(`${name} is truncated or damaged.`);
    const path = posix.normalize(field(0, 100));
    const isFile = ['', '0'].includes(field(156, 1)) && !posix.basename(path).startsWith('.');
    if (isFile) files.set(path, tar.subarray(start, start + size));
    assertFileCount(name, files.size);
    at = start + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return files;
}
