import { command, integer, text } from '../src/discord/handlers/command.js';
import { storiesPosts } from '../src/discord/views/stories.js';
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
  run: async ({ app, place, reply, uploadBytes }, { search = '', page = 1 }) =>
    reply.show(await storiesPosts(app.library, place.scope, shorten(search, MAX_SEARCH), page, uploadBytes)),
  actions: {
    stories: {
      skipsQueue: true,
      run: async ({ app, place, reply, uploadBytes }, [page, ...search]) =>
        reply.update(
          await storiesPosts(
            app.library,
            place.scope,
            shorten(search.join(':'), MAX_SEARCH),
            Number(page),
            uploadBytes,
          ),
        ),
    },
  },
});
