import { PermissionFlagsBits as May, type Message } from 'discord.js';
import type { Channel } from '../../session/channel/channel.js';
import { readLine } from '../../session/game/line.js';
import { dmScope } from '../../store/keys.js';
import type { App } from '../app.js';
import { makeMove } from '../handlers/moves.js';
import { ChatReply } from '../replies/chat.js';
import type { Dispatcher } from './dispatch.js';

/** What Discord allows every bot. A chat message does not say whether the server allows more. */
const UPLOAD_BYTES = 10 * 2 ** 20;
const PROMPT = /^\s*\\?[>＞]/;
const TABLE_TALK = /^\s*\/\//;

interface Heard {
  typed: string;
  /** Absent where it is a move whatever the channel's settings. */
  applies?(channel: Channel): boolean;
}

/** The line that a message may be. Anything else is table talk, which goes no further than this. */
function hear(message: Message): Heard | undefined {
  const { content, client, guild, channel } = message;
  if (!content) return undefined;
  const role = guild?.roles.botRoleFor(client.user);
  const mention = new RegExp(`<@!?${client.user.id}>${role ? `|<@&${role.id}>` : ''}`, 'g');
  const rest = content.replace(mention, ' ');
  const typed = rest.replace(PROMPT, '');
  if (rest !== content || !message.guildId) return { typed };
  const isPrompted = typed !== rest;
  if (isPrompted && message.mentions.repliedUser?.id === client.user.id) return { typed };
  if (isPrompted) return { typed, applies: ({ record }) => record.settings.chat !== 'off' };
  if (!channel.isThread() || TABLE_TALK.test(content)) return undefined;
  return { typed, applies: ({ record }) => record.settings.chat === 'all' && record.game !== undefined };
}

export function routeMessage(app: App, dispatcher: Dispatcher, message: Message): void {
  const { id, author, member, guildId, channel, channelId, client } = message;
  const heard = author.bot || message.system || message.webhookId ? undefined : hear(message);
  if (!heard || !dispatcher.isNew(id)) return;
  const permissions = channel.isDMBased() ? undefined : channel.permissionsFor(client.user);
  const may = (...wanted: bigint[]) => permissions?.has(wanted) ?? true;
  if (!may(channel.isThread() ? May.SendMessagesInThreads : May.SendMessages)) {
    app.log.debug({ channelId }, 'A chat move was not played, since the bot may not post its answer');
    return;
  }
  const reply = new ChatReply(app, {
    id,
    channelId,
    authorId: author.id,
    isDm: !guildId,
    mayQuote: may(May.ReadMessageHistory),
    mayReact: may(May.ReadMessageHistory, May.AddReactions),
  });
  const request = {
    app,
    place: {
      scope: guildId ?? dmScope(author.id),
      channelId,
      parentId: channel.isThread() ? (channel.parentId ?? undefined) : undefined,
    },
    actor: {
      id: author.id,
      name: (member ?? author).displayName,
      manages: !guildId || (member?.permissions.has(May.ManageGuild) ?? false),
    },
    eventId: id,
    reply,
    uploadBytes: may(May.AttachFiles) ? UPLOAD_BYTES : 0,
  };
  dispatcher.dispatch(request, () => ({
    isMove: true,
    appliesIn: heard.applies,
    run: (call) => makeMove(call, { kind: 'line', line: readLine(heard.typed) }),
  }));
}
