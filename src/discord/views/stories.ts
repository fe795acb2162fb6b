import {
  type APIMessageTopLevelComponent,
  type APISectionAccessoryComponent,
  ButtonStyle,
  ComponentType,
} from 'discord.js';
import type { FittedPicture } from '../../images/pictures.js';
import { type Category, IFDB_SITE, type Listing } from '../../library/listing.js';
import { count, shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import type { Where } from '../actions/stories.js';
import { type CommandIds, linkCommands } from './commands.js';
import { button, MAX_OPTION_LENGTH, menuRow, pageRow, type Row } from './components.js';
import { bold, escaped, small } from './markdown.js';
import type { Post } from './posts.js';
import { entryOf, summaryOf } from './story-entry.js';

const PLAY = {
  here: { menu: ACTIONS.playStory, button: ACTIONS.startStory },
  thread: { menu: ACTIONS.playInThread, button: ACTIONS.startInThread },
};

const IFDB_CREDIT = `-# Listings and ratings from [IFDB](<${IFDB_SITE}>), CC BY 3.0 US`;

/** What a list needs in order to lead on to others. */
interface Navigation {
  where: Where;
  /** Those that have a story. */
  categories: readonly Category[];
  hasIfdb: boolean;
  commandIds: CommandIds;
}

export interface ChooserData extends Navigation {
  firstGames: Listing[];
  all: Listing[];
}

export interface StoriesData extends Navigation {
  category: Category;
  search: string;
  /** How many stories match, on all pages. */
  total: number;
  /** The places among them of this page's first and last, from 1. */
  range: [first: number, last: number];
  entries: { listing: Listing; cover?: FittedPicture }[];
  page: number;
  pages: number;
  /** How many on this page are left out, being for adults. */
  hidden: number;
  /** Why IFDB's games are missing. */
  ifdbFailure?: string;
}

function text(content: string) {
  return { type: ComponentType.TextDisplay, content } as const;
}

const beside = (content: string, accessory: APISectionAccessoryComponent | undefined): APIMessageTopLevelComponent =>
  accessory ? { type: ComponentType.Section, components: [text(content)], accessory } : text(content);

/** On a phone, stories with no line between them read as one paragraph. */
const ruled = (entries: APIMessageTopLevelComponent[]) =>
  entries.flatMap((entry): APIMessageTopLevelComponent[] => [{ type: ComponentType.Separator }, entry]);

function storyMenu(placeholder: string, where: Where, listings: readonly Listing[]): Row[] {
  const playable = listings.filter(({ id, fault }) => !fault && id.length <= MAX_OPTION_LENGTH);
  const options = playable.map((listing) => ({
    label: listing.info.title,
    value: listing.id,
    description: listing.origin === 'ifdb' ? summaryOf(listing) : (listing.info.blurb ?? listing.info.author),
  }));
  return menuRow(placeholder, PLAY[where].menu.id(), options);
}

function categoryMenu({ where, categories }: Navigation): Row[] {
  const options = categories.map(({ key, name, description }) => ({ label: name, value: key, description }));
  const hasKinds = categories.some(({ key }) => key === 'mystery');
  return menuRow(hasKinds ? 'Browse: short, mystery, comedy…' : 'Browse…', ACTIONS.pickCategory.id({ where }), options);
}

const searchAdvice = ({ hasIfdb, commandIds }: Navigation) =>
  linkCommands(hasIfdb ? '-# Know a game? /play finds thousands by name.' : '-# /stories lists them all.', commandIds);

/** For someone who has named no story: a few that start with one tap, and the way to the rest. */
export function chooserPosts(data: ChooserData): Post[] {
  const { where, firstGames, all } = data;
  const playButton = ({ id }: Listing) => button('Play', PLAY[where].button.id({ storyId: id }), ButtonStyle.Success);
  const advice = firstGames.length > 0 ? '\nNew to text adventures? Start here.' : '';
  const components = [
    text(`### Pick a story${advice}`),
    ...ruled(firstGames.map((listing) => beside(entryOf(listing, true), playButton(listing)))),
    ...storyMenu('Play another…', where, all),
    ...categoryMenu(data),
    text(searchAdvice(data)),
  ];
  return [{ components, files: [] }];
}

export function storiesPosts(data: StoriesData): Post[] {
  const { where, category, search, total, range, entries, page, pages, hidden, ifdbFailure } = data;
  const listings = entries.map(({ listing }) => listing);
  const files = entries.map(
    ({ cover }, index) => cover && { name: `cover-${index}.${cover.extension}`, data: cover.data },
  );
  const sections = listings.map((listing, index) => {
    const file = files[index];
    const url = file ? `attachment://${file.name}` : listing.coverUrl;
    const description = shorten(`The cover of ${listing.info.title}`, 200);
    return beside(entryOf(listing), url ? { type: ComponentType.Thumbnail, media: { url }, description } : undefined);
  });
  const part = pages > 1 ? `${[...new Set(range)].join('–')} of ` : '';
  const amount = total === 1 ? '1 story' : `${part}${total} stories`;
  const inCategory = category.key === 'all' ? bold(amount) : `${bold(category.name)} · ${amount}`;
  const heading = search ? bold(`${amount} for “${search}”`) : inCategory;
  const remarks = [
    hidden > 0 && small(`Left out: ${count(hidden, 'game')} for adults, shown only in age-restricted channels.`),
    ifdbFailure && `⚠️ I could not search online for more. ${escaped(ifdbFailure)}`,
    listings.some(({ origin, rating }) => origin === 'ifdb' || rating) && IFDB_CREDIT,
    !search && data.hasIfdb && searchAdvice(data),
  ].filter(Boolean);
  const components = [
    text(heading),
    ...ruled(sections),
    ...storyMenu('Play one of these…', where, listings),
    ...pageRow(page, pages, (next) => ACTIONS.categoryPage.id({ where, category: category.key, page: next, search })),
    ...(search ? [] : categoryMenu(data)),
    ...(remarks.length > 0 ? [text(remarks.join('\n'))] : []),
  ];
  return [{ components, files: files.filter((file) => file !== undefined) }];
}
