import { LRUCache } from 'lru-cache';
import { SECOND } from '../../clock.js';
import type { TurnOutcome } from '../../ops/metrics.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { RateLimit } from '../../session/channel/rate-limit.js';
import { OutOfBounds, requireAccess } from '../../session/channel/rights.js';
import type { App } from '../app.js';
import type { Call, Policy, Request } from '../handlers/call.js';
import { explainFailure } from '../handlers/failures.js';

const EVENTS_REMEMBERED = 20_000;
/** A host who slows moves right down has not asked for the map and the help to be slow too. */
const LEAST_OTHER_RATE = 120;

export interface Job extends Policy {
  /** For a chat message: whether the channel's settings make it a move at all. If not, it is ignored. */
  applies?(channel: Channel): boolean;
  run(call: Call): Promise<unknown>;
}

export async function requireEntry(
  { app, place, actor }: Pick<Request, 'app' | 'place' | 'actor'>,
  { open }: Policy,
): Promise<void> {
  if (open === 'to anyone') return;
  try {
    await requireAccess(app.services, place, actor);
  } catch (error) {
    if (!(open === 'anywhere' && error instanceof OutOfBounds)) throw error;
  }
}

/** The gate that every request passes: repeats, rate limits, the channel's queue, access, and failures. */
export class Dispatcher {
  private readonly seen = new LRUCache<string, true>({ max: EVENTS_REMEMBERED });
  private readonly moves: RateLimit;
  private readonly others: RateLimit;

  constructor(private readonly app: App) {
    const perMinute = app.settings.TURNS_PER_MINUTE;
    this.moves = new RateLimit(perMinute, 'turn', app.services.clock);
    this.others = new RateLimit(perMinute && Math.max(perMinute, LEAST_OTHER_RATE), 'command', app.services.clock);
  }

  /** False for an event that Discord has delivered before. */
  isNew(eventId: string): boolean {
    if (this.seen.has(eventId)) return false;
    this.seen.set(eventId, true);
    return true;
  }

  /** Takes the request's place in its queue before it returns. `plan` may refuse the request outright. */
  dispatch(request: Request, plan: () => Job): void {
    void this.app.inFlight.track(this.serve(request, plan));
  }

  private async serve(request: Request, plan: () => Job): Promise<void> {
    const began = performance.now();
    let job: Job | undefined;
    let outcome: TurnOutcome | undefined;
    try {
      job = plan();
      outcome = await this.admit(request, job);
    } catch (error) {
      if (await this.wasMeant(request, job)) outcome = await explainFailure(request, error, job?.isMove ?? false);
    } finally {
      request.reply.end();
    }
    if (outcome && job?.isMove) this.app.metrics.turn(outcome, (performance.now() - began) / SECOND);
  }

  private admit(request: Request, job: Job): Promise<'played' | undefined> {
    const { sessions, inFlight } = this.app;
    const spend = () => (job.isMove ? this.moves : this.others).spend(request.actor.id);
    if (inFlight.isClosing) throw new Refusal('I am restarting, so that move was not made. Try again in a moment.');
    if (!job.applies) spend();
    const task = async (channel: Channel) => {
      if (job.applies?.(channel) === false) return undefined;
      if (job.applies) spend();
      await requireEntry(request, job);
      await job.run({ ...request, channel });
      return 'played' as const;
    };
    return job.skipsQueue ? sessions.readUnlocked(request.place, task) : sessions.withLock(request.place, task);
  }

  /** Table talk gets no answer, even while the bot is in trouble. */
  private async wasMeant({ place }: Request, job: Job | undefined): Promise<boolean> {
    const applies = job?.applies;
    return !applies || this.app.sessions.readUnlocked(place, async (channel) => applies(channel)).catch(() => false);
  }
}
