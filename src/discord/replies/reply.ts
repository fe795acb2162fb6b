import type { MessageHandle } from '../../store/shapes.js';
import type { Post } from '../views/posts.js';

/** Answers one interaction or chat message. No method fails: trouble with Discord is logged. */
export interface Reply {
  /** For the whole channel. Gives the first message's handle, if it arrives in good time. */
  show(posts: Post[]): Promise<MessageHandle | undefined>;
  /** For the caller alone, where Discord allows that. */
  ephemeral(posts: Post[]): Promise<unknown>;
  /** For the caller alone or not at all, since they are sending too much or may not play. */
  refusePrivately(posts: Post[]): Promise<unknown>;
  /** Replaces the message whose button was pressed. */
  update(posts: Post[]): Promise<unknown>;
  /** Confirms receipt as quietly as Discord allows. `text` is used only if a message is needed. */
  acknowledge(text: string): Promise<unknown>;
  /** Shown until the answer comes. */
  progress(text: string): void;
  /** Call when nothing more will be sent. */
  end(): void;
}
