import { realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { messageOf } from '../../refusal.js';
import { type FileFacts, readFacts } from '../source/file-facts.js';
import { type Folder, folderOnDisk } from '../source/folder.js';

const MAX_DEPTH = 32;
const MAX_ENTRIES = 100_000;
/** The longest that a scan holds the event loop. */
const SLICE_MS = 5;

export interface ScannedFile extends FileFacts {
  /** With links followed. */
  realPath: string;
  /** Changes when the file does. */
  stamp: string;
}

/** Something left out, with words to follow "PATH is". */
export interface Skipped {
  path: string;
  why: string;
}

/** A folder of stories at one moment. Paths start from `root`, with forward slashes. */
export interface Scan {
  root: string;
  folder: Folder;
  files: Map<string, ScannedFile>;
  folders: Map<string, ScannedFolder>;
  unread: Skipped[];
}

interface ScannedFolder {
  realPath: string;
  files: string[];
  subfolders: string[];
}

/** Looks at every file under `root`, a little at a time. A file that is as it was in the scan `before` is not opened. */
export async function scanFolder(root: string, before?: Scan): Promise<Scan> {
  // A host may link to stories that are elsewhere. Each is then confined to its own folder when it is read.
  const folder = folderOnDisk(root, { followsAnyLink: true });
  const scan: Scan = { root, folder, files: new Map(), folders: new Map(), unread: [] };
  let sliceEnds = performance.now() + SLICE_MS;

  function addFile(path: string, into: ScannedFolder) {
    const realPath = realpathSync.native(join(root, path));
    const { size, mtimeMs } = statSync(realPath);
    const stamp = `${size} ${mtimeMs}`;
    const known = before?.files.get(path);
    scan.files.set(path, known?.stamp === stamp ? known : { ...readFacts(folder, path), realPath, stamp });
    into.files.push(path);
  }

  async function addFolder(path: string, above: string[]) {
    const realPath = realpathSync.native(join(root, path));
    if (above.includes(realPath)) throw new Error('it is a link that leads round in a circle');
    if (above.length > MAX_DEPTH) throw new Error(`it lies more than ${MAX_DEPTH} folders deep`);
    const entries = folder.entries(path).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    if (scan.files.size + scan.folders.size + entries.length > MAX_ENTRIES) {
      throw new Error(`a collection may hold ${MAX_ENTRIES.toLocaleString('en')} files and folders`);
    }
    const here: ScannedFolder = { realPath, files: [], subfolders: [] };
    scan.folders.set(path, here);
    for (const { name, isFolder } of entries) {
      if (performance.now() > sliceEnds) sliceEnds = await letOthersRun().then(() => performance.now() + SLICE_MS);
      const inner = posix.join(path, name);
      try {
        if (!isFolder) addFile(inner, here);
        else await addFolder(inner, [...above, realPath]).then(() => here.subfolders.push(inner));
      } catch (error) {
        scan.unread.push({ path: inner, why: `not read: ${messageOf(error)}.` });
      }
    }
  }

  await addFolder('', []);
  return scan;
}

/** Every file at any depth under one of a scan's folders. */
export function filesUnder(scan: Scan, path: string): string[] {
  const { files = [], subfolders = [] } = scan.folders.get(path) ?? {};
  return [...files, ...subfolders.flatMap((subfolder) => filesUnder(scan, subfolder))];
}

export const factsIn =
  (scan: Scan) =>
  (path: string): FileFacts =>
    scan.files.get(path) ?? { kind: 'other' };
