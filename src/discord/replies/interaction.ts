import {
  InteractionResponseType as Callback,
  MessageFlags,
  type RawFile,
  type RepliableInteraction,
  Routes,
} from 'discord.js';
import { z } from 'zod';
import type { App } from '../app.js';
import type { EventContext } from '../handlers/context.js';
import { fewerPosts } from '../views/plain.js';
import { asLayout, note, type Post } from '../views/posts.js';
import { ALREADY_ANSWERED, hasCode, TOKEN_EXPIRED } from './errors.js';
import { isRejected, reportRejection, sendEach } from './fallback.js';
import type { Reply, ShowOptions, Source } from './reply.js';
import { deliver, followUp, ORIGINAL, payloadOf, postInChannel, reportFailure } from './rest.js';
import { type SentMessage, sentMessage, TOKEN_LIFE_MS, type Webhook } from './sent.js';

/** Discord allows 3 seconds, and the remainder is for network delay. */
const DEFER_MS = 2000;
/** An event that seems older than this more likely shows that our clock is wrong. */
const MAX_LAG_MS = 1500;
const PROGRESS_MS = 1000;
/** An upload counts against the 3 seconds. This is 1 Mbit/s, a slow home connection. */
const UPLOAD_BYTES_PER_MS = 125;
const USER_INSTALL_FOLLOW_UPS = 5;
const WITH_MESSAGE = z.object({ resource: z.object({ message: z.unknown() }) });

/** At `placeholder`, Discord shows a temporary message that the next one replaces. */
type Stage = 'new' | 'placeholder' | 'answered' | 'expired';

export function sendCallback(
  app: App,
  { id, token }: { id: string; token: string },
  type: Callback,
  data?: object,
  files?: RawFile[],
) {
  const hasMessage = type === Callback.ChannelMessageWithSource || type === Callback.UpdateMessage;
  const query = hasMessage ? new URLSearchParams({ with_response: 'true' }) : undefined;
  return app.webhooks.post(Routes.interactionCallback(id, token), { body: { type, data }, files, query, auth: false });
}

/** Answers an interaction at once if it can, and asks for more time only as the deadline nears. */
export class InteractionReply implements Reply {
  private stage: Stage = 'new';
  private last: Promise<unknown> = Promise.resolve();
  private readonly cancelDeferral: () => void;
  private readonly deferAt: number;
  private readonly app: App;
  readonly webhook: Webhook;
  private readonly isFromPrivate: boolean;
  /** The message whose control was used, until it is deleted. */
  private pressed;
  /** The message that edits go to. It is a follow-up only if that shows progress. */
  private messageId: string = ORIGINAL;
  private progressAt = 0;
  private posted = 0;
  private below: ShowOptions['below'];

  /** `isPrivate` is what the answer is expected to be, since a placeholder's audience cannot be changed later. */
  constructor(
    private readonly context: Omit<EventContext, 'reply'>,
    private readonly interaction: RepliableInteraction,
    private readonly isPrivate: boolean,
  ) {
    const { app, arrivedAt, isUserInstall, isAlwaysPrivate, uploadBytes } = context;
    this.app = app;
    this.pressed = 'message' in interaction ? interaction.message : null;
    // Where Discord makes every message private, one that was pressed may be a turn, which must not be dismissed.
    this.isFromPrivate = !isAlwaysPrivate && (this.pressed?.flags.has(MessageFlags.Ephemeral) ?? false);
    const limits = isUserInstall ? { followUpsLeft: USER_INSTALL_FOLLOW_UPS, mayAttach: uploadBytes > 0 } : undefined;
    this.webhook = { token: interaction.token, expiresAt: arrivedAt + TOKEN_LIFE_MS, limits };
    const lag = Math.min(MAX_LAG_MS, Math.max(0, Date.now() - interaction.createdTimestamp));
    this.deferAt = arrivedAt + DEFER_MS - lag;
    this.cancelDeferral = app.services.clock.after(DEFER_MS - lag, () => this.enqueue(() => this.defer()));
  }

  get source(): Source | undefined {
    const { pressed } = this;
    if (!pressed || this.isFromPrivate) return undefined;
    const hold = () => this.enqueue(() => this.defer().then(() => this.original(undefined)));
    const isLaidOut = pressed.flags.has(MessageFlags.IsComponentsV2);
    return { id: pressed.id, isLaidOut, isMenu: this.interaction.isStringSelectMenu(), hold };
  }

