import { Refusal } from '../../refusal.js';
import { readLine } from '../../session/game/line.js';
import type { ControlsData } from '../views/controls-keys.js';
import type { ChannelContext } from './context.js';
import { makeMove } from './moves.js';

export const movedOn = () =>
  new Refusal(
    'The story has moved on since that was offered, so nothing was played. Use the controls under the latest turn.',
  );

export const playLine = (context: ChannelContext, typed: string) =>
  makeMove(context, { kind: 'line', line: readLine(typed) });

/** What `find` makes of the present scene. If it finds nothing, the control was made for an earlier one. */
export async function requireOffered<Found>(
  { channel }: ChannelContext,
  find: (data: ControlsData) => Found | undefined,
): Promise<Found> {
  const { id: gameId, scene } = await channel.requireGame();
  const found = find({ gameId, scene });
  if (found === undefined) throw movedOn();
  return found;
}

export async function playOffered(
  context: ChannelContext,
  lineIn: (data: ControlsData) => string | undefined,
): Promise<unknown> {
  return playLine(context, await requireOffered(context, lineIn));
}
