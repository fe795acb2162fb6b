import type { Channel, ChannelAddress } from '../../session/channel/channel.js';
import type { Actor } from '../../session/channel/players.js';
import type { App } from '../app.js';
import type { Reply } from '../replies/reply.js';

export interface Forum {
  id: string;
  /** For a new post: those of the present one, or any if the forum demands one. */
  tags: string[];
  mayPost: boolean;
}

/** Who sent an interaction or a chat message, where, and how to answer it. */
export interface EventContext {
  app: App;
  place: ChannelAddress;
  actor: Actor;
  /** The language that the caller has set Discord to, such as `es-419`. A chat message has none. */
  locale?: string;
  /** Discord's id for the interaction or message. A message's later moves add a dash and their number. */
  eventId: string;
  /** When it reached the bot, before any wait in the channel's queue. */
  arrivedAt: number;
  reply: Reply;
  /** The largest file that the reply may carry, or 0 if it may carry none. */
  uploadBytes: number;
  mayOpenThread?: boolean;
  /** The forum that this channel is a post of. */
  forum?: Forum;
  /** The bot's user is not in this server or group DM, so the bot can only answer interactions there. */
  lacksBotUser?: boolean;
  /** The bot may not see this channel, or may not post in it. */
  lacksChatPermissions?: boolean;
  isPrivateThread?: boolean;
  /** The commands are here only because the caller added them to their own account. */
  isUserInstall?: boolean;
  /** The server does not let such apps post, so Discord shows each answer to the caller alone. */
  isAlwaysPrivate?: boolean;
}

/** An event whose channel has been loaded. */
export interface ChannelContext extends EventContext {
  channel: Channel;
}

/** What it takes to show a game. A vote's timer has this much, though it has no event. */
export type DisplayContext = Pick<ChannelContext, 'app' | 'channel' | 'uploadBytes' | 'lacksBotUser'>;

/** How the dispatcher admits an event. */
export interface DispatchRules {
  /** The usual answer is for the caller alone. */
  isPrivate?: boolean;
  /** It counts against TURNS_PER_MINUTE. */
  isMove?: boolean;
  /** The server's /access rules that do not apply to it. */
  exemptFrom?: 'channel list' | 'all access rules';
  /** It changes nothing in the channel, so it need not wait in the channel's queue. */
  skipsQueue?: boolean;
}