  show(posts: Post[], options: ShowOptions = {}): Promise<SentMessage[] | undefined> {
    const { onSent, onEnd, inPlace, editsSource, below } = options;
    const send = async () => {
      this.below = below;
      if (this.isFromPrivate) await this.defer();
      else if (!inPlace && !editsSource) await this.resetMenu();
      const sent = await (inPlace ? this.replace(posts) : this.send(posts, false));
      onSent?.(sent);
      if (this.isFromPrivate) this.dismiss();
      return sent;
    };
    return this.enqueue(() => send().finally(onEnd));
  }

  ephemeral(posts: Post[]): Promise<unknown> {
    return this.enqueue(() => this.resetMenu().then(() => this.send(posts, true)));
  }

  refusePrivately(posts: Post[]): Promise<unknown> {
    return this.ephemeral(posts);
  }

  update(posts: Post[]): Promise<unknown> {
    return this.enqueue<unknown>(() => (this.pressed ? this.replace(posts) : this.send(posts, this.isPrivate)));
  }

  browse(posts: Post[]): Promise<unknown> {
    return this.isFromPrivate ? this.update(posts) : this.ephemeral(posts);
  }

  acknowledge(text: string): Promise<unknown> {
    if (this.isFromPrivate) return this.update(note(text));
    return this.pressed ? this.enqueue(() => this.defer()) : this.ephemeral(note(text));
  }

  progress(text: string): void {
    const [post] = note(text);
    if (!post || performance.now() < this.progressAt) return;
    this.progressAt = performance.now() + PROGRESS_MS;
    this.enqueue(async () => {
      if (this.isFromPrivate) await this.replace([post]);
      else if (this.stage === 'placeholder') await this.editOriginal(post);
      else if (this.stage === 'new') await this.showPlaceholder(post);
    });
  }

  end(): void {
    this.cancelDeferral();
  }

  /** Runs the steps of one reply in order. */
  private enqueue<Result>(step: () => Promise<Result>): Promise<Result | undefined> {
    this.end();
    const result = this.last.then(step);
    this.last = result.catch(() => {});
    return deliver(this.app, result);
  }

  private async defer(): Promise<void> {
    await this.resetMenu();
    if (this.stage !== 'new') return;
    if (this.pressed) await this.answer(Callback.DeferredMessageUpdate, 'answered');
    else
      await this.answer(Callback.DeferredChannelMessageWithSource, 'placeholder', {
        body: { flags: this.isPrivate ? MessageFlags.Ephemeral : 0 },
      });
  }

  private async deferIfSlow(post: Post | undefined): Promise<void> {
    const bytes = post?.files.reduce((sum, { data }) => sum + data.length, 0);
    if (bytes && this.app.services.clock.now() + bytes / UPLOAD_BYTES_PER_MS > this.deferAt) await this.defer();
  }

  /** A menu cannot send the same pick again until its message is edited. An update that changes nothing will do. */
  private async resetMenu(): Promise<void> {
    if (this.stage === 'new' && this.interaction.isStringSelectMenu())
      await this.answer(Callback.UpdateMessage, 'answered', { body: {} });
  }

  private async showPlaceholder(post: Post): Promise<void> {
    const { isPrivate } = this;
    await this.resetMenu();
    if (this.stage === 'new')
      await this.answer(Callback.ChannelMessageWithSource, 'placeholder', payloadOf(post, { isPrivate }));
    else if (this.stage === 'answered') {
      this.messageId = (await followUp(this.app, this.webhook, post, isPrivate)).id;
      this.stage = 'placeholder';
    }
  }

  /** Resolves to the message, if Discord sends one back. */
  private async answer(type: Callback, next: Stage, request?: { body: object; files?: RawFile[] }): Promise<unknown> {
    let answer: unknown;
    try {
      answer = await sendCallback(this.app, this.interaction, type, request?.body, request?.files);
    } catch (error) {
      // An earlier try arrived, although its answer did not come back.
      if (!hasCode(error, ALREADY_ANSWERED)) return this.expire(error);
    }
    this.stage = next;
    return WITH_MESSAGE.safeParse(answer).data?.resource.message;
  }

  private expire(error: unknown): undefined {
    if (!hasCode(error, ...TOKEN_EXPIRED)) throw error;
    reportFailure(this.app, error);
    this.stage = 'expired';
  }

  private get originalRoute() {
    return Routes.webhookMessage(this.app.applicationId, this.interaction.token, this.messageId);
  }

