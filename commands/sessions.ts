import { SECOND } from '../src/clock.js';
import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { showStart } from '../src/discord/handlers/turns.js';
import { confirmRow, menuRow, pageOf, pageRow } from '../src/discord/views/components.js';
import { bold, escaped } from '../src/discord/views/markdown.js';
import { line } from '../src/discord/views/pieces.js';
import { note, type Post, postsOf } from '../src/discord/views/posts.js';
import { deleteParked, findParked, parkedGames, requireRightToDelete } from '../src/session/channel/parking.js';
import { resumeGame } from '../src/session/channel/starting.js';
import type { ParkedGame } from '../src/store/shapes.js';
import { count, shorten } from '../src/text.js';

const PAGE = 6;

const progressOf = ({ where, moves, ended }: ParkedGame) =>
  [ended ? 'ended' : where, count(moves, 'move')].filter(Boolean).join(' · ');

async function listPosts({ channel, actor }: ChannelContext, wanted: number): Promise<Post[]> {
  const { items, page, pages } = pageOf(await parkedGames(channel, actor), PAGE, wanted);
  if (items.length === 0)
    return note('No games are parked here for you. /stop parks one, and so does starting another story.');
  const lines = await Promise.all(
    items.map(async (game) => {
      const starter = escaped(await channel.nameOf(game.starter));
      return line(
        `${bold(shorten(game.title, 40))} · ${escaped(progressOf(game))}\n-# started by ${starter}, parked <t:${Math.floor(game.at / SECOND)}:R>`,
      );
    }),
  );
  const options = items.map((game) => ({ label: game.title, value: game.id, description: progressOf(game) }));
  return postsOf(lines, [
    ...menuRow('Resume here…', ACTIONS.resumeGame.id(), options),
    ...menuRow('Delete…', ACTIONS.askToDeleteGame.id(), options),
    ...pageRow(page, pages, (next) => ACTIONS.sessionsPage.id({ page: next })),
  ]);
}

export const sessions = command({
  name: 'sessions',
  description: 'Resume or delete a parked game',
  isPrivate: true,
  run: async (context) => context.reply.ephemeral(await listPosts(context, 1)),
  actions: [
    onAction(ACTIONS.sessionsPage, {
      run: async (context, { page }) => context.reply.update(await listPosts(context, page)),
    }),
    onAction(ACTIONS.resumeGame, {
      async run(context, { gameId }) {
        const { channel, actor } = context;
        const start = await resumeGame(channel, actor, await findParked(channel, actor, gameId));
        return showStart(context, start);
      },
    }),
    onAction(ACTIONS.askToDeleteGame, {
      async run({ channel, actor, reply }, { gameId }) {
        const game = await findParked(channel, actor, gameId);
        await requireRightToDelete(channel, actor, game);
        const question = `Delete ${game.title} (${progressOf(game)}), with its saves and transcript? This cannot be undone.`;
        return reply.update(note(question, confirmRow('Delete', ACTIONS.deleteGame.id({ gameId }))));
      },
    }),
    onAction(ACTIONS.deleteGame, {
      async run({ channel, actor, reply }, { gameId }) {
        const game = await findParked(channel, actor, gameId);
        await deleteParked(channel, actor, game);
        return reply.update(note(`Deleted ${game.title}.`));
      },
    }),
  ],
});
