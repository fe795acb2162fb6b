import { CONTENT_INTENT_HELP, needsBotUser } from '../src/discord/gateway/application.js';
import { command, oneOf } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { note } from '../src/discord/views/posts.js';
import { MAP_SETTINGS } from '../src/map/styles.js';
import { Refusal } from '../src/refusal.js';
import { requireGameControl } from '../src/session/channel/rights.js';
import { isDmScope } from '../src/store/keys.js';
import { CHAT_SETTINGS, type ChannelSettings } from '../src/store/shapes.js';

const CHAT_RULES = {
  off: 'Mention me to play by chat.',
  on: 'A message that starts with > is a move, and all else is table talk.',
  all: 'Every message here is a move. Start one with // for table talk.',
};

function checkChat({ app, place, lacksBotUser }: ChannelContext, chat: ChannelSettings['chat']): void {
  if (isDmScope(place.scope)) throw new Refusal('In our DMs, every message is a move already.');
  if (chat !== 'off' && lacksBotUser) throw new Refusal(needsBotUser('read its messages', app.applicationId));
  if (chat !== 'off' && !app.readsMessages) {
    throw new Refusal(
      `Discord does not let me read this server’s messages, so mention me with your move instead. The bot’s host can change that. ${CONTENT_INTENT_HELP}`,
    );
  }
  if (chat === 'all' && !place.parentId)
    throw new Refusal('Every message can be a move only in a thread. Open one with /play thread:true.');
}

function summary({ channel: { record }, place, lacksBotUser }: ChannelContext): string {
  const { map, theme, chat } = record.settings;
  const serverRule = lacksBotUser
    ? 'I am not a member here, so play with /do and the buttons.'
    : `chat: ${chat}. ${CHAT_RULES[chat]}`;
  const rule = isDmScope(place.scope) ? 'Every message here is a move.' : serverRule;
  return `map: ${map} · theme: ${theme} · mode: ${record.mode.kind}\n${rule}`;
}

export const settings = command({
  name: 'settings',
  description: 'Show or change this channel’s settings',
  options: {
    map: oneOf('The map that each turn carries', MAP_SETTINGS),
    chat: oneOf('on: a message that starts with > is a move; all: every message in this thread is', CHAT_SETTINGS),
    theme: oneOf('The colours of map pictures', ['dark', 'light']),
  },
  async run(context, { map, chat, theme }) {
    const { channel, actor, reply } = context;
    if (!map && !chat && !theme) return reply.ephemeral(note(summary(context)));
    await requireGameControl(channel, actor, 'change the settings');
    if (chat) checkChat(context, chat);
    const before = channel.record.settings;
    channel.record.settings = { map: map ?? before.map, chat: chat ?? before.chat, theme: theme ?? before.theme };
    await channel.commit();
    return reply.show(note(`${actor.name} changed the settings.\n${summary(context)}`));
  },
});
