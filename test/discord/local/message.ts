import { flatten, textsIn } from './components.js';
import { checkMessage, embedTexts } from './limits.js';
import { Component, demand, Flag, Intent, Rejected, snowflake } from './protocol.js';

const MENTION = /<@[!&]?\d+>|@everyone|@here/g;

/** A file on the local Discord's own CDN. */
export class Attachment {
  readonly id = snowflake();
  readonly url: string;
  readonly data: Buffer;

  constructor(
    discord,
    readonly name: string,
    data: Uint8Array | string,
    readonly description?: string,
  ) {
    this.data = Buffer.from(data);
    this.url = `${discord.origin}/attachments/${this.id}/${encodeURIComponent(name)}?ex=7fffffff&is=0&hm=0`;
    discord.attachments.set(this.id, this);
  }

  get text() {
    return this.data.toString();
  }

  payload() {
    const { id, name, url, description, data } = this;
    return { id, filename: name, size: data.length, url, proxy_url: url, description };
  }
}

/** A message as it stands now: edits change it in place. */
export class Message {
  readonly id = snowflake();
  readonly timestamp = new Date().toISOString();
  content = '';
  embeds = [];
  components = [];
  files: Attachment[] = [];
  flags = 0;
  /** The mentions that would notify somebody. */
  pings: string[] = [];
  /** The emoji that the bot has reacted with. */
  reactions: string[] = [];
  edits = 0;
  /** What each user last picked from each menu. Discord's apps do not send it again until the message is edited. */
  readonly picks = new Map<string, string>();
  deleted = false;
  nonce;

  /** `interaction` is the one that this answers, and `repliesTo` the message that it quotes. */
  constructor(
    readonly channel,
    readonly author,
    readonly interaction = undefined,
    readonly repliesTo: Message = undefined,
  ) {}

  /** The content, then the words of each text display and embed, as Markdown. */
  get text() {
    return [this.content, ...textsIn(this.components), ...this.embeds.flatMap(embedTexts)].filter(Boolean).join('\n');
  }

  get ephemeral() {
    return Boolean(this.flags & Flag.Ephemeral);
  }

  get buttons() {
    return this.controls().filter((control) => control.type === Component.Button);
  }

  get selects() {
    return this.controls().filter((control) => control.type !== Component.Button);
  }

  private controls() {
    // The message is not enumerable, to keep it out of comparisons and of a failed test's printout.
    return flatten(this.components)
      .filter((component) => component.custom_id || component.type === Component.Button)
      .map((control) => Object.defineProperty({ ...control }, 'message', { value: this }));
  }

  /** Takes on what the bot sent, or throws and stays as it was. Fields left out keep their value. */
  write(body, uploads) {
    const kept = (field, empty) => (body[field] === undefined ? this[field] : (body[field] ?? empty));
    const next = {
      content: kept('content', ''),
      embeds: kept('embeds', []),
      components: kept('components', []),
      files: this.filesAfter(body.attachments, uploads),
      // Privacy is settled when a message is made, and Components V2 cannot be taken back.
      flags: ((body.flags ?? 0) & ~Flag.Ephemeral) | (this.flags & (Flag.Ephemeral | Flag.ComponentsV2)),
    };
    checkMessage(next);
    if (uploads.length > 0) this.channel.requirePermission('AttachFiles');
    if (body.embeds?.length > 0 && !this.interaction) this.channel.requirePermission('EmbedLinks');
    Object.assign(this, next);
    for (const [index, component] of flatten(this.components).entries()) component.id ??= index + 1;
    this.pings = this.pingsUnder(body.allowed_mentions);
  }

  private filesAfter(listed, uploads) {
    const entry = (id) => listed?.find((attachment) => String(attachment.id) === id);
    for (const { id } of listed ?? []) {
      const known = [...this.files, ...uploads].some((file) => file.id === String(id));
      demand(known, `attachment ${id} is neither uploaded nor already there`);
    }
    const added = uploads.map(({ id, name, data }) => {
      if (data.length > this.channel.attachmentSizeLimit) throw new Rejected(413, 40005, 'Request entity too large');
      return new Attachment(this.channel.discord, entry(id)?.filename ?? name, data, entry(id)?.description);
    });
    return [...this.files.filter((file) => !listed || entry(file.id)), ...added];
  }

