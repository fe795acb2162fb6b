import { existsSync } from 'node:fs';
import type { Engine } from '../engine/engine.js';
import { compileStory, loadEngine } from '../engine/load.js';
import type { Story } from '../engine/story.js';
import { readCollections, storiesIn, whySkipped } from '../library/disk.js';
import { readStoryPath, storyId } from '../library/source/read.js';
import { Refusal } from '../refusal.js';
import { readSettings } from '../settings.js';

const MAX_IDS_SHOWN = 20;

/** The path of a story named by its id or by a path. */
export async function locateStory(idOrPath: string): Promise<string> {
  // An id may look like a path, such as `advent.z5`. The file at that path comes first.
  const isThere = existsSync(idOrPath);
  if (isThere && storyId(idOrPath) !== idOrPath.toLowerCase()) return idOrPath;
  const collections = await readCollections(readSettings(['STORIES_DIR']).STORIES_DIR);
  const known = storiesIn(collections);
  const listed = known.find(({ id }) => id === idOrPath.toLowerCase());
  if (listed) return listed.path;
  if (isThere) return idOrPath;
  const [named, ...namesakes] = known.filter(({ file }) => storyId(file) === idOrPath.toLowerCase());
  if (named && namesakes.length === 0) return named.path;
  const ids = (named ? [named, ...namesakes] : known).map(({ id }) => id);
  const advice = ids.length > MAX_IDS_SHOWN ? 'an id from: lanternfish stories' : `one of: ${ids.join(', ')}.`;
  const unknown = `There is no story or file called “${idOrPath}”. Give a path, or ${advice}`;
  throw new Refusal((!named && whySkipped(collections, idOrPath)) || unknown);
}

export async function withStory<Result>(
  idOrPath: string,
  use: (story: Story, engine: Engine) => Promise<Result>,
): Promise<Result> {
  const source = await readStoryPath(await locateStory(idOrPath));
  if (source.format === 'ink') {
    const story = await compileStory(source);
    return use(story, await loadEngine(story));
  }
  // A story file is a program that someone downloaded, in the terminal as much as in Discord.
  const pool = new (await import('../sandbox/pool.js')).EnginePool({ processes: 1 });
  try {
    const story = await pool.compile(source);
    return await use(story, await pool.engine('story', story));
  } finally {
    await pool.close();
  }
}
