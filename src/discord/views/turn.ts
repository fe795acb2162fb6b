import { type Block, plainText } from '../../engine/turn.js';
import type { FittedPicture } from '../../images/pictures.js';
import { type ControlsData, controlsView } from './controls.js';
import { bold } from './markdown.js';
import { picturePiece } from './pictures.js';
import { line, type Piece, piecesOf, smallText } from './pieces.js';
import { type Post, postsOf, SEPARATE_GAP } from './posts.js';
import { type GameStatus, statusPieces } from './status.js';
import { NO_FILES } from './wording.js';

/** About ten messages. The rest of a longer turn goes in a file. */
const MAX_SHOWN = 18_000;

/** Who did what, and what the story said. It stays true after later turns. */
export interface TurnBody {
  heading: string;
  speaker?: { name: string; portrait?: FittedPicture };
  blocks: readonly Block[];
  /** By the index of their blocks. A picture that is not here is shown as its alt text. */
  pictures: ReadonlyMap<number, FittedPicture>;
  mayAttach: boolean;
}

/** Where the game stands and what can be done next. The next turn outdates it. */
export interface TurnFooter {
  status: GameStatus;
  controls: ControlsData;
  /** Says why the map is text in a channel that chose pictures. */
  explainsNoFiles: boolean;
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

const bodyPieces = (body: TurnBody): Piece[] => [
  ...smallText(body.heading),
  ...speakerPieces(body),
  ...textPieces(body),
];

/** A turn as the channel sees it. */
export function turnPosts(body: TurnBody, footer: TurnFooter): Post[] {
  const { choiceList, rows } = controlsView(footer.controls);
  // The map must have the message's whole width, so it never sits beside a portrait.
  const status = statusPieces(footer.status).map((piece, index) =>
    index === 0 && piece.kind === 'text' && body.speaker?.portrait ? { ...piece, gap: SEPARATE_GAP } : piece,
  );
  const notice = footer.explainsNoFiles ? smallText(`${NO_FILES} Until then, maps are text.`) : [];
  return postsOf([...bodyPieces(body), ...choiceList, ...status, ...notice], rows);
}
