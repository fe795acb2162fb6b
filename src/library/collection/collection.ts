import { basename, dirname, join, posix, resolve } from 'node:path';
import { titleFromPath } from '../../engine/ink/compile/paths.js';
import type { FileFacts } from '../source/file-facts.js';
import { editionKey, hasGenericName, sortFiles, storyId } from '../source/main-file.js';
import { explained } from '../source/read.js';
import { pathId, shortIds } from './ids.js';
import { factsIn, type Scan, type Skipped, scanFolder } from './scan.js';

/** Folders that a build makes, whose names say nothing of the story. */
const BUILD_FOLDER = /^(?:build|dist|out|release|compiled|bin|src|source|ink|web|www|html|export|assets)$/i;

export interface FoundStory {
  id: string;
  /** What to read: its file, or the folder that is the story. */
  path: string;
  /** Its main file. */
  file: string;
  kind: FileFacts['kind'];
  /** Changes when its main file does. */
  stamp: string;
  /** From the name of its folder or file, for when the story gives none. */
  title: string;
}

export interface Collection {
  /** Sorted by id, and each id once. One that is listed may still be refused when it is read. */
  stories: FoundStory[];
  skipped: Skipped[];
  /** The files that are nothing like a story. */
  others: string[];
  scan: Scan;
}

/** Every story at any depth under a folder. Given the collection as it was `before`, it opens only changed files. */
export async function readCollection(root: string, before?: Collection): Promise<Collection> {
  const scan = await scanFolder(root, before?.scan).catch((error) => Promise.reject(explained(root, error)));
  return before && isUnchanged(scan, before.scan) ? before : collectionOf(scan);
}

function collectionOf(scan: Scan): Collection {
  const { root } = scan;
  const { parts } = sortFiles(scan.folder, [...scan.files.keys()], factsIn(scan));
  const short = shortIds(scan);
  const taken = new Set([...short.values()].map(({ id }) => id));
  const listed = new Set([...short.keys()].map((file) => scan.files.get(file)?.realPath));
  const sources = new Set([...scan.files].filter(([, { kind }]) => kind === 'ink').map(([file]) => editionKey(file)));
  const hasSource = (file: string) =>
    [file, posix.join(file, '../..', posix.basename(file))].some((near) => sources.has(editionKey(near)));

  const collection: Collection = { stories: [], skipped: [], others: [], scan };
  const skip = ({ path, why }: Skipped) => collection.skipped.push({ path: join(root, path), why });
  scan.unread.forEach(skip);
  for (const [file, { kind, unplayable, stamp, realPath }] of scan.files) {
    const claim = short.get(file);
    if (!claim && (parts.has(file) || listed.has(realPath))) continue;
    if (unplayable) skip({ path: file, why: unplayable });
    else if (kind === 'other') collection.others.push(join(root, file));
    else if (!claim && (kind === 'compiled ink' || kind === 'web export') && hasSource(file)) {
      skip({ path: file, why: 'compiled from the ink beside it, which is listed instead.' });
    } else {
      const id = claim?.id ?? pathId(file, taken);
      taken.add(id);
      listed.add(realPath);
      const title = titleByPlace(resolve(root, file), claim?.id);
      collection.stories.push({
        id,
        path: join(root, claim?.folder ?? file),
        file: join(root, file),
        kind,
        stamp,
        title,
      });
    }
  }
  collection.stories.sort((a, b) => (a.id < b.id ? -1 : 1));
  return collection;
}

function isUnchanged({ files, unread }: Scan, before: Scan): boolean {
  const isAsLarge = files.size === before.files.size && unread.length === before.unread.length;
  return isAsLarge && [...files].every(([path, file]) => before.files.get(path) === file);
}

/** A folder names the story if it gave the id, or if the file is called something like `game`. */
function titleByPlace(file: string, shortId: string | undefined): string {
  const folderId = shortId === storyId(file) ? undefined : shortId;
  let named = file;
  const saysNothing = (path: string) => hasGenericName(path) || BUILD_FOLDER.test(basename(path));
  const isSkipped = (path: string) => (folderId ? storyId(path) !== folderId : saysNothing(path));
  while (isSkipped(named) && basename(dirname(named))) named = dirname(named);
  const name = basename(named);
  return titleFromPath(/\p{Ll}/u.test(name.replace(/\.\w+$/, '')) ? name : name.toLowerCase());
}
