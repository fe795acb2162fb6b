import { distance } from 'fastest-levenshtein';
import type { StoryFormat, StoryInfo } from '../engine/story.js';

/** A story as the library lists it. */
export interface Listing {
  id: string;
  origin: 'disk' | 'catalog' | 'upload' | 'ifdb';
  info: StoryInfo;
  /** Unknown until the story has been read. */
  format?: StoryFormat;
  /** Why it cannot be played. */
  fault?: string;
  /** About how long it takes to finish. */
  minutes?: number;
  tags?: readonly Tag[];
  /** Only for age-restricted channels. */
  isAdult?: boolean;
  /** The rest is from IFDB, starting with its id there. */
  tuid?: string;
  year?: string;
  rating?: { average: number; count: number };
  coverUrl?: string;
  /** The IF Archive has no copy, so starting it takes Manage Server. */
  isForManagers?: boolean;
}

/** Whom a story suits, then what kind it is. */
export const TAGS = [
  'beginners',
  'group',
  'mystery',
  'comedy',
  'horror',
  'fantasy',
  'sci-fi',
  'puzzles',
  'drama',
] as const;

export type Tag = (typeof TAGS)[number];

export interface Category {
  /** Posted menus hold it. */
  key: string;
  name: string;
  description: string;
  includes(listing: Listing): boolean;
}

/** Players and Discord follow these links, so they never use IFDB_URL, which may be private. */
export const IFDB_SITE = 'https://ifdb.org';

export const ifdbPage = (tuid: string) => `${IFDB_SITE}/viewgame?id=${tuid}`;

const fold = (text: string) =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]+/gu, '');

/** People leave out an article or a subtitle. */
const shortTitle = (title: string) => fold(title.replace(/^(?:the|an?) /i, '').replace(/: .*| \(.*\)$/, ''));

export const hasTitle = (title: string, typed: string) =>
  fold(typed) !== '' && [fold(title), shortTitle(title)].includes(fold(typed));

/** By id, or else by title. */
export function findListing(listings: Listing[], typed: string): Listing | undefined {
  const wanted = fold(typed);
  return (
    listings.find(({ id }) => id === typed.toLowerCase()) ??
    listings.find(({ id, info }) => wanted !== '' && (fold(id) === wanted || fold(info.title) === wanted)) ??
    listings.find(({ info }) => hasTitle(info.title, typed))
  );
}

/** Those that have every word, with matches in the title first, and those at its start before the rest. */
export function searchListings(listings: Listing[], query: string): Listing[] {
  const words = query.split(/\s+/).map(fold).filter(Boolean);
  const has = (...texts: (string | undefined)[]) =>
    words.every((word) => texts.some((text) => text && fold(text).includes(word)));
  const named = listings.filter(({ id, info }) => has(id, info.title));
  const described = listings.filter(({ id, info, tags = [] }) => has(id, info.title, info.author, info.blurb, ...tags));
  const starting = named.filter(({ info }) =>
    [fold(info.title), shortTitle(info.title)].some((title) => title.startsWith(words.join(''))),
  );
  return [...new Set([...starting, ...named, ...described])];
}

/** Those that may be shown in a channel. */
export const suitableFor = ({ isAgeRestricted }: { isAgeRestricted?: boolean }, listings: Listing[]) =>
  listings.filter(({ isAdult }) => isAgeRestricted || !isAdult);

export function misspeltListing(listings: Listing[], typed: string): Listing | undefined {
  const isClose = (name: string) => distance(fold(name), fold(typed)) <= Math.floor(typed.length / 4);
  return listings.find(({ id, info }) => isClose(id) || isClose(info.title));
}

/** What a name that matches nothing was probably meant to be. */
export const likelyListing = (listings: Listing[], typed: string): Listing | undefined =>
  misspeltListing(listings, typed) ?? searchListings(listings, typed)[0];
