import { ALL_STORIES, CATEGORIES, FIRST_GAMES } from '../../library/categories.js';
import { suitableFor } from '../../library/listing.js';
import { isInLocale, isNotEnglish, localeFirst } from '../../library/locale.js';
import { type Found, searchStories } from '../../library/search.js';
import { Refusal } from '../../refusal.js';
import { shorten } from '../../text.js';
import type { Where } from '../actions/stories.js';
import type { ChannelContext } from '../handlers/context.js';
import { pageOf } from '../views/components.js';
import type { Post } from '../views/posts.js';
import { chooserPosts, type StoriesData, storiesPosts } from '../views/stories.js';
import { loadPicture } from './extras.js';

const PAGE_SIZE = 5;
const FIRST_GAMES_SHOWN = 3;
/** A search is carried in its buttons' ids, which hold 100 characters. */
export const MAX_SEARCH = 60;

export interface StoriesQuery {
  where?: Where;
  /** A category's key. */
  category?: string;
  search?: string;
  page?: number;
}

async function loadLibrary({ app: { library, commandIds }, place, locale }: ChannelContext, where: Where) {
  const all = localeFirst(locale, suitableFor(place, await library.browse(place.scope)));
  const ifdb = await library.ifdbFor(place.scope);
  const categories = CATEGORIES.filter(({ includes }) => all.some(includes));
  return { all, ifdb, navigation: { where, categories, hasIfdb: ifdb !== undefined, commandIds } };
}

export async function presentChooser(context: ChannelContext, where: Where): Promise<Post[]> {
  const { all, navigation } = await loadLibrary(context, where);
  const firstGames = all
    .filter((listing) => FIRST_GAMES.includes(listing) && !listing.fault)
    .filter((listing) => !isNotEnglish(listing) || isInLocale(context.locale, listing))
    .slice(0, FIRST_GAMES_SHOWN);
  return chooserPosts({ ...navigation, firstGames, all });
}

/** `searched` is the search's result, if the caller has it already. */
export async function presentStories(context: ChannelContext, query: StoriesQuery, searched?: Found): Promise<Post[]> {
  const { app, place } = context;
  const { library } = app;
  const search = shorten(query.search ?? '', MAX_SEARCH);
  const category = CATEGORIES.find(({ key }) => key === query.category) ?? ALL_STORIES;
  const { all, ifdb, navigation } = await loadLibrary(context, query.where ?? 'here');
  const found: Found = search
    ? (searched ?? (await searchStories(library, place.scope, search)))
    : { listings: all.filter(category.includes) };
  const { listings, ifdbFailure } = found;
  if (search && listings.length === 0) {
    throw new Refusal(
      ifdbFailure
        ? `I have no story like “${search}”, and could not search online for it. ${ifdbFailure}\n/stories lists what you can play now.`
        : `No story matches “${search}”${ifdb ? ', here or on IFDB' : ''}. /stories by itself lists them all.`,
    );
  }
  const { items, page, pages } = pageOf(listings, PAGE_SIZE, query.page ?? 1);
  // A search's rows have no tags, so adult games can be left out only a page at a time.
  const shown = suitableFor(place, search && ifdb && !ifdbFailure ? await ifdb.withDetails(items) : items);
  const entries: StoriesData['entries'] = [];
  for (const listing of shown) {
    entries.push({
      listing,
      cover: await loadPicture(context, 'thumbnail', () => library.cover(place.scope, listing)),
    });
  }
  const hidden = items.length - shown.length;
  const before = (page - 1) * PAGE_SIZE;
  return storiesPosts({
    ...navigation,
    category,
    search,
    total: listings.length,
    range: [before + 1, before + items.length],
    entries,
    page,
    pages,
    hidden,
    ifdbFailure,
  });
}
