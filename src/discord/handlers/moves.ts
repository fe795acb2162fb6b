import { SnowflakeUtil } from 'discord.js';
import { Refusal } from '../../refusal.js';
import { wayOf } from '../../session/channel/recent-walks.js';
import type { Game } from '../../session/game/game.js';
import { attempt } from '../../session/game/moves.js';
import { UncertainWrite } from '../../store/records.js';
import type { Move } from '../../store/shapes.js';
import { ACTIONS } from '../actions/actions.js';
import { presentJournal } from '../presenters/journal.js';
import { presentMap } from '../presenters/map.js';
import { shownAt } from '../replies/sent.js';
import { confirmRow } from '../views/components.js';
import { note, type Post } from '../views/posts.js';
import type { ChannelContext } from './context.js';
import { showPlayed } from './turns.js';
import { noteVoter, showVote } from './votes.js';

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

/** Where a movement goes. In a vote, two of the same are two votes. */
async function wayUnlessEcho(
  { app, channel, actor, eventId }: ChannelContext,
  move: Move,
): Promise<string | undefined> {
  const way = channel.record.mode.kind === 'vote' ? undefined : wayOf(move, (await channel.requireGame()).scene);
  const [snowflake = ''] = eventId.split('-');
  if (way) app.recentWalks.refuseEcho(channel, way, actor, SnowflakeUtil.timestampFrom(snowflake));
  return way;
}

/** Makes a move as the channel's mode allows, and shows what came of it. */
export async function makeMove(context: ChannelContext, move: Move, confirmed = false): Promise<unknown> {
  const { app, channel, actor, eventId, arrivedAt, reply } = context;
  const way = await wayUnlessEcho(context, move);
  const outcome = await attempt(channel, { actor, move, eventId, arrivedAt, confirmed }).catch((error) => {
    if (error instanceof UncertainWrite && channel.ballot) noteVoter(context, channel.ballot);
    throw error;
  });
  const game = await channel.requireGame();
  switch (outcome.kind) {
    case 'played': {
      const [first] = (await showPlayed(context, outcome)) ?? [];
      if (way) app.recentWalks.note(channel, { way, by: actor, shownAt: first ? shownAt(first) : Date.now() });
      return undefined;
    }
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
