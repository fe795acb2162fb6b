import { type Block, notice } from '../../../engine/turn.js';
import type { Alias } from '../../../store/shapes.js';
import type { Channel } from '../channel.js';
import type { Actor } from '../players.js';
import { claimDriver } from './driver.js';
import { requireTurn } from './turns.js';

/** Whether this player's line is played without a vote, a wait or a change of driver. Changes nothing. */
export async function hasTheMove({ record: { mode }, services, place }: Channel, actor: Actor): Promise<boolean> {
  if (mode.kind === 'free' || mode.kind === 'vote') return mode.kind === 'free';
  const alias = await services.players.find(place.scope, actor.id);
  return alias !== undefined && alias === (mode.kind === 'driver' ? mode.driver : mode.rota[0]);
}

/** Refuses a player whose move it is not. Returns what the others should be told. */
export async function admit(channel: Channel, actor: Actor, alias: Alias): Promise<Block[]> {
  const { mode } = channel.record;
  if (mode.kind === 'turns') await requireTurn(channel, mode, alias);
  if (mode.kind !== 'driver') return [];
  const { driver } = mode;
  await claimDriver(channel, mode, alias);
  return driver === alias ? [] : [notice(`${actor.name} takes over from ${await channel.nameOf(driver)}.`)];
}
