import type { Person } from '../../session/channel/players.js';
import type { Start } from '../../session/channel/starting.js';
import { smallText } from './pieces.js';
import type { Post } from './posts.js';
import { type TurnContext, turnPosts } from './turn.js';

/** A game's opening, or its latest turn again. */
export function startPosts(context: TurnContext, { game, how, replaced }: Start, { name }: Person): Promise<Post[]> {
  const { title } = game.record.story;
  const headings = {
    started: `${name} started ${title}. Play with /do or the buttons.`,
    resumed: `${name} resumed ${title}.`,
    continued: `${title} is under way here. To begin it again, use /restart.`,
  };
  const parked = replaced ? ` ${replaced.record.story.title} is parked in /sessions.` : '';
  return turnPosts(context, game, game.present, smallText(headings[how] + parked));
}
