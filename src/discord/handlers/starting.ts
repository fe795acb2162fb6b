// Starting a story from the library, in the channel or in a new thread.
import type { Listing } from '../../library/listing.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { playStory } from '../../session/channel/starting.js';
import { isServerScope } from '../../store/keys.js';
import { buttonRows } from '../views/components.js';
import { anotherStoryButton } from '../views/opening.js';
import { line } from '../views/pieces.js';
import { note, postsOf } from '../views/posts.js';
import { progressText } from '../views/progress.js';
import type { ChannelContext } from './context.js';
import { openThread, requireThreadRights } from './threads.js';
import { showStart, showStartInThread } from './turns.js';

class DownloadRefusal extends Refusal {}

async function prepare({ app, place, actor, reply }: ChannelContext, listing: Listing) {
  try {
    return await app.library.prepare(place.scope, listing, {
      manages: actor.manages && isServerScope(place.scope),
      isAgeRestricted: place.isAgeRestricted,
      onProgress: (...progress) => reply.progress(progressText(...progress)),
    });
  } catch (error) {
    const isDownload = listing.origin === 'catalog' || listing.origin === 'ifdb';
    throw isDownload && error instanceof Refusal ? new DownloadRefusal(error.message) : error;
  }
}

/** A private list has become the download's progress by now, so the failure takes its place and offers a way on. */
const offerAnother = ({ reply }: ChannelContext, error: unknown) =>
  error instanceof DownloadRefusal
    ? reply.browse(note(error.message, buttonRows([anotherStoryButton()])))
    : Promise.reject(error);

export function startHere(context: ChannelContext, listing: Listing, fresh = false): Promise<unknown> {
  const wanted = { id: listing.id, prepare: () => prepare(context, listing) };
  return playStory(context.channel, context.actor, wanted, fresh).then(
    (start) => showStart(context, start),
    (error) => offerAnother(context, error),
  );
}

export async function startInThread(context: ChannelContext, listing: Listing): Promise<unknown> {
  const { app, actor, reply } = context;
  await requireThreadRights(context);
  const story = await prepare(context, listing).catch((error) => offerAnother(context, error).then(() => undefined));
  if (!story) return undefined;
  const thread = await openThread(context, story.title);
  const begin = async (channel: Channel) => {
    channel.record.settings = { ...context.channel.record.settings };
    const start = await playStory(channel, actor, { id: story.id, prepare: async () => story });
    await showStartInThread({ ...context, channel, lacksChatPermissions: false }, start);
  };
  await app.sessions.withLock(thread, begin);
  return reply.show(postsOf([line(`The game is in <#${thread.channelId}>.`)]));
}
