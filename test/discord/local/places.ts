import {
  ChannelType,
  Context,
  EVERYONE_MAY,
  Intent,
  MIB,
  Permission,
  type PermissionName,
  Rejected,
  snowflake,
} from './protocol.js';

const REQUIRE_TAG = 1 << 4;
export const JOINED_AT = '2024-01-01T00:00:00.000Z';

export class Server {
  readonly managerRoleId = snowflake();
  readonly botRoleId = snowflake();
  readonly channels = new Set<Channel>();
  hasBot = true;
  locale = 'en-US';
  hasCommands = true;
  available = true;
  /** If not, whatever an app that the server has not installed says is private. */
  allowsExternalApps = true;
  attachmentSizeLimit = 10 * MIB;

  constructor(
    readonly discord,
    readonly id: string,
    readonly name: string,
  ) {}

  channel(name = `channel-${this.channels.size + 1}`, { nsfw = false } = {}) {
    const channel = new Channel(this.discord, { name, type: ChannelType.Text, server: this });
    channel.nsfw = nsfw;
    this.announce('CHANNEL_CREATE', channel.payload());
    return channel;
  }

  /** Its posts are threads. With `tags`, each post needs one. */
  forum(tags: string[] = []) {
    const forum = new Channel(this.discord, { name: 'forum', type: ChannelType.Forum, server: this });
    forum.tags = tags.map((name) => ({ id: snowflake(), name, moderated: false, emoji_id: null, emoji_name: null }));
    this.announce('CHANNEL_CREATE', forum.payload());
    return forum;
  }

  /** Kicks the bot, and its commands go with it. Deleting the server looks the same to it. */
  removeBot() {
    this.announce('GUILD_DELETE', { id: this.id });
    this.hasBot = false;
    this.hasCommands = false;
  }

  addBot() {
    this.hasBot = true;
    this.hasCommands = true;
    this.announce('GUILD_CREATE', this.payload());
  }

  beginOutage() {
    this.announce('GUILD_DELETE', { id: this.id, unavailable: true });
    this.available = false;
  }

  endOutage() {
    this.available = true;
    this.announce('GUILD_CREATE', this.payload());
  }

  announce(event: string, data: object) {
    this.discord.gateway.dispatch(this, event, Intent.Guilds, () => data);
  }

  payload() {
    if (!this.available) return { id: this.id, unavailable: true };
    const role = (id, name, permissions, position) => ({
      id,
      name,
      permissions: String(permissions),
      position,
      flags: 0,
    });
    const channels = [...this.channels];
    const bot = this.discord.botUser;
    return {
      id: this.id,
      name: this.name,
      unavailable: false,
      owner_id: '1',
      joined_at: JOINED_AT,
      preferred_locale: this.locale,
      features: [],
      emojis: [],
      stickers: [],
      roles: [
        role(this.id, '@everyone', EVERYONE_MAY, 0),
        role(this.managerRoleId, 'Mods', Permission.ManageGuild, 1),
        { ...role(this.botRoleId, bot.name, 0n, 2), managed: true, tags: { bot_id: bot.id } },
      ],
      members: [{ ...bot.member(this), user: bot.payload }],
      channels: channels.filter((channel) => !channel.parent).map((channel) => channel.payload()),
      threads: channels
        .filter((channel) => channel.parent && !channel.archived && channel.hasBot)
        .map((channel) => channel.payload()),
    };
  }
}

/** A text channel, a thread or a DM. */
export class Channel {
  readonly id: string;
  readonly type: number;
  readonly server?: Server;
  readonly parent?: Channel;
  /** Who made a thread, or who is at the other end of a DM. */
  readonly owner;
  /** Oldest first, with private replies and without deleted messages. Empty when retention is off. */
  readonly messages = [];
  /** Replies to chat messages that the bot has yet to give, then the last one that it gave. */
  readonly awaited = [];
  lastChatReply;
  /** Only where membership counts: a private thread, or a DM without the bot. */
  members?: Set<unknown>;
  /** Those that a forum offers, or the ids of those on a post. */
  tags = [];
  name?: string;
  archived = false;
  locked = false;
  /** Age-restricted. A thread does not say so: it goes by its parent. */
  nsfw = false;
  private denied = 0n;

  constructor(
    readonly discord,
    { id = snowflake(), name = undefined, type, server = undefined, parent = undefined, owner = undefined },
  ) {
    this.id = id;
    this.name = name;
    this.type = type;
    this.server = server;
    this.parent = parent;
    this.owner = owner;
    server?.channels.add(this);
    discord.channels.set(id, this);
  }

