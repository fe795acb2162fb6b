import { unescape as decodeLeniently } from 'node:querystring';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { storyPicture } from '../engine/pictures.js';
import type { Story } from '../engine/story.js';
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
import { Importer } from './importer.js';
import { findListing, type Listing, likelyListing } from './listing.js';
import { MAX_STORY_BYTES } from './source/limits.js';
import { storyId } from './source/read.js';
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
  private readonly importer: Importer;
  /** The catalog's downloads that are under way, by the file's hash. */
  private readonly downloads = new Map<string, Promise<string>>();
  /** One at a time, since each holds a whole story in memory. */
  private readonly pictureReads = pLimit(1);
  private readonly pictures = new LRUCache<string, Uint8Array>({
    maxSize: PICTURE_BYTES,
    sizeCalculation: (bytes) => bytes.length + 200,
  });

  constructor(private readonly options: LibraryOptions) {
    const { storiesDir, records, pool, clock, onFault } = options;
    this.diskStories = new DiskStories(storiesDir, records, pool, clock, onFault);
    this.uploads = new Uploads(options);
    this.engines = new Engines(
      pool,
      (hash) => readStory(records, hash),
      (story, use) => this.withRepair(story, use),
    );
    this.importer = new Importer(pool);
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
      return { id, title: entry.title, hash: await this.prepareFromCatalog(entry, onProgress), trusted: false };
    }
    const upload = (await this.uploads.of(scope)).find((candidate) => candidate.id === id);
    if (!upload) throw new Refusal(`“${id}” has been removed from this server's library.`);
    await claimStory(this.options.records, upload.hash, this.options.clock.now());
    return { id, title: upload.info.title, hash: upload.hash, trusted: false };
  }

  /** Adds a server's own story, once its opening has run. */
  add(scope: Scope, fileName: string, fetch: () => Promise<Uint8Array>) {
    const id = storyId(fileName).slice(0, MAX_ID).toWellFormed();
    return this.importer.import(scope, fileName, fetch, async (story) => {
      return { id, info: story.info, replaced: await this.uploads.add(scope, id, story) };
    });
  }

  /** Undefined if the story has no such picture. */
  picture(story: StoryRef, name: string): Promise<Uint8Array | undefined> {
    const { hash } = story;
    return this.withRepair(story, () => this.cachedPicture(hash, name, () => readStory(this.options.records, hash)));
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
    const bytes = this.pictures.get(key) ?? (await this.pictureReads(async () => this.pictures.get(key) ?? read()));
    this.pictures.set(key, bytes);
    return bytes.length > 0 ? bytes : undefined;
  }

  private async prepareFromCatalog(entry: CatalogEntry, onProgress?: Progress): Promise<string> {
    const { records, clock } = this.options;
    const [known] = await records.getEach([keys.prepared(entry.sha256)]);
    if (known && (await claimStory(records, known, clock.now()))) return known;
    return this.download(entry, onProgress);
  }

  /** Resolves to the stored story's hash. Those who ask at the same time share one download, and its failure. */
  private download(entry: CatalogEntry, onProgress?: Progress): Promise<string> {
    const { records, clock } = this.options;
    const keep = async (story: Story) => {
      const { hash } = await storeStory(records, story, clock.now());
      await records.put(keys.prepared(entry.sha256), hash);
      return hash;
    };
    onProgress?.(0, undefined);
    const download =
      this.downloads.get(entry.sha256) ??
      this.importer
        .import(entry.sha256, fileNameIn(entry.url), () => downloadEntry(entry, onProgress), keep)
        .finally(() => this.downloads.delete(entry.sha256));
    this.downloads.set(entry.sha256, download);
    return download;
  }

  /**
   * Tries `use` again if the stored story was damaged, and its origin still gives the same one. That may take a
   * download, so it is done between the tries, when no process or queue is held.
   */
  private async withRepair<Result>({ id, hash }: StoryRef, use: () => Promise<Result>): Promise<Result> {
    try {
      return await use();
    } catch (error) {
      if (error instanceof DamagedRecord && (await this.storeAgain(id)) === hash) return use();
      throw error;
    }
  }

  private async storeAgain(id: string): Promise<string | undefined> {
    const { records, clock } = this.options;
    if (this.diskStories.listings.some((listing) => listing.id === id)) {
      return (await storeStory(records, await this.diskStories.compile(id), clock.now())).hash;
    }
    const entry = this.catalog.find((candidate) => candidate.id === id);
    return entry && this.download(entry);
  }
}

async function downloadEntry({ url, title, sha256: listed }: CatalogEntry, onProgress?: Progress) {
  const bytes = await downloadTrusted(url, MAX_STORY_BYTES, onProgress);
  if (sha256(bytes) === listed) return bytes;
  throw new Refusal(`The download of ${title} is not the file that the catalog lists: its SHA-256 hash differs.`);
}

export function fileNameIn(url: string): string {
  const name = URL.canParse(url) ? new URL(url).pathname.split('/').at(-1) : undefined;
  return decodeLeniently(name || 'story');
}
