import { SECOND } from '../src/clock.js';
import { type Call, turnContext } from '../src/discord/handlers/call.js';
import { command } from '../src/discord/handlers/command.js';
import { actionId, confirmRow, menuRow, pageOf, pageRow } from '../src/discord/views/components.js';
import { bold, escaped } from '../src/discord/views/markdown.js';
import { line } from '../src/discord/views/pieces.js';
import { note, type Post, postsOf } from '../src/discord/views/posts.js';
import { startPosts } from '../src/discord/views/start.js';
import { deleteParked, findParked, parkedGames, requireOwner } from '../src/session/channel/parking.js';
import { resumeGame } from '../src/session/channel/starting.js';
import type { ParkedGame } from '../src/store/shapes.js';
import { count, shorten } from '../src/text.js';

const PAGE = 6;

const standing = ({ where, moves, ended }: ParkedGame) =>
  [ended ? 'ended' : where, count(moves, 'move')].filter(Boolean).join(' · ');

async function listPosts({ channel }: Call, wanted: number): Promise<Post[]> {
  const { items, page, pages } = pageOf(await parkedGames(channel), PAGE, wanted);
  if (items.length === 0) return note('No games are parked here. /stop parks one, and so does starting another story.');
  const lines = await Promise.all(
    items.map(async (game) => {
      const starter = escaped(await channel.nameOf(game.starter));
      return line(
        `${bold(shorten(game.title, 40))} · ${escaped(standing(game))}\n-# started by ${starter}, parked <t:${Math.floor(game.at / SECOND)}:R>`,
      );
    }),
  );
  const options = items.map((game) => ({ label: game.title, value: game.id, description: standing(game) }));
  return postsOf(lines, [
    ...menuRow('Resume here…', 'resume', options),
    ...menuRow('Delete…', 'discard', options),
    ...pageRow(page, pages, (next) => actionId('sessions', next)),
  ]);
}

export const sessions = command({
  name: 'sessions',
  description: 'Resume or delete a parked game',
  isPrivate: true,
  run: async (call) => call.reply.ephemeral(await listPosts(call, 1)),
  actions: {
    sessions: { run: async (call, [page]) => call.reply.update(await listPosts(call, Number(page))) },
    resume: {
      async run(call, _, id) {
        const { channel, actor, reply } = call;
        const start = await resumeGame(channel, actor, await findParked(channel, id));
        return reply.show(await startPosts(turnContext(call), start, actor));
      },
    },
    discard: {
      async run({ channel, actor, reply }, _, id) {
        const game = await findParked(channel, id);
        await requireOwner(channel, actor, game);
        const question = `Delete ${game.title} (${standing(game)}), with its saves and transcript? This cannot be undone.`;
        return reply.update(note(question, confirmRow('Delete', actionId('delete', game.id))));
      },
    },
    delete: {
      async run({ channel, actor, reply }, [id = '']) {
        const game = await findParked(channel, id);
        await deleteParked(channel, actor, game);
        return reply.update(note(`Deleted ${game.title}.`));
      },
    },
  },
});
