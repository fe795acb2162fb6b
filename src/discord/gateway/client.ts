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
import { restOptions } from './application.js';
import { routeMessage } from './chat.js';
import type { Dispatcher } from './dispatch.js';
import type { Shards } from './housekeeping.js';
import type { Router } from './router.js';

const CACHED_PEOPLE = 200;
/** An entry is needed only until discord.js emits its interaction, which it holds back while it logs in. */
const CACHED_THREADS = 10_000;
const THREAD_TYPES = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];

const peopleCache = {
  maxSize: CACHED_PEOPLE,
  keepOverLimit: ({ id, client }: { id: string; client: Client }) => id === client.user?.id,
};

/** discord.js drops an interaction's channel if the bot is not in the server, so this reads the raw event. */
function trackThreadParents(client: Client): LRUCache<string, string> {
  const parents = new LRUCache<string, string>({ max: CACHED_THREADS });
  client.ws.on(GatewayDispatchEvents.InteractionCreate, ({ channel }: GatewayInteractionCreateDispatchData) => {
    const isThread = channel && THREAD_TYPES.includes(channel.type);
    if (isThread && 'parent_id' in channel && channel.parent_id) parents.set(channel.id, channel.parent_id);
  });
  return parents;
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
    rest: restOptions(app.settings),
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
  const threadParents = trackThreadParents(client);
  client.on(Events.InteractionCreate, (interaction) => {
    router.route(interaction, threadParents.get(interaction.channelId ?? ''));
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
