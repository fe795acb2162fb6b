import type { Block } from '../../engine/turn.js';
import type { Correction } from '../../map/observation.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../channel/channel.js';
import { admit } from '../channel/modes/admission.js';
import type { Actor } from '../channel/players.js';
import { requireGameControl } from '../channel/rights.js';

/** Corrects the map, for a player who could move now. It does not end their turn. Returns what the others should be told. */
export async function correctMap(channel: Channel, actor: Actor, correction: Correction): Promise<Block[]> {
  if (channel.record.mode.kind === 'vote') await requireGameControl(channel, actor, 'correct the map in vote mode');
  const notices = await admit(channel, actor, await channel.aliasOf(actor));
  const game = await channel.changeGame();
  if (!(await game.correct(correction))) throw new Refusal('That would change nothing on the map.');
  await channel.commit();
  return notices;
}
