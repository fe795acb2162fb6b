import { command, integer } from '../src/discord/handlers/command.js';
import { requireSameGame } from '../src/discord/handlers/moves.js';
import { journalPosts } from '../src/discord/views/journal.js';

export const journal = command({
  name: 'journal',
  description: 'Show the goals, and what people have said',
  options: { page: integer('Which page', 1, 10_000) },
  run: async ({ channel, reply }, { page = 1 }) => reply.show(await journalPosts(await channel.requireGame(), page)),
  actions: {
    journal: {
      run: async (context, [gameId, page]) =>
        context.reply.update(await journalPosts(await requireSameGame(context, gameId), Number(page))),
    },
  },
});
