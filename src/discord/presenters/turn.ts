// A turn is stored before it is shown, so nothing here fails for a read or a write: it leaves that part out.

import { isOver } from '../../engine/turn.js';
import type { FittedPicture } from '../../images/pictures.js';
import { languageOf } from '../../language/languages.js';
import { capitalised } from '../../language/words.js';
import type { Channel } from '../../session/channel/channel.js';
import type { Game, TurnOutput } from '../../session/game/game.js';
import { statusLine } from '../../session/game/saves.js';
import type { DisplayContext } from '../handlers/context.js';
import type { Button } from '../views/components.js';
import type { MapDrawing } from '../views/map.js';
import { anotherStoryButton } from '../views/opening.js';
import type { PictureKind } from '../views/pictures.js';
import type { Piece } from '../views/pieces.js';
import type { Post } from '../views/posts.js';
import type { GameStatus } from '../views/status.js';
import { type TurnBody, turnPosts } from '../views/turn.js';
import { withCredits } from './ending.js';
import { loadPicture, tryExtra } from './extras.js';
import { defaultMapView, drawMap, lacksFilesFor } from './map.js';

const MAX_PICTURES = 4;

/** Such a name loses its article, and so may start in lower case: "inspector Quiroga". */
const asHeading = ({ scene }: Game, name: string) => (languageOf(scene).keepsSpelling ? capitalised(name) : name);

async function loadBody(
  context: DisplayContext,
  game: Game,
  { blocks, speaker }: TurnOutput,
  heading: Piece[],
): Promise<TurnBody> {
  const load = (kind: PictureKind, name: string) =>
    loadPicture(context, kind, () => context.app.library.picture(game.record.story, name));
  const portrait = speaker?.portrait ? await load('thumbnail', speaker.portrait) : undefined;
  const wanted = blocks.flatMap((block, index) => (block.kind === 'picture' ? { index, name: block.name } : []));
  const pictures = new Map<number, FittedPicture>();
  for (const { index, name } of wanted.slice(0, MAX_PICTURES)) {
    const picture = await load('picture', name);
    if (picture) pictures.set(index, picture);
  }
  return {
    heading,
    speaker: speaker && { name: asHeading(game, speaker.name), portrait },
    blocks,
    pictures,
    mayAttach: context.uploadBytes > 0,
  };
}

async function loadMover(channel: Channel): Promise<GameStatus['mover']> {
  const { mode } = channel.record;
  if (mode.kind === 'driver') return { role: 'driver', name: await channel.nameOf(mode.driver) };
  return mode.kind === 'turns' && mode.rota[0] ? { role: 'next', name: await channel.nameOf(mode.rota[0]) } : undefined;
}

async function loadMap(context: DisplayContext, game: Game): Promise<MapDrawing | undefined> {
  const { map } = context.channel.record.settings;
  if (map === 'off' || !game.scene.room) return undefined;
  const atlas = await game.atlas();
  return atlas.size > 0 ? drawMap(context, atlas, defaultMapView(context.channel, game), map) : undefined;
}

export async function loadStatus(context: DisplayContext, game: Game): Promise<GameStatus> {
  const { app, channel } = context;
  return {
    statusLine: statusLine(game.scene),
    hasEnded: isOver(game.scene),
    language: game.scene.language,
    mover: await tryExtra(app, () => loadMover(channel)),
    map: await tryExtra(app, () => loadMap(context, game)),
  };
}

/** Stores whether the channel's maps lack Attach Files. True when they have just begun to, so that it is said once. */
async function recordLackOfFiles({ app, channel, uploadBytes }: DisplayContext): Promise<boolean> {
  const { record } = channel;
  const lacks = record.settings.map !== 'off' && lacksFilesFor(record.settings.map, uploadBytes);
  if (lacks === (record.toldOfNoFiles ?? false)) return false;
  record.toldOfNoFiles = lacks || undefined;
  await tryExtra(app, () => channel.commit());
  return lacks;
}

/** What the bot puts around the story's words. An ending has an afterword and an offer of its own. */
export interface Framing {
  heading: Piece[];
  afterword?: Piece[];
  offer?: Button;
  /** This turn brought the story to an ending. */
  ends?: boolean;
}

export async function presentTurn(
  context: DisplayContext,
  game: Game,
  output: TurnOutput,
  { heading, afterword, offer, ends }: Framing,
): Promise<Post[]> {
  const body = await loadBody(context, game, output, heading);
  const status = await loadStatus(context, game);
  return turnPosts(ends ? await withCredits(context, game, body) : { ...body, afterword }, {
    status: ends ? { statusLine: '', hasEnded: false, map: status.map } : status,
    controls: { gameId: game.id, scene: game.scene },
    explainsNoFiles: await recordLackOfFiles(context),
    offer: isOver(game.scene) ? anotherStoryButton(languageOf(game.scene)) : offer,
  });
}
