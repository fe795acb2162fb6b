import { ChannelType, type Guild, PermissionFlagsBits as Permission, type TextChannel } from 'discord.js';
import { FIRST_GAMES } from '../../library/categories.js';
import { isInLocale } from '../../library/locale.js';
import { editServer, serverOf } from '../../session/channel/rights.js';
import type { App } from '../app.js';
import { ChannelPoster } from '../replies/channel.js';
import { welcomePosts } from '../views/help.js';

const TO_POST = [Permission.ViewChannel, Permission.SendMessages];

/** The server's own channel for arrivals, or else the first where everyone talks. `allowed` is its /access list. */
function channelToGreetIn(guild: Guild, allowed: string[]): TextChannel | undefined {
  const usable = [...guild.channels.cache.values()]
    .filter((channel) => channel.type === ChannelType.GuildText)
    .filter(({ id }) => allowed.length === 0 || allowed.includes(id))
    .filter((channel) => channel.permissionsFor(guild.client.user)?.has(TO_POST))
    .sort((a, b) => a.rawPosition - b.rawPosition);
  return (
    usable.find(({ id }) => id === guild.systemChannelId) ??
    usable.find((channel) => channel.permissionsFor(guild.roles.everyone).has(TO_POST))
  );
}

/** A first game in the server's own language, if that is not English. */
async function starterFor({ library }: App, { id, preferredLocale }: Guild) {
  if (preferredLocale.startsWith('en')) return undefined;
  return (await library.list(id)).find((story) => FIRST_GAMES.includes(story) && isInLocale(preferredLocale, story));
}

/** Introduces the bot to a server that has just added it, unless it has done so before. */
export async function welcome(app: App, guild: Guild): Promise<void> {
  const { welcomed, channels } = await serverOf(app.services, guild.id);
  const channel = welcomed ? undefined : channelToGreetIn(guild, channels);
  if (!channel) return;
  await editServer(app.services, guild.id, (server) => ({ ...server, welcomed: true }));
  const starter = await starterFor(app, guild);
  await new ChannelPoster(app, channel.id, guild.id).show(welcomePosts(app.commandIds, starter));
}
