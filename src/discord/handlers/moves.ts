import { Refusal } from '../../refusal.js';
import type { Game } from '../../session/game/game.js';
import { attempt } from '../../session/game/moves.js';
import type { Move } from '../../store/shapes.js';
import { actionId, confirmRow } from '../views/components.js';
import { journalPosts } from '../views/journal.js';
import { mapPosts, usualStyle, viewIn } from '../views/map.js';
import { note, type Post } from '../views/posts.js';
import type { Call } from './call.js';
import { playedPosts, showVote } from './votes.js';

/** For a control that was made for one game, which may since have been replaced. */
export async function requireSameGame({ channel }: Call, id: string | undefined): Promise<Game> {
  const game = await channel.requireGame();
  if (game.id !== id) throw new Refusal('That belongs to a game that is no longer running here.');
  return game;
}

/** The save goes by its moment, since a name may not fit in a button's id. */
export function overwriteQuestion(game: Game, name: string): Post[] {
  const index = game.record.saves.findIndex((save) => save.name.toLowerCase() === name.toLowerCase());
  const id = actionId('overwrite', game.id, index, game.record.saves[index]?.moment[0] ?? '');
  return note(`There is already a save called “${name}”. Replace it?`, confirmRow('Replace it', id));
}

/** Makes a move as the channel's mode allows, and shows what came of it. */
export async function makeMove(call: Call, move: Move, confirmed = false): Promise<unknown> {
  const { channel, actor, eventId, reply, uploadBytes } = call;
  const outcome = await attempt(channel, { actor, move, eventId, confirmed });
  const game = await channel.requireGame();
  switch (outcome.kind) {
    case 'played':
      return reply.show(await playedPosts(call, outcome));
    case 'voted':
      return showVote(call, move, outcome);
    case 'map':
      return reply.show(await mapPosts(game, viewIn(channel, game), usualStyle(channel), uploadBytes));
    case 'journal':
      return reply.show(await journalPosts(game, outcome.page));
    case 'quit':
      return reply.ephemeral(
        note('/stop parks this game for later, and /restart begins it again. To just leave it, do nothing.'),
      );
    case 'confirm restart': {
      const question = `Restart ${game.record.story.title} from the beginning? Named saves are kept.`;
      return reply.ephemeral(note(question, confirmRow('Restart', actionId('restart', game.id, game.record.run))));
    }
    case 'confirm save':
      return reply.ephemeral(overwriteQuestion(game, outcome.name));
    case 'repeated':
      return undefined;
  }
}
