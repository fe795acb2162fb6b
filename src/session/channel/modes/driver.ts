import { SECOND } from '../../../clock.js';
import { Refusal } from '../../../refusal.js';
import type { Alias, Mode } from '../../../store/shapes.js';
import { count } from '../../../text.js';
import type { Channel } from '../channel.js';
import type { Actor, Person } from '../players.js';
import { isStarter } from '../rights.js';

export type Driving = Extract<Mode, { kind: 'driver' }>;

/** Makes this player the driver, if they are already or the driver is idle. */
export async function claimDriver(channel: Channel, mode: Driving, alias: Alias): Promise<void> {
  const wait = mode.since + mode.seconds * SECOND - channel.now;
  if (mode.driver !== alias && wait > 0) {
    throw new Refusal(
      `${await channel.nameOf(mode.driver)} is driving, and can hand over with /driver. ` +
        `If they make no move for another ${count(Math.ceil(wait / SECOND), 'second')}, anyone can take over.`,
    );
  }
  Object.assign(mode, { driver: alias, since: channel.now });
}

/** For the driver, the game's starter and Manage Server; and for anyone once the driver is idle. */
export async function handOver(channel: Channel, actor: Actor, to: Person): Promise<void> {
  const { mode } = channel.record;
  if (mode.kind !== 'driver') throw new Refusal('This channel has no driver. /mode driver makes you the driver.');
  const game = await channel.game();
  const controlsGame = actor.manages || (game !== undefined && (await isStarter(channel, actor, game.record.starter)));
  if (!controlsGame) await claimDriver(channel, mode, await channel.aliasOf(actor));
  Object.assign(mode, { driver: await channel.aliasOf(to), since: channel.now });
  await channel.commit();
}
