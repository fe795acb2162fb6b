import { extname } from 'node:path';
import { readCatalogs } from '../library/catalog.js';
import type { Collection } from '../library/collection/collection.js';
import { readCollections, storiesIn } from '../library/disk.js';
import { readStoryPath } from '../library/source/read.js';
import { messageOf } from '../refusal.js';
import { EnginePool } from '../sandbox/pool.js';
import type { Settings } from '../settings.js';
import { count } from '../text.js';

export type Finding = [verdict: 'ok' | 'note' | 'FAIL', subject: string, message: string];

const MAX_ENDINGS = 12;

/** For `doctor`. Each story's opening runs in the pool, which checks that too. */
export async function checkStories({ STORIES_DIR }: Pick<Settings, 'STORIES_DIR'>): Promise<Finding[]> {
  const collections = await readCollections(STORIES_DIR);
  const stories = storiesIn(collections);
  const pool = new EnginePool();
  const faults: Finding[] = [];
  for (const { id, path } of stories) {
    try {
      await (await pool.engine(id, await pool.compile(await readStoryPath(path)))).start(1);
    } catch (error) {
      const word = /^[\w./-]+$/.test(id) ? id : `"${id}"`;
      faults.push(['FAIL', 'stories', `${id}: ${messageOf(error)} Run: lanternfish check ${word}`]);
    }
  }
  await pool.close();
  const findings = [...faults, ...collections.slice(1).flatMap(whatWasSkipped)];
  const playable = `${stories.length - faults.length} of ${stories.length} on disk can be played`;
  try {
    const downloads = count(readCatalogs(STORIES_DIR).length, 'download');
    return [['ok', 'stories', `${playable}, and the catalog has ${downloads}.`], ...findings];
  } catch (error) {
    return [...findings, ['FAIL', 'stories', messageOf(error)]];
  }
}

function whatWasSkipped({ skipped, others }: Collection): Finding[] {
  const endings = [...new Set(others.map((path) => extname(path).toLowerCase() || 'no ending'))].sort();
  const kinds = [...endings.slice(0, MAX_ENDINGS), ...(endings.length > MAX_ENDINGS ? ['…'] : [])].join(', ');
  const notes = skipped.map(({ path, why }) => `${path} is ${why}`);
  if (others.length > 0) notes.push(`${count(others.length, 'other file')}, with no story in them (${kinds}).`);
  return notes.map((note) => ['note', 'skipped', note]);
}
