import type { Channel, Place } from '../../session/channel/channel.js';
import type { Actor } from '../../session/channel/players.js';
import type { App } from '../app.js';
import type { Reply } from '../replies/reply.js';
import type { TurnContext } from '../views/turn.js';

/** Somebody asking for something, by command, button or chat. */
export interface Request {
  app: App;
  place: Place;
  actor: Actor;
  /** Discord's id for the interaction or message. */
  eventId: string;
  reply: Reply;
  /** The largest file that the reply may carry, or 0 if it may carry none. */
  uploadBytes: number;
  mayOpenThread?: boolean;
}

/** A request whose channel has been loaded. */
export interface Call extends Request {
  channel: Channel;
}

/** How a request is admitted and answered. */
export interface Policy {
  /** The usual answer is for the caller alone. */
  isPrivate?: boolean;
  /** It counts against TURNS_PER_MINUTE. */
  isMove?: boolean;
  /** It works outside the channels that the bot is confined to, or even for a blocked player. */
  open?: 'anywhere' | 'to anyone';
  /** It changes nothing in the channel, so it need not wait in the channel's queue. */
  skipsQueue?: boolean;
}

export const turnContext = ({
  app,
  channel,
  uploadBytes,
}: Pick<Call, 'app' | 'channel' | 'uploadBytes'>): TurnContext => ({
  channel,
  library: app.library,
  uploadBytes,
});
