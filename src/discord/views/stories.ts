import type { Library } from '../../library/library.js';
import { type Listing, searchListings } from '../../library/listing.js';
import { Refusal } from '../../refusal.js';
import type { Scope } from '../../store/shapes.js';
import { count, shorten } from '../../text.js';
import { actionId, menuRow, pageOf, pageRow, type Row } from './components.js';
import { bold, escaped, small } from './markdown.js';
import { picturePiece } from './pictures.js';
import { type Piece, smallText } from './pieces.js';
import { APART, type Post, postsOf } from './posts.js';

const PAGE = 5;
const MAX_VALUE = 100;
/** Each story's share of a message, once escaped. */
const ENTRY_CHARACTERS = 360;

export function storyMenu(action: string, listings: readonly Listing[]): Row[] {
  const playable = listings.filter(({ id, fault }) => !fault && id.length <= MAX_VALUE);
  const options = playable.map(({ id, info }) => ({
    label: info.title,
    value: id,
    description: info.blurb ?? info.author,
  }));
  return menuRow('Play…', action, options);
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

export async function storiesPosts(
  library: Library,
  scope: Scope,
  query: string,
  wanted: number,
  uploadBytes: number,
): Promise<Post[]> {
  const found = searchListings(await library.browse(scope), query);
  if (found.length === 0) throw new Refusal(`No story matches “${query}”. /stories by itself lists them all.`);
  const { items, page, pages } = pageOf(found, PAGE, wanted);
  const pieces: Piece[] = smallText(found.length === 1 ? count(1, 'story') : `${found.length} stories`);
  for (const [index, listing] of items.entries()) {
    const cover = {
      kind: 'thumbnail',
      name: `cover-${index}`,
      alt: `The cover of ${listing.info.title}`,
      uploadBytes,
    } as const;
    pieces.push(...(await picturePiece(() => library.cover(scope, listing), cover)), {
      kind: 'text',
      text: entryOf(listing),
      gap: APART,
    });
  }
  return postsOf(pieces, [
    ...storyMenu('play', items),
    ...pageRow(page, pages, (next) => actionId('stories', next, query)),
  ]);
}
