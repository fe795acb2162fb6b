import { DiscordAPIError, Routes } from 'discord.js';
import { ACTIONS } from '../src/discord/actions/actions.js';
import { CONTENT_INTENT_HELP, needsBotUser } from '../src/discord/gateway/application.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, oneOf } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { note } from '../src/discord/views/posts.js';
import { MAP_SETTINGS } from '../src/map/styles.js';
import { Refusal } from '../src/refusal.js';
import { requireGameControl } from '../src/session/channel/rights.js';
import { isDmScope, isGroupScope } from '../src/store/keys.js';
import { CHAT_SETTINGS, type ChannelSettings } from '../src/store/shapes.js';

const CHAT_RULES = {
  off: 'Mention me to play by chat.',
  on: 'A message that starts with > is a move, and all else is table talk.',
  all: 'Every message here is a move. Start one with // for table talk.',
};

/** Messages in a private thread reach only its members. */
async function isOutsideThread({ app, place, isPrivateThread }: ChannelContext): Promise<boolean> {
  if (!isPrivateThread) return false;
  return app.rest.get(Routes.threadMembers(place.channelId, app.userId)).then(
    () => false,
    (error) => error instanceof DiscordAPIError || Promise.reject(error),
  );
}

async function checkChat(context: ChannelContext, chat: ChannelSettings['chat']): Promise<void> {
  const { app, place, lacksBotUser, lacksChatPermissions } = context;
  if (isDmScope(place.scope)) throw new Refusal('In our DMs, every message is a move already.');
  if (chat === 'off') return;
  if (isGroupScope(place.scope))
    throw new Refusal('Discord does not show me this chat’s messages. Play with /do and the buttons.');
  if (lacksBotUser) throw new Refusal(needsBotUser('read its messages', app.applicationId));
  if (!app.readsMessages) {
    throw new Refusal(
      `Discord does not let me read this server’s messages, so mention me with your move instead. The bot’s host can change that. ${CONTENT_INTENT_HELP}`,
    );
  }
  if (chat === 'all' && !place.parentId)
    throw new Refusal('Every message can be a move only in a thread. Open one with /play thread:true.');
  if (lacksChatPermissions) {
    const toPost = place.parentId ? 'Send Messages in Threads' : 'Send Messages';
    throw new Refusal(`To play by chat, I need the View Channel and ${toPost} permissions here.`);
  }
  if (await isOutsideThread(context))
    throw new Refusal(
      'I am not in this private thread, so I cannot see its messages. Mention me here to add me, then try again.',
    );
}

function summary({ channel: { record }, place, lacksBotUser }: ChannelContext): string {
  const { map, theme, chat, tidy = 'on', assist = 'on' } = record.settings;
  const serverRule = lacksBotUser
    ? 'I am not a member here, so play with /do and the buttons.'
    : `chat: ${chat}. ${CHAT_RULES[chat]}`;
  const rule = isDmScope(place.scope) ? 'Every message here is a move.' : serverRule;
  return `map: ${map} · theme: ${theme} · tidy: ${tidy} · assist: ${assist} · mode: ${record.mode.kind}\n${rule}`;
}

async function change(context: ChannelContext, changes: Partial<ChannelSettings>): Promise<unknown> {
  const { channel, actor, reply } = context;
  await requireGameControl(channel, actor, 'change the settings');
  if (changes.chat) await checkChat(context, changes.chat);
  Object.assign(channel.record.settings, changes);
  await channel.commit();
  return reply.show(note(`${actor.name} changed the settings.\n${summary(context)}`));
}

async function turnChatOn(context: ChannelContext): Promise<unknown> {
  const { channel, reply } = context;
  return channel.record.settings.chat === 'off'
    ? change(context, { chat: 'on' })
    : reply.ephemeral(note(summary(context)));
}

export const settings = command({
  name: 'settings',
  description: 'Show or change this channel’s settings',
  options: {
    map: oneOf('The map that each turn carries', MAP_SETTINGS),
    chat: oneOf('on: a message that starts with > is a move; all: every message in this thread is', CHAT_SETTINGS),
    theme: oneOf('The colours of map pictures', ['dark', 'light']),
    tidy: oneOf('on: only the newest turn keeps its map and controls', ['on', 'off']),
    assist: oneOf('on: a line that the story does not understand is put in words that it does', ['on', 'off']),
  },
  async run(context, options) {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    if (given.length === 0) return context.reply.ephemeral(note(summary(context)));
    return change(context, Object.fromEntries(given));
  },
  actions: [onAction(ACTIONS.turnChatOn, { run: turnChatOn })],
});
