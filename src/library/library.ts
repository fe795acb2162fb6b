import { unescape as decodeLeniently } from 'node:querystring';
import { LRUCache } from 'lru-cache';
import { packStory } from '../engine/pack.js';
import { storyPicture } from '../engine/pictures.js';
import type { Story } from '../engine/story.js';
import { Queues } from '../queues.js';
import { Refusal } from '../refusal.js';
import type { EnginePool } from '../sandbox/pool.js';
import type { Services } from '../session/channel/channel.js';
import { DamagedRecord } from '../store/envelope.js';
import { keys } from '../store/keys.js';
import type { Scope, StoryRef } from '../store/shapes.js';
import { claimStory, readStory, sha256, storeStory } from '../store/stories.js';
import { shorten } from '../text.js';
import { type CatalogEntry, readCatalogs } from './catalog.js';
import { STARTER_STORY } from './disk.js';
import { DiskStories } from './disk-stories.js';
import { downloadTrusted } from './download.js';
import { Engines } from './engines.js';
import { findListing, type Listing, likelyListing } from './listing.js';
import { MAX_STORY_BYTES } from './source/limits.js';
import { readStoryBytes, storyId } from './source/read.js';
import { Uploads } from './uploads.js';

const PICTURE_BYTES = 48 * 2 ** 20;
/** Leaves room in the 100 characters that Discord allows a menu's value. */
const MAX_ID = 80;

export type Progress = (received: number, total: number | undefined) => void;

export interface LibraryOptions extends Pick<Services, 'records' | 'locks' | 'clock'> {
  pool: EnginePool;
  storiesDir: string | undefined;
  onFault(id: string, fault: string): void;
}

/** Every story that a server can play: its own, the host's, and the catalog's, in that order of precedence. */
export class Library {
  readonly diskStories: DiskStories;
  readonly uploads: Uploads;
  readonly engines: Engines;
  private readonly catalog: CatalogEntry[];
  /** Bounds the memory that whole story files take: one upload, one download and one picture at a time. */
  private readonly heavyWork = new Queues();
  private readonly pictures = new LRUCache<string, Uint8Array>({
    maxSize: PICTURE_BYTES,
    sizeCalculation: (bytes) => bytes.length + 200,
  });

  constructor(private readonly options: LibraryOptions) {
    const { storiesDir, records, pool, clock, onFault } = options;
    this.diskStories = new DiskStories(storiesDir, records, pool, clock, onFault);
    this.uploads = new Uploads(options);
    this.engines = new Engines(pool, (story) => this.load(story));
    this.catalog = readCatalogs(storiesDir);
  }

  /** Every story with its title. Compiles nothing. */
  async list(scope: Scope): Promise<Listing[]> {
    await this.diskStories.describeAll();
    return this.listKnown(scope);
  }

  private async listKnown(scope: Scope): Promise<Listing[]> {
    const all: Listing[] = [
      ...(await this.uploads.of(scope)).map(
        ({ id, info, format }): Listing => ({ id, info, format, origin: 'upload' }),
      ),
      ...this.diskStories.listings.sort((a, b) => Number(b.id === STARTER_STORY) - Number(a.id === STARTER_STORY)),
      ...this.catalog.map(({ id, title, author, blurb, format }): Listing => {
        return { id, format, origin: 'catalog', info: { title, author, blurb } };
      }),
    ];
    const seen = new Set<string>();
    return all.filter(({ id }) => !seen.has(id) && seen.add(id));
  }

  /** The same with new files, covers and the reasons why a story cannot be played, for which ink is compiled once. */
  async browse(scope: Scope): Promise<Listing[]> {
    await this.diskStories.findFiles();
    await this.diskStories.describeAll();
    await this.diskStories.compileAll();
    return this.listKnown(scope);
  }

  /** Tries the cheapest list first. */
  async find(scope: Scope, name: string): Promise<Listing> {
    const known = findListing(await this.listKnown(scope), name);
    if (known) return known;
    await this.diskStories.findFiles();
    const described = findListing(await this.list(scope), name);
    if (described) return described;
    const listings = await this.browse(scope);
    const listing = findListing(listings, name);
    if (listing) return listing;
    const likely = likelyListing(listings, name);
    const hint = likely ? ` Did you mean “${likely.id}”?` : '';
    throw new Refusal(`There is no story called “${shorten(name, 100)}”.${hint} /stories lists them all.`);
  }

