import { distance } from 'fastest-levenshtein';
import type { StoryFormat, StoryInfo } from '../engine/story.js';

/** A story as the library lists it. */
export interface Listing {
  id: string;
  origin: 'disk' | 'catalog' | 'upload';
  info: StoryInfo;
  /** Unknown until the story has been read. */
  format?: StoryFormat;
  /** Why it cannot be played. */
  fault?: string;
}

const fold = (text: string) =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]+/gu, '');

/** By id, or else by title. */
export function findListing(listings: Listing[], typed: string): Listing | undefined {
  const wanted = fold(typed);
  return (
    listings.find(({ id }) => id === typed.toLowerCase()) ??
    listings.find(({ id, info }) => wanted !== '' && (fold(id) === wanted || fold(info.title) === wanted))
  );
}

/** Those that have every word, with matches in the title first. */
export function searchListings(listings: Listing[], query: string): Listing[] {
  const words = query.split(/\s+/).map(fold).filter(Boolean);
  const has = (...texts: (string | undefined)[]) =>
    words.every((word) => texts.some((text) => text && fold(text).includes(word)));
  const named = listings.filter(({ id, info }) => has(id, info.title));
  const described = listings.filter(({ id, info }) => has(id, info.title, info.author, info.blurb));
  return [...new Set([...named, ...described])];
}

/** What a name that matches nothing was probably meant to be. */
export function likelyListing(listings: Listing[], typed: string): Listing | undefined {
  const isClose = (name: string) => distance(fold(name), fold(typed)) <= Math.floor(typed.length / 4);
  return listings.find(({ id, info }) => isClose(id) || isClose(info.title)) ?? searchListings(listings, typed)[0];
}
