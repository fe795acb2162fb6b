import { LRUCache } from 'lru-cache';
import { type Clock, SECOND } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import type { IfArchive } from '../downloads/if-archive.js';
import { hasTitle, type Listing, searchListings } from '../listing.js';
import type { Ifdb } from './client.js';
import { gameListing, rowListing } from './listings.js';
import type { IfdbRow } from './replies.js';

/** How long a page of results may spend on full listings. */
const DETAILS_MS = 4 * SECOND;
const MIN_TYPED = 3;
const TYPING_PAUSE_MS = 600;
/** Between searches that come of typing, over all users. */
const TYPING_GAP_MS = 2 * SECOND;
/** With the pause, this leaves time to answer Discord. */
const SUGGESTION_WAIT_MS = 1000;

const WEB_SYSTEMS = /twine|choicescript|texture|quest|ren'?py|unity|javascript|html/i;

/** Finds games on IFDB, as listings. */
export class IfdbSearch {
  /** Ends the pause that follows each typist's latest keystroke. */
  private readonly pauses = new LRUCache<string, () => void>({ max: 1000 });
  private nextTypedSearch = 0;

  constructor(
    readonly client: Ifdb,
    private readonly archive: IfArchive,
    private readonly clock: Clock,
  ) {}

  async find(words: string): Promise<Listing[]> {
    return this.ranked(await this.client.search(words), words);
  }

  /** Adds what only a game's full listing tells, for as many as IFDB gives in time. */
  async withDetails(listings: Listing[]): Promise<Listing[]> {
    const deadline = this.clock.now() + DETAILS_MS;
    for (const { tuid } of listings) {
      if (tuid && this.clock.now() < deadline) await this.client.game(tuid).catch(ignoreRefusal);
    }
    return listings.map((listing) => this.withKnownDetails(listing));
  }

  /** From earlier answers alone. */
  known(typed: string): Listing[] {
    if (typed.length < MIN_TYPED) return [];
    const answered = this.client.knownSearch(typed);
    if (answered) return this.ranked(answered, typed);
    return searchListings(this.ranked(this.client.knownRows, typed), typed);
  }

  /** The same after a search, if the typist pauses and IFDB is quick. A late answer serves the next keystroke. */
  async suggest(typed: string, typist: string): Promise<Listing[]> {
    this.stopWaitingFor(typist);
    const isWorthAsking = typed.length >= MIN_TYPED && !this.client.knownSearch(typed);
    if (isWorthAsking && (await this.pauseOf(typist)) && this.clock.now() >= this.nextTypedSearch) {
      this.nextTypedSearch = this.clock.now() + TYPING_GAP_MS;
      await new Promise((resolve, reject) => {
        const cancel = this.clock.after(SUGGESTION_WAIT_MS, () => resolve(undefined));
        this.client.search(typed).catch(ignoreRefusal).then(resolve, reject).finally(cancel);
      });
    }
    return this.known(typed);
  }

  stopWaitingFor(typist: string): void {
    this.pauses.get(typist)?.();
    this.pauses.delete(typist);
  }

  /** False if another keystroke comes first. */
  private pauseOf(typist: string): Promise<boolean> {
    return new Promise((resolve) => {
      const cancel = this.clock.after(TYPING_PAUSE_MS, () => resolve(true));
      this.pauses.set(typist, () => {
        cancel();
        resolve(false);
      });
    });
  }

  /** The very title first, and games that probably need a browser last. */
  private ranked(rows: IfdbRow[], words: string): Listing[] {
    const rank = ({ title, system = '' }: IfdbRow) =>
      (hasTitle(title, words) ? 0 : 2) + Number(WEB_SYSTEMS.test(system));
    return rows
      .map((row) => ({ row, rank: rank(row) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ row }) => this.withKnownDetails(rowListing(row)));
  }

  private withKnownDetails(listing: Listing): Listing {
    const game = listing.tuid ? this.client.knownGame(listing.tuid) : undefined;
    if (!game) return listing;
    const details = gameListing(game, this.archive);
    if (listing.origin === 'ifdb') return { ...details, id: listing.id };
    const { year, rating, coverUrl, isAdult } = details;
    return { ...listing, year, rating, coverUrl, isAdult: listing.isAdult || isAdult };
  }
}

function ignoreRefusal(error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
}
