import type { App } from '../app.js';
import type { Post } from '../views/posts.js';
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

  show(posts: Post[], { onSent }: ShowOptions = {}): Promise<SentMessage[] | undefined> {
    const send = async () => {
      const sent: SentMessage[] = [];
      for (const post of posts) sent.push(await this.post(post));
      onSent?.(sent);
      return sent;
    };
    return deliver(this.app, send());
  }

  private async post(post: Post): Promise<SentMessage> {
    const { app, webhook } = this;
    try {
      if (webhook) return await followUp(app, webhook, post, false);
    } catch (error) {
      this.webhook = reportFailure(app, error);
    }
    return postInChannel(app, this.channelId, post, `${this.nonce}-${this.posted++}`);
  }
}
