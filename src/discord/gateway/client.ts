import {
  ChannelType,
  Client,
  Events,
  GatewayDispatchEvents,
  type GatewayInteractionCreateDispatchData,
  GatewayIntentBits as Intent,
  Options,
  Partials,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { App } from '../app.js';
import { loginRestOptions } from './application.js';
import { routeMessage } from './chat.js';
import type { Dispatcher } from './dispatch.js';
import type { Shards } from './housekeeping.js';
import type { RawChannel } from './interaction-context.js';
import type { Router } from './router.js';

const CACHED_PEOPLE = 200;
/** An entry is needed only until discord.js emits its interaction, which it holds back while it logs in. */
const CACHED_CHANNELS = 2000;

const peopleCache = {
  maxSize: CACHED_PEOPLE,
  keepOverLimit: ({ id, client }: { id: string; client: Client }) => id === client.user?.id,
};

function trackRawChannels(client: Client): LRUCache<string, NonNullable<RawChannel>> {
  const channels = new LRUCache<string, NonNullable<RawChannel>>({ max: CACHED_CHANNELS });
  client.ws.on(GatewayDispatchEvents.InteractionCreate, ({ channel }: GatewayInteractionCreateDispatchData) => {
    if (channel) channels.set(channel.id, channel);
  });
  return channels;
}

/** Discord may leave out a message's channel type, and discord.js then drops a DM. This sees the event first. */
function markDms(client: Client): void {
  client.ws.on(GatewayDispatchEvents.MessageCreate, (message: { guild_id?: string; channel_type?: ChannelType }) => {
    if (!message.guild_id) message.channel_type ??= ChannelType.DM;
  });
}

/**
 * Discord sends back each message that the bot posts or edits, and discord.js would build its objects from them all.
 * Only a person's new message can be a move, so the rest lose the name by which it finds their handler.
 */
function ignoreEchoes(client: Client): void {
  client.on(Events.Raw, (packet: { t: string; d: { author?: { bot?: boolean } } }) => {
    const { MessageCreate, MessageUpdate } = GatewayDispatchEvents;
    if (packet.t === MessageUpdate || (packet.t === MessageCreate && packet.d.author?.bot)) packet.t = 'IGNORED';
  });
}

/** Nothing here reads from discord.js's caches but channels and roles, so the rest are kept from growing. */
export function createClient(app: App, shards: Shards, dispatcher: Dispatcher, router: Router): Client {
  const client = new Client({
    intents: [
      Intent.Guilds,
      Intent.GuildMessages,
      Intent.DirectMessages,
      ...(app.readsMessages ? [Intent.MessageContent] : []),
    ],
    partials: [Partials.Channel],
    shards: shards.ids,
    shardCount: shards.count,
    rest: loginRestOptions(app.settings),
    makeCache: Options.cacheWithLimits({
      UserManager: peopleCache,
      GuildMemberManager: { ...peopleCache, maxSize: 10 },
      MessageManager: 0,
      ThreadMemberManager: 0,
      PresenceManager: 0,
      ReactionManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      GuildScheduledEventManager: 0,
      VoiceStateManager: 0,
    }),
  });
  // discord.js would keep every DM channel for ever.
  const uncacheDm = ({ guildId, channelId }: { guildId: string | null; channelId: string | null }) => {
    if (!guildId && channelId) client.channels.cache.delete(channelId);
  };
  const rawChannels = trackRawChannels(client);
  ignoreEchoes(client);
  markDms(client);
  client.on(Events.InteractionCreate, (interaction) => {
    router.route(interaction, rawChannels.get(interaction.channelId ?? ''));
    uncacheDm(interaction);
  });
  client.on(Events.MessageCreate, (message) => {
    routeMessage(app, dispatcher, message);
    uncacheDm(message);
  });
  client.on(Events.Error, (err) => app.log.error({ err }, 'The Discord client failed'));
  client.on(Events.ShardError, (err, shard) => app.log.warn({ err, shard }, 'The gateway failed'));
  return client;
}
