import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, integer } from '../src/discord/handlers/command.js';
import { requireSameGame } from '../src/discord/handlers/moves.js';
import { presentJournal } from '../src/discord/presenters/journal.js';

export const journal = command({
  name: 'journal',
  description: 'Show the goals, and what people have said',
  options: { page: integer('Which page', 1, 10_000) },
  run: async ({ channel, reply }, { page = 1 }) => reply.show(await presentJournal(await channel.requireGame(), page)),
  actions: [
    onAction(ACTIONS.journalPage, {
      run: async (context, { gameId, page }) =>
        context.reply.browse(await presentJournal(await requireSameGame(context, gameId), page)),
    }),
  ],
});
