import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, integer, text } from '../src/discord/handlers/command.js';
import { presentStories } from '../src/discord/presenters/stories.js';
import { shorten } from '../src/text.js';

/** A search is carried in its buttons' ids, which hold 100 characters. */
const MAX_SEARCH = 60;

export const stories = command({
  name: 'stories',
  description: 'List the stories that can be played here',
  options: {
    search: text('Words from a title, an author or a description', { maxLength: MAX_SEARCH }),
    page: integer('Which page', 1, 10_000),
  },
  skipsQueue: true,
  run: async (context, { search = '', page = 1 }) =>
    context.reply.show(await presentStories(context, shorten(search, MAX_SEARCH), page)),
  actions: [
    onAction(ACTIONS.storiesPage, {
      skipsQueue: true,
      run: async (context, { page, search }) =>
        context.reply.update(await presentStories(context, shorten(search, MAX_SEARCH), page)),
    }),
  ],
});
