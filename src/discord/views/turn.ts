import { ComponentType } from 'discord.js';
import { type Block, plainText } from '../../engine/turn.js';
import type { FittedPicture } from '../../images/pictures.js';
import { shorten } from '../../text.js';
import { type Button, buttonRows, ROW_BUTTONS, type Row } from './components.js';
import { type ControlsData, controlsView } from './controls.js';
import { bold } from './markdown.js';
import { picturePiece } from './pictures.js';
import { line, type Piece, piecesOf, smallText } from './pieces.js';
import { furnishedPosts, type Post, SEPARATE_GAP } from './posts.js';
import { type GameStatus, statusPieces } from './status.js';
import { lineLabel, NO_FILES } from './wording.js';

/** About ten messages. The rest of a longer turn goes in a file. */
const MAX_SHOWN = 18_000;
const MAX_NAMES = 200;
/** Any line that a player may type fits. A choice's words may not. */
const MAX_CAPTION = 600;
const MAX_ROWS = 5;

/** Who did what, and what the story said. It stays true after later turns. */
export interface TurnBody {
  heading: Piece[];
  speaker?: { name: string; portrait?: FittedPicture };
  blocks: readonly Block[];
  /** By the index of their blocks. A picture that is not here is shown as its alt text. */
  pictures: ReadonlyMap<number, FittedPicture>;
  mayAttach: boolean;
  /** The bot's own last words: how to play, or an ending's credits. */
  afterword?: Piece[];
}

/** Where the game stands and what can be done next. The next turn outdates it. */
export interface TurnFooter {
  status: GameStatus;
  controls: ControlsData;
  /** Says why the map is text in a channel that chose pictures. */
  explainsNoFiles: boolean;
  /** A button of the bot's own, after the story's. */
  offer?: Button;
}

function textPieces({ blocks, pictures, mayAttach }: TurnBody): Piece[] {
  const pieces: Piece[] = [];
  let [pictureCount, length] = [0, 0];
  for (const [index, block] of blocks.entries()) {
    const picture = pictures.get(index);
    if (block.kind === 'picture' && picture) {
      pieces.push(picturePiece('picture', picture, `picture-${++pictureCount}`, block.alt));
      continue;
    }
    for (const piece of piecesOf(block, blocks[index - 1])) {
      length += piece.text.length;
      if (length > MAX_SHOWN && mayAttach) return [...pieces, ...wholeText(blocks)];
      pieces.push(piece);
    }
  }
  return pieces;
}

function wholeText(blocks: readonly Block[]): Piece[] {
  const file = { name: 'turn.txt', data: Buffer.from(plainText(blocks)) };
  return [...smallText('This turn goes on. All of it is in the attached file.'), { kind: 'file', file }];
}

function speakerPieces({ speaker }: TurnBody): Piece[] {
  if (!speaker) return [];
  const { name, portrait } = speaker;
  return [...(portrait ? [picturePiece('thumbnail', portrait, 'portrait', name)] : []), line(bold(name))];
}

/** Who did what. */
export function moveHeading(names: readonly string[], typed: string): string {
  return bold(`${shorten(names.join(', '), MAX_NAMES)} ▸ ${shorten(lineLabel(typed), MAX_CAPTION)}`);
}

function bodyPieces(body: TurnBody): Piece[] {
  const story = [...speakerPieces(body), ...textPieces(body), ...(body.afterword ?? [])];
  const [first, ...rest] = story;
  // Only the heading sits beside a cover.
  const hasCover = body.heading[0]?.kind === 'thumbnail' && first?.kind === 'text';
  return [...body.heading, ...(hasCover ? [{ ...first, gap: SEPARATE_GAP }, ...rest] : story)];
}

function withOffer(rows: Row[], offer: Button | undefined): Row[] {
  if (!offer) return rows;
  const last = rows.at(-1);
  const hasRoom = last && last.components.length < ROW_BUTTONS && last.components[0]?.type === ComponentType.Button;
  if (hasRoom) return [...rows.slice(0, -1), { ...last, components: [...last.components, offer] }];
  return [...rows, ...buttonRows([offer])].slice(0, MAX_ROWS);
}

/** A turn as the channel sees it. */
export function turnPosts(body: TurnBody, footer: TurnFooter): Post[] {
  const { choiceList, rows } = controlsView(footer.controls);
  const notice = footer.explainsNoFiles ? smallText(`${NO_FILES} Until then, maps are text.`) : [];
  const furniture = [...choiceList, ...statusPieces(footer.status), ...notice];
  return furnishedPosts(bodyPieces(body), furniture, withOffer(rows, footer.offer));
}
