import { languageOf } from '../../language/languages.js';
import type { Start } from '../../session/channel/starting.js';
import { isDmScope, keys } from '../../store/keys.js';
import { idleDaysKept } from '../gateway/retention.js';
import type { ChannelContext } from '../handlers/context.js';
import { type ChatMoves, chatOnButton, coverKind, guestRemarks, howToPlay, openingHeading } from '../views/opening.js';
import type { Post } from '../views/posts.js';
import { loadPicture, tryExtra } from './extras.js';
import { presentTurn } from './turn.js';

export function chatMovesIn({
  app,
  channel: { place, record },
  lacksBotUser,
  lacksChatPermissions,
}: ChannelContext): ChatMoves {
  const { chat } = record.settings;
  if (isDmScope(place.scope)) return 'every';
  if (lacksBotUser || lacksChatPermissions) return 'none';
  if (chat === 'off' || !app.readsMessages) return 'mention';
  return chat === 'all' ? 'thread' : 'prompt';
}

/** A game's opening, or its latest turn again. */
export async function presentOpening(context: ChannelContext, { game, how, replaced }: Start): Promise<Post[]> {
  const { app, actor, lacksBotUser, isAlwaysPrivate } = context;
  const { story } = game.record;
  const { author, cover: name } =
    (await tryExtra(app, () => app.services.records.get(keys.story(story.hash))))?.info ?? {};
  const showsItself = game.present.blocks.some((block) => block.kind === 'picture' && block.name === name);
  const cover =
    name && !showsItself
      ? await loadPicture(context, coverKind(how), () => app.library.picture(story, name))
      : undefined;
  const parked = replaced?.record.story.title;
  const chat = chatMovesIn(context);
  const language = languageOf(game.scene);
  return presentTurn(context, game, game.present, {
    heading: openingHeading({ how, player: actor.name, title: story.title, author, cover, parked }, language),
    afterword: [
      ...howToPlay(chat, app.commandIds, language),
      ...(lacksBotUser ? guestRemarks(idleDaysKept(app), isAlwaysPrivate) : []),
    ],
    offer: chat === 'mention' && app.readsMessages ? chatOnButton(language) : undefined,
  });
}
