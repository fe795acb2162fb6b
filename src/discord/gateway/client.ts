import { Client, Events, GatewayIntentBits as Intent, Options, Partials } from 'discord.js';
import type { App } from '../app.js';
import { restOptions } from './application.js';
import { routeMessage } from './chat.js';
import type { Dispatcher } from './dispatch.js';
import type { Shards } from './housekeeping.js';
import type { Router } from './router.js';

const CACHED_PEOPLE = 200;

const onlyTheBot = {
  maxSize: CACHED_PEOPLE,
  keepOverLimit: ({ id, client }: { id: string; client: Client }) => id === client.user?.id,
};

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
      UserManager: onlyTheBot,
      GuildMemberManager: { ...onlyTheBot, maxSize: 10 },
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
  // No sweeper covers DM channels.
  const forgetDm = ({ guildId, channelId }: { guildId: string | null; channelId: string | null }) => {
    if (!guildId && channelId) client.channels.cache.delete(channelId);
  };
  client.on(Events.InteractionCreate, (interaction) => {
    router.route(interaction);
    forgetDm(interaction);
  });
  client.on(Events.MessageCreate, (message) => {
    routeMessage(app, dispatcher, message);
    forgetDm(message);
  });
  client.on(Events.Error, (err) => app.log.error({ err }, 'The Discord client failed'));
  client.on(Events.ShardError, (err, shard) => app.log.warn({ err, shard }, 'The gateway failed'));
  return client;
}
