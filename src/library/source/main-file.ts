import { posix } from 'node:path';
import { StoryError } from '../../engine/engine.js';
import { withoutExtensions } from '../../engine/ink/compile/paths.js';
import { type FileFacts, inkFacts, readFacts, unlessUnreadable } from './file-facts.js';
import type { Folder } from './folder.js';
import { filesNamed } from './ink-files.js';

export type FactsOf = (path: string) => FileFacts;

/** Names that say only "this is the one". */
const GENERIC_NAME = /^(?:main|story|game|index|start|play|output|untitled|data)$/;
const SIDE_NAME = /(?:^|[^a-z])(?:tests?|testing|draft|old|backup|bak|copy|scratch|notes|debug|te?mp)(?:$|[^a-z])/;

/** A story's id: its file name in lower case, without extensions. */
export function storyId(fileName: string): string {
  return withoutExtensions(posix.basename(fileName.replaceAll('\\', '/')))
    .normalize('NFC')
    .toLowerCase();
}

export const hasGenericName = (path: string) => GENERIC_NAME.test(storyId(path));

/** The same for the editions of one story that lie side by side. */
export const editionKey = (path: string) => posix.join(posix.dirname(path), storyId(path));

/**
 * Sorts files into those that start a story and those that one includes. Of the editions in `all` that lie side by side,
 * `mains` has one: source wins over compiled ink, and a Blorb over the bare story.
 */
export function sortFiles(folder: Folder, paths: readonly string[], factsOf: FactsOf) {
  const ofKind = (...kinds: FileFacts['kind'][]) => paths.filter((path) => kinds.includes(factsOf(path).kind));
  const sources = ofKind('ink');
  // Files in a cycle include each other, and one of them must stay for the compiler to report it.
  const parts = new Set<string>();
  for (const main of sources) {
    if (!parts.has(main)) for (const path of closureOf(folder, main, factsOf)) if (path !== main) parts.add(path);
  }
  const all = [
    ...sources.filter((path) => !parts.has(path)),
    ...ofKind('blorb'),
    ...ofKind('story file', 'compiled ink'),
    ...ofKind('web export'),
  ];
  return { all, mains: oneOfEach(all), parts };
}

function oneOfEach(editions: string[]): string[] {
  const byName = new Map<string, string>();
  for (const path of editions) if (!byName.has(editionKey(path))) byName.set(editionKey(path), path);
  return [...byName.values()];
}

/** `main` and all that it includes. */
function closureOf(folder: Folder, main: string, factsOf: FactsOf): Set<string> {
  const closure = new Set([main]);
  for (const path of closure) {
    for (const name of factsOf(path).includes ?? inkFacts(folder, path).includes ?? []) {
      for (const file of unlessUnreadable(() => filesNamed(folder, main, name)) ?? []) closure.add(file);
    }
  }
  return closure;
}

type Preference = (path: string) => boolean;

const narrow = (paths: string[], ...preferences: Preference[]) =>
  preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), paths);

/** Narrows a folder's stories to those nearest its top, and then to one named after the folder, or `main`. */
export function likeliestMains(name: string, mains: string[]): string[] {
  const depth = (path: string) => path.split('/').length;
  const top = mains.reduce((least, path) => Math.min(least, depth(path)), Infinity);
  const id = storyId(name);
  return narrow(
    mains,
    (path) => depth(path) === top,
    (path) => storyId(path) === id,
    (path) => storyId(path) === 'main',
  );
}

/** The same among those that can be played, and then by the signs that mark the main file of an ink project. */
export function obviousMains(name: string, all: string[], factsOf: FactsOf): string[] {
  const kindOf = (path: string) => factsOf(path).kind;
  const playable = narrow(all, (path) => !factsOf(path).unplayable);
  const originals = narrow(playable, (path) => kindOf(path) !== 'web export');
  const likeliest = likeliestMains(name, oneOfEach(originals));
  if (likeliest.some((path) => ['blorb', 'story file'].includes(kindOf(path)))) return likeliest;
  const letters = (path: string) => storyId(path).replace(/[^\p{L}\p{N}]/gu, '');
  const exported = new Set(all.filter((path) => kindOf(path) !== 'ink').map(storyId));
  return narrow(
    likeliest,
    (path) => letters(path) === letters(name),
    (path) => !SIDE_NAME.test(storyId(path)),
    (path) => kindOf(path) === 'ink' && exported.has(storyId(path)),
    (path) => Boolean(factsOf(path).includes?.some((included) => storyId(included) !== 'lanternfish')),
    hasGenericName,
  );
}

/** The one story among the files of a folder or zip called `name`. */
export function chooseMain(name: string, folder: Folder, paths: readonly string[]): string {
  const facts = new Map(paths.map((path) => [path, readFacts(folder, path)]));
  const factsOf = (path: string) => facts.get(path) ?? readFacts(folder, path);
  const [main, ...rivals] = obviousMains(name, sortFiles(folder, paths, factsOf).all, factsOf);
  if (!main) throw new StoryError(`${name} holds no story: no .ink file, compiled ink or story file.`);
  if (rivals.length === 0) return main;
  const names = [main, ...rivals.slice(0, 4), ...(rivals.length > 4 ? ['…'] : [])].join(', ');
  throw new StoryError(
    `${name} holds several stories: ${names}. Keep one, or call the main file "main" or "${storyId(name)}".`,
  );
}
