// Hosts and stored games depend on these ids, so the rule for short ids never changes for a story that has one.
import { createHash } from 'node:crypto';
import { posix, sep } from 'node:path';
import { MAX_FILES } from '../source/limits.js';
import { editionKey, type FactsOf, likeliestMains, obviousMains, sortFiles, storyId } from '../source/main-file.js';
import { factsIn, filesUnder, type Scan } from './scan.js';

const MAX_SHORT_ID_DEPTH = 4;
/** Leaves room in the 100 characters that Discord allows a menu's value. */
const MAX_ID = 80;

export interface ShortId {
  id: string;
  file: string;
  /** The folder to read it as, where that is one story. */
  folder?: string;
}

/**
 * By file. A folder with one likeliest story names it, and other stories go by their file names. The first to claim an
 * id has it. Web exports, editions that stand in for unplayable ones, and the files of huge folders claim last.
 */
export function shortIds(scan: Scan): Map<string, ShortId> {
  const taken = new Set<string>();
  const byFile = new Map<string, ShortId>();
  for (const claim of [...claims(scan, '', 1, false), ...claims(scan, '', 1, true)]) {
    if (taken.has(claim.id) || byFile.has(claim.file) || scan.files.get(claim.file)?.unplayable) continue;
    taken.add(claim.id);
    byFile.set(claim.file, claim);
  }
  return byFile;
}

function claims(scan: Scan, path: string, depth: number, isLate: boolean): ShortId[] {
  const facts = factsIn(scan);
  const factsOf: FactsOf = (file) => (!isLate && facts(file).kind === 'web export' ? { kind: 'other' } : facts(file));
  const { files = [], subfolders = [] } = scan.folders.get(path) ?? {};
  const { all, mains, parts } = sortFiles(scan.folder, files, factsOf);
  const standIns = new Map(
    all
      .filter((file) => isLate && !facts(file).unplayable)
      .map((file): [string, string] => [editionKey(file), file])
      .reverse(),
  );
  const loose = [...(isLate ? standIns.values() : mains), ...files.filter((file) => facts(file).kind === 'zip')];
  const foldersOfParts = new Set([...parts].map((part) => part.split('/').slice(0, depth).join('/')));

  const inSubfolder = (subfolder: string): ShortId[] => {
    const inside = `${scan.folders.get(subfolder)?.realPath}${sep}`;
    const own = filesUnder(scan, subfolder).filter((file) => scan.files.get(file)?.realPath.startsWith(inside));
    if (!isLate && own.length > MAX_FILES) return [];
    const name = posix.basename(subfolder);
    const sorted = sortFiles(scan.folder, own.sort(), factsOf);
    const likeliest = likeliestMains(name, sorted.mains);
    if (likeliest.length !== 1) return depth < MAX_SHORT_ID_DEPTH ? claims(scan, subfolder, depth + 1, isLate) : [];
    const id = storyId(name);
    if (!isLate) return likeliest.map((file) => ({ id, file, folder: subfolder }));
    const obvious = obviousMains(name, sorted.all, factsOf);
    return obvious.length === 1 ? obvious.map((file) => ({ id, file })) : [];
  };
  return [
    ...loose.map((file) => ({ id: storyId(file), file })),
    ...subfolders.filter((subfolder) => !foldersOfParts.has(subfolder)).flatMap(inSubfolder),
  ];
}

/** The id of a story that has no short one. It depends on the file's own path alone, unless another has `taken` it. */
export function pathId(file: string, taken: ReadonlySet<string>): string {
  const id = file.normalize('NFC').toLowerCase();
  if (id.length <= MAX_ID && !taken.has(id)) return id;
  const mark = createHash('sha256').update(file).digest('hex').slice(0, 8);
  return `${mark}-${id.slice(mark.length + 1 - MAX_ID).toWellFormed()}`;
}
