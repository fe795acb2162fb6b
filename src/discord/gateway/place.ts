import type { ChannelAddress } from '../../session/channel/channel.js';
import { dmScope } from '../../store/keys.js';

interface Origin {
  guildId: string | null;
  channelId: string;
  userId: string;
  /** Only for a thread. */
  parentId: string | undefined;
}

export function placeOf({ guildId, channelId, userId, parentId }: Origin): ChannelAddress {
  return { scope: guildId ?? dmScope(userId), channelId, parentId };
}
