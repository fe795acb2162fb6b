// Starting a story from the library, in the channel or in a new thread.
import { ChannelType, Routes } from 'discord.js';
import type { Listing } from '../../library/listing.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import { playStory } from '../../session/channel/starting.js';
import { isDmScope } from '../../store/keys.js';
import { needsBotUser } from '../gateway/application.js';
import { idOf, reportFailure } from '../replies/rest.js';
import { buttonRows, labelOf } from '../views/components.js';
import { ANOTHER_STORY_BUTTON } from '../views/opening.js';
import { line } from '../views/pieces.js';
import { note, postsOf } from '../views/posts.js';
import { progressText } from '../views/progress.js';
import type { ChannelContext } from './context.js';
import { showStart, showStartInThread } from './turns.js';

const THREAD_IDLE_MINUTES = 10_080;

class DownloadRefusal extends Refusal {}

async function prepare({ app, place, actor, reply }: ChannelContext, listing: Listing) {
  try {
    return await app.library.prepare(place.scope, listing, {
      manages: actor.manages && !isDmScope(place.scope),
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
    ? reply.browse(note(error.message, buttonRows([ANOTHER_STORY_BUTTON])))
    : Promise.reject(error);

export function startHere(context: ChannelContext, listing: Listing, fresh = false): Promise<unknown> {
  const wanted = { id: listing.id, prepare: () => prepare(context, listing) };
  return playStory(context.channel, context.actor, wanted, fresh).then(
    (start) => showStart(context, start),
    (error) => offerAnother(context, error),
  );
}

async function openThread({ app, place }: ChannelContext, title: string): Promise<string> {
  const body = {
    name: labelOf(title, 100),
    type: ChannelType.PublicThread,
    auto_archive_duration: THREAD_IDLE_MINUTES,
  };
  try {
    return idOf(await app.rest.post(Routes.threads(place.channelId), { body }));
  } catch (error) {
    reportFailure(app, error);
    throw new Refusal(
      'Discord would not let me open a thread in this channel. Use /play without one, or try a text channel.',
    );
  }
}

export async function startInThread(context: ChannelContext, listing: Listing): Promise<unknown> {
  const { app, place, actor, reply } = context;
  if (isDmScope(place.scope) || place.parentId)
    throw new Refusal('A thread cannot be opened here. Use /play without one.');
  if (context.lacksBotUser) throw new Refusal(needsBotUser('open a thread', app.applicationId));
  if (!context.mayOpenThread)
    throw new Refusal(
      'To open a thread, I need the Create Public Threads and Send Messages in Threads permissions here.',
    );
  const story = await prepare(context, listing).catch((error) => offerAnother(context, error).then(() => undefined));
  if (!story) return undefined;
  const channelId = await openThread(context, story.title);
  const begin = async (channel: Channel) => {
    channel.record.settings = { ...context.channel.record.settings };
    const start = await playStory(channel, actor, { id: story.id, prepare: async () => story });
    await showStartInThread({ ...context, channel }, start);
  };
  await app.sessions.withLock({ ...place, channelId, parentId: place.channelId }, begin);
  return reply.show(postsOf([line(`The game is in <#${channelId}>.`)]));
}
