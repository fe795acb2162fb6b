import type { REST } from 'discord.js';
import type { Log } from '../ops/log.js';
import type { Metrics } from '../ops/metrics.js';
import type { CoreServices } from '../services.js';
import type { RecentWalks } from '../session/channel/recent-walks.js';
import type { Settings } from '../settings.js';
import type { InFlight } from './gateway/in-flight.js';
import type { OpenVote } from './open-vote.js';
import type { Edits } from './replies/edits.js';
import type { NewestTurns } from './tidying/newest-turns.js';

/** What every part of the running bot shares. */
export interface App extends CoreServices {
  settings: Settings;
  log: Log;
  metrics: Metrics;
  inFlight: InFlight;
  applicationId: string;
  /** The bot's user. */
  userId: string;
  /** Whether Discord lets the bot read messages that do not mention it. */
  readsMessages: boolean;
  rest: REST;
  /** For answers to interactions, which Discord does not count against the bot's global rate limit. */
  webhooks: REST;
  /** By the channel's id. */
  openVotes: Map<string, OpenVote>;
  edits: Edits;
  newestTurns: NewestTurns;
  recentWalks: RecentWalks;
  /** By name, once they are registered. A message needs a command's id to make it clickable. */
  commandIds: Map<string, string>;
}
