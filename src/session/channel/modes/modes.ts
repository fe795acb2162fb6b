import type { Alias, Mode } from '../../../store/shapes.js';
import type { Channel } from '../channel.js';
import type { Actor } from '../players.js';
import { requireGameControl } from '../rights.js';
import { joinRota } from './turns.js';

export const MODES = ['free', 'vote', 'turns', 'driver'] as const;

/** How long a vote is open, or how long a player may be idle. */
export const DEFAULT_SECONDS = { vote: 15, turns: 60, driver: 120 };
/** The most is well inside the 15 minutes for which Discord lets a tally be edited. */
export const SECONDS = { least: 1, most: 600 };

export async function setMode(channel: Channel, actor: Actor, kind: Mode['kind'], seconds?: number): Promise<void> {
  await requireGameControl(channel, actor, 'change the mode');
  const before = channel.record.mode;
  if (kind === 'free') channel.record.mode = { kind };
  else {
    const alias = await channel.aliasOf(actor);
    const timing = { seconds: seconds ?? DEFAULT_SECONDS[kind], since: channel.now };
    if (kind === 'driver') channel.record.mode = { kind, ...timing, driver: alias };
    else if (before.kind === kind) before.seconds = timing.seconds;
    else if (kind === 'vote') channel.record.mode = { kind, seconds: timing.seconds };
    else channel.record.mode = { kind, ...timing, rota: [alias], missed: [] };
  }
  await channel.commit();
}

/** Whoever brings a game to the channel has its first move. */
export function joinMode(channel: Channel, alias: Alias): void {
  const { mode } = channel.record;
  if (mode.kind === 'driver') Object.assign(mode, { driver: alias, since: channel.now });
  if (mode.kind !== 'turns') return;
  mode.rota = mode.rota.filter((other) => other !== alias);
  joinRota(mode, alias, channel.now);
  Object.assign(mode, { rota: [alias, ...mode.rota.slice(0, -1)], since: channel.now });
}
