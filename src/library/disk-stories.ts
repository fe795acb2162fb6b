import { createHash } from 'node:crypto';
import type { Clock } from '../clock.js';
import type { Story, StorySource } from '../engine/story.js';
import { Queues } from '../queues.js';
import { Refusal } from '../refusal.js';
import type { EnginePool } from '../sandbox/pool.js';
import { keys } from '../store/keys.js';
import type { Records } from '../store/records.js';
import type { StoryRef } from '../store/shapes.js';
import { claimStory, storeStory } from '../store/stories.js';
import { storiesOnDisk } from './disk.js';
import type { Listing } from './listing.js';
import { readInkInfo } from './source/ink-info.js';
import { readStoryPath } from './source/read.js';

/** How long what was read from disk is reused, so that a rush of new games reads it once. */
const REREAD_AFTER_MS = 250;

interface DiskStory extends Listing {
  path: string;
  isCompiled?: boolean;
}

function hashOf({ main, files }: StorySource): string {
  const hash = createHash('sha256').update(main);
  for (const [name, bytes] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`\0${name}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

/** The stories on the host's disk. They are read again for each new game, so that an author's edit shows at once. */
export class DiskStories {
  private stories = new Map<string, DiskStory>();
  private readonly reading = new Queues();
  private readonly prepared = new Map<string, { at: number; story: StoryRef }>();

  constructor(
    private readonly storiesDir: string | undefined,
    private readonly records: Records,
    private readonly pool: EnginePool,
    private readonly clock: Clock,
    private readonly report: (id: string, fault: string) => void,
  ) {}

  /** A story that has not been read yet goes by its id. */
  get listings(): Listing[] {
    return [...this.stories.values()];
  }

  /** Resolves once `listings` is whole. */
  async ready(): Promise<void> {
    if (this.stories.size === 0) await this.findFiles();
  }

  async findFiles(): Promise<void> {
    const found = await storiesOnDisk(this.storiesDir);
    const listing = (id: string, path: string): DiskStory => {
      const known = this.stories.get(id);
      return known?.path === path ? known : { id, path, origin: 'disk', info: { title: id } };
    };
    this.stories = new Map(found.map(({ id, path }) => [id, listing(id, path)]));
  }

  /** Learns the title of each story that is new, and compiles none. */
  describeAll(): Promise<void> {
    return this.readEach(
      ({ format }) => format === undefined,
      async (source, story) => {
        const info = source.format === 'ink' ? readInkInfo(source) : (await this.compileSource(source)).info;
        Object.assign(story, { format: source.format, info });
      },
    );
  }

  /** Compiles the ink that has not been compiled yet, which finds its cover and its faults. */
  compileAll(): Promise<void> {
    return this.readEach(
      ({ format, isCompiled }) => format === 'ink' && !isCompiled,
      (source, story) => this.storeAndDescribe(source, story),
    );
  }

  prepare(id: string): Promise<StoryRef> {
    return this.reading.run(`prepare ${id}`, async () => {
      const recent = this.prepared.get(id);
      if (recent && performance.now() - recent.at < REREAD_AFTER_MS) return recent.story;
      const { hash, format, info } = await this.withSource(id, (source, story) => this.storeAndDescribe(source, story));
      const story = { id, hash, title: info.title, trusted: format === 'ink' };
      this.prepared.set(id, { at: performance.now(), story });
      return story;
    });
  }

  /** The story as it is on disk now, whatever the store holds. */
  compile(id: string): Promise<Story> {
    return this.withSource(id, (source) => this.compileSource(source));
  }

  /** A story that cannot be played is reported, and the rest go on. */
  private async readEach(
    isWanted: (story: DiskStory) => boolean,
    use: (source: StorySource, story: DiskStory) => Promise<unknown>,
  ): Promise<void> {
    for (const story of this.stories.values()) {
      if (story.fault || !isWanted(story)) continue;
      // Another caller may have done the work while this one waited for the file.
      await this.withSource(story.id, async (source, current) => isWanted(current) && use(source, current)).catch(
        (error) => (error instanceof Refusal ? undefined : Promise.reject(error)),
      );
    }
  }

  private withSource<Result>(id: string, use: (source: StorySource, story: DiskStory) => Promise<Result>) {
    return this.reading.run(id, async () => {
      const story = this.stories.get(id);
      if (!story) throw new Refusal(`The story “${id}” is no longer on the host's disk.`);
      try {
        const result = await use(await readStoryPath(story.path), story);
        story.fault = undefined;
        return result;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (story.fault !== error.message) this.report(id, error.message);
        story.fault = error.message;
        throw new Refusal(`“${id}” cannot be played. ${error.message.replaceAll(story.path, id)}`);
      }
    });
  }

  private compileSource(source: StorySource): Promise<Story> {
    return this.pool.compile(source);
  }

  private async storeAndDescribe(source: StorySource, story: DiskStory) {
    const stored = await this.store(source);
    Object.assign(story, { format: stored.format, info: stored.info, isCompiled: true });
    return stored;
  }

  /** Compiles only a source that has not been seen before. */
  private async store(source: StorySource): Promise<Pick<Story, 'format' | 'info'> & { hash: string }> {
    const key = keys.prepared(hashOf(source));
    const [known] = await this.records.getEach([key]);
    const stored = known && (await claimStory(this.records, known, this.clock.now()));
    if (known && stored) return { ...stored, hash: known };
    const story = await this.compileSource(source);
    const { hash } = await storeStory(this.records, story, this.clock.now());
    await this.records.put(key, hash);
    return { format: story.format, info: story.info, hash };
  }
}
