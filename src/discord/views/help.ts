// How the bot explains itself. Each page fits a phone's screen.
import { ButtonStyle } from 'discord.js';
import type { Listing } from '../../library/listing.js';
import { ACTIONS } from '../actions/actions.js';
import { type CommandIds, linkCommands } from './commands.js';
import { button, buttonRows } from './components.js';
import { bold, escaped } from './markdown.js';
import { type ChatMoves, waysToPlay } from './opening.js';
import { section } from './pieces.js';
import { type Post, postsOf } from './posts.js';

export const FIRST_TOPIC = 'basics';

const PLAY_BUTTON = button('Play', ACTIONS.chooseStory.id(), ButtonStyle.Success);
const WHAT_IT_IS = 'I tell a story, and you choose what happens next, alone or with everyone in the channel.';

const TOPICS: Record<string, { label: string; paragraphs(waysToPlay: string): string[] }> = {
  [FIRST_TOPIC]: {
    label: 'Basics',
    paragraphs: (ways) => [
      `**Text adventures**\n${WHAT_IT_IS} /play starts one.`,
      `**Making a move**\n${ways} Short commands work best: \`north\`, \`examine lamp\`, \`take all\`.`,
      '**Stuck?**\nTry `look` or `hint`. /undo takes back a move, and /map shows where you have been.',
    ],
  },
  typing: {
    label: 'Typing',
    paragraphs: () => [
      '**What to type**\nA verb and a thing: `open door`, `read letter`, `put key in box`. Walk with `n`, `up` or `go to kitchen`. `i` lists what you carry. /do suggests words as you type.',
      '**Talking**\nTry `talk to` someone, then any word that they say in **bold**, or `ask` them `about` something. In our own stories, everyone answers `name`, `job` and `bye`.',
    ],
  },
  progress: {
    label: 'Progress',
    paragraphs: () => [
      '**Keeping track**\n/map shows where you have been, and /room_rename mends it. /journal has goals and what people said. /recap catches you up, and /transcript is the whole game.',
      '**Second thoughts**\n/undo, /save, /restore and /restart work in every story.',
      '**Other stories**\n/play with a name finds the classics and more, and /stories helps you choose. /stop parks a game, /sessions brings it back in any channel, and /scores lists finished ones.',
    ],
  },
  friends: {
    label: 'Friends',
    paragraphs: () => [
      '**Who moves**\nAt first, anyone. /mode can put each move to a vote, go round a rota (/rota_join), or leave it to one /driver.',
      '**This channel**\n/settings chooses the map’s style, and lets you play by starting a message with `>`. /play can open a thread, to keep a game apart from the talk.',
    ],
  },
  server: {
    label: 'Server',
    paragraphs: () => [
      '**With Manage Server**\n/library_add adds your own stories, as does Apps ▸ Play this file on a message. /access_allow keeps me to some channels, and /access_block stops a player.',
      '**Your data**\nTable talk is never stored. /forget deletes what I have stored about you, or about the server.',
    ],
  },
};

const topicButton = (topic: string, label: string) => button(label, ACTIONS.helpTopic.id({ topic }));
const pageOf = (paragraphs: string[], ids: CommandIds) => paragraphs.map((text) => section(linkCommands(text, ids)));

/** An unknown topic gives the first. */
export function helpPosts(wanted: string, chat: ChatMoves, ids: CommandIds): Post[] {
  const shown = Object.hasOwn(TOPICS, wanted) ? wanted : FIRST_TOPIC;
  const others = Object.entries(TOPICS).flatMap(([topic, { label }]) =>
    topic === shown ? [] : topicButton(topic, label),
  );
  const buttons = [PLAY_BUTTON, ...others];
  return postsOf(pageOf(TOPICS[shown]?.paragraphs(waysToPlay(chat, ids)) ?? [], ids), [
    ...buttonRows(buttons.slice(0, 3)),
    ...buttonRows(buttons.slice(3)),
  ]);
}

/** What the bot says on joining a server. `starter` is a story in the server's language, which it offers first. */
export function welcomePosts(ids: CommandIds, starter?: Listing): Post[] {
  const paragraphs = [
    `**Hello! I play text adventures.**\n${WHAT_IT_IS} You need no experience, and can play by tapping.`,
    ...(starter ? [`${bold(starter.info.title)}\n${escaped(starter.info.blurb ?? '')}`] : []),
    'Press Play, or use /play in any channel.',
  ];
  const start = starter
    ? [button(starter.info.title, ACTIONS.startStory.id({ storyId: starter.id }), ButtonStyle.Success)]
    : [];
  return postsOf(pageOf(paragraphs, ids), buttonRows([...start, PLAY_BUTTON, topicButton(FIRST_TOPIC, 'How to play')]));
}
