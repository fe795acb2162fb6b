// Every turn reaches its channel through here, so that the one before is tidied.
import { type BotRequest, notice } from '../../engine/turn.js';
import type { Start } from '../../session/channel/starting.js';
import type { Played } from '../../session/game/moves.js';
import { remarksOn } from '../../session/game/remarks.js';
import { count } from '../../text.js';
import { tryExtra } from '../presenters/extras.js';
import { presentOpening } from '../presenters/opening.js';
import { presentTurn } from '../presenters/turn.js';
import { ChannelPoster } from '../replies/channel.js';
import type { SentMessage } from '../replies/sent.js';
import { type PostingContext, postTurn } from '../tidying/tidy.js';
import { line } from '../views/pieces.js';
import { moveHeading } from '../views/turn.js';
import type { ChannelContext } from './context.js';

const COMMAND_FOR: Partial<Record<BotRequest['kind'], string>> = { quit: 'stop', route: 'map' };

export async function showPlayed(context: PostingContext, played: Played): Promise<SentMessage[] | undefined> {
  const { game, output, by, ballot, ends } = played;
  const result = ballot ? ` (${by.length} of ${count(Object.keys(ballot.votes).length, 'vote')})` : '';
  const { request } = output;
  const remarks = (await tryExtra(context.app, () => remarksOn(game, output))) ?? [];
  const advice = request ? [notice(`For that, use /${COMMAND_FOR[request.kind] ?? request.kind}.`)] : [];
  const shown = { ...output, blocks: [...output.blocks, ...remarks, ...advice] };
  const heading = [line(moveHeading(by, played.caption) + result)];
  return postTurn(context, game.scene, await presentTurn(context, game, shown, { heading, ends }));
}

export async function showStart(context: ChannelContext, start: Start): Promise<unknown> {
  return postTurn(context, start.game.scene, await presentOpening(context, start));
}

/** `context.channel` is a thread that has just been opened for the game. */
export async function showStartInThread(context: ChannelContext, start: Start): Promise<unknown> {
  const reply = new ChannelPoster(context.app, context.channel.place.channelId, `${context.eventId}t`);
  return postTurn({ ...context, reply }, start.game.scene, await presentOpening(context, start));
}
