import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, integer, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { MAX_SEARCH, presentStories, type StoriesQuery } from '../src/discord/presenters/stories.js';

const turnTo = {
  skipsQueue: true,
  run: async (context: ChannelContext, query: StoriesQuery) =>
    context.reply.update(await presentStories(context, query)),
};

export const stories = command({
  name: 'stories',
  description: 'Browse the stories that can be played here, or search for one',
  options: {
    search: text('Words from a title, an author or a description', { maxLength: MAX_SEARCH }),
    page: integer('Which page', 1, 10_000),
  },
  skipsQueue: true,
  run: async (context, query) => context.reply.show(await presentStories(context, query)),
  actions: [
    onAction(ACTIONS.pickCategory, turnTo),
    onAction(ACTIONS.categoryPage, turnTo),
    onAction(ACTIONS.storiesPage, turnTo),
  ],
});
