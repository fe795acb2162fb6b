import type { ChannelAddress } from '../session/channel/channel.js';
import type { Ballot } from '../store/shapes.js';
import type { OwnMessage, Webhook } from './replies/sent.js';
import type { Post } from './views/posts.js';

/** What this process knows of an open vote, beyond its stored ballot. */
export interface OpenVote {
  place: ChannelAddress;
  /** As it was when this process first saw it. */
  ballot: Ballot;
  cancelTimer?(): void;
  /** Absent until it has arrived in the channel. */
  tally?: OwnMessage;
  isPostingTally?: boolean;
  /** What the tally should say next. It is made only when its edit is sent, since most are overtaken. */
  nextTally?(): Promise<Post[]>;
  /** The latest voter's, for the result of a vote whose tally has none. */
  webhook?: Webhook;
  lacksBotUser?: boolean;
  uploadBytes: number;
  /** A task in the channel's queue will see whether it can close early. */
  isReviewQueued?: boolean;
}
