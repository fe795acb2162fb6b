import { setImmediate as letOthersRun, setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '../clock.js';
import type { Story, StorySource } from '../engine/story.js';
import { Queues } from '../queues.js';
import { messageOf, Refusal } from '../refusal.js';
import type { EnginePool } from '../sandbox/pool.js';
import { keys } from '../store/keys.js';
import type { Records } from '../store/records.js';
import type { StoryRef } from '../store/shapes.js';
import { claimStory, storeStory } from '../store/stories.js';
import type { Collection, FoundStory } from './collection/collection.js';
import { Descriptions, hashOf, titled } from './collection/descriptions.js';
import { readCollections, storiesIn, whySkipped } from './disk.js';
import type { Listing } from './listing.js';
import { readStoryPath } from './source/read.js';

/** How long what was read from disk is reused, so that a rush of new games reads it once. */
const REREAD_AFTER_MS = 250;
/** Up to this many stories are read before a list is given. With more, nobody waits for any. */
const FEW_STORIES = 50;
/** The longest wait for the banners of a few story files. Autocomplete has three seconds in all. */
const BANNERS_MS = 1500;
/** A large collection is looked through again only after this many times as long as the last look took. */
const REST_BETWEEN_SCANS = 20;
const SAVE_EVERY = 200;

interface DiskStory extends Listing {
  found: FoundStory;
  isCompiled?: boolean;
}

const byTitle = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const isUnread = ({ format, fault }: DiskStory) => format === undefined && !fault;
const isInk = ({ found }: DiskStory) => ['ink', 'compiled ink', 'web export'].includes(found.kind);

/** The stories on the host's disk. They are read again for each new game, so that an author's edit shows at once. */
export class DiskStories {
  private stories = new Map<string, DiskStory>();
  private collections: Collection[] = [];
  private readonly descriptions: Descriptions;
  private readonly reading = new Queues();
  private readonly prepared = new Map<string, { at: number; story: StoryRef }>();
  private scanning: Promise<void> | undefined;
  private nextScanAt = 0;
  private describing: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly storiesDir: string | undefined,
    private readonly records: Records,
    private readonly pool: EnginePool,
    private readonly clock: Clock,
    private readonly report: (id: string, fault: string) => void,
  ) {
    this.descriptions = new Descriptions(storiesDir, pool, records);
  }

  /** The bundled stories, then the host's by title, and last of a large collection those that cannot be played. */
  get listings(): Listing[] {
    const bundled = new Set(this.collections[0]?.stories);
    const rank = ({ found, fault }: DiskStory) => (bundled.has(found) ? 0 : fault && this.isLarge ? 2 : 1);
    return [...this.stories.values()].sort((a, b) => rank(a) - rank(b) || byTitle.compare(a.info.title, b.info.title));
  }

  private get isLarge(): boolean {
    return this.stories.size > FEW_STORIES;
  }

  /** Resolves once `listings` is whole. A story that has not been read yet goes by the name of its file or folder. */
  async ready(): Promise<void> {
    if (this.collections.length === 0) await this.findFiles();
  }

  async findFiles(): Promise<void> {
    if (this.isLarge && performance.now() < this.nextScanAt) return;
    this.scanning ??= this.scan().finally(() => {
      this.scanning = undefined;
    });
    await this.scanning;
  }

  /** Why the file that someone may mean by `name` is not listed. */
  whySkipped(name: string): string | undefined {
    return whySkipped(this.collections, name);
  }

  /** Learns the title of each story that is new, and compiles none. What it does not wait for goes on in the background. */
  async describeAll(): Promise<void> {
    await this.ready();
    if (!this.isLarge) await this.describeEach([...this.stories.values()].filter(isInk));
    if (this.describing || ![...this.stories.values()].some(isUnread)) return;
    this.describing = this.describeTheRest()
      .catch((error) => (this.isClosed ? undefined : this.report('STORIES_DIR', messageOf(error))))
      .finally(() => {
        this.describing = undefined;
      });
    if (!this.isLarge) await Promise.race([this.describing, sleep(BANNERS_MS, undefined, { ref: false })]);
  }

  /** Compiles the ink of a small collection, which finds its covers and its faults. In a large one, playing it does. */
  async compileAll(): Promise<void> {
    if (this.isLarge) return;
    await this.readEach(
      [...this.stories.values()],
      ({ format, isCompiled }) => format === 'ink' && !isCompiled,
      (source, story) => this.storeAndDescribe(source, story),
    );
  }

  prepare(id: string): Promise<StoryRef> {
    return this.reading.run(`prepare ${id}`, async () => {
      const recent = this.prepared.get(id);
      if (recent && performance.now() - recent.at < REREAD_AFTER_MS) return recent.story;
      const story = await this.withSource(id, async (source, current) => {
        const hash = await this.storeAndDescribe(source, current);
        return { id, hash, title: current.info.title, trusted: source.format === 'ink' };
      });
      this.prepared.set(id, { at: performance.now(), story });
      return story;
    });
  }

  /** The story as it is on disk now, whatever the store holds. */
  compile(id: string): Promise<Story> {
    return this.withSource(id, (source) => this.pool.compile(source));
  }

  /** Ends the work in the background, and keeps what it has learnt. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.saveDescriptions().catch((error) => this.report('STORIES_DIR', messageOf(error)));
  }

  private async scan(): Promise<void> {
    const start = performance.now();
    if (this.collections.length === 0) await this.descriptions.load();
    const collections = await readCollections(this.storiesDir, this.collections);
    const listing = (found: FoundStory): DiskStory => {
      const known = this.stories.get(found.id);
      if (known?.found.file === found.file && known.found.stamp === found.stamp) return Object.assign(known, { found });
      return { id: found.id, found, origin: 'disk', info: { title: found.title }, ...this.descriptions.of(found) };
    };
    this.stories = new Map(storiesIn(collections).map((found) => [found.id, listing(found)]));
    this.collections = collections;
    this.nextScanAt = performance.now() + (performance.now() - start) * REST_BETWEEN_SCANS;
  }

  /** Ink first, since it is read without being run. */
  private async describeTheRest(): Promise<void> {
    const stories = [...this.stories.values()];
    await this.describeEach([...stories.filter(isInk), ...stories.filter((story) => !isInk(story))]);
    if (!this.isClosed) await this.saveDescriptions();
  }

  private describeEach(stories: DiskStory[]): Promise<void> {
    return this.readEach(stories, isUnread, async (source, story) => {
      Object.assign(story, await this.descriptions.learn(story.found, source));
      if (this.descriptions.unsaved >= SAVE_EVERY) await this.saveDescriptions();
    });
  }

  private saveDescriptions(): Promise<void> {
    return this.descriptions.save([...this.stories.values()].map(({ found }) => found));
  }

  /** A story that cannot be played is reported, and the rest go on. */
  private async readEach(
    stories: DiskStory[],
    isWanted: (story: DiskStory) => boolean,
    use: (source: StorySource, story: DiskStory) => Promise<unknown>,
  ): Promise<void> {
    for (const story of stories) {
      if (story.fault || !isWanted(story) || this.isClosed) continue;
      // Another caller may have done the work while this one waited for the file.
      await this.withSource(story.id, async (source, current) => isWanted(current) && use(source, current)).catch(
        (error) => (error instanceof Refusal ? undefined : Promise.reject(error)),
      );
      await letOthersRun();
    }
  }

  private withSource<Result>(id: string, use: (source: StorySource, story: DiskStory) => Promise<Result>) {
    return this.reading.run(id, async () => {
      await this.ready();
      const story = this.stories.get(id);
      if (!story) throw new Refusal(`The story “${id}” is no longer on the host's disk.`);
      try {
        const result = await use(await readStoryPath(story.found.path), story);
        story.fault = undefined;
        return result;
      } catch (error) {
        if (!(error instanceof Refusal) || this.isClosed) throw error;
        if (story.fault !== error.message) this.report(id, error.message);
        story.fault = error.message;
        throw new Refusal(`“${id}” cannot be played. ${error.message.replaceAll(story.found.path, id)}`);
      }
    });
  }

  /** Resolves to the stored story's hash. */
  private async storeAndDescribe(source: StorySource, story: DiskStory): Promise<string> {
    const { hash, format, info } = await this.store(source);
    if (format === 'ink') Object.assign(story, { format, info: titled(info, source, story.found), isCompiled: true });
    else if (story.format !== format) Object.assign(story, await this.descriptions.learn(story.found, source));
    return hash;
  }

  /** Compiles only a source that has not been seen before. */
  private async store(source: StorySource): Promise<Pick<Story, 'format' | 'info'> & { hash: string }> {
    const key = keys.prepared(hashOf(source));
    const [known] = await this.records.getEach([key]);
    const stored = known && (await claimStory(this.records, known, this.clock.now()));
    if (known && stored) return { ...stored, hash: known };
    const story = await this.pool.compile(source);
    const { hash } = await storeStory(this.records, story, this.clock.now());
    await this.records.put(key, hash);
    return { format: story.format, info: story.info, hash };
  }
}
