import type { REST } from 'discord.js';
import type { Log } from '../ops/log.js';
import type { Metrics } from '../ops/metrics.js';
import type { CoreServices } from '../services.js';
import type { RecentWalks } from '../session/channel/recent-walks.js';
import type { Settings } from '../settings.js';
import type { InFlight } from './gateway/in-flight.js';
import type { Edits } from './replies/edits.js';
import type { OwnMessage } from './replies/sent.js';
import type { NewestTurns } from './tidying/newest-turns.js';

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
  /** The tallies that this process has posted and not yet closed, by the ballot's id. */
  tallies: Map<string, OwnMessage & { lacksBotUser?: boolean }>;
  edits: Edits;
  newestTurns: NewestTurns;
  recentWalks: RecentWalks;
  /** By name, once they are registered. A message needs a command's id to make it clickable. */
  commandIds: Map<string, string>;
}
