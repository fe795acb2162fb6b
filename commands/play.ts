import { ACTIONS } from '../src/discord/actions/actions.js';
import type { Where } from '../src/discord/actions/stories.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, flag, isLabelOf, type Suggest, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { startHere, startInThread } from '../src/discord/handlers/starting.js';
import { MAX_SEARCH, presentChooser, presentStories } from '../src/discord/presenters/stories.js';
import { suggestionFor, titleInSuggestion } from '../src/discord/views/story-entry.js';
import { hasTitle, type Listing, suitableFor } from '../src/library/listing.js';
import { localeFirst } from '../src/library/locale.js';
import { searchStories, suggestStories } from '../src/library/search.js';
import { shorten } from '../src/text.js';

const SEARCH_LABEL = /^Search IFDB for “(.*)”$/;

const start = (context: ChannelContext, listing: Listing, where: Where, fresh = false) =>
  where === 'thread' ? startInThread(context, listing) : startHere(context, listing, fresh);

/** What a suggestion stands for, if Discord sent its label. Any other name stands for itself. */
async function nameMeant({ app: { library }, place }: ChannelContext, given: string): Promise<string> {
  const title = titleInSuggestion(given);
  if (!title && !/[).]$/.test(given)) return SEARCH_LABEL.exec(given)?.[1] ?? given;
  const labelled = (listings: Listing[]) => listings.find((listing) => isLabelOf(given, suggestionFor(listing)))?.id;
  const own = labelled(await library.list(place.scope));
  if (own || !title) return own ?? given;
  return labelled((await searchStories(library, place.scope, title)).listings) ?? title;
}

/** A name that is not in the library is searched for. It starts only if one game has that very title. */
async function playNamed(context: ChannelContext, name: string, where: Where, fresh: boolean): Promise<unknown> {
  const { app, place, reply } = context;
  const listing = await app.library.lookUp(place.scope, name);
  if (listing) return start(context, listing, where, fresh);
  if (!(await app.library.ifdbFor(place.scope))) throw await app.library.notFound(place.scope, name);
  const search = shorten(name, MAX_SEARCH);
  const found = await searchStories(app.library, place.scope, search);
  const [titled, ...namesakes] = found.listings.filter(({ info }) => hasTitle(info.title, name));
  if (titled && namesakes.length === 0) return start(context, titled, where, fresh);
  if (app.library.diskStories.whySkipped(name)) throw await app.library.notFound(place.scope, name);
  return reply.ephemeral(await presentStories(context, { where, search }, found));
}

const suggest: Suggest = async (typed, { place }, { library }, userId, locale) => {
  const found = suitableFor(place, await suggestStories(library, place.scope, typed, userId));
  // Once something is typed, the closest match comes first, whatever its language.
  const listings = typed ? found : localeFirst(locale, found);
  if (listings.length > 0 || !(await library.ifdbFor(place.scope))) return listings.slice(0, 100).map(suggestionFor);
  // Discord's own "No options match" would suggest that sending the command is no use.
  return [{ name: `Search IFDB for “${shorten(typed, MAX_SEARCH)}”`, value: typed }];
};

const picked = (where: Where) => ({
  skipsQueue: where === 'thread',
  run: async (context: ChannelContext, { storyId }: { storyId: string }) =>
    start(context, await context.app.library.find(context.place.scope, storyId), where),
});

export const play = command({
  name: 'play',
  description: 'Start or resume a story here',
  options: {
    story: text('A game’s name. Leave it out for help choosing', { suggest }),
    thread: flag('Open a thread for the game, or in a forum a new post'),
    new: flag('Begin a new game, even if this channel has one of this story'),
  },
  skipsQueueWith: ({ story, thread }) => thread || !story,
  async run(context, { story, thread, new: fresh }) {
    const where = thread ? 'thread' : 'here';
    return story
      ? playNamed(context, await nameMeant(context, story), where, fresh)
      : context.reply.ephemeral(await presentChooser(context, where));
  },
  actions: [
    onAction(ACTIONS.playStory, picked('here')),
    onAction(ACTIONS.startStory, picked('here')),
    onAction(ACTIONS.playInThread, picked('thread')),
    onAction(ACTIONS.startInThread, picked('thread')),
  ],
});
