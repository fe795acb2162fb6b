// Opening a thread, or a forum post, for a game.
import { ChannelType, Routes } from 'discord.js';
import { Refusal } from '../../refusal.js';
import type { ChannelAddress } from '../../session/channel/channel.js';
import { requireAccess } from '../../session/channel/rights.js';
import { isServerScope } from '../../store/keys.js';
import { needsBotUser } from '../gateway/application.js';
import { idOf, NO_MENTIONS, reportFailure } from '../replies/rest.js';
import { labelOf } from '../views/components.js';
import { bold, escaped } from '../views/markdown.js';
import type { EventContext } from './context.js';

const THREAD_IDLE_MINUTES = 10_080;

export async function requireThreadRights(context: EventContext): Promise<void> {
  const { app, place, actor, forum } = context;
  if (isServerScope(place.scope) && context.lacksBotUser)
    throw new Refusal(needsBotUser('open a thread', app.applicationId));
  if (forum) {
    if (!forum.mayPost)
      throw new Refusal(
        'To make a post, I need the Create Posts and Send Messages in Posts permissions in this forum.',
      );
    return requireAccess(app.services, { scope: place.scope, channelId: forum.id }, actor);
  }
  if (!isServerScope(place.scope) || place.parentId)
    throw new Refusal('A thread cannot be opened here. Use /play without one.');
  if (!context.mayOpenThread)
    throw new Refusal(
      'To open a thread, I need the Create Public Threads and Send Messages in Threads permissions here.',
    );
}

/** A forum post cannot be made without a first message, and the game cannot begin before the post has an id. */
export async function openThread({ app, place, actor, forum }: EventContext, title: string): Promise<ChannelAddress> {
  const name = labelOf(title, 100);
  const message = {
    content: `${escaped(actor.name)} is playing ${bold(name)}. Join in!`,
    allowed_mentions: NO_MENTIONS,
  };
  const kind = forum ? { message, applied_tags: forum.tags } : { type: ChannelType.PublicThread };
  const parentId = forum?.id ?? place.channelId;
  try {
    const body = { name, auto_archive_duration: THREAD_IDLE_MINUTES, ...kind };
    return { ...place, parentId, channelId: idOf(await app.rest.post(Routes.threads(parentId), { body })) };
  } catch (error) {
    reportFailure(app, error);
    throw new Refusal(
      'Discord would not let me open a thread in this channel. Use /play without one, or try a text channel.',
    );
  }
}
