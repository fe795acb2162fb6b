import type { FittedPicture } from '../../images/pictures.js';
import type { Listing } from '../../library/listing.js';
import { count, shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { MAX_OPTION_LENGTH, menuRow, pageRow, type Row } from './components.js';
import { bold, escaped, small } from './markdown.js';
import { picturePiece } from './pictures.js';
import { type Piece, smallText } from './pieces.js';
import { type Post, postsOf, SEPARATE_GAP } from './posts.js';

/** Each story's share of a message, once escaped. */
const ENTRY_CHARACTERS = 360;

export interface StoriesData {
  search: string;
  /** How many stories match, on all pages. */
  total: number;
  entries: { listing: Listing; cover?: FittedPicture }[];
  page: number;
  pages: number;
}

export function storyMenu(action: typeof ACTIONS.playStory, listings: readonly Listing[]): Row[] {
  const playable = listings.filter(({ id, fault }) => !fault && id.length <= MAX_OPTION_LENGTH);
  const options = playable.map(({ id, info }) => ({
    label: info.title,
    value: id,
    description: info.blurb ?? info.author,
  }));
  return menuRow('Play…', action.id(), options);
}

function entryOf({ id, info, origin, fault }: Listing): string {
  const remarks = { disk: '', catalog: ' · downloaded when first played', upload: ' · this server’s own' };
  const heading = `${bold(shorten(info.title, 50))}${info.author ? ` by ${escaped(shorten(info.author, 30))}` : ''}`;
  const footer = small(`/play ${shorten(id, 60)}${remarks[origin]}`);
  const about = (fault ? `Cannot be played. ${fault}` : (info.blurb ?? '')).replace(/\s+/g, ' ');
  let blurb = escaped(about);
  for (
    let length = ENTRY_CHARACTERS;
    length > 0 && (heading + blurb + footer).length > ENTRY_CHARACTERS;
    length -= 10
  ) {
    blurb = escaped(shorten(about, length));
  }
  return [heading, blurb, footer].filter(Boolean).join('\n');
}

export function storiesPosts({ search, total, entries, page, pages }: StoriesData): Post[] {
  const pieces = entries.flatMap(({ listing, cover }, index): Piece[] => [
    ...(cover ? [picturePiece('thumbnail', cover, `cover-${index}`, `The cover of ${listing.info.title}`)] : []),
    { kind: 'text', text: entryOf(listing), gap: SEPARATE_GAP },
  ]);
  const listings = entries.map(({ listing }) => listing);
  return postsOf(
    [...smallText(total === 1 ? count(1, 'story') : `${total} stories`), ...pieces],
    [
      ...storyMenu(ACTIONS.playStory, listings),
      ...pageRow(page, pages, (next) => ACTIONS.storiesPage.id({ page: next, search })),
    ],
  );
}
