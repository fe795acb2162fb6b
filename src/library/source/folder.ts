import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { ANYTHING, fitsPattern } from '../../engine/ink/compile/paths.js';
import { foldPath } from '../../engine/pictures.js';
import { assertFileCount, assertSize } from './limits.js';

/** The files around a story, on disk or from a zip. Paths use forward slashes, and the top is ''. */
export interface Folder {
  entries(path: string): { name: string; isFolder: boolean }[];
  read(path: string): Uint8Array;
  /** Enough of a file's start to tell what it is. */
  peek(path: string): Uint8Array;
}

const PEEK_BYTES = 4096;

/** What file managers, editors and version control leave beside an author's files. */
export function isLitter(name: string): boolean {
  return /^(?:\.(?!\.?$)|~\$|(?:__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$)|~$/i.test(name);
}

export function folderInMemory(files: ReadonlyMap<string, Uint8Array>): Folder {
  const listings = new Map<string, Map<string, boolean>>();
  for (const path of files.keys()) {
    const names = path.split('/');
    names.forEach((name, depth) => {
      const parent = names.slice(0, depth).join('/');
      listings.set(parent, (listings.get(parent) ?? new Map()).set(name, depth < names.length - 1));
    });
  }
  const read = (path: string) => files.get(path) ?? new Uint8Array();
  return {
    entries: (path) => [...(listings.get(path) ?? [])].map(([name, isFolder]) => ({ name, isFolder })),
    read,
    peek: (path) => read(path).subarray(0, PEEK_BYTES),
  };
}

/** Links count only if they lead to somewhere inside `root`, and not back up towards it. */
export function folderOnDisk(root: string, { followsAnyLink = false } = {}): Folder {
  const top = realpathSync(root);
  const listings = new Map<string, ReturnType<Folder['entries']>>();
  const list = (path: string) => {
    const here = realpathSync(join(top, path));
    return readdirSync(here, { withFileTypes: true }).flatMap((entry) => {
      if (isLitter(entry.name)) return [];
      const kind = entry.isSymbolicLink() ? followLink(here, entry.name, followsAnyLink ? undefined : top) : entry;
      return kind?.isFile() || kind?.isDirectory() ? [{ name: entry.name, isFolder: kind.isDirectory() }] : [];
    });
  };
  return {
    entries(path) {
      const entries = listings.get(path) ?? list(path);
      listings.set(path, entries);
      return entries;
    },
    read(path) {
      assertSize(path, statSync(join(top, path)).size);
      return readFileSync(join(top, path));
    },
    peek: (path) => peekFile(join(top, path)),
  };
}

function peekFile(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const start = Buffer.alloc(PEEK_BYTES);
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}

function followLink(folder: string, name: string, top: string | undefined) {
  const contains = (outer: string, inner: string) => {
    const way = relative(outer, inner);
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  };
  try {
    const target = realpathSync(join(folder, name));
    return contains(top ?? target, target) && !contains(target, folder) ? statSync(target) : undefined;
  } catch {
    return undefined;
  }
}

/** Every file at any depth, in a fixed order. */
export function allFiles(folder: Folder, name: string): string[] {
  const files: string[] = [];
  const folders = [''];
  for (const path of folders) {
    for (const entry of folder.entries(path)) (entry.isFolder ? folders : files).push(posix.join(path, entry.name));
    assertFileCount(name, Math.max(files.length, folders.length));
  }
  return files.sort();
}

type Entries = ReturnType<Folder['entries']>;

/** A collection's folder may hold thousands of stories, each of which looks in it for what it includes. */
const indexes = new WeakMap<Entries, Map<string, Entries>>();

function entriesMatching(entries: Entries, pattern: string): Entries {
  if (pattern.includes(ANYTHING)) return entries.filter(({ name }) => fitsPattern(pattern, foldPath(name)));
  let index = indexes.get(entries);
  if (!index) {
    index = new Map();
    for (const entry of entries) index.set(foldPath(entry.name), [...(index.get(foldPath(entry.name)) ?? []), entry]);
    indexes.set(entries, index);
  }
  return index.get(pattern) ?? [];
}

/** The files that a path or pattern can mean, whatever their letter case. */
export function filesMatching(folder: Folder, pattern: string): string[] {
  const steps = foldPath(pattern).split('/');
  return steps.reduce(
    (paths, step, depth) =>
      paths.flatMap((path) =>
        entriesMatching(folder.entries(path), step)
          .filter(({ isFolder }) => isFolder === depth < steps.length - 1)
          .map(({ name }) => posix.join(path, name)),
      ),
    [''],
  );
}
