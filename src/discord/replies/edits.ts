// Changes to messages that are already posted. Nobody waits for these, so they give way to replies.
import { setTimeout as sleep } from 'node:timers/promises';
import { type REST, type RequestData, RequestMethod, Routes } from 'discord.js';
import pLimit from 'p-limit';
import type { Clock } from '../../clock.js';
import { Queues } from '../../queues.js';
import type { InFlight } from '../gateway/in-flight.js';
import { hasCode, TOKEN_EXPIRED, UNKNOWN_CHANNEL, UNKNOWN_MESSAGE } from './errors.js';
import { liveWebhook, type OwnMessage } from './sent.js';

/** Of the bot's 50 requests a second, these are left for replies. */
const RESERVED_REQUESTS = 25;
const AT_ONCE = 8;
/** Past this many waiting changes, new ones are dropped. */
const MAX_WAITING = 10_000;

export interface Location {
  channelId: string;
  /** Without the bot's user, only an interaction's token reaches a message. */
  lacksBotUser?: boolean;
}

interface EditsOptions {
  rest: REST;
  webhooks: REST;
  clock: Clock;
  inFlight: InFlight;
  applicationId(): string;
  onFailure(error: unknown): void;
}

export class Edits {
  private readonly channels = new Queues();
  private readonly waiting = new Map<string, () => Promise<unknown>>();
  private readonly limit = pLimit(AT_ONCE);

  constructor(private readonly options: EditsOptions) {}

  /** Runs a channel's changes one at a time. A later change to a message replaces one that is still waiting. */
  async schedule({ channelId }: Location, { id }: OwnMessage, change: () => Promise<unknown>): Promise<void> {
    const { inFlight, onFailure } = this.options;
    if (this.waiting.size >= MAX_WAITING) return onFailure(new Error('Too many edits are waiting.'));
    this.waiting.set(id, change);
    const run = async () => {
      const latest = this.waiting.get(id);
      this.waiting.delete(id);
      await latest?.().catch((error) => hasCode(error, UNKNOWN_MESSAGE, UNKNOWN_CHANNEL) || onFailure(error));
    };
    await inFlight.track(this.channels.run(channelId, run));
  }

  /** By the message's token while that lives, and otherwise as the bot. Undefined if neither can reach it. */
  async request(where: Location, message: OwnMessage, method: RequestMethod, data: RequestData = {}): Promise<unknown> {
    const { webhooks, applicationId, clock } = this.options;
    const webhook = liveWebhook(message, clock.now());
    if (webhook) {
      const fullRoute = Routes.webhookMessage(applicationId(), webhook.token, webhook.messageId);
      try {
        return await webhooks.request({ ...data, fullRoute, method, auth: false });
      } catch (error) {
        if (where.lacksBotUser || !hasCode(error, ...TOKEN_EXPIRED)) throw error;
      }
    }
    return where.lacksBotUser
      ? undefined
      : this.asBot(Routes.channelMessage(where.channelId, message.id), method, data);
  }

  edit(where: Location, message: OwnMessage, data: RequestData): Promise<unknown> {
    return this.request(where, message, RequestMethod.Patch, data);
  }

  private asBot(fullRoute: `/${string}`, method: RequestMethod, data: RequestData): Promise<unknown> {
    const { rest } = this.options;
    return this.limit(async () => {
      // The library counts its requests by real time.
      while (rest.globalRemaining <= RESERVED_REQUESTS && Date.now() < rest.globalReset)
        await sleep(rest.globalReset - Date.now());
      return rest.request({ ...data, fullRoute, method });
    });
  }
}
