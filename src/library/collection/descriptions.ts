import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { titleFromPath } from '../../engine/ink/compile/paths.js';
import type { StoryInfo, StorySource } from '../../engine/story.js';
import type { EnginePool } from '../../sandbox/pool.js';
import { keys } from '../../store/keys.js';
import type { Records } from '../../store/records.js';
import type { StoryDescription } from '../../store/shapes.js';
import { readInkInfo } from '../source/ink-info.js';
import type { FoundStory } from './collection.js';

export function hashOf({ main, files }: StorySource): string {
  const hash = createHash('sha256').update(main);
  for (const [name, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`\0${name}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

/** A title that is only the main file's name gives way to the one from the story's place in the collection. */
export function titled(
  info: Partial<StoryInfo>,
  { format, main }: StorySource,
  { title }: { title: string },
): StoryInfo {
  const isOwn = format !== 'ink' || info.title !== titleFromPath(main);
  return { ...info, title: (isOwn && info.title) || title };
}

const keyOf = ({ file, stamp }: FoundStory) => `${resolve(file)} ${stamp}`;

/** The titles of a host's stories. A story file must be run to learn its own, so those are kept in the store. */
export class Descriptions {
  private known: Record<string, StoryDescription> = {};
  /** Spares running each of several copies of one file. */
  private readonly byContent = new Map<string, Partial<StoryInfo>>();
  private readonly key;
  /** How many have been learnt since the last save. */
  unsaved = 0;

  constructor(
    storiesDir: string | undefined,
    private readonly pool: Pick<EnginePool, 'describe'>,
    private readonly records: Records | undefined,
  ) {
    this.key = keys.descriptions(
      createHash('sha256')
        .update(storiesDir ? resolve(storiesDir) : '')
        .digest('hex'),
    );
  }

  async load(): Promise<void> {
    const [stored] = (await this.records?.getEach([this.key])) ?? [];
    this.known = { ...stored, ...this.known };
  }

  /** Undefined if the file is new, has changed, or is ink. */
  of(story: FoundStory): StoryDescription | undefined {
    return this.known[keyOf(story)];
  }

  async learn(story: FoundStory, source: StorySource): Promise<StoryDescription> {
    const { format, files, main } = source;
    if (format === 'ink') return { format, info: titled(readInkInfo(source), source, story) };
    const content = createHash('sha256')
      .update(files.get(main) ?? '')
      .digest('hex');
    const own = this.byContent.get(content) ?? (await this.pool.describe(source));
    this.byContent.set(content, own);
    const description = { format, info: titled(own, source, story) };
    this.known[keyOf(story)] = description;
    this.unsaved++;
    return description;
  }

  /** Forgets every file but those of `stories`. */
  async save(stories: Iterable<FoundStory>): Promise<void> {
    if (this.unsaved === 0) return;
    this.unsaved = 0;
    const wanted = new Set([...stories].map(keyOf));
    this.known = Object.fromEntries(Object.entries(this.known).filter(([key]) => wanted.has(key)));
    await this.records?.put(this.key, this.known);
  }
}
