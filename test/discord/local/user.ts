import { Interaction } from './interaction.js';
import { modalInputs } from './limits.js';
import { Attachment, Message } from './message.js';
import { Channel, JOINED_AT } from './places.js';
import { ChannelType, Component, EVERYONE_MAY, InteractionType, Permission, snowflake } from './protocol.js';
import { Reply } from './reply.js';
import { commandData, messageCommandData } from './slash.js';
import { WAIT_LIMIT_MS } from './wait.js';

/** Await it for the reply, or look at its interaction in the meantime. */
type Pending = Promise<Reply> & { interaction: Interaction };

function interact(user: User, channel: Channel, type: number, data, source?: Message): Pending {
  if (!channel.exists || channel.archived) throw new Error('Nobody can use the bot in a deleted or archived channel.');
  if (source?.ephemeral && source.interaction.user !== user) throw new Error(`${user.name} cannot see that message.`);
  const interaction = new Interaction(user, channel, type, data, source);
  return Object.assign(interaction.reply.shown, { interaction });
}

const matches = (text: string, wanted: string | RegExp) =>
  typeof wanted === 'string' ? text === wanted : wanted.test(text);

export class User {
  readonly id = snowflake();
  readonly mention = `<@${this.id}>`;
  readonly payload;
  locale = 'en-US';
  /** Has Manage Server: everywhere, nowhere, or in the servers listed. */
  manages: boolean | object[];
  /** Has added the application to their own account. */
  hasInstalled: boolean;
  private readonly nickname;
  private dmChannel: Channel;

  constructor(
    private readonly discord,
    readonly name: string,
    { manages = false, bot = false, nickname = null, installed = false } = {},
  ) {
    this.manages = manages;
    this.hasInstalled = installed;
    this.nickname = nickname;
    this.payload = {
      id: this.id,
      username: name.toLowerCase(),
      global_name: name,
      discriminator: '0',
      avatar: null,
      primary_guild: null,
      public_flags: 0,
      flags: 0,
      bot,
    };
    discord.users.set(this.id, this);
  }

  /** This user's DM with the bot. */
  get dm() {
    this.dmChannel ??= new Channel(this.discord, { type: ChannelType.Dm, owner: this });
    return this.dmChannel;
  }

  in(channel: Channel) {
    return new Seat(this, channel);
  }

  /** Presses the button with this label in a reply or message. */
  press(shown, label: string | RegExp) {
    const button = shown.buttons.find((candidate) => matches(candidate.label ?? candidate.emoji.name, label));
    if (!button) throw new Error(`No button ${label} among: ${shown.buttons.map((other) => other.label).join(', ')}`);
    if (button.disabled || !button.custom_id) throw new Error(`The button ${label} sends nothing to the bot.`);
    return this.use(button);
  }

  /** Picks options, by label or value, from the menu that offers them. */
  select(shown, ...wanted: (string | RegExp)[]) {
    for (const menu of shown.selects.filter((candidate) => candidate.options && !candidate.disabled)) {
      const values = wanted.map(
        (one) => menu.options.find(({ label, value }) => matches(label, one) || value === one)?.value,
      );
      if (values.includes(undefined) || values.length > (menu.max_values ?? 1)) continue;
      const key = `${this.id}:${menu.custom_id}`;
      if (menu.message.picks.get(key) === String(values))
        throw new Error(`${wanted} is still picked, so nothing is sent.`);
      menu.message.picks.set(key, String(values));
      return this.use(menu, { values });
    }
    throw new Error(`No menu offers ${wanted.join(' and ')}.`);
  }

  /** Uses a button or menu kept from earlier, even if it has since been edited away. `changes` alters what is sent. */
  use(control, changes = {}) {
    const data = { component_type: control.type, custom_id: control.custom_id, ...changes };
    return interact(this, control.message.channel, InteractionType.Component, data, control.message);
  }

  /** Fills in the modal that a reply opened: one text for its first input, or texts by custom id. */
  submit({ modal, channel }: Reply, texts: string | Record<string, string>) {
    if (!modal) throw new Error('That reply opened no modal.');
    const inputs = modalInputs(modal);
    const values = typeof texts === 'string' ? { [inputs[0].custom_id]: texts } : texts;
    const fill = ({ type, custom_id, required, min_length, max_length }) => {
      const value = values[custom_id] ?? '';
      const fits = value
        ? value.length >= (min_length ?? 0) && value.length <= (max_length ?? 4000)
        : required === false;
      if (!fits) throw new Error(`The modal does not take that as ${custom_id}.`);
      return { type, custom_id, value };
    };
    const components = modal.components.map(({ type, component, components }) => {
      if (type === Component.Text) return { type };
      return type === Component.Label
        ? { type, component: fill(component) }
        : { type, components: components.map(fill) };
    });
    return interact(
      this,
      channel,
      InteractionType.ModalSubmit,
      { custom_id: modal.custom_id, components },
      modal.source,
    );
  }

  permissions(server) {
    const manages = Array.isArray(this.manages) ? this.manages.includes(server) : this.manages;
    const everyone = server?.allowsExternalApps === false ? EVERYONE_MAY & ~Permission.UseExternalApps : EVERYONE_MAY;
    return manages ? EVERYONE_MAY | Permission.ManageGuild : everyone;
  }

  member(server) {
    if (!server) return undefined;
    const roles = this.permissions(server) & Permission.ManageGuild ? [server.managerRoleId] : [];
    return { nick: this.nickname, roles, joined_at: JOINED_AT, flags: 0, deaf: false, mute: false };
  }
}

/** A user with a channel open. */
class Seat {
  constructor(
    readonly user: User,
    readonly channel: Channel,
  ) {}

  /** Values are text, numbers, booleans, users, channels, or `{name, data}` for a file. */
  slash(path: string, values = {}, { force = false } = {}) {
    return interact(this.user, this.channel, InteractionType.Command, commandData(this, path, values, { force }));
  }

  /** Picks a command from a message's Apps menu. */
  apps(message: Message, name: string, { force = false } = {}) {
    return interact(
      this.user,
      this.channel,
      InteractionType.Command,
      messageCommandData(this, name, message, { force }),
    );
  }

  /** The suggestions for the last of the values. */
  async autocomplete(path: string, values: object, { force = false } = {}) {
    const data = commandData(this, path, values, { focused: Object.keys(values).at(-1), force });
    return (await interact(this.user, this.channel, InteractionType.Autocomplete, data)).suggestions;
  }

  /** Sends a chat message and waits for nothing. Its `edit({content})` and `delete()` act as the user. */
  post(content: string, { files = [], replyTo = undefined } = {}) {
    const message = new Message(this.channel, this.user, undefined, replyTo);
    message.content = content;
    message.files = files.map(({ name, data }) => new Attachment(this.channel.discord, name, data));
    message.pings = content.match(/<@[!&]?\d+>/g) ?? [];
    if (message.pings.includes(this.channel.discord.botUser.mention)) this.channel.admitBot();
    // A reply pings the author, but one to an interaction's response does not count as a mention of the bot.
    if (replyTo && !replyTo.interaction) message.pings.push(replyTo.author.mention);
    this.channel.admitMessage();
    return message.publish();
  }

  /** Sends a chat message, and waits for the bot to quote it or else to post anything in the channel. */
  say(content: string, options = {}) {
    const { awaited } = this.channel;
    const entry = { message: this.post(content, options), reply: new Reply(this.channel, JSON.stringify(content)) };
    awaited.push(entry);
    entry.reply.expectWithin(WAIT_LIMIT_MS, () => awaited.splice(awaited.indexOf(entry), 1));
    return entry.reply.shown;
  }
}
