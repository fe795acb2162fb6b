import { StoryError } from '../../engine/engine.js';
import type { TurnOutcome } from '../../ops/metrics.js';
import { Refusal } from '../../refusal.js';
import { Blocked, OutOfBounds } from '../../session/channel/rights.js';
import { Overloaded } from '../../session/channel/sessions.js';
import { PartlyDone } from '../../session/partly-done.js';
import { StoreError } from '../../store/backends/key-value.js';
import { UncertainWrite } from '../../store/records.js';
import type { App } from '../app.js';
import { line, prose } from '../views/pieces.js';
import { note, type Post, postsOf } from '../views/posts.js';
import type { EventContext } from './context.js';

const MAX_CHANNELS_NAMED = 20;

export const storyFailurePosts = ({ message }: Error): Post[] =>
  note(`${message}\nThe game is as it was before that move.`);

/** Logs a failure that is not the player's doing. */
export function logFailure({ log, metrics }: App, error: unknown): void {
  const err = error instanceof PartlyDone ? error.cause : error;
  if (err instanceof StoreError) metrics.storeError();
  log.error({ err }, err instanceof StoreError ? 'The store failed' : 'A request failed');
}

/** Says what is known to be stored, since the player decides by this whether to try again. */
function failureText(error: unknown): string {
  if (error instanceof PartlyDone) return error.message;
  if (error instanceof UncertainWrite) {
    return 'I lost touch with my storage, and cannot tell whether that was stored. In a moment, check with /recap, and try again only if the move was not made.';
  }
  const cause = error instanceof StoreError ? 'I cannot reach my storage just now' : 'Something went wrong on my side';
  return `${cause}, so that move was not made. Your game is safe. Try again in a moment.`;
}

/** Tells whoever asked what went wrong. */
export async function explainFailure(
  { app, reply }: EventContext,
  error: unknown,
  isMove: boolean,
): Promise<TurnOutcome> {
  if (error instanceof StoryError && isMove) {
    app.log.warn({ err: error }, 'A story failed');
    await reply.show(storyFailurePosts(error));
    return 'story_error';
  }
  if (error instanceof OutOfBounds) {
    const channels = error.channels.slice(0, MAX_CHANNELS_NAMED).map((id) => `<#${id}>`);
    await reply.refusePrivately(postsOf([...prose(error.message), line(channels.join(' '))]));
  } else if (error instanceof Overloaded || error instanceof Blocked) await reply.refusePrivately(note(error.message));
  else if (error instanceof Refusal) await reply.ephemeral(note(error.message));
  else {
    logFailure(app, error);
    await reply.ephemeral(note(failureText(error)));
    return 'failed';
  }
  return 'refused';
}
