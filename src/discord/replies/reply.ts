import type { MessageHandle } from '../../store/shapes.js';
import type { Post } from '../views/posts.js';

/** The way back to whoever asked. No method fails: trouble with Discord is logged. */
export interface Reply {
  /** For the whole channel. Gives the first message's handle, if it arrives in good time. */
  show(posts: Post[]): Promise<MessageHandle | undefined>;
  /** For the caller alone, where Discord allows that. */
  ephemeral(posts: Post[]): Promise<unknown>;
  /** For the caller alone or not at all, since they are sending too much or may not play. */
  turnAway(posts: Post[]): Promise<unknown>;
  /** Replaces the message whose button was pressed. */
  update(posts: Post[]): Promise<unknown>;
  /** The least that says "got it". */
  acknowledge(text: string): Promise<unknown>;
  /** Shown until the answer comes. */
  progress(text: string): void;
  /** There will be no more. */
  end(): void;
}
