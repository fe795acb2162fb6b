import type { App } from '../app.js';
import { fewerPosts } from '../views/plain.js';
import type { Post } from '../views/posts.js';
import { isRejected, sendEach } from './fallback.js';
import type { Poster, ShowOptions } from './reply.js';
import { deliver, followUp, postInChannel, reportFailure } from './rest.js';
import type { SentMessage, Webhook } from './sent.js';

/** Posts where there is no event to answer: in a new thread or server, or when a vote's time is up. */
export class ChannelPoster implements Poster {
  private posted = 0;

  /** `nonce` is unique to the occasion. An earlier interaction's `webhook` is tried first. */
  constructor(
    private readonly app: App,
    private readonly channelId: string,
    private readonly nonce: string,
    private webhook?: Webhook,
  ) {}

  show(posts: Post[], { onSent, onEnd }: ShowOptions = {}): Promise<SentMessage[] | undefined> {
    const { limits } = this.webhook ?? {};
    const send = async () => {
      const fitted = limits ? fewerPosts(posts, limits.followUpsLeft, limits.mayAttach) : posts;
      const sent = await sendEach(this.app, fitted, (post) => this.post(post));
      onSent?.(sent);
      return sent;
    };
    return deliver(this.app, send().finally(onEnd));
  }

  private async post(post: Post): Promise<SentMessage> {
    const { app, webhook } = this;
    try {
      if (webhook) return await followUp(app, webhook, post, false);
    } catch (error) {
      if (isRejected(error, post)) throw error;
      this.webhook = reportFailure(app, error);
    }
    return postInChannel(app, this.channelId, post, `${this.nonce}-${this.posted++}`);
  }
}
