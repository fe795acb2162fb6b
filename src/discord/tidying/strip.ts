// The edit that leaves a message with its story alone. It is made from Discord's copy, so nothing is uploaded again.
import { MessageFlags } from 'discord.js';
import { NO_MENTIONS } from '../replies/rest.js';
import type { Media, MessageData } from '../replies/sent.js';

const isLaidOut = ({ flags }: MessageData) => (flags & MessageFlags.IsComponentsV2) !== 0;
const fileNameOf = ({ url }: Media) => url.split('?')[0]?.split('/').at(-1) ?? '';

/** Discord gives an upload back as a link that expires, and leaves it out of `attachments` if a component shows it. */
function strippedLayout({ components, attachments }: MessageData, keep: number): object {
  const kept: { id: string | undefined; filename: string }[] = [];
  const keepFile = (media: Media) => {
    const filename = fileNameOf(media);
    kept.push({ id: media.attachment_id ?? attachments.find((file) => file.filename === filename)?.id, filename });
    return { url: `attachment://${filename}` };
  };
  const keepPicture = (shown: { media?: Media }) => ({ ...shown, media: shown.media && keepFile(shown.media) });
  const story = components.slice(0, keep).map(({ accessory, items, file, ...rest }) => ({
    ...rest,
    accessory: accessory && keepPicture(accessory),
    items: items?.map(keepPicture),
    file: file && keepFile(file),
  }));
  return { flags: MessageFlags.IsComponentsV2, components: story, attachments: kept };
}

/** All that `stripped` needs of a message. Its controls are most of its size, and every channel keeps one in memory. */
export function withoutControls(message: MessageData, keep: number): MessageData {
  return { ...message, components: isLaidOut(message) ? message.components.slice(0, keep) : [] };
}

/** `keep` is as in `FurnishedMessage`. */
export function stripped(message: MessageData, keep: number): object {
  const { content, attachments } = message;
  const body = isLaidOut(message)
    ? strippedLayout(message, keep)
    : { content: content.slice(0, keep), flags: MessageFlags.SuppressEmbeds, components: [], attachments };
  return { ...body, allowed_mentions: NO_MENTIONS };
}
