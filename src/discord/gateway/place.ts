import type { ChannelAddress } from '../../session/channel/channel.js';
import { dmScope, groupScope } from '../../store/keys.js';

interface Origin {
  guildId: string | null;
  channelId: string;
  userId: string;
  /** Only for a thread. */
  parentId: string | undefined;
  /** A group DM, or a DM between two people. */
  isGroup?: boolean;
}

export function placeOf({ guildId, channelId, userId, parentId, isGroup }: Origin): ChannelAddress {
  return { scope: guildId ?? (isGroup ? groupScope(channelId) : dmScope(userId)), channelId, parentId };
}
