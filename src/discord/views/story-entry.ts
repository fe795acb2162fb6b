// How one story reads in a list.
import { ifdbPage, type Listing } from '../../library/listing.js';
import { count, shorten } from '../../text.js';
import { bold, escaped, small } from './markdown.js';

/** Each story's share of a message, once escaped. */
const ENTRY_CHARACTERS = 620;
const MAX_BLURB = 170;

function lengthOf({ minutes }: Listing): string | undefined {
  if (!minutes) return undefined;
  if (minutes < 55) return `${Math.max(1, Math.round(minutes / 5)) * 5} min`;
  return count(minutes < 180 ? Math.round(minutes / 30) / 2 : Math.round(minutes / 60), 'hour');
}

const ratingOf = ({ rating }: Listing) =>
  rating && `★ ${rating.average.toFixed(1)} (${rating.count.toLocaleString('en')})`;

const dotted = (parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' · ');

/** For a menu or a suggestion, as plain text. */
export const summaryOf = (listing: Listing) =>
  dotted([listing.info.author && shorten(listing.info.author, 30), lengthOf(listing), ratingOf(listing)]);

export function suggestionFor(listing: Listing): { name: string; value: string } {
  const { id, origin, info, fault } = listing;
  if (origin === 'disk' || origin === 'upload') {
    return { name: info.title === id ? id : `${info.title} (${id})`, value: id };
  }
  const about = fault ? 'cannot be played here' : summaryOf(listing);
  return { name: dotted([shorten(info.title, 45), about, origin === 'ifdb' && 'IFDB']), value: id };
}

/** The whole words of the title in a downloadable story's suggestion, as `cleanLine` leaves it. Undefined for other text. */
export const titleInSuggestion = (label: string) => /^(.+?)(?: \S*\.{3})? · /.exec(label)?.[1];

function factsOf(listing: Listing): string {
  const { id, origin, tags = [], tuid, year, isAdult, isForManagers } = listing;
  const facts = dotted([
    ratingOf(listing),
    lengthOf(listing),
    year,
    tags.includes('beginners') && 'for beginners',
    tags.includes('group') && 'good with friends',
    isAdult && '18+',
    isForManagers && 'needs Manage Server',
    origin === 'upload' && 'this server’s own',
    (origin === 'disk' || origin === 'upload') && `/play ${shorten(id, 60)}`,
  ]);
  const link = tuid && `[IFDB](<${ifdbPage(tuid)}>)`;
  return facts ? dotted([small(facts), link]) : link ? `-# ${link}` : '';
}

/** `isBrief` gives its length alone under the blurb. */
export function entryOf(listing: Listing, isBrief = false): string {
  const { info, fault } = listing;
  const heading = `${bold(shorten(info.title, 60))}${info.author ? ` by ${escaped(shorten(info.author, 40))}` : ''}`;
  const duration = lengthOf(listing);
  const facts = isBrief ? (duration ? small(duration) : '') : factsOf(listing);
  const about = (fault ? `🚫 Cannot be played. ${fault}` : (info.blurb ?? '')).replace(/\s+/g, ' ');
  const room = ENTRY_CHARACTERS - heading.length - facts.length;
  let length = fault ? 2 * MAX_BLURB : MAX_BLURB;
  while (length > 10 && escaped(shorten(about, length)).length > room) length -= 10;
  return [heading, escaped(shorten(about, length)), facts].filter(Boolean).join('\n');
}
