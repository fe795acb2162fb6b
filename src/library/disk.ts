import { packagePath } from '../paths.js';
import { findStories } from './source/read.js';

/** Played when nobody names a story. */
export const STARTER_STORY = 'night-market';

/** The folders that stories come from. Later ones win where two use an id. */
export function storyFolders(storiesDir: string | undefined): string[] {
  return storiesDir ? [packagePath('stories'), storiesDir] : [packagePath('stories')];
}

export async function storiesOnDisk(storiesDir: string | undefined): Promise<{ id: string; path: string }[]> {
  const found = (await Promise.all(storyFolders(storiesDir).map(findStories))).flat();
  return [...new Map(found.map((story) => [story.id, story])).values()];
}
