import { isOver } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import { isGroupScope, isServerScope, keys } from '../../store/keys.js';
import { type Alias, newServer, type Scope, type ServerRecord, type StoryRef } from '../../store/shapes.js';
import type { Channel, ChannelAddress, Services } from './channel.js';
import type { Actor } from './players.js';

export const MAX_CHANNELS = 500;
export const MAX_BLOCKED = 1000;

export class Blocked extends Refusal {
  constructor() {
    super('You cannot play in this server. Someone with Manage Server can change that with /access unblock.');
  }
}

export class OutOfBounds extends Refusal {
  constructor(readonly channels: string[]) {
    super('Games are kept to other channels in this server. Play in:');
  }
}

export async function serverOf({ records }: Services, scope: Scope): Promise<ServerRecord> {
  return (await records.get(keys.server(scope))) ?? newServer();
}

export function editServer(
  services: Services,
  scope: Scope,
  edit: (server: ServerRecord) => ServerRecord,
): Promise<ServerRecord> {
  return services.locks.run(scope, async () => {
    const server = edit(await serverOf(services, scope));
    if (server.channels.length > MAX_CHANNELS || server.blocked.length > MAX_BLOCKED) {
      throw new Refusal(`A server can list ${MAX_CHANNELS} channels and block ${MAX_BLOCKED} players, and no more.`);
    }
    await services.records.put(keys.server(scope), server);
    return server;
  });
}

export async function requireAccess(services: Services, place: ChannelAddress, actor: Actor): Promise<void> {
  if (!isServerScope(place.scope)) return;
  const { channels, blocked } = await serverOf(services, place.scope);
  if (!actor.manages && blocked.includes(actor.id)) throw new Blocked();
  const isAllowed = channels.some((id) => id === place.channelId || id === place.parentId);
  if (channels.length > 0 && !isAllowed) throw new OutOfBounds(channels);
}

export function requireManager({ manages }: Actor, action: string): void {
  if (!manages) throw new Refusal(`Only someone with Manage Server can ${action}.`);
}

export function requireSuitable(
  { isAgeRestricted }: Pick<ChannelAddress, 'isAgeRestricted'>,
  { title, isAdult }: Pick<StoryRef, 'title' | 'isAdult'>,
): void {
  if (isAdult && !isAgeRestricted) {
    throw new Refusal(`${title} is marked for adults, so it can be played only in an age-restricted channel.`);
  }
}

export async function isStarter(channel: Channel, actor: Actor, starter: Alias): Promise<boolean> {
  return (await channel.services.players.find(channel.place.scope, actor.id)) === starter;
}

export async function requireStarter(channel: Channel, actor: Actor, starter: Alias, action: string): Promise<void> {
  if (actor.manages || (await isStarter(channel, actor, starter))) return;
  const name = await channel.nameOf(starter);
  const manager = isGroupScope(channel.place.scope) ? 'the group’s owner' : 'someone with Manage Server';
  throw new Refusal(`Only the player who started this game (${name}) or ${manager} can ${action}.`);
}

/** A channel is anyone's while it has no game, or only one that has ended or whose starter has been forgotten. */
export async function requireGameControl(channel: Channel, actor: Actor, action: string): Promise<void> {
  const game = await channel.gameIfUndamaged();
  if (!game || isOver(game.scene)) return;
  const { starter } = game.record;
  if (await channel.services.players.isKnown(game.scope, starter))
    await requireStarter(channel, actor, starter, action);
}
