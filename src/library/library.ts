import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { storyPicture } from '../engine/pictures.js';
import type { Story, StoryInfo, StorySource } from '../engine/story.js';
import { Refusal } from '../refusal.js';
import type { EnginePool } from '../sandbox/pool.js';
import type { Services } from '../session/channel/channel.js';
import { requireSuitable } from '../session/channel/rights.js';
import type { Settings } from '../settings.js';
import { DamagedRecord } from '../store/envelope.js';
import { keys } from '../store/keys.js';
import type { Scope, StoryRef } from '../store/shapes.js';
import { claimStory, readStory, storeStory } from '../store/stories.js';
import { shorten } from '../text.js';
import { type CatalogEntry, catalogListing, readCatalogs } from './catalog.js';
import { titled } from './collection/descriptions.js';
import { STARTER_STORY } from './disk.js';
import { DiskStories } from './disk-stories.js';
import { Downloads, type Requester } from './downloads/downloads.js';
import { type FetchedFile, IfArchive } from './downloads/if-archive.js';
import { StoredDownloads } from './downloads/stored-downloads.js';
import { Engines } from './engines.js';
import { Ifdb } from './ifdb/client.js';
import { ifdbId, tuidIn } from './ifdb/listings.js';
import { IfdbSearch } from './ifdb/search.js';
import { Importer } from './importer.js';
import { findListing, type Listing, likelyListing, suitableFor } from './listing.js';
import { readStoryBytes, storyId } from './source/read.js';
import { Uploads } from './uploads.js';

const PICTURE_BYTES = 48 * 2 ** 20;
/** Leaves room in the 100 characters that Discord allows a menu's value. */
const MAX_ID = 80;

export type LibrarySettings = Pick<
  Settings,
  'STORIES_DIR' | 'UPLOADS' | 'IFDB_URL' | 'IF_ARCHIVE_URL' | 'DOWNLOADS_MB'
>;

export interface LibraryOptions extends Pick<Services, 'records' | 'locks' | 'clock'> {
  pool: EnginePool;
  settings: LibrarySettings;
  onFault(id: string, fault: string): void;
}

/** Every story that a server can play: its own, the host's, the catalog's and IFDB's, in that order of precedence. */
export class Library {
  readonly diskStories: DiskStories;
  readonly uploads: Uploads;
  readonly engines: Engines;
  readonly archive: IfArchive;
  private readonly catalog: CatalogEntry[];
  private readonly importer: Importer;
  private readonly downloads: Downloads;
  /** Undefined if the host has turned it off. */
  private readonly ifdb?: IfdbSearch;
  /** One at a time, since each holds a whole story in memory. */
  private readonly pictureReads = pLimit(1);
  private readonly pictures = new LRUCache<string, Uint8Array>({
    maxSize: PICTURE_BYTES,
    sizeCalculation: (bytes) => bytes.length + 200,
  });

  constructor(private readonly options: LibraryOptions) {
    const { settings, records, pool, clock, onFault } = options;
    const storiesDir = settings.STORIES_DIR;
    this.diskStories = new DiskStories(storiesDir, records, pool, clock, onFault);
    this.uploads = new Uploads(options);
    this.engines = new Engines(
      pool,
      (hash) => readStory(records, hash),
      (story, use) => this.withRepair(story, use),
    );
    this.importer = new Importer(pool);
    const archive = new IfArchive(settings.IF_ARCHIVE_URL, clock);
    this.archive = archive;
    this.catalog = readCatalogs(storiesDir).filter(({ url }) => archive.isOn || !archive.holds(url));
    const stored = new StoredDownloads(records, clock, settings.DOWNLOADS_MB);
    this.downloads = new Downloads(archive, stored, this.importer, clock);
    if (settings.UPLOADS && settings.IFDB_URL)
      this.ifdb = new IfdbSearch(new Ifdb(settings.IFDB_URL, clock), archive, clock);
  }

  get hasIfdb(): boolean {
    return this.ifdb !== undefined;
  }

  /** Undefined if the host or the server has turned it off. */
  async ifdbFor(scope: Scope): Promise<IfdbSearch | undefined> {
    return this.ifdb && (await this.options.records.get(keys.server(scope)))?.ifdb !== 'off' ? this.ifdb : undefined;
  }

  /** Every story with its title. Compiles nothing. */
  async list(scope: Scope): Promise<Listing[]> {
    await this.diskStories.describeAll();
    return this.listKnown(scope);
  }

