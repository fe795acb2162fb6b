import { StoryError } from '../../engine/engine.js';
import { Queues } from '../../queues.js';
import { Refusal } from '../../refusal.js';
import { DamagedRecord, NewerRecord } from '../../store/envelope.js';
import type { Scope } from '../../store/shapes.js';
import { PartlyDone } from '../partly-done.js';
import { Channel, type ChannelAddress, type Services } from './channel.js';

export const MAX_QUEUE = 200;
/** While a vote is open. A vote takes far less time than a turn, and a crowd sends them all at once. */
export const MAX_VOTE_QUEUE = 1000;

/** The channel or the player is asking too fast. */
export class Overloaded extends Refusal {}

const STORED_BUT_NOT_SHOWN =
  'That was stored, but I cannot show the result just now. Do not send it again: /recap shows where the game stands.';

/** A refusal by the rules says for itself what was kept. One that comes of a failure would imply that nothing was. */
const isDeliberate = (error: unknown) =>
  error instanceof Refusal && ![StoryError, DamagedRecord, NewerRecord].some((kind) => error instanceof kind);

const queueOf = ({ scope, channelId }: ChannelAddress) => `${scope}:${channelId}`;

/** Gives each channel to one task at a time. */
export class Sessions {
  private readonly queues = new Queues();
  private readonly pauses = new Map<Scope, Promise<unknown>>();

  constructor(readonly services: Services) {}

  /** Takes its place in the channel's queue before it returns, so tasks run in the order of the calls. */
  async withLock<Result>(
    place: ChannelAddress,
    task: (channel: Channel) => Promise<Result>,
    limit = MAX_QUEUE,
  ): Promise<Result> {
    const key = queueOf(place);
    if (this.queues.lengthOf(key) >= limit) {
      throw new Overloaded(`This channel has ${limit} moves waiting, so yours was not made. Try again shortly.`);
    }
    const pause = this.pauses.get(place.scope);
    return this.queues.run(key, async () => {
      await pause;
      return this.readUnlocked(place, task);
    });
  }

  /** Whether anything is queued behind the task that has the channel. */
  hasWaiting(place: ChannelAddress): boolean {
    return this.queues.lengthOf(queueOf(place)) > 1;
  }

  /** Does not wait for the queue, so the task must not change the channel or its game. */
  async readUnlocked<Result>(place: ChannelAddress, task: (channel: Channel) => Promise<Result>): Promise<Result> {
    const channel = await Channel.open(this.services, place);
    try {
      return await task(channel);
    } catch (error) {
      if (!channel.hasCommitted || isDeliberate(error)) throw error;
      throw new PartlyDone(STORED_BUT_NOT_SHOWN, { cause: error });
    } finally {
      channel.release();
    }
  }

  /** Runs a task while nothing is played in a whole server. Never call it from inside that server's queues. */
  async whilePaused<Result>(scope: Scope, task: () => Promise<Result>): Promise<Result> {
    const result = Promise.all([this.pauses.get(scope), this.queues.settled(`${scope}:`)]).then(task);
    const pause = result.catch(() => {});
    this.pauses.set(scope, pause);
    await pause;
    if (this.pauses.get(scope) === pause) this.pauses.delete(scope);
    return result;
  }
}
