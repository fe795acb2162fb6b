import { ChannelType, Routes } from 'discord.js';
import { ACTIONS } from '../src/discord/actions/actions.js';
import { needsBotUser } from '../src/discord/gateway/application.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command, flag, matching, text } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { showStart, showStartInThread } from '../src/discord/handlers/turns.js';
import { idOf, reportFailure } from '../src/discord/replies/rest.js';
import { labelOf } from '../src/discord/views/components.js';
import { line } from '../src/discord/views/pieces.js';
import { note, postsOf } from '../src/discord/views/posts.js';
import { progressText } from '../src/discord/views/progress.js';
import { storyMenu } from '../src/discord/views/stories.js';
import { STARTER_STORY } from '../src/library/disk.js';
import type { Listing } from '../src/library/listing.js';
import { Refusal } from '../src/refusal.js';
import type { Channel } from '../src/session/channel/channel.js';
import { playStory } from '../src/session/channel/starting.js';
import { isDmScope } from '../src/store/keys.js';

const THREAD_IDLE_MINUTES = 10_080;

function prepare({ app, place, reply }: ChannelContext, listing: Listing) {
  return app.library.prepare(place.scope, listing, (received, total) =>
    reply.progress(progressText(listing.info.title, received, total)),
  );
}

async function playHere(context: ChannelContext, name: string, fresh = false): Promise<unknown> {
  const { app, channel, actor, place } = context;
  const listing = await app.library.find(place.scope, name);
  const start = await playStory(channel, actor, { id: listing.id, prepare: () => prepare(context, listing) }, fresh);
  return showStart(context, start);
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

async function playInThread(context: ChannelContext, name: string): Promise<unknown> {
  const { app, place, actor, reply } = context;
  if (isDmScope(place.scope) || place.parentId)
    throw new Refusal('A thread cannot be opened here. Use /play without one.');
  if (context.lacksBotUser) throw new Refusal(needsBotUser('open a thread', app.applicationId));
  if (!context.mayOpenThread)
    throw new Refusal(
      'To open a thread, I need the Create Public Threads and Send Messages in Threads permissions here.',
    );
  const story = await prepare(context, await app.library.find(place.scope, name));
  const channelId = await openThread(context, story.title);
  const begin = async (channel: Channel) => {
    channel.record.settings = { ...context.channel.record.settings };
    const start = await playStory(channel, actor, { id: story.id, prepare: async () => story });
    await showStartInThread({ ...context, channel }, start);
  };
  await app.sessions.withLock({ scope: place.scope, channelId, parentId: place.channelId }, begin);
  return reply.show(postsOf([line(`The game is in <#${channelId}>.`)]));
}

async function offerStories({ app, place, reply }: ChannelContext, action: typeof ACTIONS.playStory): Promise<unknown> {
  const listings = await app.library.browse(place.scope);
  const starter = listings.find(({ id }) => id === STARTER_STORY);
  const advice = starter ? ` New to text adventures? ${starter.info.title} teaches you in ten minutes.` : '';
  return reply.ephemeral(note(`Pick a story, or see them all with /stories.${advice}`, storyMenu(action, listings)));
}

export const play = command({
  name: 'play',
  description: 'Start or resume a story here',
  options: {
    story: text('Which story. Leave it out to pick from a list', {
      async suggest(typed, { place }, { library }) {
        const listings = await library.list(place.scope);
        return matching(
          typed,
          listings.map(({ id, info }) => ({ name: info.title === id ? id : `${info.title} (${id})`, value: id })),
        );
      },
    }),
    thread: flag('Open a thread for the game'),
    new: flag('Begin a new game, even if this channel has one of this story'),
  },
  skipsQueueWith: ({ story, thread }) => thread || !story,
  run(context, { story, thread, new: fresh }) {
    if (!story) return offerStories(context, thread ? ACTIONS.playInThread : ACTIONS.playStory);
    return thread ? playInThread(context, story) : playHere(context, story, fresh);
  },
  actions: [
    onAction(ACTIONS.playStory, { run: (context, { storyId }) => playHere(context, storyId) }),
    onAction(ACTIONS.playInThread, { skipsQueue: true, run: (context, { storyId }) => playInThread(context, storyId) }),
  ],
});
