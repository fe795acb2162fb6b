import { packagePath } from '../paths.js';
import { type Collection, type FoundStory, readCollection } from './collection/collection.js';
import { storyId } from './source/main-file.js';

/** Played when nobody names a story. */
export const STARTER_STORY = 'night-market';
/** The starter in each language that has one. */
export const STARTER_STORIES = [STARTER_STORY, 'mercado-nocturno'];

/** The folders that stories come from. Later ones win where two use an id. */
export function storyFolders(storiesDir: string | undefined): string[] {
  return storiesDir ? [packagePath('stories'), storiesDir] : [packagePath('stories')];
}

export function readCollections(storiesDir: string | undefined, before: Collection[] = []): Promise<Collection[]> {
  return Promise.all(storyFolders(storiesDir).map((folder, index) => readCollection(folder, before[index])));
}

export function storiesIn(collections: Collection[]): FoundStory[] {
  return [...new Map(collections.flatMap(({ stories }) => stories).map((story) => [story.id, story])).values()];
}

/** Why the file that someone may mean by `name` is not listed. */
export function whySkipped(collections: Collection[], name: string): string | undefined {
  const file = collections.flatMap(({ skipped }) => skipped).find(({ path }) => storyId(path) === storyId(name));
  return file && `“${storyId(name)}” cannot be played. It is ${file.why}`;
}

export const storiesOnDisk = async (storiesDir: string | undefined) => storiesIn(await readCollections(storiesDir));
