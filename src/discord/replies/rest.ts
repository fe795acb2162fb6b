// Turns posts into REST calls.
import { MessageFlags, Routes } from 'discord.js';
import type { App } from '../app.js';
import { within } from '../gateway/in-flight.js';
import type { Post } from '../views/posts.js';
import { type SentMessage, sentMessage, type Webhook } from './sent.js';

export const ORIGINAL = '@original';
export const NO_MENTIONS = { parse: [] };
/** How long a channel's next move waits for this one's reply, to keep them in order. */
const REPLY_TIMEOUT_MS = 3000;

export function payloadOf({ content, components, files }: Post, { isPrivate = false, isEdit = false } = {}) {
  const kind = content === undefined ? MessageFlags.IsComponentsV2 : MessageFlags.SuppressEmbeds;
  const body = {
    content: content ?? (isEdit ? null : undefined),
    components,
    flags: kind | (isPrivate && !isEdit ? MessageFlags.Ephemeral : 0),
    allowed_mentions: NO_MENTIONS,
    attachments:
      isEdit || files.length > 0 ? files.map(({ name }, id) => ({ id: String(id), filename: name })) : undefined,
  };
  return { body, files };
}

/** `nonce` makes Discord drop a repeat, should a request be sent again after it had arrived. */
export async function postInChannel(
  app: App,
  channelId: string,
  post: Post,
  nonce: string,
  quoted?: string,
): Promise<SentMessage> {
  const { body, files } = payloadOf(post);
  const message_reference = quoted ? { message_id: quoted, fail_if_not_exists: false } : undefined;
  const sent = await app.rest.post(Routes.channelMessages(channelId), {
    body: { ...body, nonce, enforce_nonce: true, message_reference },
    files,
  });
  return sentMessage(sent);
}

export async function followUp(app: App, webhook: Webhook, post: Post, isPrivate: boolean): Promise<SentMessage> {
  const route = Routes.webhook(app.applicationId, webhook.token);
  const sent = await app.webhooks.post(route, {
    ...payloadOf(post, { isPrivate }),
    query: new URLSearchParams({ wait: 'true' }),
    auth: false,
  });
  if (webhook.limits) webhook.limits.followUpsLeft--;
  return sentMessage(sent, webhook);
}

export function idOf(answer: unknown): string {
  if (typeof answer === 'object' && answer && 'id' in answer) return String(answer.id);
  throw new Error('Discord answered without an id.');
}

export function reportFailure(app: App, err: unknown): undefined {
  app.metrics.discordError(err);
  app.log.warn({ err }, 'Discord did not take a message');
}

/** A turn is stored before it is sent, so a failure here is logged and never undoes it. */
export function deliver<Result>(app: App, sending: Promise<Result>): Promise<Result | undefined> {
  return within(
    REPLY_TIMEOUT_MS,
    app.inFlight.track(sending.catch((error) => reportFailure(app, error))),
    app.services.clock,
  );
}
