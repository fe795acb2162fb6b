import type { REST } from 'discord.js';
import type { Log } from '../ops/log.js';
import type { Metrics } from '../ops/metrics.js';
import type { CoreServices } from '../services.js';
import type { Settings } from '../settings.js';
import type { InFlight } from './gateway/in-flight.js';

/** What every part of the running bot shares. */
export interface App extends CoreServices {
  settings: Settings;
  log: Log;
  metrics: Metrics;
  inFlight: InFlight;
  applicationId: string;
  /** Whether Discord lets the bot read messages that do not mention it. */
  readsMessages: boolean;
  rest: REST;
  /** For answers to interactions, which Discord does not count against the bot's global rate limit. */
  webhooks: REST;
  /** Cancels each open vote's timer, by the ballot's id. */
  voteTimers: Map<string, () => void>;
}
