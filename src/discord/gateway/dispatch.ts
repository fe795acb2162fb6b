import { LRUCache } from 'lru-cache';
import { SECOND } from '../../clock.js';
import type { TurnOutcome } from '../../ops/metrics.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { RateLimit } from '../../session/channel/rate-limit.js';
import { OutOfBounds, requireAccess } from '../../session/channel/rights.js';
import type { App } from '../app.js';
import type { EventHandler } from '../handlers/action.js';
import type { DispatchRules, EventContext } from '../handlers/context.js';
import { explainFailure } from '../handlers/failures.js';

const EVENTS_REMEMBERED = 20_000;
/** A host who slows moves right down has not asked for the map and the help to be slow too. */
const LEAST_OTHER_RATE = 120;

export async function requireEntry(
  { app, place, actor }: Pick<EventContext, 'app' | 'place' | 'actor'>,
  { exemptFrom }: DispatchRules,
): Promise<void> {
  if (exemptFrom === 'all access rules') return;
  try {
    await requireAccess(app.services, place, actor);
  } catch (error) {
    if (!(exemptFrom === 'channel list' && error instanceof OutOfBounds)) throw error;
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
  dispatch(request: EventContext, plan: () => EventHandler): void {
    void this.app.inFlight.track(this.serve(request, plan));
  }

  private async serve(request: EventContext, plan: () => EventHandler): Promise<void> {
    const began = performance.now();
    let handler: EventHandler | undefined;
    let outcome: TurnOutcome | undefined;
    try {
      handler = plan();
      outcome = await this.admit(request, handler);
    } catch (error) {
      if (await this.wasMeant(request, handler))
        outcome = await explainFailure(request, error, handler?.isMove ?? false);
    } finally {
      request.reply.end();
    }
    if (outcome && handler?.isMove) this.app.metrics.turn(outcome, (performance.now() - began) / SECOND);
  }

  private admit(request: EventContext, handler: EventHandler): Promise<'played' | undefined> {
    const { sessions, inFlight } = this.app;
    const spend = () => (handler.isMove ? this.moves : this.others).spend(request.actor.id);
    if (inFlight.isClosing) throw new Refusal('I am restarting, so that move was not made. Try again in a moment.');
    if (!handler.appliesIn) spend();
    const task = async (channel: Channel) => {
      if (handler.appliesIn?.(channel) === false) return undefined;
      if (handler.appliesIn) spend();
      await requireEntry(request, handler);
      await handler.run({ ...request, channel });
      return 'played' as const;
    };
    return handler.skipsQueue ? sessions.readUnlocked(request.place, task) : sessions.withLock(request.place, task);
  }

  /** Table talk gets no answer, even while the bot is in trouble. */
  private async wasMeant({ place }: EventContext, handler: EventHandler | undefined): Promise<boolean> {
    const applies = handler?.appliesIn;
    return !applies || this.app.sessions.readUnlocked(place, async (channel) => applies(channel)).catch(() => false);
  }
}
