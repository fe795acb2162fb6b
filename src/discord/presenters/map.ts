import { LRUCache } from 'lru-cache';
import type { Atlas } from '../../map/atlas.js';
import type { PictureStyle, TextStyle } from '../../map/style.js';
import { DEFAULT_STYLE, MAP_STYLES, type ShownStyleName } from '../../map/styles.js';
import type { MapView } from '../../map/view.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import type { Game } from '../../session/game/game.js';
import { mapViewOf } from '../../session/game/map-view.js';
import type { DisplayContext } from '../handlers/context.js';
import { type MapDrawing, mapPosts } from '../views/map.js';
import type { Post } from '../views/posts.js';
import { tryExtra } from './extras.js';

/** Most turns teach the atlas nothing, and so show a map that has been drawn before. About 1,000 maps, or 1 MB. */
const textMaps = new LRUCache<string, string>({
  maxSize: 500_000,
  sizeCalculation: (text, key) => text.length + key.length + 100,
});

/** Centred on the players, in the channel's theme. */
export const defaultMapView = (channel: Channel, game: Game): MapView => ({
  ...mapViewOf(game),
  theme: channel.record.settings.theme,
});

export function defaultMapStyle({ record: { settings } }: Channel): ShownStyleName {
  return settings.map === 'off' ? DEFAULT_STYLE : settings.map;
}

/** Whether the style needs the Attach Files permission, and the bot lacks it. */
export const lacksFilesFor = (style: ShownStyleName, uploadBytes: number) =>
  MAP_STYLES[style].kind === 'picture' && uploadBytes === 0;

export async function requireAtlas(game: Game): Promise<Atlas> {
  const atlas = await game.atlas();
  if (atlas.size === 0) throw new Refusal('There is no map yet: this story has named no places so far.');
  return atlas;
}

function drawText(style: TextStyle, name: ShownStyleName, atlas: Atlas, view: MapView): string {
  const key = JSON.stringify([name, atlas.revision, view]);
  const text = textMaps.get(key) ?? style.render(atlas, view);
  textMaps.set(key, text);
  return text;
}

async function drawPicture(
  style: PictureStyle,
  atlas: Atlas,
  view: MapView,
  uploadBytes: number,
): Promise<MapDrawing | undefined> {
  if (uploadBytes === 0) return undefined;
  const picture = style.draw(atlas, view);
  const [png, svg] = [await picture.png(), Buffer.from(picture.svg)];
  const fits = Math.max(png.length, svg.length) <= uploadBytes;
  const asText = () => style.fallback.render(atlas, view);
  return fits ? { kind: 'picture', png, svg, description: picture.description, asText } : undefined;
}

/** A picture that cannot be drawn or sent gives way to text. */
export async function drawMap(
  { app, uploadBytes }: DisplayContext,
  atlas: Atlas,
  view: MapView,
  name: ShownStyleName,
): Promise<MapDrawing> {
  const style: TextStyle | PictureStyle = MAP_STYLES[name];
  if (style.kind === 'text') return { kind: 'text', text: drawText(style, name, atlas, view), isProse: style.isProse };
  const picture = await tryExtra(app, () => drawPicture(style, atlas, view, uploadBytes));
  return picture ?? { kind: 'text', text: style.fallback.render(atlas, view) };
}

/** The whole region around the view's centre, with buttons to reach the others. */
export async function presentMap(
  context: DisplayContext,
  game: Game,
  view = defaultMapView(context.channel, game),
  style = defaultMapStyle(context.channel),
): Promise<Post[]> {
  const atlas = await requireAtlas(game);
  const region = { ...view, region: true };
  const lacksFiles = lacksFilesFor(style, context.uploadBytes);
  return mapPosts({
    gameId: game.id,
    atlas,
    view: region,
    drawing: await drawMap(context, atlas, region, style),
    style: lacksFiles ? DEFAULT_STYLE : style,
    canWalk: game.scene.waiting === 'line',
    mayAttach: context.uploadBytes > 0,
    explainsNoFiles: lacksFiles,
  });
}
