import { command, integer } from '../src/discord/handlers/command.js';
import { loadStatus } from '../src/discord/presenters/turn.js';
import { bold } from '../src/discord/views/markdown.js';
import { line, type Piece, prose, section, smallText } from '../src/discord/views/pieces.js';
import { postsOf } from '../src/discord/views/posts.js';
import { statusPieces } from '../src/discord/views/status.js';
import { moveHeading } from '../src/discord/views/turn.js';
import { shorten } from '../src/text.js';

const MAX_TURNS = 30;
const MAX_GOALS = 5;
/** Shared between the turns, so that a recap is a few messages at most. */
const BUDGET = 7000;

export const recap = command({
  name: 'recap',
  description: 'Catch up on the last few turns',
  options: { turns: integer('How many (default: 5)', 1, MAX_TURNS) },
  isPrivate: true,
  async run(context, { turns = 5 }) {
    const { channel, reply } = context;
    const game = await channel.requireGame();
    const goals = (game.scene.goals ?? []).filter(({ achieved }) => !achieved).slice(-MAX_GOALS);
    const pieces: Piece[] = [
      line(bold(shorten(game.record.story.title, 100))),
      ...goals.flatMap(({ text }) => smallText(`🎯 ${text}`)),
    ];
    const entries = await game.transcript(turns);
    for (const { by, line: typed, text } of entries) {
      if (by !== undefined) pieces.push(section(moveHeading([await channel.nameOf(by)], typed ?? '')));
      pieces.push(...prose(shorten(text, Math.floor(BUDGET / entries.length)), '\n'));
    }
    return reply.ephemeral(postsOf([...pieces, ...statusPieces(await loadStatus(context, game))]));
  },
});
