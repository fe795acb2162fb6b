import type { Post } from '../views/posts.js';
import type { SentMessage, Webhook } from './sent.js';

export interface ShowOptions {
  /** Called once all the posts have arrived, however late. */
  onSent?(messages: SentMessage[]): void;
  /** Called when the sending is over, even if it failed. */
  onEnd?(): void;
  /** The caller will edit the message whose control was used, so its menus need no reset. */
  editsSource?: boolean;
  /** The first post takes the place of the message whose control was used. */
  inPlace?: boolean;
  /** Finds the id of a message that the posts must come below. Only an answer that was deferred asks. */
  below?(): Promise<string | undefined>;
}

/** The public message whose control was used. */
export interface Source {
  id: string;
  isLaidOut: boolean;
  isMenu: boolean;
  /** Spends the first answer on getting a token that can edit it. What is shown next comes as a follow-up. */
  hold(): Promise<SentMessage | undefined>;
}

/** Posts for the whole channel. It does not fail: trouble with Discord is logged. */
export interface Poster {
  readonly source?: Source;
  /** Gives the messages, if they arrive in good time. A private message whose control was used is deleted. */
  show(posts: Post[], options?: ShowOptions): Promise<SentMessage[] | undefined>;
}

/** Answers one interaction or chat message. No method fails. */
export interface Reply extends Poster {
  /** An interaction's, which can post once the interaction has been answered. */
  readonly webhook?: Webhook;
  /** For the caller alone, where Discord allows that. */
  ephemeral(posts: Post[]): Promise<unknown>;
  /** For the caller alone or not at all, since they are sending too much or may not play. */
  refusePrivately(posts: Post[]): Promise<unknown>;
  /** Replaces the message whose button was pressed. */
  update(posts: Post[]): Promise<unknown>;
  /** The same if that message is private. If everyone reads it, the caller gets a private copy. */
  browse(posts: Post[]): Promise<unknown>;
  /** Confirms receipt as quietly as Discord allows. `text` is used only if a message is needed. */
  acknowledge(text: string): Promise<unknown>;
  /** Shown until the answer comes. */
  progress(text: string): void;
  /** Call when nothing more will be sent. */
  end(): void;
}
