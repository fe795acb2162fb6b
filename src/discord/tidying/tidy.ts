// Only a channel's newest turn has furniture: a status line, a map and controls.
import { DiscordAPIError, RequestMethod } from 'discord.js';
import type { Scene } from '../../engine/turn.js';
import type { NewestTurn } from '../../store/shapes.js';
import type { App } from '../app.js';
import type { DisplayContext } from '../handlers/context.js';
import type { Location } from '../replies/edits.js';
import type { Poster } from '../replies/reply.js';
import { liveWebhook, MessageData, type SentMessage } from '../replies/sent.js';
import type { Post } from '../views/posts.js';
import type { ShownTurn } from './newest-turns.js';
import { stripped, withoutControls } from './strip.js';

/** Keys that steer or leave a menu, or ask for the next hint. A page of the story that waits for any key has none. */
const MENU_KEYS = new Set(['up', 'down', 'p', 'q', 'h', 'escape', 'backspace']);
const FORBIDDEN = 403;

export type PostingContext = DisplayContext & { reply: Poster };

const isMenu = ({ waiting, controls }: Scene) =>
  waiting === 'key' && controls.some(({ kind, line }) => kind === 'key' && MENU_KEYS.has(line));

/** A page that follows a page may be the story going on, so it replaces nothing. */
const replacesScreen = (before: NewestTurn | undefined, scene: Scene) =>
  scene.waiting === 'key' && (before?.screen === 'menu' || (before?.screen === 'page' && isMenu(scene)));

async function strip({ edits }: App, where: Location, { id, keep, sent }: ShownTurn['messages'][number]) {
  if (keep === 0) return edits.request(where, sent ?? { id }, RequestMethod.Delete);
  if (sent) return edits.edit(where, sent, { body: stripped(sent.data, keep) });
  try {
    const fetched = await edits.request(where, { id }, RequestMethod.Get);
    return fetched && (await edits.edit(where, { id }, { body: stripped(MessageData.parse(fetched), keep) }));
  } catch (error) {
    if (!(error instanceof DiscordAPIError && error.status === FORBIDDEN)) throw error;
    // Without Read Message History the text cannot be cut, but a plain message can still lose its controls.
    return edits.edit(where, { id }, { body: { components: [] } });
  }
}

/** Makes `turn` the newest, and tidies the one before in the background. `revise` may change how. */
function succeed(context: DisplayContext, turn: ShownTurn, revise = (before: ShownTurn) => before.messages): void {
  const { app, channel, lacksBotUser } = context;
  const where = { channelId: channel.place.channelId, lacksBotUser };
  const tidy = (outdated: ShownTurn | undefined) => {
    if (!outdated || channel.record.settings.tidy === 'off') return;
    for (const message of outdated === turn ? turn.messages : revise(outdated))
      void app.edits.schedule(where, message, () => strip(app, where, message));
  };
  void app.inFlight.track(app.newestTurns.replace(channel.place, turn).then(tidy));
}

/** For a channel whose game has been parked. */
export function tidyNewest(context: DisplayContext): void {
  succeed(context, { messages: [], serial: context.app.newestTurns.nextSerial() });
}

/** The newest turn's message whose control was used, if it was one of those. */
async function pressedInNewest({ app, channel, reply: { source } }: PostingContext) {
  return source && (await app.newestTurns.get(channel.place))?.messages.find(({ id }) => id === source.id);
}

/** Shows a turn, which left the game at `scene`. Resolves without waiting for the tidying. */
export async function postTurn(context: PostingContext, scene: Scene, posts: Post[]) {
  const { app, channel, reply, lacksBotUser } = context;
  const { source } = reply;
  const serial = app.newestTurns.nextSerial();
  const isTidy = channel.record.settings.tidy !== 'off';
  const mayBeScreen = isTidy && scene.waiting === 'key' && posts.length === 1;
  const before = mayBeScreen ? await app.newestTurns.get(channel.place) : undefined;
  const replaced = replacesScreen(before, scene) ? before?.messages[0]?.id : undefined;
  // A typed key is answered at the foot of the channel, where its player is looking, and the old screen is deleted.
  const inPlace = source && source.id === replaced && !(source.isLaidOut && posts[0]?.content !== undefined);
  const pressed = isTidy && !inPlace && (lacksBotUser || source?.isMenu) ? await pressedInNewest(context) : undefined;
  // Without the bot's user, a turn whose token has expired can be reached only by a press of its own controls.
  const isOutOfReach = lacksBotUser && pressed && !liveWebhook(pressed.sent ?? {}, channel.now);
  const held = isOutOfReach ? await source?.hold() : undefined;
  const screen = mayBeScreen && isMenu(scene) ? 'menu' : replaced ? 'page' : undefined;

  const onSent = (all: SentMessage[]) => {
    const messages = all.flatMap(({ id, keep, data, webhook }) =>
      keep === undefined ? [] : { id, keep, sent: { id, webhook, data: withoutControls(data, keep) } },
    );
    const revise = (outdated: ShownTurn) =>
      outdated.messages
        .filter(({ id }) => id !== all[0]?.id)
        .map(({ id, keep, sent }) => ({ id, keep: id === replaced ? 0 : keep, sent: id === held?.id ? held : sent }));
    if (all.length > 0) succeed(context, { messages, screen, serial }, revise);
  };
  const below = async () => {
    const newest = await app.newestTurns.get(channel.place);
    return (newest?.serial ?? 0) < serial ? newest?.messages.at(-1)?.id : undefined;
  };
  return reply.show(posts, { onSent, inPlace, below, editsSource: pressed !== undefined });
}
