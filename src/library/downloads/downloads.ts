import { type Clock, DAY } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import { RateLimit } from '../../session/channel/rate-limit.js';
import { requireSuitable } from '../../session/channel/rights.js';
import type { DownloadedStory, Scope, StoryRef } from '../../store/shapes.js';
import { sha256 } from '../../store/stories.js';
import type { CatalogEntry } from '../catalog.js';
import type { Ifdb } from '../ifdb/client.js';
import { playableLinks, whyUnplayable } from '../ifdb/links.js';
import { ifdbId } from '../ifdb/listings.js';
import type { Importer } from '../importer.js';
import { BlockedFile, type IfArchive, MissingFile } from './if-archive.js';
import { OverBudget, type StoredDownloads } from './stored-downloads.js';
import { type Link, readDownload } from './unpack.js';

/** After this, a new game looks for a new release. */
const FRESH_MS = 7 * DAY;
const DOWNLOADS_PER_MINUTE = 10;
const MAX_LINKS_TRIED = 4;

export type Progress = (title: string, received: number, total: number | undefined) => void;

/** Who wants a story, and where. */
export interface Requester {
  scope: Scope;
  manages?: boolean;
  isAgeRestricted?: boolean;
  onProgress?: Progress;
}

interface Wanted {
  /** What the download is stored under. */
  name: string;
  id: string;
  title: string;
  isAdult?: boolean;
}

/** An address from a catalog is the host's choice, so it need not be public. */
type Source = Link & { isTrusted?: boolean; sha256?: string };

const wantedFor = ({ id, title, isAdult, url, file = '', sha256: pinned }: CatalogEntry): Wanted => ({
  name: pinned ?? sha256(Buffer.from(`${url}\n${file}`)),
  id,
  title,
  isAdult,
});

const refOf = ({ id, title, isAdult }: Omit<Wanted, 'name'>, stored: DownloadedStory): StoryRef => ({
  id,
  title,
  hash: stored.hash,
  trusted: false,
  isAdult: isAdult || stored.isAdult || undefined,
});

/** Gets the games of the catalog and of IFDB into the store, downloading each once for all servers. */
export class Downloads {
  private readonly underWay = new Map<string, { result: Promise<DownloadedStory>; watchers: Set<Progress> }>();
  private readonly rate: RateLimit;

  constructor(
    private readonly archive: IfArchive,
    private readonly stored: StoredDownloads,
    private readonly importer: Importer,
    private readonly clock: Clock,
  ) {
    this.rate = new RateLimit(DOWNLOADS_PER_MINUTE, 'download', clock);
  }

  /** If the Archive has moved the file, `ifdb` may know where to. */
  async fromCatalog(entry: CatalogEntry, requester: Requester, ifdb: Ifdb | undefined): Promise<StoryRef> {
    const wanted = wantedFor(entry);
    const copy = await this.stored.claim(wanted.name);
    if (copy && (entry.sha256 || this.isFresh(copy))) return refOf(wanted, copy);
    const findMoved = async (error: unknown) => {
      if (!(error instanceof MissingFile && entry.tuid && ifdb) || entry.sha256) throw error;
      const game = await ifdb.game(entry.tuid).catch(() => undefined);
      const links = game ? playableLinks(game, this.archive).filter(({ url }) => this.archive.holds(url)) : [];
      return links.length > 0 ? this.firstThatPlays(wanted, links, requester) : Promise.reject(error);
    };
    const download = this.firstThatPlays(wanted, [{ ...entry, isTrusted: true }], requester).catch(findMoved);
    return refOf(wanted, await orElse(wanted, download, copy));
  }

