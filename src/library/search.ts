import { Refusal } from '../refusal.js';
import type { Scope } from '../store/shapes.js';
import { tuidIn } from './ifdb/listings.js';
import type { Library } from './library.js';
import { type Listing, misspeltListing, searchListings } from './listing.js';

/** With this many of its own to suggest, the bot does not ask IFDB for more. */
const ENOUGH_SUGGESTIONS = 3;

export interface Found {
  listings: Listing[];
  /** Why IFDB's games are missing. */
  ifdbFailure?: string;
}

/** The server's own stories that match, then IFDB's. */
export async function searchStories(library: Library, scope: Scope, words: string): Promise<Found> {
  const all = await library.browse(scope);
  const ifdb = await library.ifdbFor(scope);
  const matching = searchListings(all, words);
  const misspelt = matching.length === 0 ? misspeltListing(all, words) : undefined;
  const own = misspelt ? [misspelt] : matching;
  try {
    return { listings: afterOwn(own, all, (await ifdb?.find(words)) ?? []) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { listings: own, ifdbFailure: error.message };
  }
}

/** The same while a name is being typed. `typist` tells one person's keystrokes from another's. */
export async function suggestStories(
  library: Library,
  scope: Scope,
  typed: string,
  typist: string,
): Promise<Listing[]> {
  const ifdb = await library.ifdbFor(scope);
  ifdb?.stopWaitingFor(typist);
  const all = await library.list(scope);
  const own = searchListings(all, typed);
  if (!ifdb || tuidIn(typed)) return own;
  const searched = own.length < ENOUGH_SUGGESTIONS ? ifdb.suggest(typed, typist) : undefined;
  // What the bot has of its own is never held back for IFDB, whose answer then serves the next keystroke.
  searched?.catch(() => {});
  const found = searched && own.length === 0 ? await searched : ifdb.known(typed);
  return afterOwn(own, all, found);
}

/** A catalog game that IFDB found too is listed once, as the catalog's, with IFDB's rating. */
function afterOwn(own: Listing[], all: Listing[], found: Listing[]): Listing[] {
  const catalog = new Map(all.filter(({ tuid }) => tuid).map((listing) => [listing.tuid, listing]));
  const merged = found.map((listing) => {
    const entry = catalog.get(listing.tuid);
    return entry ? { ...entry, rating: listing.rating, year: listing.year } : listing;
  });
  return [...new Map([...own, ...merged].map((listing) => [listing.id, listing])).values()];
}
