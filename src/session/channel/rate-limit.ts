import { LRUCache } from 'lru-cache';
import { type Clock, MINUTE, SECOND } from '../../clock.js';
import { count } from '../../text.js';
import { Overloaded } from './sessions.js';

const USERS_REMEMBERED = 50_000;

/** Each user has a minute's allowance, which fills again steadily. 0 turns it off. */
export class RateLimit {
  /** When each user's allowance will be full again. */
  private readonly fullAt = new LRUCache<string, number>({ max: USERS_REMEMBERED });

  constructor(
    private readonly perMinute: number,
    private readonly noun: string,
    private readonly clock: Clock,
  ) {}

  spend(userId: string): void {
    if (this.perMinute === 0) return;
    const now = this.clock.now();
    const fullAt = Math.max(now, this.fullAt.get(userId) ?? 0) + Math.floor(MINUTE / this.perMinute);
    const wait = fullAt - now - MINUTE;
    if (wait > 0) {
      throw new Overloaded(
        `That is too fast, so nothing was done: the limit is ${count(this.perMinute, this.noun)} a minute. ` +
          `Try again in ${count(Math.ceil(wait / SECOND), 'second')}.`,
      );
    }
    this.fullAt.set(userId, fullAt);
  }
}
