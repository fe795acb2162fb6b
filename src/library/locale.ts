// Which stories suit the language that someone has set Discord to.
import { english } from '../language/en/index.js';
import { findLanguage } from '../language/languages.js';
import type { Listing } from './listing.js';

export const isNotEnglish = ({ info }: Listing) => (findLanguage(info.language ?? '') ?? english) !== english;

/** False for English, so that a server's own stories keep their place for those who leave Discord as it came. */
export const isInLocale = (locale: string | undefined, listing: Listing) =>
  isNotEnglish(listing) && findLanguage(listing.info.language ?? '') === findLanguage(locale ?? '');

export const localeFirst = (locale: string | undefined, listings: readonly Listing[]): Listing[] =>
  listings.toSorted((a, b) => Number(isInLocale(locale, b)) - Number(isInLocale(locale, a)));