  get threads() {
    return [...(this.server?.channels ?? [])].filter((channel) => channel.parent === this);
  }

  thread(name = 'a thread', { id = snowflake(), type = ChannelType.PublicThread, owner = undefined, tags = [] } = {}) {
    const thread = new Channel(this.discord, { id, name, type, server: this.server, parent: this, owner });
    thread.tags = tags;
    if (type === ChannelType.PrivateThread) thread.members = new Set([owner]);
    if (thread.hasBot) this.server.announce('THREAD_CREATE', { ...thread.payload(), newly_created: true });
    return thread;
  }

  /** Whether the bot's user is here, and so gets its messages and may use its routes. */
  get hasBot() {
    return this.server?.hasBot !== false && (this.members?.has(this.discord.botUser) ?? true);
  }

  get context() {
    if (this.server) return Context.Server;
    return this.members ? Context.OtherDm : Context.BotDm;
  }

  /** Whether the commands are here without anyone's own install. */
  get hasCommands() {
    return this.server?.hasCommands ?? !this.members;
  }

  /** A mention adds the bot to a private thread. */
  admitBot() {
    if (this.hasBot || !this.server?.hasBot) return;
    this.members.add(this.discord.botUser);
    this.server.announce('THREAD_CREATE', this.payload());
  }

  /** Takes these permissions from the bot, here and in this channel's threads. With none, gives all back. */
  deny(...names: PermissionName[]) {
    this.denied = names.reduce((bits, name) => bits | Permission[name], 0n);
    this.server.announce('CHANNEL_UPDATE', this.payload());
  }

  archive({ locked = false } = {}) {
    this.updateThread({ archived: true, locked });
  }

  updateThread({ archived = this.archived, locked = this.locked, name = this.name }) {
    Object.assign(this, { archived, locked, name });
    this.server.announce('THREAD_UPDATE', this.payload());
  }

  /** The threads of a deleted channel go with it, and get no event of their own. */
  delete() {
    for (const channel of [this, ...this.threads]) {
      this.server.channels.delete(channel);
      this.discord.channels.delete(channel.id);
    }
    const { id, guild_id, parent_id, type } = this.payload();
    if (this.parent) this.server.announce('THREAD_DELETE', { id, guild_id, parent_id, type });
    else this.server.announce('CHANNEL_DELETE', this.payload());
  }

  get exists() {
    return this.discord.channels.has(this.id);
  }

  get botPermissions(): bigint {
    return EVERYONE_MAY & ~(this.parent ?? this).denied;
  }

  get attachmentSizeLimit() {
    return this.server?.attachmentSizeLimit ?? 10 * MIB;
  }

  requirePermission(name: PermissionName) {
    if (!(this.botPermissions & Permission[name])) throw new Rejected(403, 50013, `Missing Permissions: ${name}`);
  }

  requireUnarchived() {
    if (this.archived) throw new Rejected(400, 50083, 'Thread is archived');
  }

  /** A new message reopens an archived thread, unless it is locked. */
  admitMessage() {
    if (!this.exists) throw new Rejected(404, 10003, 'Unknown Channel');
    if (this.locked) throw new Rejected(403, 160005, 'Thread is locked');
    if (this.archived) this.updateThread({ archived: false });
  }

  payload() {
    const { id, type, name, server, parent, archived, locked } = this;
    if (type === ChannelType.GroupDm) return { id, type, flags: 0, name: null, icon: null, owner_id: this.owner.id };
    if (!server) return { id, type, flags: 0, recipients: [this.owner.payload] };
    const common = { id, type, name, flags: 0, guild_id: server.id, parent_id: parent?.id ?? null };
    if (!parent) {
      const overwrite = { id: this.discord.botUser.id, type: 1, allow: '0', deny: String(this.denied) };
      const forum = type === ChannelType.Forum && {
        available_tags: this.tags,
        flags: this.tags.length > 0 ? REQUIRE_TAG : 0,
      };
      return {
        ...common,
        ...forum,
        position: 0,
        nsfw: this.nsfw,
        permission_overwrites: this.denied ? [overwrite] : [],
      };
    }
    return {
      ...common,
      owner_id: this.owner?.id ?? '1',
      applied_tags: this.tags,
      message_count: 0,
      member_count: 1,
      total_message_sent: 0,
      thread_metadata: { archived, locked, auto_archive_duration: 1440, archive_timestamp: JOINED_AT },
    };
  }
}
