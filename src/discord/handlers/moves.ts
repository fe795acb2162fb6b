import { Refusal } from '../../refusal.js';
import type { Game } from '../../session/game/game.js';
import { attempt } from '../../session/game/moves.js';
import type { Move } from '../../store/shapes.js';
import { ACTIONS } from '../actions/actions.js';
import { presentJournal } from '../presenters/journal.js';
import { presentMap } from '../presenters/map.js';
import { confirmRow } from '../views/components.js';
import { note, type Post } from '../views/posts.js';
import type { ChannelContext } from './context.js';
import { presentPlayed, showVote } from './votes.js';

/** For a control that was made for one game, which may since have been replaced. */
export async function requireSameGame({ channel }: ChannelContext, id: string | undefined): Promise<Game> {
  const game = await channel.requireGame();
  if (game.id !== id) throw new Refusal('That belongs to a game that is no longer running here.');
  return game;
}

export function overwriteQuestion(game: Game, name: string): Post[] {
  const saveIndex = game.record.saves.findIndex((save) => save.name.toLowerCase() === name.toLowerCase());
  const id = ACTIONS.overwriteSave.id({
    gameId: game.id,
    saveIndex,
    snapshotId: game.record.saves[saveIndex]?.moment[0],
  });
  return note(`There is already a save called “${name}”. Replace it?`, confirmRow('Replace it', id));
}

/** Makes a move as the channel's mode allows, and shows what came of it. */
export async function makeMove(context: ChannelContext, move: Move, confirmed = false): Promise<unknown> {
  const { channel, actor, eventId, reply } = context;
  const outcome = await attempt(channel, { actor, move, eventId, confirmed });
  const game = await channel.requireGame();
  switch (outcome.kind) {
    case 'played':
      return reply.show(await presentPlayed(context, outcome));
    case 'voted':
      return showVote(context, move, outcome);
    case 'map':
      return reply.show(await presentMap(context, game));
    case 'journal':
      return reply.show(await presentJournal(game, outcome.page));
    case 'quit':
      return reply.ephemeral(
        note('/stop parks this game for later, and /restart begins it again. To just leave it, do nothing.'),
      );
    case 'confirm restart': {
      const question = `Restart ${game.record.story.title} from the beginning? Named saves are kept.`;
      return reply.ephemeral(
        note(question, confirmRow('Restart', ACTIONS.restart.id({ gameId: game.id, run: game.record.run }))),
      );
    }
    case 'confirm save':
      return reply.ephemeral(overwriteQuestion(game, outcome.name));
    case 'repeated':
      return undefined;
  }
}
