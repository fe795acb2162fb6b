import { LRUCache } from 'lru-cache';
import { SECOND } from '../../clock.js';
import type { TurnOutcome } from '../../ops/metrics.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { RateLimit } from '../../session/channel/rate-limit.js';
import { OutOfBounds, requireAccess } from '../../session/channel/rights.js';
import { MAX_QUEUE, MAX_VOTE_QUEUE } from '../../session/channel/sessions.js';
import type { App } from '../app.js';
import type { EventHandler } from '../handlers/action.js';
import type { DispatchRules, EventContext } from '../handlers/context.js';
import { explainFailure, logFailure } from '../handlers/failures.js';
import { endStaleVote } from '../handlers/votes.js';
import { recordUseWithoutBot } from './retention.js';

const EVENTS_REMEMBERED = 20_000;
/** A low TURNS_PER_MINUTE should not also slow commands that are not moves, such as /map and /help. */
const MIN_COMMANDS_PER_MINUTE = 120;

export async function requireAccessUnlessExempt(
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

/** Every event passes through here, for repeats, rate limits, the channel's queue, access rules and failures. */
export class Dispatcher {
  private readonly seen = new LRUCache<string, true>({ max: EVENTS_REMEMBERED });
  private readonly moves: RateLimit;
  private readonly others: RateLimit;

  constructor(private readonly app: App) {
    const perMinute = app.settings.TURNS_PER_MINUTE;
    this.moves = new RateLimit(perMinute, 'turn', app.services.clock);
    this.others = new RateLimit(
      perMinute && Math.max(perMinute, MIN_COMMANDS_PER_MINUTE),
      'command',
      app.services.clock,
    );
  }

  /** False for an event that Discord has delivered before. */
  isNew(eventId: string): boolean {
    if (this.seen.has(eventId)) return false;
    this.seen.set(eventId, true);
    return true;
  }

  /** For each move after the first that one event makes. */
  spendMove(userId: string): void {
    this.moves.spend(userId);
  }

  /** Takes the event's place in its queue before it returns. `findHandler` may refuse the event outright. */
  dispatch(event: EventContext, findHandler: () => EventHandler): void {
    void this.app.inFlight.track(this.handle(event, findHandler));
  }

  private async handle(event: EventContext, findHandler: () => EventHandler): Promise<void> {
    const began = performance.now();
    let handler: EventHandler | undefined;
    let hasBegun = false;
    let outcome: TurnOutcome | undefined;
    try {
      handler = findHandler();
      outcome = await this.runHandler(event, handler, () => {
        hasBegun = true;
      });
    } catch (error) {
      if (hasBegun || (await this.expectsAnswer(event, handler)))
        outcome = await explainFailure(event, error, handler?.isMove ?? false);
    } finally {
      event.reply.end();
    }
    if (outcome && handler?.isMove) this.app.metrics.turn(outcome, (performance.now() - began) / SECOND);
  }

  private runHandler(event: EventContext, handler: EventHandler, onBegin: () => void): Promise<'played' | undefined> {
    const { sessions, inFlight, openVotes } = this.app;
    const { channelId } = event.place;
    const spend = () => (handler.isMove ? this.moves : this.others).spend(event.actor.id);
    if (inFlight.isClosing) throw new Refusal('I am restarting, so that move was not made. Try again in a moment.');
    if (!handler.appliesIn) spend();
    const recordingUse = event.lacksBotUser
      ? inFlight.track(recordUseWithoutBot(this.app, event.place.scope).catch((error) => logFailure(this.app, error)))
      : undefined;
    const task = async (channel: Channel) => {
      await recordingUse;
      if (handler.appliesIn?.(channel) === false) return undefined;
      onBegin();
      if (handler.appliesIn) spend();
      await requireAccessUnlessExempt(event, handler);
      await handler.run({ ...event, channel });
      if (!handler.skipsQueue && openVotes.has(channelId)) await endStaleVote(this.app, channel);
      return 'played' as const;
    };
    if (handler.skipsQueue) return sessions.readUnlocked(event.place, task);
    return sessions.withLock(event.place, task, openVotes.has(channelId) ? MAX_VOTE_QUEUE : MAX_QUEUE);
  }

  /** A chat message that was not a move gets no answer, not even an error. */
  private async expectsAnswer({ place }: EventContext, handler: EventHandler | undefined): Promise<boolean> {
    const applies = handler?.appliesIn;
    return !applies || this.app.sessions.readUnlocked(place, async (channel) => applies(channel)).catch(() => false);
  }
}
