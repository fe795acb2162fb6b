// What Discord says of a message that the bot has sent.
import { z } from 'zod';
import { MINUTE } from '../../clock.js';

/** Discord allows 15 minutes from the interaction, which may have waited a while for its answer. */
export const TOKEN_LIFE_MS = 14 * MINUTE;

const Media = z.object({ url: z.string(), attachment_id: z.string().nullish() });
const Shown = z.looseObject({ media: Media.optional() });
const Component = z.looseObject({
  type: z.number(),
  accessory: Shown.optional(),
  items: z.array(Shown).optional(),
  file: Media.optional(),
});

export const MessageData = z.object({
  id: z.string(),
  content: z.string().default(''),
  flags: z.number().default(0),
  components: z.array(Component).default([]),
  attachments: z.array(z.object({ id: z.string(), filename: z.string() })).default([]),
  timestamp: z.string().optional(),
  edited_timestamp: z.string().nullish(),
});

export type MessageData = z.output<typeof MessageData>;
export type Media = z.output<typeof Media>;

/** An interaction's token can post and edit without permissions, and outside the global rate limit. Never store it. */
export interface Webhook {
  token: string;
  expiresAt: number;
  /** Only for a user install, where Discord counts follow-ups. Copies of the webhook share it. */
  limits?: { followUpsLeft: number; mayAttach: boolean };
}

/** A message that the bot can edit. */
export interface OwnMessage {
  id: string;
  /** `messageId` is the message's name on the webhook's routes. */
  webhook?: Webhook & { messageId: string };
}

export interface SentMessage extends OwnMessage {
  data: MessageData;
  /** That of the post, in the form that Discord accepted. */
  keep?: number;
}

export function sentMessage(answer: unknown, webhook?: Webhook, messageId?: string): SentMessage {
  const data = MessageData.parse(answer);
  return { id: data.id, data, webhook: webhook && { ...webhook, messageId: messageId ?? data.id } };
}

export const liveWebhook = <Kind extends Webhook>({ webhook }: { webhook?: Kind }, now: number) =>
  webhook && now < webhook.expiresAt ? webhook : undefined;

/** When its present text appeared, by Discord's clock. */
export const shownAt = ({ data }: SentMessage) => Date.parse(data.edited_timestamp ?? data.timestamp ?? '');
