import { Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { MINUTE } from '../../clock.js';
import type { App } from '../app.js';
import type { Post } from '../views/posts.js';
import { sendEach } from './fallback.js';
import type { Reply, ShowOptions } from './reply.js';
import { deliver, idOf, postInChannel } from './rest.js';
import type { SentMessage } from './sent.js';

/** Discord limits a bot that opens many DMs. */
const lastDmAt = new LRUCache<string, number>({ max: 10_000 });

export interface ChatMessage {
  id: string;
  channelId: string;
  authorId: string;
  isDm: boolean;
  mayQuote: boolean;
  mayReact: boolean;
}

/** Answers a chat message. Chat has no private replies, so mistakes are quoted in the channel. */
export class ChatReply implements Reply {
  private posted = 0;

  constructor(
    private readonly app: App,
    private readonly message: ChatMessage,
  ) {}

  show(posts: Post[], { onSent, onEnd }: ShowOptions = {}): Promise<SentMessage[] | undefined> {
    const send = async () => {
      const sent = await this.post(this.message.channelId, posts, undefined);
      onSent?.(sent);
      return sent;
    };
    return deliver(this.app, send().finally(onEnd));
  }

  ephemeral(posts: Post[]): Promise<unknown> {
    const { id, channelId, mayQuote } = this.message;
    return deliver(this.app, this.post(channelId, posts, mayQuote ? id : undefined));
  }

  /** One DM a minute says why, and a reaction marks each other message that was not played. */
  refusePrivately(posts: Post[]): Promise<unknown> {
    const { authorId } = this.message;
    const now = this.app.services.clock.now();
    if (now - (lastDmAt.get(authorId) ?? -Infinity) < MINUTE) return deliver(this.app, this.react('⛔'));
    lastDmAt.set(authorId, now);
    return deliver(
      this.app,
      this.sendDm(authorId, posts).catch(() => this.react('⛔')),
    );
  }

  update(posts: Post[]): Promise<unknown> {
    return this.show(posts);
  }

  browse(posts: Post[]): Promise<unknown> {
    return this.show(posts);
  }

  acknowledge(): Promise<unknown> {
    return deliver(this.app, this.react('✅'));
  }

  /** Chat cannot start a download, so it has no progress to show. */
  progress(): void {}

  end(): void {}

  private async sendDm(recipient_id: string, posts: Post[]): Promise<unknown> {
    const { isDm, channelId } = this.message;
    return this.post(
      isDm ? channelId : idOf(await this.app.rest.post(Routes.userChannels(), { body: { recipient_id } })),
      posts,
      undefined,
    );
  }

  private async react(emoji: string): Promise<void> {
    const { id, channelId, mayReact } = this.message;
    if (mayReact) await this.app.rest.put(Routes.channelMessageOwnReaction(channelId, id, encodeURIComponent(emoji)));
  }

  private post(channelId: string, posts: Post[], quoted: string | undefined): Promise<SentMessage[]> {
    return sendEach(this.app, posts, (post, index) =>
      postInChannel(this.app, channelId, post, `${this.message.id}-${this.posted++}`, index === 0 ? quoted : undefined),
    );
  }
}