  private pingsUnder(allowed) {
    const byDefault = { parse: this.interaction ? ['users'] : ['users', 'roles', 'everyone'] };
    const rules = allowed ?? byDefault;
    const written = [this.content, ...textsIn(this.components)].join(' ');
    const pings = (written.match(MENTION) ?? []).filter((mention) => {
      if (mention.startsWith('@')) return rules.parse?.includes('everyone');
      const kind = mention.startsWith('<@&') ? 'roles' : 'users';
      return rules.parse?.includes(kind) || rules[kind]?.includes(mention.replace(/\D/g, ''));
    });
    return this.repliesTo && rules.replied_user ? [...pings, this.repliesTo.author.mention] : pings;
  }

  publish() {
    const { discord, messages } = this.channel;
    discord.messages.set(this.id, this);
    if (discord.retain) messages.push(this);
    this.announce('MESSAGE_CREATE');
    return this;
  }

  edit(body, uploads = []) {
    if (this.deleted || !this.channel.exists) throw new Rejected(404, 10008, 'Unknown Message');
    this.channel.requireUnarchived();
    const hasGallery = flatten(body.components ?? []).some(({ type }) => type === Component.Gallery);
    demand(this.channel.discord.takesGalleryEdits || !hasGallery || uploads.length === 0, 'an edit uploads a gallery');
    this.write(body, uploads);
    this.picks.clear();
    this.edits++;
    this.announce('MESSAGE_UPDATE');
    return this;
  }

  react(emoji: string) {
    this.channel.requirePermission('AddReactions');
    this.channel.requirePermission('ReadMessageHistory');
    this.channel.requireUnarchived();
    this.reactions.push(emoji);
  }

  delete() {
    const { discord, messages, server, id } = this.channel;
    this.deleted = true;
    discord.messages.delete(this.id);
    if (messages.includes(this)) messages.splice(messages.indexOf(this), 1);
    this.announce('MESSAGE_DELETE', () => ({ id: this.id, channel_id: id, guild_id: server?.id }));
  }

  private announce(event: string, dataFor = (intents) => this.eventPayload(intents)) {
    const { discord, server } = this.channel;
    if (this.ephemeral || !this.channel.hasBot) return;
    discord.gateway.dispatch(server, event, server ? Intent.GuildMessages : Intent.DirectMessages, dataFor);
  }

  private eventPayload(intents: number) {
    const { discord, server, type } = this.channel;
    const payload = {
      ...this.payload(),
      channel_type: discord.sendsChannelType ? type : undefined,
      guild_id: server?.id,
      member: this.author.member(server),
    };
    const concernsBot = this.author === discord.botUser || this.mentioned().includes(discord.botUser);
    if (!server || concernsBot || intents & Intent.MessageContent) return payload;
    return { ...payload, content: '', embeds: [], attachments: [], components: [] };
  }

  private mentioned() {
    return this.pings.flatMap((mention) => this.channel.discord.users.get(mention.replace(/\D/g, '')) ?? []);
  }

  payload() {
    const { channel, interaction, repliesTo, author } = this;
    return {
      id: this.id,
      type: repliesTo ? 19 : 0,
      channel_id: channel.id,
      author: author.payload,
      content: this.content,
      embeds: this.embeds.map((embed) => ({ type: 'rich', ...embed })),
      components: this.components,
      attachments: this.files.map((file) => file.payload()),
      flags: this.flags,
      mentions: this.mentioned().map((user) => user.payload),
      mention_roles: this.pings.flatMap((mention) => /^<@&(\d+)>$/.exec(mention)?.[1] ?? []),
      mention_everyone: this.pings.some((mention) => mention.startsWith('@')),
      timestamp: this.timestamp,
      edited_timestamp: this.edits > 0 ? new Date().toISOString() : null,
      pinned: false,
      tts: false,
      ...(interaction && { webhook_id: author.id, application_id: author.id }),
      ...(repliesTo && { message_reference: { type: 0, message_id: repliesTo.id, channel_id: channel.id } }),
    };
  }
}
