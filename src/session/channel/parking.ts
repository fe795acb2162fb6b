import { Refusal } from '../../refusal.js';
import { keys } from '../../store/keys.js';
import { ParkedList } from '../../store/parked-list.js';
import { Batch } from '../../store/records.js';
import type { Alias, ParkedGame } from '../../store/shapes.js';
import { shorten } from '../../text.js';
import { Game } from '../game/game.js';
import { allPlayersOf } from '../game/players.js';
import { statusLine } from '../game/saves.js';
import type { Channel } from './channel.js';
import type { Actor } from './players.js';
import { requireGameControl, requireStarter, requireSuitable } from './rights.js';

/** For each starter in a server. It stops them from starting another game, and never stops a game being parked. */
export const MAX_PARKED = 500;

const notParked = () => new Refusal('That game is no longer parked here. /sessions shows the ones that are.');

/** The whole server's, the latest first. Not for showing: see `parkedGames`. */
export async function allParked({ services, place }: Channel): Promise<ParkedGame[]> {
  return (await ParkedList.open(services.records, place.scope)).games;
}

/** Those that this player may see and resume here, the latest first. */
export async function parkedGames(channel: Channel, actor: Actor): Promise<ParkedGame[]> {
  return visibleTo(channel, actor, await allParked(channel));
}

/** A game that is hidden from the player is refused in the same words as one that does not exist. */
export async function findParked(channel: Channel, actor: Actor, id: string): Promise<ParkedGame> {
  const matches = (await allParked(channel)).filter((game) => game.id === id);
  const [parked] = await visibleTo(channel, actor, matches);
  if (!parked) throw notParked();
  return parked;
}

/** Outside the channel where it was parked, a game is for those who played it and for Manage Server. */
async function visibleTo(channel: Channel, actor: Actor, games: ParkedGame[]): Promise<ParkedGame[]> {
  if (actor.manages) return games;
  const { scope, channelId } = channel.place;
  const alias = await channel.services.players.find(scope, actor.id);
  const hasPlayed = async (game: ParkedGame) =>
    alias !== undefined &&
    (game.starter === alias || (game.players ?? (await playersOf(channel, game))).includes(alias));
  const isVisible = await Promise.all(games.map((game) => game.channelId === channelId || hasPlayed(game)));
  return games.filter((_, index) => isVisible[index]);
}

/** For an entry that does not list them. One unreadable game must not hide the whole list. */
async function playersOf({ services, place }: Channel, { id }: ParkedGame): Promise<Alias[]> {
  try {
    const game = await Game.open(services, new Batch(), place.scope, id);
    return game ? await allPlayersOf(game) : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

export function requireRoomToPark(parked: ParkedGame[], starter: Alias | undefined): void {
  if (parked.filter((game) => game.starter === starter).length < MAX_PARKED) return;
  throw new Refusal(`You have ${MAX_PARKED} parked games here, which is the limit. Delete some in /sessions first.`);
}

function editList(channel: Channel, edit: (list: ParkedList) => void): void {
  const { services, place, batch } = channel;
  channel.beforeCommit(async () => edit(await ParkedList.open(services.records, place.scope, batch)));
}

/** Moves the channel's game, if it has one, to the server's list. */
export async function park(channel: Channel): Promise<Game | undefined> {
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
    players: await allPlayersOf(game),
    channelId: channel.place.channelId,
    at: channel.now,
  };
  editList(channel, (list) => list.add(entry));
  return game;
}

/** Another channel may have resumed it, and even parked it again, since it was looked up. */
function unpark(channel: Channel, parked: ParkedGame): void {
  editList(channel, (list) => {
    if (!list.remove(parked)) throw notParked();
  });
}

/** Returns the game that had to make way, if any. */
export async function resume(channel: Channel, actor: Actor, parked: ParkedGame): Promise<Game | undefined> {
  if ((await visibleTo(channel, actor, [parked])).length === 0) throw notParked();
  await requireGameControl(channel, actor, 'replace it');
  const game = await Game.open(channel.services, channel.batch, channel.place.scope, parked.id);
  if (!game) throw notParked();
  requireSuitable(channel.place, game.record.story);
  unpark(channel, parked);
  const replaced = await park(channel);
  channel.setGame(game);
  return replaced;
}

export function requireRightToDelete(channel: Channel, actor: Actor, { starter }: ParkedGame): Promise<void> {
  return requireStarter(channel, actor, starter, 'delete it');
}

export async function deleteParked(channel: Channel, actor: Actor, parked: ParkedGame): Promise<void> {
  await requireRightToDelete(channel, actor, parked);
  const { scope } = channel.place;
  unpark(channel, parked);
  channel.batch.remove(keys.game(scope, parked.id));
  await channel.commit();
  await channel.services.records.deleteAll(`part:${scope}:${parked.id}:`);
}
