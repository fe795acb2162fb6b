import { ACTIONS } from '../src/discord/actions/actions.js';
import { onAction } from '../src/discord/handlers/action.js';
import { command } from '../src/discord/handlers/command.js';
import type { ChannelContext } from '../src/discord/handlers/context.js';
import { chatMovesIn } from '../src/discord/presenters/opening.js';
import { FIRST_TOPIC, helpPosts } from '../src/discord/views/help.js';
import { play } from './play.js';

const ALWAYS = { skipsQueue: true, exemptFrom: 'all access rules' } as const;

const pageOn = (context: ChannelContext, topic: string) =>
  helpPosts(topic, chatMovesIn(context), context.app.commandIds);

export const help = command({
  ...ALWAYS,
  name: 'help',
  description: 'How to play',
  isPrivate: true,
  run: (context) => context.reply.ephemeral(pageOn(context, FIRST_TOPIC)),
  actions: [
    onAction(ACTIONS.helpTopic, {
      ...ALWAYS,
      run: (context, { topic }) => context.reply.browse(pageOn(context, topic)),
    }),
    onAction(ACTIONS.chooseStory, { skipsQueue: true, run: (context) => play.run(context, {}) }),
  ],
});
