import { searchListings } from '../../library/listing.js';
import { Refusal } from '../../refusal.js';
import type { ChannelContext } from '../handlers/context.js';
import { pageOf } from '../views/components.js';
import type { Post } from '../views/posts.js';
import { type StoriesData, storiesPosts } from '../views/stories.js';
import { loadPicture } from './extras.js';

const PAGE_SIZE = 5;

export async function presentStories(context: ChannelContext, search: string, wantedPage: number): Promise<Post[]> {
  const { library } = context.app;
  const { scope } = context.place;
  const found = searchListings(await library.browse(scope), search);
  if (found.length === 0) throw new Refusal(`No story matches “${search}”. /stories by itself lists them all.`);
  const { items, page, pages } = pageOf(found, PAGE_SIZE, wantedPage);
  const entries: StoriesData['entries'] = [];
  for (const listing of items) {
    entries.push({ listing, cover: await loadPicture(context, 'thumbnail', () => library.cover(scope, listing)) });
  }
  return storiesPosts({ search, total: found.length, entries, page, pages });
}
