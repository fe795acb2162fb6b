import { type Clock, HOUR, MINUTE, SECOND } from '../../clock.js';
import { Refusal } from '../../refusal.js';
import { count } from '../../text.js';

const FIRST_PAUSE_MS = 10 * SECOND;
const LONGEST_PAUSE_MS = 10 * MINUTE;
const LONGEST_RETRY_AFTER_MS = HOUR;

/** Leaves a site alone after it fails: twice as long each time, or for as long as it asks. */
export class BackOff {
  private failures = 0;
  private until = 0;
  private cause = '';

  constructor(private readonly clock: Clock) {}

  /** Throws while the pause lasts. */
  check(): void {
    if (this.clock.now() < this.until) throw this.refusal();
  }

  succeeded(): void {
    this.failures = 0;
  }

  /** `cause` is a sentence for players. `retryAfter` is the header, in seconds or as a date. */
  failed(cause: string, retryAfter = ''): Refusal {
    const now = this.clock.now();
    const asked = /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - now || 0;
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** this.failures++, LONGEST_PAUSE_MS);
    this.until = now + Math.max(pause, Math.min(asked, LONGEST_RETRY_AFTER_MS));
    this.cause = cause;
    return this.refusal();
  }

  private refusal(): Refusal {
    const ms = this.until - this.clock.now();
    const wait = ms > MINUTE ? count(Math.ceil(ms / MINUTE), 'minute') : count(Math.ceil(ms / SECOND), 'second');
    return new Refusal(`${this.cause} Try again in ${wait}.`);
  }
}
