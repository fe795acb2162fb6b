import { SECOND } from '../src/clock.js';
import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { pageOf, pageRow } from '../src/discord/views/components.js';
import { bold, small } from '../src/discord/views/markdown.js';
import { line } from '../src/discord/views/pieces.js';
import { note, type Post, postsOf } from '../src/discord/views/posts.js';
import { scoresOf } from '../src/session/channel/scores.js';
import { count, shorten } from '../src/text.js';

const PAGE = 6;

async function scorePosts({ app, channel, place }: ChannelContext, wanted: number): Promise<Post[]> {
  const { items, page, pages } = pageOf(await scoresOf(channel), PAGE, wanted);
  if (items.length === 0) return note('No game has been played to an ending here yet.');
  const lines = await Promise.all(
    items.map(async ({ title, score, moves, players, at }) => {
      const names = await app.services.players.namesOf(place.scope, players);
      const facts = [
        bold(shorten(title, 40)),
        score === null ? '' : `score ${score}`,
        count(moves, 'move'),
        `<t:${Math.floor(at / SECOND)}:d>`,
      ];
      return line(`${facts.filter(Boolean).join(' · ')}\n${small(shorten(names.join(', '), 90))}`);
    }),
  );
  return postsOf(
    lines,
    pageRow(page, pages, (next) => ACTIONS.scoresPage.id({ page: next })),
  );
}

export const scores = command({
  name: 'scores',
  description: 'List the games that were finished here, and who played them',
  skipsQueue: true,
  run: async (context) => context.reply.show(await scorePosts(context, 1)),
  actions: [
    onAction(ACTIONS.scoresPage, {
      skipsQueue: true,
      run: async (context, { page }) => context.reply.browse(await scorePosts(context, page)),
    }),
  ],
});
