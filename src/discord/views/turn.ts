import { type Block, plainText } from '../../engine/turn.js';
import type { Library } from '../../library/library.js';
import type { Channel } from '../../session/channel/channel.js';
import type { Game, TurnOutput } from '../../session/game/game.js';
import { statusLine } from '../../session/game/saves.js';
import { controlsView } from './controls.js';
import { mapPieces, NO_FILES, viewIn } from './map.js';
import { bold } from './markdown.js';
import { picturePiece } from './pictures.js';
import { line, type Piece, piecesOf, smallText } from './pieces.js';
import { APART, type Post, postsOf } from './posts.js';

const MAX_PICTURES = 4;
/** About ten messages. The rest of a longer turn goes in a file. */
const MAX_SHOWN = 18_000;

export interface TurnContext {
  channel: Channel;
  library: Library;
  /** The largest file that may be attached, or 0. */
  uploadBytes: number;
}

async function storyPieces(
  { library, uploadBytes }: TurnContext,
  game: Game,
  blocks: readonly Block[],
): Promise<Piece[]> {
  const pieces: Piece[] = [];
  let [pictures, length] = [0, 0];
  for (const [index, block] of blocks.entries()) {
    if (block.kind === 'picture' && ++pictures <= MAX_PICTURES) {
      const load = () => library.picture(game.record.story, block.name);
      const picture = await picturePiece(load, {
        kind: 'picture',
        name: `picture-${pictures}`,
        alt: block.alt,
        uploadBytes,
      });
      pieces.push(...picture);
      if (picture.length > 0) continue;
    }
    for (const piece of piecesOf(block, blocks[index - 1])) {
      length += piece.text.length;
      if (length > MAX_SHOWN && uploadBytes > 0) return [...pieces, ...wholeText(blocks)];
      pieces.push(piece);
    }
  }
  return pieces;
}

function wholeText(blocks: readonly Block[]): Piece[] {
  const file = { name: 'turn.txt', data: Buffer.from(plainText(blocks)) };
  return [...smallText('This turn goes on. All of it is in the attached file.'), { kind: 'file', file }];
}

async function speakerPieces(
  { library, uploadBytes }: TurnContext,
  game: Game,
  { speaker }: TurnOutput,
): Promise<Piece[]> {
  if (!speaker) return [];
  const { name, portrait } = speaker;
  const load = async () => (portrait ? library.picture(game.record.story, portrait) : undefined);
  return [
    ...(await picturePiece(load, { kind: 'thumbnail', name: 'portrait', alt: name, uploadBytes })),
    line(bold(name)),
  ];
}

async function whoseMove(channel: Channel): Promise<string[]> {
  const { mode } = channel.record;
  if (mode.kind === 'driver') return [`${await channel.nameOf(mode.driver)} is driving`];
  return mode.kind === 'turns' && mode.rota[0] ? [`next: ${await channel.nameOf(mode.rota[0])}`] : [];
}

/** The status line and the map. */
export async function standingPieces({ channel, uploadBytes }: TurnContext, game: Game): Promise<Piece[]> {
  const { map } = channel.record.settings;
  const status = [statusLine(game.scene), ...(game.hasEnded ? ['The End'] : await whoseMove(channel))]
    .filter(Boolean)
    .join(' · ');
  const atlas = map === 'off' || !game.scene.room ? undefined : await game.atlas();
  const drawn = atlas?.size && map !== 'off' ? await mapPieces(atlas, viewIn(channel, game), map, uploadBytes) : [];
  return [...(status ? smallText(status) : []), ...drawn];
}

/** Says once why a channel's maps are not pictures, and again if the permission is given and then taken away. */
async function fileNotice({ channel, uploadBytes }: TurnContext): Promise<Piece[]> {
  const { record } = channel;
  const lacks = record.settings.map === 'image' && uploadBytes === 0;
  if (lacks === (record.toldOfNoFiles ?? false)) return [];
  record.toldOfNoFiles = lacks || undefined;
  // The turn is stored already, and must be shown whatever becomes of this.
  await channel.commit().catch(() => {});
  return lacks ? smallText(`${NO_FILES} Until then, maps are text.`) : [];
}

/** A turn as the channel sees it, under a heading that says what brought it about. */
export async function turnPosts(
  context: TurnContext,
  game: Game,
  output: TurnOutput,
  heading: Piece[],
): Promise<Post[]> {
  const { list, rows } = controlsView(game);
  const speaker = await speakerPieces(context, game, output);
  const text = await storyPieces(context, game, output.blocks);
  const [first, ...standing] = await standingPieces(context, game);
  // The map must have the message's whole width, so it never sits beside a portrait.
  const apart = first?.kind === 'text' && speaker.length > 1 ? { ...first, gap: APART } : first;
  const pieces = [
    ...heading,
    ...speaker,
    ...text,
    ...list,
    ...(apart ? [apart] : []),
    ...standing,
    ...(await fileNotice(context)),
  ];
  return postsOf(pieces, rows);
}
