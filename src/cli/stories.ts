import { existsSync } from 'node:fs';
import type { Engine } from '../engine/engine.js';
import { compileStory, loadEngine } from '../engine/load.js';
import type { Story } from '../engine/story.js';
import { storiesOnDisk } from '../library/disk.js';
import { readStoryPath } from '../library/source/read.js';
import { Refusal } from '../refusal.js';
import { readSettings } from '../settings.js';

/** The path of a story named by its id or by a path. */
export async function locateStory(idOrPath: string): Promise<string> {
  const known = await storiesOnDisk(readSettings(['STORIES_DIR']).STORIES_DIR);
  const listed = known.find(({ id }) => id === idOrPath.toLowerCase());
  if (listed) return listed.path;
  if (existsSync(idOrPath)) return idOrPath;
  const ids = known.map(({ id }) => id).join(', ');
  throw new Refusal(`There is no story or file called “${idOrPath}”. Give a path, or one of: ${ids}.`);
}

export async function withStory<Result>(
  idOrPath: string,
  use: (story: Story, engine: Engine) => Promise<Result>,
): Promise<Result> {
  const story = await compileStory(await readStoryPath(await locateStory(idOrPath)));
  if (story.format === 'ink') return use(story, await loadEngine(story));
  // A story file is a program that someone downloaded, in the terminal as much as in Discord.
  const pool = new (await import('../sandbox/pool.js')).EnginePool({ processes: 1 });
  try {
    return await use(story, await pool.engine('story', story));
  } finally {
    await pool.close();
  }
}
