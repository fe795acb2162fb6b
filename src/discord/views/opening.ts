// What the bot adds to a game's first turn and to its last.
import { ButtonStyle } from 'discord.js';
import type { FittedPicture } from '../../images/pictures.js';
import { english } from '../../language/en/index.js';
import type { Labels, Language } from '../../language/language.js';
import { shorten } from '../../text.js';
import { ACTIONS } from '../actions/actions.js';
import { type CommandIds, linkCommands } from './commands.js';
import { button } from './components.js';
import { bold, escaped, heading, small } from './markdown.js';
import { type PictureKind, picturePiece } from './pictures.js';
import { line, type Piece, section } from './pieces.js';

const MAX_TITLE = 200;
const MAX_CREDITED = 20;

export const chatOnButton = ({ labels }: Language) => button(labels.opening.turnChatOn, ACTIONS.turnChatOn.id());

export const anotherStoryButton = ({ labels }: Language = english) =>
  button(labels.credits.anotherStory, ACTIONS.chooseStory.id(), ButtonStyle.Success);

/** Which chat messages are moves. */
export type ChatMoves = keyof Labels['opening']['waysToPlay'];

export const waysToPlay = (chat: ChatMoves, ids: CommandIds, { labels }: Language = english) =>
  linkCommands(labels.opening.waysToPlay[chat], ids);

export const howToPlay = (chat: ChatMoves, ids: CommandIds, language: Language): Piece[] => [
  section(`> **${language.labels.opening.toPlay}** ${waysToPlay(chat, ids, language)}`),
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

export function openingHeading(
  { how, player, title, author, cover, parked }: OpeningData,
  { labels: { opening } }: Language,
): Piece[] {
  const name = shorten(title, MAX_TITLE);
  const remarks = [
    author && opening.by(shorten(author, MAX_TITLE)),
    how === 'continued' && opening.howToRestart,
    parked && opening.parked(shorten(parked, MAX_TITLE)),
  ];
  return [
    ...(cover ? [picturePiece(coverKind(how), cover, 'cover', opening.cover(name))] : []),
    line(heading(how === 'continued' ? opening.continued(name) : opening[how](player, name))),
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

export function credits({ title, players, moves, score }: EndingData, { labels, phrases }: Language): Piece[] {
  const others = players.length - MAX_CREDITED;
  const names = others > 0 ? [...players.slice(0, MAX_CREDITED), labels.credits.others(others)] : players;
  const by = names.length > 0 ? `, ${labels.credits.playedBy(phrases.list(names, 'and'))}` : '';
  return [
    line(`## 🏁 ${labels.theEnd}`),
    line(`${bold(shorten(title, MAX_TITLE))}${escaped(by)}`),
    line(small([labels.credits.moves(moves), ...(score === null ? [] : [labels.score(score)])].join(' · '))),
  ];
}
