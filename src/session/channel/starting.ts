import type { ParkedGame, StoryRef } from '../../store/shapes.js';
import { Game } from '../game/game.js';
import { notePlayers } from '../game/players.js';
import type { Channel } from './channel.js';
import { joinMode } from './modes/modes.js';
import { allParked, park, requireRoomToPark, resume } from './parking.js';
import type { Actor } from './players.js';
import { requireGameControl } from './rights.js';

export interface Start {
  game: Game;
  how: 'started' | 'resumed' | 'continued';
  /** The game that was parked to make way. */
  replaced?: Game;
}

export interface WantedStory {
  id: string;
  /** Called only if a new game is needed, since it may compile or download. */
  prepare(): Promise<StoryRef>;
}

/** Goes on with this channel's unfinished game of a story, running or parked, unless there is none or `fresh` is set. */
export async function playStory(channel: Channel, actor: Actor, wanted: WantedStory, fresh = false): Promise<Start> {
  const running = await channel.gameIfUndamaged();
  const isSame = running?.record.story.id === wanted.id;
  if (running && isSame && !running.hasEnded && !fresh) return { game: running, how: 'continued' };
  await requireGameControl(channel, actor, 'replace it');

  const { channelId } = channel.place;
  const everyParked = await allParked(channel);
  const parked = everyParked.find((game) => game.storyId === wanted.id && game.channelId === channelId && !game.ended);
  if (parked && !isSame && !fresh) return resumeGame(channel, actor, parked);

  requireRoomToPark(everyParked, await channel.services.players.find(channel.place.scope, actor.id));
  const story = await wanted.prepare();
  const starter = await channel.aliasOf(actor);
  const game = await Game.start(channel.services, channel.batch, channel.place.scope, story, starter);
  await notePlayers(game, [starter], channel.now);
  const replaced = await park(channel);
  channel.setGame(game);
  await channel.changeGame();
  joinMode(channel, starter);
  await channel.commit();
  return { game, how: 'started', replaced };
}

export async function resumeGame(channel: Channel, actor: Actor, parked: ParkedGame): Promise<Start> {
  const replaced = await resume(channel, actor, parked);
  joinMode(channel, await channel.aliasOf(actor));
  await channel.commit();
  return { game: await channel.requireGame(), how: 'resumed', replaced };
}
