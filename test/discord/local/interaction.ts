import { randomUUID } from 'node:crypto';
import { checkChoices, checkModal } from './limits.js';
import { Message } from './message.js';
import { Callback, demand, Flag, Install, InteractionType, Permission, Rejected, snowflake } from './protocol.js';
import { Reply } from './reply.js';
import { WAIT_LIMIT_MS } from './wait.js';

const TOKEN_LIFE_MS = 15 * 60_000;
const USER_INSTALL_FOLLOW_UPS = 5;
const { Reply: Answer, Defer, DeferUpdate, Update, Suggest, Modal } = Callback;
const ALLOWED_CALLBACKS = {
  [InteractionType.Command]: [Answer, Defer, Modal],
  [InteractionType.Component]: [Answer, Defer, DeferUpdate, Update, Modal],
  [InteractionType.Autocomplete]: [Suggest],
  [InteractionType.ModalSubmit]: [Answer, Defer, DeferUpdate, Update],
};

/** One use of a command or control, and the rules on how the bot may answer it. */
export class Interaction {
  readonly id = snowflake();
  readonly token = Buffer.from(`interaction:${this.id}:${randomUUID()}`).toString('base64url');
  readonly reply: Reply;
  /** The type of the callback that acknowledged it. */
  acknowledged: number;
  private original: Message;
  /** Whose own install it came by, where there is no other. Anyone can use the controls of its messages. */
  private readonly installer;
  private readonly sentAt: number;
  private followUps = 0;
  private missed = false;
  private expiresAt = Date.now() + TOKEN_LIFE_MS;

  /** `source` is the message whose control was used. */
  constructor(
    readonly user,
    readonly channel,
    private readonly type: number,
    private readonly data,
    readonly source: Message = undefined,
  ) {
    const { discord } = channel;
    this.installer = channel.hasCommands ? undefined : (source?.interaction?.installer ?? user);
    this.sentAt = discord.clock?.now();
    const action = data.name ? `/${data.name}` : `the control ${data.custom_id}`;
    this.reply = new Reply(channel, action);
    const miss = () => {
      this.missed = true;
      discord.rejections.push({ request: action, code: 10062, reason: 'The application did not respond' });
    };
    this.reply.expectWithin(discord.deadline, miss, discord.clock);
    discord.interactions.set(this.token, this);
    this.deliver();
  }

  /** Call it again to deliver the event again. */
  deliver() {
    const { discord, server } = this.channel;
    discord.gateway.dispatch(server, 'INTERACTION_CREATE', 0, () => this.payload());
  }

  /** Ends the token's fifteen minutes now. */
  expire() {
    this.expiresAt = 0;
  }

  acknowledge({ type, data }, uploads, transitMs = 0) {
    if (this.acknowledged) throw new Rejected(400, 40060, 'Interaction has already been acknowledged');
    if (this.isTooLate(transitMs)) throw new Rejected(404, 10062, 'Unknown interaction');
    demand(ALLOWED_CALLBACKS[this.type].includes(type), `callback ${type} cannot answer interaction type ${this.type}`);
    demand(this.source || (type !== Update && type !== DeferUpdate), 'there is no message to update');

    if (type === Answer) this.original = this.post(data ?? {}, uploads);
    if (type === Defer) this.original = this.placeholder(data?.flags ?? 0);
    if (type === DeferUpdate) this.original = this.source;
    if (type === Update) this.original = this.source.edit(data ?? {}, uploads);
    if (type === Suggest) {
      checkChoices(data?.choices);
      this.reply.suggestions = data.choices;
    }
    if (type === Modal) {
      checkModal(data);
      this.reply.modal = Object.defineProperty(data, 'source', { value: this.source });
    }
    this.acknowledged = type;
    // An update that changes nothing only resets a menu.
    this.reply.deferred =
      type === Defer || type === DeferUpdate || (type === Update && Object.keys(data ?? {}).length === 0);
    if (this.reply.deferred) this.reply.expectWithin(WAIT_LIMIT_MS);
    else this.reply.show(this.original);
    return {
      interaction: { id: this.id, type: this.type, response_message_id: this.original?.id },
      ...((type === Answer || type === Update) && { resource: { type, message: this.original } }),
    };
  }

  followUp(body, uploads) {
    this.requireLiveToken();
    if (this.original?.flags & Flag.Loading) return this.edit('@original', body, uploads);
    if (this.installer && this.followUps === USER_INSTALL_FOLLOW_UPS)
      throw new Rejected(400, 40094, 'This interaction has hit the maximum number of follow up messages');
    const message = this.post(body, uploads);
    this.followUps++;
    this.reply.show(message);
    return message;
  }

  edit(id: string, body, uploads) {
    const message = this.message(id).edit(body, uploads);
    this.reply.show(message);
    return message;
  }

  message(id: string) {
    this.requireLiveToken();
    const wanted = id === '@original' ? this.original?.id : id;
    const message = [this.original, ...this.reply.messages].find((candidate) => candidate?.id === wanted);
    if (!message || message.deleted) throw new Rejected(404, 10008, 'Unknown Message');
    return message;
  }

  /** A test's clock does not move while a request is on its way, so `transitMs` is added to it. */
  private isTooLate(transitMs: number) {
    const { clock, deadline } = this.channel.discord;
    return this.missed || Date.now() > this.expiresAt || clock?.now() + transitMs > this.sentAt + deadline;
  }

  private requireLiveToken() {
    if (!this.acknowledged) throw new Rejected(404, 10015, 'Unknown Webhook');
    if (Date.now() > this.expiresAt) throw new Rejected(401, 50027, 'Invalid Webhook Token');
  }

  private draft(flags: number) {
    const { discord, server } = this.channel;
    const isForced = this.installer && server && !(this.user.permissions(server) & Permission.UseExternalApps);
    return Object.assign(new Message(this.channel, discord.botUser, this), {
      flags: flags | (isForced ? Flag.Ephemeral : 0),
    });
  }

  private post(body, uploads) {
    const message = this.draft(body.flags ?? 0);
    message.write(body, uploads);
    this.channel.admitMessage();
    return message.publish();
  }

  private placeholder(flags: number) {
    demand((flags & ~Flag.Ephemeral) === 0, 'a deferral takes no flag but EPHEMERAL');
    this.channel.admitMessage();
    return this.draft(flags | Flag.Loading).publish();
  }

  private payload() {
    const { channel, user } = this;
    const { server, discord } = channel;
    const inServer = server && {
      guild_id: server.id,
      guild: { id: server.id, locale: server.locale, features: [] },
      guild_locale: server.locale,
      member: { ...user.member(server), user: user.payload, permissions: String(user.permissions(server)) },
    };
    return {
      id: this.id,
      application_id: discord.botUser.id,
      type: this.type,
      token: this.token,
      version: 1,
      data: this.data,
      channel: channel.payload(),
      channel_id: channel.id,
      message: this.source?.payload(),
      locale: user.locale,
      context: channel.context,
      entitlements: [],
      authorizing_integration_owners: this.installer
        ? { [Install.User]: this.installer.id }
        : { [Install.Server]: server?.id ?? '0' },
      app_permissions: String(channel.botPermissions),
      attachment_size_limit: channel.attachmentSizeLimit,
      ...(inServer ?? { user: user.payload }),
    };
  }
}
