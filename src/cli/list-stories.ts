import pLimit from 'p-limit';
import type { FoundStory } from '../library/collection/collection.js';
import { Descriptions } from '../library/collection/descriptions.js';
import { storiesOnDisk } from '../library/disk.js';
import { type Listing, searchListings } from '../library/listing.js';
import { readStoryPath } from '../library/source/read.js';
import { messageOf, Refusal } from '../refusal.js';
import { EnginePool } from '../sandbox/pool.js';
import { readSettings } from '../settings.js';
import { openKeyValue } from '../store/backends/open.js';
import { Records } from '../store/records.js';
import { cleanLine, count } from '../text.js';

const AT_ONCE = 2;
const WIDEST_ID = 32;

/** `lanternfish stories`. */
export async function storiesCommand(search: string, { json = false }): Promise<void> {
  const all = await readListings();
  const playable = all.filter(({ fault }) => !fault);
  const rows = searchListings(playable, search).map(({ id, info, format }) => {
    return { id, title: info.title, author: info.author ?? null, format };
  });
  const faulty = all.length - playable.length;
  if (faulty > 0) console.error(`${count(faulty, 'file')} cannot be played. To see why, run: lanternfish doctor`);
  if (json) return console.log(JSON.stringify(rows));
  const width = Math.min(
    WIDEST_ID,
    rows.reduce((most, { id }) => Math.max(most, id.length), 0),
  );
  for (const { id, title, author, format } of rows) {
    console.log(
      `${cleanLine(id).padEnd(width)}  ${cleanLine(`${title}${author ? `, by ${author}` : ''}`)} (${format})`,
    );
  }
  if (rows.length === 0) console.log(`No story matches “${search}”.`);
}

async function readListings(): Promise<Listing[]> {
  const { STORIES_DIR, DATABASE_URL } = readSettings(['STORIES_DIR', 'DATABASE_URL']);
  const stories = await storiesOnDisk(STORIES_DIR);
  // The store only saves running story files again, so the list does without one that is out of reach.
  const hasStoryFiles = stories.some(({ kind }) => kind !== 'ink');
  const store = hasStoryFiles ? await openKeyValue(DATABASE_URL).catch(() => undefined) : undefined;
  const pool = new EnginePool({ processes: AT_ONCE + 2 });
  const descriptions = new Descriptions(STORIES_DIR, pool, store && new Records(store));

  async function describe(story: FoundStory) {
    const source = await readStoryPath(story.path);
    // Ink that does not compile is no more playable than a damaged story file.
    if (source.format === 'ink') await pool.describe(source);
    return descriptions.learn(story, source);
  }
  async function listing(story: FoundStory): Promise<Listing> {
    const known = { id: story.id, origin: 'disk' as const };
    try {
      return { ...known, ...(descriptions.of(story) ?? (await describe(story))) };
    } catch (error) {
      if (error instanceof Refusal) return { ...known, info: { title: story.title }, fault: error.message };
      throw error;
    }
  }
  const warn = (error: unknown) => console.error(`Titles cannot be kept in the store: ${messageOf(error)}`);
  try {
    await descriptions.load().catch(warn);
    const listings = await pLimit(AT_ONCE).map(stories, listing);
    await descriptions.save(stories).catch(warn);
    return listings;
  } finally {
    await pool.close();
    await store?.close();
  }
}
