import { type Message, PermissionFlagsBits as Permission } from 'discord.js';
import { isOver } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { readLine } from '../../session/game/line.js';
import type { App } from '../app.js';
import type { ChannelContext } from '../handlers/context.js';
import { makeMove } from '../handlers/moves.js';
import { ChatReply } from '../replies/chat.js';
import type { Dispatcher } from './dispatch.js';
import { placeOf } from './place.js';

/** What Discord allows every bot. A chat message does not say whether the server allows more. */
const UPLOAD_BYTES = 10 * 2 ** 20;
const PROMPT = /^\s*\\?[>＞]/;
const MAX_MOVES = 25;
const ROLE_MENTIONED =
  'That mentioned my role, so Discord hid your words from me. Pick the name with the APP tag from the list, or use /do.';
const TABLE_TALK = /^\s*\/\//;

interface ChatMove {
  /** One for each move. */
  lines: string[];
  /** It mentions the bot's role, which without the Message Content intent does not show the bot its text. */
  isHidden?: boolean;
  /** Whether the channel's settings make it a move. Absent if it is one under any setting. */
  appliesIn?(channel: Channel): boolean;
}

/** Each line is a move. In a message that starts with >, a line without one is table talk. */
function movesIn(text: string): string[] {
  const isPrompted = PROMPT.test(text);
  const lines = text.trim().split(/\s*\n/);
  const isMove = (line: string, index: number) =>
    isPrompted ? PROMPT.test(line) : index === 0 || !TABLE_TALK.test(line);
  return lines.filter(isMove).map((line) => line.replace(PROMPT, ''));
}

/** Each is a turn of its own, until one is refused or ends the story. A player has one vote, so a vote takes the first. */
async function playLines(context: ChannelContext, typed: string[], spend: () => void): Promise<void> {
  const { channel, eventId } = context;
  if (typed.length > MAX_MOVES)
    throw new Refusal(`That message has ${typed.length} moves, and the limit is ${MAX_MOVES}. None was played.`);
  const [first = '', ...others] = typed.map(readLine);
  await makeMove(context, { kind: 'line', line: first });
  for (const [index, line] of others.entries()) {
    if (channel.record.mode.kind === 'vote' || isOver((await channel.requireGame()).scene)) return;
    // What is stored so far has been shown, so a failure from here on is this line's alone.
    channel.hasCommitted = false;
    spend();
    await makeMove({ ...context, eventId: `${eventId}-${index + 2}` }, { kind: 'line', line });
  }
}

/** Undefined for a message that is not a move under any setting. Such a message is never stored or logged. */
function chatMoveIn(message: Message): ChatMove | undefined {
  const { content, client, guild, channel } = message;
  const role = guild?.roles.botRoleFor(client.user);
  if (!content) return role && message.mentions.roles.has(role.id) ? { lines: [], isHidden: true } : undefined;
  const mention = new RegExp(`<@!?${client.user.id}>${role ? `|<@&${role.id}>` : ''}`, 'g');
  const rest = content.replace(mention, ' ');
  const lines = movesIn(rest);
  if (rest !== content || !message.guildId) return { lines };
  const isPrompted = PROMPT.test(rest);
  if (isPrompted && message.mentions.repliedUser?.id === client.user.id) return { lines };
  if (isPrompted) return { lines, appliesIn: ({ record }) => record.settings.chat !== 'off' };
  if (!channel.isThread() || TABLE_TALK.test(content)) return undefined;
  return { lines, appliesIn: ({ record }) => record.settings.chat === 'all' && record.game !== undefined };
}

export function routeMessage(app: App, dispatcher: Dispatcher, message: Message): void {
  const { id, author, member, guildId, channel, channelId, client } = message;
  const move = author.bot || message.system || message.webhookId ? undefined : chatMoveIn(message);
  if (!move || !dispatcher.isNew(id)) return;
  const permissions = channel.isDMBased() ? undefined : channel.permissionsFor(client.user);
  const may = (...wanted: bigint[]) => permissions?.has(wanted) ?? true;
  if (!may(channel.isThread() ? Permission.SendMessagesInThreads : Permission.SendMessages)) {
    app.log.debug({ channelId }, 'A chat move was not played, since the bot may not post its answer');
    return;
  }
  const reply = new ChatReply(app, {
    id,
    channelId,
    authorId: author.id,
    isDm: !guildId,
    mayQuote: may(Permission.ReadMessageHistory),
    mayReact: may(Permission.ReadMessageHistory, Permission.AddReactions),
  });
  const parentId = channel.isThread() ? (channel.parentId ?? undefined) : undefined;
  const event = {
    app,
    place: placeOf({ guildId, channelId, userId: author.id, parentId }),
    actor: {
      id: author.id,
      name: (member ?? author).displayName,
      manages: !guildId || (member?.permissions.has(Permission.ManageGuild) ?? false),
    },
    eventId: id,
    arrivedAt: app.services.clock.now(),
    reply,
    uploadBytes: may(Permission.AttachFiles) ? UPLOAD_BYTES : 0,
  };
  dispatcher.dispatch(event, () => ({
    isMove: true,
    appliesIn: move.appliesIn,
    run(context) {
      if (move.isHidden) throw new Refusal(ROLE_MENTIONED);
      return playLines(context, move.lines, () => dispatcher.spendMove(author.id));
    },
  }));
}
