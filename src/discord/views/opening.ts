// What the bot adds to a game's first turn and to its last.
import { ButtonStyle } from 'discord.js';
import type { FittedPicture } from '../../images/pictures.js';
import { count, shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { type CommandIds, linkCommands } from './commands.js';
import { button } from './components.js';
import { bold, escaped, heading, small } from './markdown.js';
import { type PictureKind, picturePiece } from './pictures.js';
import { line, type Piece, section } from './pieces.js';

const MAX_TITLE = 200;
const MAX_CREDITED = 20;

export const CHAT_ON_BUTTON = button('Turn chat on', ACTIONS.turnChatOn.id());
export const ANOTHER_STORY_BUTTON = button('Another story', ACTIONS.chooseStory.id(), ButtonStyle.Success);

const WAYS_TO_PLAY = {
  every: 'Type what you want to do, or tap a button.',
  thread: 'Type what you want to do, or tap a button. Start a message with // to just talk.',
  prompt: 'Tap a button, or start a message with >, as in `>look`. Other messages are just talk.',
  mention: 'Tap a button, use /do, or mention me with your move. Other messages are just talk.',
  none: 'Tap a button, or use /do. I cannot read messages here.',
};

/** Which chat messages are moves. */
export type ChatMoves = keyof typeof WAYS_TO_PLAY;

export const waysToPlay = (chat: ChatMoves, ids: CommandIds) => linkCommands(WAYS_TO_PLAY[chat], ids);

export const howToPlay = (chat: ChatMoves, ids: CommandIds): Piece[] => [
  section(`> **To play here:** ${waysToPlay(chat, ids)}`),
];

/** What to know where the bot's user is not a member. */
export const guestRemarks = (daysKept: number, isAlwaysPrivate = false): Piece[] => [
  line(
    small(
      isAlwaysPrivate
        ? 'Only you can see my answers, since this server does not let you use external apps.'
        : 'No /do? Anyone here can tap Type… instead.',
    ),
  ),
  line(small(`Games are deleted ${daysKept} days after I was last used here.`)),
];

export interface OpeningData {
  how: 'started' | 'resumed' | 'continued';
  player: string;
  title: string;
  author?: string;
  cover?: FittedPicture;
  /** The title of the game that made way. */
  parked?: string;
}

/** A game that is taken up again needs only a reminder. */
export const coverKind = (how: OpeningData['how']): PictureKind => (how === 'started' ? 'picture' : 'thumbnail');

export function openingHeading({ how, player, title, author, cover, parked }: OpeningData): Piece[] {
  const name = shorten(title, MAX_TITLE);
  const remarks = [
    author && `by ${shorten(author, MAX_TITLE)}`,
    how === 'continued' && 'To begin it again, use /restart.',
    parked && `${shorten(parked, MAX_TITLE)} is parked in /sessions.`,
  ];
  return [
    ...(cover ? [picturePiece(coverKind(how), cover, 'cover', `The cover of ${name}`)] : []),
    line(heading(how === 'continued' ? `${name} is under way here` : `${player} ${how} ${name}`)),
    ...remarks.flatMap((remark) => (remark ? line(small(remark)) : [])),
  ];
}

export interface EndingData {
  title: string;
  /** Empty if they could not be read. */
  players: string[];
  moves: number;
  score: number | null;
}

export function credits({ title, players, moves, score }: EndingData): Piece[] {
  const others = players.length - MAX_CREDITED;
  const names = others > 0 ? [...players.slice(0, MAX_CREDITED), count(others, 'other')] : players;
  const by = names.length > 0 ? `, played by ${new Intl.ListFormat('en-GB').format(names)}` : '';
  return [
    line('## 🏁 The End'),
    line(`${bold(shorten(title, MAX_TITLE))}${escaped(by)}`),
    line(small([count(moves, 'move'), ...(score === null ? [] : [`score ${score}`])].join(' · '))),
  ];
}
