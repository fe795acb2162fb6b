import { posix } from 'node:path';
import { StoryError } from '../../engine/engine.js';
import { isFunctionsFile } from '../../engine/ink/compile-source.js';
import type { Folder } from './folder.js';
import { hasInkName, startsLikeStory } from './identify.js';
import { includedFiles, readSource } from './ink-files.js';

/** A story's id: its file name in lower case, without extensions. */
export function storyId(fileName: string): string {
  const name = posix.basename(fileName.replaceAll('\\', '/')).normalize('NFC').toLowerCase();
  return name.replace(/(?<=.)(?:\.[a-z][a-z\d]*)+$/, '');
}

/** The files that start a story: not includes, and not a compiled copy of source that is there too. */
export function mainFiles(folder: Folder, paths: readonly string[]): string[] {
  const sources = paths.filter((path) => hasInkName(path) && !isFunctionsFile(path));
  const parts = new Map(sources.map((path) => [path, partsOf(folder, path)]));
  // Files in a cycle include each other, and one of them must stay for the compiler to report it.
  const isPart = (path: string) =>
    sources.some((other) => other !== path && parts.get(other)?.has(path) && !parts.get(path)?.has(other));
  const mains = sources.filter((path) => !isPart(path));
  const ids = new Set(sources.map(storyId));
  const others = paths.filter(
    (path) =>
      !hasInkName(path) && !(/\.json$/i.test(path) && ids.has(storyId(path))) && startsLikeStory(folder.peek(path)),
  );
  return [...mains, ...others];
}

function partsOf(folder: Folder, main: string): Set<string> {
  const parts = new Set([main]);
  for (const path of parts) {
    for (const included of includedFiles(folder, main, readSource(folder, path))) parts.add(included);
  }
  return parts;
}

/** The one story among the files of a folder or zip called `name`. */
export function chooseMain(name: string, folder: Folder, paths: readonly string[]): string {
  const mains = mainFiles(folder, paths);
  const depth = (path: string) => path.split('/').length;
  const top = Math.min(...mains.map(depth));
  const preferences = [
    (path: string) => depth(path) === top,
    (path: string) => storyId(path) === storyId(name),
    (path: string) => storyId(path) === 'main',
  ];
  const [main, ...rivals] = preferences.reduce(
    (left, prefers) => (left.some(prefers) ? left.filter(prefers) : left),
    mains,
  );
  if (!main) throw new StoryError(`${name} holds no story: no .ink file, compiled ink or story file.`);
  if (rivals.length === 0) return main;
  throw new StoryError(
    `${name} holds several stories: ${[main, ...rivals].slice(0, 5).join(', ')}. Keep one, or call the main file "main" or "${storyId(name)}".`,
  );
}
