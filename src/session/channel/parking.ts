import { Refusal } from '../../refusal.js';
import { keys } from '../../store/keys.js';
import type { ParkedGame } from '../../store/shapes.js';
import { shorten } from '../../text.js';
import { Game } from '../game/game.js';
import { statusLine } from '../game/saves.js';
import type { Channel } from './channel.js';
import type { Actor } from './players.js';
import { requireGameControl, requireStarter } from './rights.js';

export const MAX_PARKED = 500;

const gone = () => new Refusal('That game is no longer parked here. /sessions shows the ones that are.');

/** The latest first. */
export async function parkedGames({ services, place }: Channel): Promise<ParkedGame[]> {
  return (await services.records.get(keys.parked(place.scope))) ?? [];
}

export async function findParked(channel: Channel, id: string): Promise<ParkedGame> {
  const parked = (await parkedGames(channel)).find((game) => game.id === id);
  if (!parked) throw gone();
  return parked;
}

/** Moves the channel's game, if it has one, to the server's list. */
export async function park(channel: Channel, { limit = MAX_PARKED } = {}): Promise<Game | undefined> {
  const game = await channel.gameIfUndamaged();
  channel.setGame(undefined);
  if (!game) return undefined;
  const { story, starter } = game.record;
  const entry: ParkedGame = {
    id: game.id,
    storyId: story.id,
    title: story.title,
    where: shorten(statusLine(game.scene), 60),
    moves: game.present.moves,
    ended: game.hasEnded,
    starter,
    channelId: channel.place.channelId,
    at: channel.now,
  };
  channel.editShared(keys.parked(game.scope), (parked = []) => {
    if (parked.length < limit) return [entry, ...parked];
    throw new Refusal(`There are ${limit} parked games here, which is the limit. Delete some in /sessions first.`);
  });
  return game;
}

/** Another channel may have resumed it, and even parked it again, since it was looked up. */
function unpark(channel: Channel, { id, at }: ParkedGame): void {
  channel.editShared(keys.parked(channel.place.scope), (parked = []) => {
    if (!parked.some((game) => game.id === id && game.at === at)) throw gone();
    return parked.filter((game) => game.id !== id);
  });
}

/** Returns the game that had to make way, if any. */
export async function resume(channel: Channel, actor: Actor, parked: ParkedGame): Promise<Game | undefined> {
  await requireGameControl(channel, actor, 'replace it');
  const game = await Game.open(channel.services, channel.batch, channel.place.scope, parked.id);
  if (!game) throw gone();
  unpark(channel, parked);
  const replaced = await park(channel);
  channel.setGame(game);
  return replaced;
}

export function requireOwner(channel: Channel, actor: Actor, { starter }: ParkedGame): Promise<void> {
  return requireStarter(channel, actor, starter, 'delete it');
}

export async function deleteParked(channel: Channel, actor: Actor, parked: ParkedGame): Promise<void> {
  await requireOwner(channel, actor, parked);
  const { scope } = channel.place;
  unpark(channel, parked);
  channel.batch.remove(keys.game(scope, parked.id));
  await channel.commit();
  await channel.services.records.deleteAll(`part:${scope}:${parked.id}:`);
}
