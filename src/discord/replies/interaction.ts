import {
  InteractionResponseType as Callback,
  MessageFlags,
  type RawFile,
  type RepliableInteraction,
  Routes,
} from 'discord.js';
import type { MessageHandle } from '../../store/shapes.js';
import type { App } from '../app.js';
import { asLayout, note, type Post } from '../views/posts.js';
import type { Reply } from './reply.js';
import { deliver, editMessage, followUp, hasCode, ORIGINAL, payloadOf, postInChannel, reportFailure } from './rest.js';

/** Discord allows 3 seconds, and the remainder is for network delay. */
const DEFER_MS = 2000;
/** An event that seems older than this more likely shows that our clock is wrong. */
const MAX_LAG_MS = 1500;
const PROGRESS_MS = 1000;
const ALREADY_ANSWERED = 40060;
const TOKEN_EXPIRED = [10062, 10015, 50027, 40094];

/** At `placeholder`, Discord shows a temporary message that the next one replaces. */
type Stage = 'new' | 'placeholder' | 'answered' | 'expired';

export function sendCallback(
  app: App,
  { id, token }: { id: string; token: string },
  type: Callback,
  data?: object,
  files?: RawFile[],
) {
  return app.webhooks.post(Routes.interactionCallback(id, token), { body: { type, data }, files, auth: false });
}

/** Answers an interaction at once if it can, and asks for more time only as the deadline nears. */
export class InteractionReply implements Reply {
  private stage: Stage = 'new';
  private last: Promise<unknown> = Promise.resolve();
  private readonly cancelDeferral: () => void;
  private readonly source;
  private progressAt = 0;
  private posted = 0;

  /** `isPrivate` is what the answer is expected to be, since a placeholder's audience cannot be changed later. */
  constructor(
    private readonly app: App,
    private readonly interaction: RepliableInteraction,
    private readonly isPrivate: boolean,
  ) {
    this.source = 'message' in interaction ? interaction.message : null;
    const lag = Math.min(MAX_LAG_MS, Math.max(0, Date.now() - interaction.createdTimestamp));
    this.cancelDeferral = app.services.clock.after(DEFER_MS - lag, () => this.enqueue(() => this.defer()));
  }

  show(posts: Post[]): Promise<MessageHandle | undefined> {
    return this.enqueue(async () => {
      // The button was on a private question, which is now answered: remove its buttons.
      if (this.source?.flags.has(MessageFlags.Ephemeral)) await this.replace(note('Done.'));
      return this.send(posts, false);
    });
  }

  ephemeral(posts: Post[]): Promise<unknown> {
    return this.enqueue(() => this.send(posts, true));
  }

  refusePrivately(posts: Post[]): Promise<unknown> {
    return this.ephemeral(posts);
  }

  update(posts: Post[]): Promise<unknown> {
    return this.enqueue<unknown>(() => (this.source ? this.replace(posts) : this.send(posts, this.isPrivate)));
  }

  acknowledge(text: string): Promise<unknown> {
    return this.source ? this.enqueue(() => this.defer()) : this.ephemeral(note(text));
  }

  progress(text: string): void {
    const [post] = note(text);
    if (!post || performance.now() < this.progressAt) return;
    this.progressAt = performance.now() + PROGRESS_MS;
    this.enqueue(async () => {
      if (this.source?.flags.has(MessageFlags.Ephemeral)) await this.replace([post]);
      else if (this.stage === 'placeholder') await this.editOriginal(post);
      else if (this.stage === 'new')
        await this.answer(
          Callback.ChannelMessageWithSource,
          'placeholder',
          payloadOf(post, { isPrivate: this.isPrivate }),
        );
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
    if (this.stage !== 'new') return;
    if (this.source) await this.answer(Callback.DeferredMessageUpdate, 'answered');
    else
      await this.answer(Callback.DeferredChannelMessageWithSource, 'placeholder', {
        body: { flags: this.isPrivate ? MessageFlags.Ephemeral : 0 },
      });
  }

  private async answer(type: Callback, next: Stage, request?: { body: object; files?: RawFile[] }): Promise<void> {
    try {
      await sendCallback(this.app, this.interaction, type, request?.body, request?.files);
    } catch (error) {
      // An earlier try arrived, although its answer did not come back.
      if (!hasCode(error, ALREADY_ANSWERED)) return this.expire(error);
    }
    this.stage = next;
  }

  private expire(error: unknown): undefined {
    if (!hasCode(error, ...TOKEN_EXPIRED)) throw error;
    reportFailure(this.app, error);
    this.stage = 'expired';
  }

  private get original(): MessageHandle {
    return { messageId: ORIGINAL, token: this.interaction.token };
  }

  private editOriginal(post: Post): Promise<void> {
    return editMessage(this.app, this.interaction.channelId ?? '', this.original, post).catch((error) =>
      this.expire(error),
    );
  }

  private async replace([first, ...rest]: Post[]): Promise<void> {
    if (!first || this.stage === 'expired') return;
    const post = this.source?.flags.has(MessageFlags.IsComponentsV2) ? asLayout(first) : first;
    if (this.stage === 'new') await this.answer(Callback.UpdateMessage, 'answered', payloadOf(post, { isEdit: true }));
    else await this.editOriginal(post);
    await this.send(rest, this.source?.flags.has(MessageFlags.Ephemeral) ?? false);
  }

  private async send(posts: Post[], isPrivate: boolean): Promise<MessageHandle | undefined> {
    const handles: (MessageHandle | undefined)[] = [];
    for (const post of posts) {
      const handle = await this.sendByToken(post, isPrivate);
      const { id, channelId } = this.interaction;
      const isLost = this.stage === 'expired' && !isPrivate && channelId;
      handles.push(isLost ? await postInChannel(this.app, channelId, post, `${id}-${this.posted++}`) : handle);
    }
    return handles[0];
  }

  private async sendByToken(post: Post, isPrivate: boolean): Promise<MessageHandle | undefined> {
    const { app, interaction, stage } = this;
    if (stage === 'expired') return undefined;
    if (stage === 'new') {
      await this.answer(Callback.ChannelMessageWithSource, 'answered', payloadOf(post, { isPrivate }));
      return this.original;
    }
    this.stage = 'answered';
    if (stage === 'placeholder' && isPrivate === this.isPrivate)
      return this.editOriginal(post).then(() => this.original);
    try {
      if (stage === 'placeholder') {
        // A placeholder's audience cannot be changed, and a follow-up would take its place. So it is filled, then deleted.
        await this.editOriginal({ content: '…', components: [], files: [] });
        await app.webhooks.delete(Routes.webhookMessage(app.applicationId, interaction.token), { auth: false });
      }
      return await followUp(app, interaction.token, post, isPrivate);
    } catch (error) {
      return this.expire(error);
    }
  }
}
