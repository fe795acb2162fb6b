import { z } from 'zod';
import { anyText, defineAction, token, wholeNumber } from './define.js';

/** Where a story that is picked from a list will be played. */
const where = z.enum(['here', 'thread']);

export type Where = z.output<typeof where>;

/** The actions that find and start a story. */
export const STORY_ACTIONS = {
  playStory: defineAction('play', {}, { storyId: anyText }),
  playInThread: defineAction('thread', {}, { storyId: anyText }),
  /** The same two as buttons. */
  startStory: defineAction('start', { storyId: anyText }),
  startInThread: defineAction('start-thread', { storyId: anyText }),
  pickCategory: defineAction('category', { where }, { category: token }),
  categoryPage: defineAction('listing', { where, category: token, page: wholeNumber, search: anyText }),
  /** Only lists that an earlier release posted have it. */
  storiesPage: defineAction('stories', { page: wholeNumber, search: anyText }),
};
