// Who sent an interaction, where, and what the bot may do there.
import {
  type APIInteraction,
  ChannelFlags,
  ChannelType,
  type Interaction,
  InteractionContextType,
  PermissionFlagsBits as Permission,
} from 'discord.js';
import type { App } from '../app.js';
import type { EventContext, Forum } from '../handlers/context.js';
import { placeOf } from './place.js';

const THREAD_TYPES = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];

const TO_POST_IN_FORUM = [Permission.ViewChannel, Permission.SendMessages, Permission.SendMessagesInThreads];

/** What Discord says of an interaction's channel. discord.js drops it if the bot is not in the server. */
export type RawChannel = APIInteraction['channel'];

const parentIdOf = (channel: RawChannel) =>
  (channel && THREAD_TYPES.includes(channel.type) && 'parent_id' in channel && channel.parent_id) || undefined;

function isAgeRestricted({ channel }: Interaction, raw: RawChannel): boolean {
  const marked = channel?.isThread() ? channel.parent : (channel ?? raw);
  return Boolean(marked && 'nsfw' in marked && marked.nsfw);
}

/** A group DM has an owner. In any other DM, all are equals. */
function manages({ guildId, user, memberPermissions }: Interaction, raw: RawChannel): boolean {
  if (guildId) return memberPermissions?.has(Permission.ManageGuild) ?? false;
  return raw?.type !== ChannelType.GroupDM || raw.owner_id === user.id;
}

/** Commands are used inside a forum's posts, so the forum is usually the channel's parent. */
function forumOf({ channel, client }: Interaction): Forum | undefined {
  const post = channel?.isThread() ? channel : undefined;
  const forum = channel && client.channels.cache.get(post?.parentId ?? channel.id);
  if (forum?.type !== ChannelType.GuildForum) return undefined;
  const open = forum.availableTags.filter(({ moderated }) => !moderated).map(({ id }) => id);
  const tags = post?.appliedTags.filter((id) => open.includes(id)) ?? [];
  return {
    id: forum.id,
    tags: tags.length === 0 && forum.flags.has(ChannelFlags.RequireTag) ? open.slice(0, 1) : tags,
    mayPost: forum.permissionsFor(client.user)?.has(TO_POST_IN_FORUM) ?? false,
  };
}

export function contextOf(app: App, interaction: Interaction, raw: RawChannel): Omit<EventContext, 'reply'> {
  const { guildId, channelId, user, member, appPermissions, memberPermissions } = interaction;
  const nickname = member && ('nickname' in member ? member.nickname : member.nick);
  const parentId = parentIdOf(raw);
  const isGroup = interaction.context === InteractionContextType.PrivateChannel;
  const { guildId: installedIn, userId: installedBy } = interaction.authorizingIntegrationOwners;
  const isUserInstall = installedBy !== null && installedIn === null;
  const toPost = parentId ? Permission.SendMessagesInThreads : Permission.SendMessages;
  return {
    app,
    place: {
      ...placeOf({ guildId, channelId: channelId ?? user.id, userId: user.id, parentId, isGroup }),
      isAgeRestricted: isAgeRestricted(interaction, raw),
    },
    actor: { id: user.id, name: nickname ?? user.displayName, manages: manages(interaction, raw) },
    locale: interaction.locale,
    eventId: interaction.id,
    arrivedAt: app.services.clock.now(),
    uploadBytes: !guildId || appPermissions.has(Permission.AttachFiles) ? interaction.attachmentSizeLimit : 0,
    mayOpenThread: appPermissions.has([Permission.CreatePublicThreads, Permission.SendMessagesInThreads]),
    forum: forumOf(interaction),
    lacksBotUser: isGroup || (guildId !== null && interaction.guild === null),
    lacksChatPermissions: guildId !== null && !appPermissions.has([Permission.ViewChannel, toPost]),
    isPrivateThread: raw?.type === ChannelType.PrivateThread,
    isUserInstall,
    isAlwaysPrivate: isUserInstall && memberPermissions?.has([Permission.UseExternalApps, toPost]) === false,
  };
}