  async fromIfdb(tuid: string, requester: Requester, ifdb: Ifdb): Promise<StoryRef> {
    const id = ifdbId(tuid);
    const mayUse = ({ url }: Link) => requester.manages || this.archive.holds(url);
    const stored = await this.stored.claim(id);
    const copy = stored && mayUse(stored) ? stored : undefined;
    // Tags change, so IFDB is asked even about a game that is stored. That game still plays if IFDB does not answer.
    const game = await ifdb
      .game(tuid)
      .catch((error) => (copy && error instanceof Refusal ? undefined : Promise.reject(error)));
    if (!game) {
      if (copy) return refOf({ id, title: copy.info.title }, copy);
      throw new Refusal('IFDB has no game with that id. Find it by name with /stories search.');
    }
    const wanted = { name: id, id, title: game.title, isAdult: game.isAdult };
    requireSuitable(requester, wanted);
    if (copy && this.isFresh(copy)) return refOf(wanted, copy);
    const links = playableLinks(game, this.archive);
    if (!copy && links.length === 0) {
      throw new Refusal(`${game.title} cannot be played here. ${whyUnplayable(game, this.archive)}`);
    }
    if (!copy && !links.some(mayUse)) {
      throw new Refusal(`${game.title} is not in the IF Archive, so only someone with Manage Server can start it.`);
    }
    return refOf(wanted, await orElse(wanted, this.firstThatPlays(wanted, links.filter(mayUse), requester), copy));
  }

  /** For a story whose stored copy is damaged. Resolves to the hash of what its address holds now. */
  async again(id: string, entry: CatalogEntry | undefined): Promise<string | undefined> {
    const known = await this.stored.describe(entry ? wantedFor(entry).name : id);
    if (entry && (!known || known.url === entry.url)) {
      return (await this.download(wantedFor(entry), { ...entry, isTrusted: true })).hash;
    }
    if (!known) return undefined;
    const wanted = entry ? wantedFor(entry) : { name: id, id, title: known.info.title, isAdult: known.isAdult };
    return (await this.download(wanted, known)).hash;
  }

  private isFresh({ at }: DownloadedStory): boolean {
    return this.clock.now() - at < FRESH_MS;
  }

  /** If none does, the first link's failure is the one to tell of. */
  private async firstThatPlays(wanted: Wanted, sources: Source[], { scope, onProgress }: Requester) {
    this.rate.spend(scope);
    const failures: Refusal[] = [];
    for (const source of sources.slice(0, MAX_LINKS_TRIED)) {
      try {
        return await this.download(wanted, source, onProgress);
      } catch (error) {
        if (!(error instanceof Refusal) || error instanceof BlockedFile || error instanceof OverBudget) throw error;
        failures.push(error);
      }
    }
    const [first = new Refusal('It has no link that can be used.'), ...others] = failures;
    throw others.length > 0 ? new Refusal(`${first.message} Its other links failed too.`) : first;
  }

  /** Those who ask at the same time share one download, its progress and its failure. */
  private download(wanted: Wanted, source: Source, onProgress?: Progress): Promise<DownloadedStory> {
    const key = `${wanted.name} ${source.url}`;
    let download = this.underWay.get(key);
    if (!download) {
      const watchers = new Set<Progress>();
      const result = this.import(wanted, source, watchers).finally(() => this.underWay.delete(key));
      download = { result, watchers };
      this.underWay.set(key, download);
    }
    if (onProgress) download.watchers.add(onProgress);
    onProgress?.(wanted.title, 0, undefined);
    return download.result;
  }

  private import({ name, id, title, isAdult }: Wanted, source: Source, watchers: Set<Progress>) {
    const { url, file } = source;
    const isInArchive = this.archive.holds(url);
    let isMarked = false;
    const fetch = async () => {
      const fetched = await this.archive.fetch(url, {
        trustedOrigins: source.isTrusted ? [url] : [],
        onProgress(received, total) {
          for (const watcher of watchers) watcher(title, received, total);
        },
      });
      if (source.sha256 && sha256(fetched.bytes) !== source.sha256) {
        throw new Refusal('The download is not the file that the catalog lists: its SHA-256 hash differs.');
      }
      isMarked = fetched.isAdult;
      return fetched.bytes;
    };
    return this.importer.import(
      // The Archive is asked for one file at a time.
      isInArchive ? 'IF Archive' : name,
      fetch,
      (bytes) => readDownload(source, title, bytes),
      (story) => this.stored.keep(name, story, { id, info: { title }, url, file, isAdult: isAdult || isMarked }),
    );
  }
}

/** An older release is better than none. */
async function orElse({ title }: Wanted, download: Promise<DownloadedStory>, copy: DownloadedStory | undefined) {
  try {
    return await download;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (copy) return copy;
    throw new Refusal(`${title} could not be started. ${error.message}`);
  }
}
