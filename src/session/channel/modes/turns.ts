// Nobody is skipped by a timer. Each period that passes idle lets one more player in the rota move.
import { SECOND } from '../../../clock.js';
import { Refusal } from '../../../refusal.js';
import type { Alias, Mode } from '../../../store/shapes.js';
import { count } from '../../../text.js';
import type { Channel } from '../channel.js';

export type Turns = Extract<Mode, { kind: 'turns' }>;

export const MAX_ROTA = 50;

export function rotaOf(channel: Channel): Turns {
  const { mode } = channel.record;
  if (mode.kind !== 'turns') throw new Refusal('This channel is not taking turns. /mode turns starts a rota.');
  return mode;
}

/** False if they were in it already. */
export function joinRota(mode: Turns, alias: Alias, now: number): boolean {
  if (mode.rota.includes(alias)) return false;
  if (mode.rota.length >= MAX_ROTA) throw new Refusal(`The rota is full, at ${MAX_ROTA} players.`);
  if (mode.rota.push(alias) === 1) mode.since = now;
  return true;
}

export function leaveRota(mode: Turns, alias: Alias, now: number): void {
  if (mode.rota[0] === alias) mode.since = now;
  mode.rota = mode.rota.filter((other) => other !== alias);
}

/** A player who tries to move joins the rota, which is stored even if the move is refused. */
export async function requireTurn(channel: Channel, mode: Turns, alias: Alias): Promise<void> {
  const joined = joinRota(mode, alias, channel.now);
  const wait = mode.since + mode.rota.indexOf(alias) * mode.seconds * SECOND - channel.now;
  if (mode.rota[0] === alias || wait <= 0) return;
  const up = await channel.nameOf(mode.rota[0] ?? alias);
  if (joined) await channel.commit();
  throw new Refusal(
    `${joined ? 'You have joined the rota. ' : ''}It is ${up}'s turn, so your move was not made. ` +
      `If nobody moves, you can in ${count(Math.ceil(wait / SECOND), 'second')}.`,
  );
}

/** Returns who was skipped. Anyone skipped twice running leaves the rota, so that it stops waiting for them. */
export function passTurn(mode: Turns, alias: Alias, now: number): Alias[] {
  const skipped = mode.rota.splice(0, mode.rota.indexOf(alias) + 1).slice(0, -1);
  const staying = skipped.filter((other) => !mode.missed.includes(other));
  mode.missed = [...mode.missed.filter((other) => mode.rota.includes(other)), ...staying];
  mode.rota.push(...staying, alias);
  mode.since = now;
  return skipped;
}
