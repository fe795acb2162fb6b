import { DiscordAPIError } from 'discord.js';
import type { App } from '../app.js';
import { plainerPosts } from '../views/plain.js';
import type { Post } from '../views/posts.js';
import { ALREADY_ANSWERED, hasCode, MISSING_PERMISSIONS, THREAD_ARCHIVED, TOKEN_EXPIRED } from './errors.js';
import type { SentMessage } from './sent.js';

const BAD_REQUEST = 400;
const TOO_LARGE = 413;

/** Whether Discord objects to what the post holds, rather than to where or when it was sent. */
export function isRejected(error: unknown, { files }: Post): boolean {
  if (!(error instanceof DiscordAPIError) || hasCode(error, ALREADY_ANSWERED, THREAD_ARCHIVED, ...TOKEN_EXPIRED))
    return false;
  return [BAD_REQUEST, TOO_LARGE].includes(error.status) || (files.length > 0 && hasCode(error, MISSING_PERMISSIONS));
}

export function reportRejection({ metrics, log }: App, err: unknown, remedy: string): undefined {
  metrics.discordError(err);
  log.warn({ err }, `Discord rejected a message, so it is sent again ${remedy}`);
}

/** Sends the post, or else the richest form of it that Discord accepts. */
async function sendOrSimplify(
  app: App,
  post: Post,
  send: (form: Post) => Promise<SentMessage | undefined>,
): Promise<SentMessage | undefined> {
  let plainer: Post[] | undefined;
  for (let form = post; ; ) {
    try {
      const sent = await send(form);
      return sent && { ...sent, keep: form.keep };
    } catch (error) {
      plainer ??= plainerPosts(post);
      const next = isRejected(error, form) && plainer.shift();
      if (!next) throw error;
      reportRejection(app, error, next.components.length > 0 ? 'as plain text' : 'as plain text without controls');
      form = next;
    }
  }
}

/** Sends posts in order. `send` gives undefined for one that it has no way to send. */
export async function sendEach(
  app: App,
  posts: Post[],
  send: (form: Post, index: number) => Promise<SentMessage | undefined>,
): Promise<SentMessage[]> {
  const sent: SentMessage[] = [];
  for (const [index, post] of posts.entries()) {
    const message = await sendOrSimplify(app, post, (form) => send(form, index));
    if (message) sent.push(message);
  }
  return sent;
}