  /** Gets a story into the store, where a game can be pinned to it. */
  async prepare(scope: Scope, { id, origin }: Listing, onProgress?: Progress): Promise<StoryRef> {
    if (origin === 'disk') return this.diskStories.prepare(id);
    const entry = this.catalog.find((candidate) => candidate.id === id);
    if (origin === 'catalog' && entry) {
      return { id, title: entry.title, hash: await this.fetchOnce(entry, onProgress), trusted: false };
    }
    const upload = (await this.uploads.of(scope)).find((candidate) => candidate.id === id);
    if (!upload) throw new Refusal(`“${id}” has been removed from this server's library.`);
    await claimStory(this.options.records, upload.hash, this.options.clock.now());
    return { id, title: upload.info.title, hash: upload.hash, trusted: false };
  }

  /** Adds a server's own story, once its opening has run. */
  add(scope: Scope, fileName: string, fetch: () => Promise<Uint8Array>) {
    return this.heavyWork.run('upload', async () => {
      const id = storyId(fileName).slice(0, MAX_ID).toWellFormed();
      const story = await this.tryOut(fileName, await fetch());
      return { id, info: story.info, replaced: await this.uploads.add(scope, id, story) };
    });
  }

  /** Undefined if the story has no such picture. */
  picture(story: StoryRef, name: string): Promise<Uint8Array | undefined> {
    return this.cachedPicture(story.hash, name, () => this.load(story));
  }

  async cover(scope: Scope, listing: Listing): Promise<Uint8Array | undefined> {
    const { id, origin, format, info } = listing;
    if (!info.cover) return undefined;
    if (origin === 'disk' && format !== 'ink')
      return this.cachedPicture(id, info.cover, () => this.diskStories.compile(id));
    return this.picture(await this.prepare(scope, listing), info.cover);
  }

  private async cachedPicture(owner: string, name: string, load: () => Promise<Story>) {
    const key = `${owner} ${name}`;
    const read = async () => new Uint8Array(storyPicture(await load(), name) ?? []);
    const bytes =
      this.pictures.get(key) ?? (await this.heavyWork.run('picture', async () => this.pictures.get(key) ?? read()));
    this.pictures.set(key, bytes);
    return bytes.length > 0 ? bytes : undefined;
  }

  private async tryOut(fileName: string, bytes: Uint8Array): Promise<Story> {
    const { pool } = this.options;
    const story = await pool.compile(readStoryBytes(fileName, bytes));
    await (await pool.engine(sha256(packStory(story)), story)).start(1);
    return story;
  }

  private fetchOnce(entry: CatalogEntry, onProgress?: Progress): Promise<string> {
    const { records, clock } = this.options;
    return this.heavyWork.run(entry.sha256, async () => {
      const [known] = await records.getEach([keys.prepared(entry.sha256)]);
      if (known && (await claimStory(records, known, clock.now()))) return known;
      const { hash } = await storeStory(records, await this.fetch(entry, onProgress), clock.now());
      await records.put(keys.prepared(entry.sha256), hash);
      return hash;
    });
  }

  private async fetch(entry: CatalogEntry, onProgress?: Progress): Promise<Story> {
    onProgress?.(0, undefined);
    const bytes = await downloadTrusted(entry.url, MAX_STORY_BYTES, onProgress);
    if (sha256(bytes) !== entry.sha256) {
      throw new Refusal(
        `The download of ${entry.title} is not the file that the catalog lists: its SHA-256 hash differs.`,
      );
    }
    return this.tryOut(fileNameIn(entry.url), bytes);
  }

  /** A stored copy that is damaged is mended from where it came from, if that is still the same story. */
  private async load({ id, hash }: StoryRef): Promise<Story> {
    const { records, clock } = this.options;
    try {
      return await readStory(records, hash);
    } catch (error) {
      if (!(error instanceof DamagedRecord)) throw error;
      const entry = this.catalog.find((candidate) => candidate.id === id);
      const isOnDisk = this.diskStories.listings.some((listing) => listing.id === id);
      const story = isOnDisk ? await this.diskStories.compile(id) : entry && (await this.fetch(entry));
      if (story && (await storeStory(records, story, clock.now())).hash === hash) return story;
      throw error;
    }
  }
}

export function fileNameIn(url: string): string {
  const name = URL.canParse(url) ? new URL(url).pathname.split('/').at(-1) : undefined;
  return decodeLeniently(name || 'story');
}