  private async listKnown(scope: Scope): Promise<Listing[]> {
    await this.diskStories.ready();
    const all: Listing[] = [
      ...(await this.uploads.of(scope)).map(
        ({ id, info, format, isAdult }): Listing => ({ id, info, format, isAdult, origin: 'upload' }),
      ),
      ...this.diskStories.listings.sort((a, b) => Number(b.id === STARTER_STORY) - Number(a.id === STARTER_STORY)),
      ...this.catalog.map(catalogListing),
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

  /** By id or title, or a game on IFDB by its id there. Tries the cheapest list first, and asks IFDB nothing. */
  async lookUp(scope: Scope, name: string): Promise<Listing | undefined> {
    const listings = await this.listKnown(scope);
    const tuid = tuidIn(name);
    if (tuid) {
      const id = ifdbId(tuid);
      return listings.find((listing) => listing.tuid === tuid) ?? { id, origin: 'ifdb', info: { title: id }, tuid };
    }
    const known = findListing(listings, name);
    // A story on disk that has not been read yet may have the same title, and comes before the catalog.
    if (known && known.origin !== 'catalog') return known;
    await this.diskStories.findFiles();
    return findListing(await this.list(scope), name) ?? findListing(await this.browse(scope), name);
  }

  async find(scope: Scope, name: string): Promise<Listing> {
    return (await this.lookUp(scope, name)) ?? Promise.reject(await this.notFound(scope, name));
  }

  async notFound(scope: Scope, name: string): Promise<Refusal> {
    const skipped = this.diskStories.whySkipped(name);
    if (skipped) return new Refusal(skipped);
    const likely = likelyListing(suitableFor({}, await this.listKnown(scope)), name);
    const hint = likely ? ` Did you mean “${likely.id}”?` : '';
    return new Refusal(`There is no story called “${shorten(name, 100)}”.${hint} /stories lists them all.`);
  }

  /** Gets a story into the store, where a game can be pinned to it. */
  async prepare(scope: Scope, listing: Listing, who: Omit<Requester, 'scope'> = {}): Promise<StoryRef> {
    requireSuitable(who, { title: listing.info.title, isAdult: listing.isAdult });
    const story = await this.store(listing, { ...who, scope });
    // The Archive's mark comes only with the file.
    requireSuitable(who, story);
    return story;
  }

  private async store({ id, origin, tuid }: Listing, requester: Requester): Promise<StoryRef> {
    const { records, clock } = this.options;
    if (origin === 'disk') return this.diskStories.prepare(id);
    const ifdb = (await this.ifdbFor(requester.scope))?.client;
    if (origin === 'ifdb' && tuid) {
      if (ifdb) return this.downloads.fromIfdb(tuid, requester, ifdb);
      throw new Refusal(
        this.hasIfdb
          ? 'This server has turned off games from IFDB. Someone with Manage Server can change that with /library ifdb.'
          : 'The bot’s host has turned off games from IFDB. /stories lists what can be played.',
      );
    }
    const entry = this.catalog.find((candidate) => candidate.id === id);
    if (origin === 'catalog' && entry) {
      // Stores from before the download budget know a catalog's file by its hash alone.
      const [hash] = entry.sha256 ? await records.getEach([keys.prepared(entry.sha256)]) : [];
      const isStored = hash && (await claimStory(records, hash, clock.now()));
      if (isStored) return { id, title: entry.title, hash, trusted: false, isAdult: entry.isAdult };
      return this.downloads.fromCatalog(entry, requester, ifdb);
    }
    const upload = (await this.uploads.of(requester.scope)).find((candidate) => candidate.id === id);
    if (!upload) throw new Refusal(`“${id}” has been removed from this server's library.`);
    await claimStory(records, upload.hash, clock.now());
    return { id, title: upload.info.title, hash: upload.hash, trusted: false, isAdult: upload.isAdult };
  }

  /** Adds a server's own story, once its opening has run. */
  add(scope: Scope, fileName: string, fetch: () => Promise<Uint8Array | FetchedFile>) {
    const id = storyId(fileName).slice(0, MAX_ID).toWellFormed();
    let isAdult: boolean | undefined;
    const fetchBytes = async () => {
      const file = await fetch();
      if (file instanceof Uint8Array) return file;
      isAdult = file.isAdult || undefined;
      return file.bytes;
    };
    return this.importer.import(
      scope,
      fetchBytes,
      (bytes) => readStoryBytes(fileName, bytes),
      async (story, source) => {
        const upload = { id, info: await this.describe(story, source), isAdult };
        return { ...upload, ...(await this.uploads.add(scope, upload, story)) };
      },
    );
  }

  /** As a collection's story is described. One that fails when asked for its banner can still be played. */
  private async describe({ format, info }: Story, source: StorySource): Promise<StoryInfo> {
    if (format === 'ink') return info;
    const own = await this.options.pool
      .describe(source)
      .catch((error) => (error instanceof Refusal ? {} : Promise.reject(error)));
    return titled({ ...info, ...own }, source, info);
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
    return this.picture(await this.store(listing, { scope }), info.cover);
  }

  private async cachedPicture(owner: string, name: string, load: () => Promise<Story>) {
    const key = `${owner} ${name}`;
    const read = async () => new Uint8Array(storyPicture(await load(), name) ?? []);
    const bytes = this.pictures.get(key) ?? (await this.pictureReads(async () => this.pictures.get(key) ?? read()));
    this.pictures.set(key, bytes);
    return bytes.length > 0 ? bytes : undefined;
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
    await this.diskStories.ready();
    if (this.diskStories.listings.some((listing) => listing.id === id)) {
      return (await storeStory(records, await this.diskStories.compile(id), clock.now())).hash;
    }
    const entry = this.catalog.find((candidate) => candidate.id === id);
    return this.downloads.again(id, entry);
  }
}