  /** The interaction's own message, which is asked for unless it is `known`. */
  private async original(known: unknown): Promise<SentMessage | undefined> {
    if (this.stage === 'expired') return undefined;
    const message = known ?? (await this.app.webhooks.get(this.originalRoute, { auth: false }));
    return sentMessage(message, this.webhook, this.messageId);
  }

  private editOriginal(post: Post): Promise<unknown> {
    const request = { ...payloadOf(post, { isEdit: true }), auth: false };
    return this.app.webhooks.patch(this.originalRoute, request).catch((error) => this.expire(error));
  }

  private deleteOriginal(): Promise<unknown> {
    return this.app.webhooks.delete(this.originalRoute, { auth: false });
  }

  /** A private question or picker has had its answer. The channel's next move does not wait for it to go. */
  private dismiss(): void {
    if (this.pressed && this.stage !== 'expired') void deliver(this.app, this.deleteOriginal());
    this.pressed = null;
  }

  /** Discord may reject in an edit what it accepts in a new message, such as an uploaded gallery. */
  private unlessRejected(editing: Promise<unknown>, post: Post): Promise<SentMessage | undefined> {
    return editing.then(
      (message) => this.original(message),
      (error) => (isRejected(error, post) ? reportRejection(this.app, error, 'as a new one') : Promise.reject(error)),
    );
  }

  private async replace(posts: Post[]): Promise<SentMessage[]> {
    const [first, ...rest] = posts;
    await this.deferIfSlow(first);
    if (!first || this.stage === 'expired') return [];
    const post = this.pressed?.flags.has(MessageFlags.IsComponentsV2) ? asLayout(first) : first;
    const editing =
      this.stage === 'new'
        ? this.answer(Callback.UpdateMessage, 'answered', payloadOf(post, { isEdit: true }))
        : this.editOriginal(post);
    const replaced = await this.unlessRejected(editing, post);
    if (!replaced) return this.send(posts, this.isFromPrivate);
    return [{ ...replaced, keep: first.keep }, ...(await this.send(rest, this.isFromPrivate))];
  }

  private async send(posts: Post[], isPrivate: boolean): Promise<SentMessage[]> {
    const { id, channelId } = this.interaction;
    const { limits } = this.webhook;
    await this.deferIfSlow(posts[0]);
    // A placeholder does not count, since a follow-up may have to take its place.
    const fitted = limits
      ? fewerPosts(posts, limits.followUpsLeft + Number(this.stage === 'new'), limits.mayAttach)
      : posts;
    return sendEach(this.app, fitted, async (post) => {
      const sent = await this.sendByToken(post, isPrivate);
      if (sent || isPrivate || !channelId || this.context.lacksBotUser) return sent;
      return postInChannel(this.app, channelId, post, `${id}-${this.posted++}`);
    });
  }

  /** Undefined once the token has expired. */
  private async sendByToken(post: Post, isPrivate: boolean): Promise<SentMessage | undefined> {
    const { stage } = this;
    if (stage === 'expired') return undefined;
    if (stage === 'new')
      return this.original(
        await this.answer(Callback.ChannelMessageWithSource, 'answered', payloadOf(post, { isPrivate })),
      );
    this.stage = 'answered';
    if (stage === 'placeholder' && isPrivate === this.isPrivate) {
      const filled = await this.unlessRejected(this.editOriginal(post), post);
      if (filled) return isPrivate ? filled : this.keptInOrder(filled, post);
      if (this.hasExpired) return undefined;
    }
    try {
      if (stage === 'placeholder') {
        // A follow-up would take the placeholder's place, and its audience. So it is filled, then deleted.
        await this.editOriginal({ content: '…', components: [], files: [] });
        await this.deleteOriginal();
      }
      return await followUp(this.app, this.webhook, post, isPrivate);
    } catch (error) {
      return this.expire(error);
    }
  }

  /** A placeholder is posted while its move waits, so earlier turns may land below it. The answer then moves down. */
  private async keptInOrder(filled: SentMessage, post: Post): Promise<SentMessage> {
    const earlier = this.context.isAlwaysPrivate ? undefined : await this.below?.();
    if (!earlier || BigInt(earlier) <= BigInt(filled.id)) return filled;
    const moved = await followUp(this.app, this.webhook, post, false).catch((error) => reportFailure(this.app, error));
    if (moved) void deliver(this.app, this.deleteOriginal());
    return moved ?? filled;
  }

  private get hasExpired(): boolean {
    return this.stage === 'expired';
  }
}
