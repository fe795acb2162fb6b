import { posix } from 'node:path';
import { isBlorb } from '../../engine/blorb.js';
import { StoryError } from '../../engine/engine.js';
import { isFunctionsFile } from '../../engine/ink/compile/includes.js';
import { withoutExtensions } from '../../engine/ink/compile/paths.js';
import type { Folder } from './folder.js';
import { hasInkName, hasStoryName, startsLikeStory } from './identify.js';
import { includedFiles, readSource } from './ink-files.js';

/** A story's id: its file name in lower case, without extensions. */
export function storyId(fileName: string): string {
  return withoutExtensions(posix.basename(fileName.replaceAll('\\', '/')))
    .normalize('NFC')
    .toLowerCase();
}

/**
 * Sorts files into those that start a story and those that one includes. Of several editions side by side, source wins
 * over compiled ink, and a Blorb over the bare story.
 */
export function sortFiles(folder: Folder, paths: readonly string[]): { mains: string[]; parts: Set<string> } {
  const sources = paths.filter((path) => hasInkName(path) && !isFunctionsFile(path));
  const includes = new Map<string, string[]>();
  const closures = new Map(sources.map((path) => [path, closureOf(folder, path, includes)]));
  // Files in a cycle include each other, and one of them must stay for the compiler to report it.
  const parts = new Set<string>();
  for (const [main, closure] of closures) {
    if (!parts.has(main)) for (const path of closure) if (path !== main) parts.add(path);
  }
  const compiled = paths.filter(
    (path) => !hasInkName(path) && (hasStoryName(path) || startsLikeStory(peek(folder, path))),
  );
  const editions = [
    ...sources.filter((path) => !parts.has(path)),
    ...compiled.filter((path) => isBlorb(peek(folder, path))),
    ...compiled,
  ];
  const byName = new Map<string, string>();
  for (const path of editions) {
    const name = posix.join(posix.dirname(path), storyId(path));
    if (!byName.has(name)) byName.set(name, path);
  }
  return { mains: [...byName.values()], parts };
}

// One unreadable file must not hide the stories beside it. It is refused, with its cause, when it is played.
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const peek = (folder: Folder, path: string) => unlessUnreadable(() => folder.peek(path)) ?? new Uint8Array();

/** `main` and all that it includes. `known` keeps each file's includes, by the folder that their names start from. */
function closureOf(folder: Folder, main: string, known: Map<string, string[]>): Set<string> {
  const closure = new Set([main]);
  for (const path of closure) {
    const key = `${posix.dirname(main)}\0${path}`;
    const included =
      known.get(key) ?? unlessUnreadable(() => includedFiles(folder, main, readSource(folder, path))) ?? [];
    known.set(key, included);
    for (const file of included) closure.add(file);
  }
  return closure;
}

/** Narrows a folder's stories to those nearest its top, and then to one named after the folder, or `main`. */
export function likeliestMains(name: string, mains: string[]): string[] {
  const depth = (path: string) => path.split('/').length;
  const top = Math.min(...mains.map(depth));
  const preferences = [
    (path: string) => depth(path) === top,
    (path: string) => storyId(path) === storyId(name),
    (path: string) => storyId(path) === 'main',
  ];
  return preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), mains);
}

/** The one story among the files of a folder or zip called `name`. */
export function chooseMain(name: string, folder: Folder, paths: readonly string[]): string {
  const [main, ...rivals] = likeliestMains(name, sortFiles(folder, paths).mains);
  if (!main) throw new StoryError(`${name} holds no story: no .ink file, compiled ink or story file.`);
  if (rivals.length === 0) return main;
  const names = [main, ...rivals.slice(0, 4), ...(rivals.length > 4 ? ['…'] : [])].join(', ');
  throw new StoryError(
    `${name} holds several stories: ${names}. Keep one, or call the main file "main" or "${storyId(name)}".`,
  );
}
