import type { Atlas } from '../../map/atlas.js';
import { areasOf, changeLevel, levelsOf, pan } from '../../map/navigation.js';
import { describeMap } from '../../map/render/description.js';
import { renderLines } from '../../map/render/lines.js';
import { renderPng } from '../../map/render/png.js';
import { renderSvg } from '../../map/render/svg.js';
import { renderTiles } from '../../map/render/tiles.js';
import { nameOf } from '../../map/room.js';
import type { MapView } from '../../map/view.js';
import { Refusal } from '../../refusal.js';
import type { Channel } from '../../session/channel/channel.js';
import type { Game } from '../../session/game/game.js';
import { mapViewOf } from '../../session/game/map-view.js';
import { count, shorten } from '../../text.js';
import { actionId, button, buttonRows, disabledIf, MENU_OPTIONS, menuRow, type Row } from './components.js';
import { MAX_ALT } from './pictures.js';
import { grid, type Piece, smallText } from './pieces.js';
import { type Post, postsOf } from './posts.js';
import { NO_FILES } from './wording.js';

export const SHOWN_STYLES = ['tiles', 'lines', 'image'] as const;
export type ShownStyle = (typeof SHOWN_STYLES)[number];

export { NO_FILES };

const PANS = { west: '◀ West', north: '▲ North', south: '▼ South', east: 'East ▶' } as const;

async function mapPicture(atlas: Atlas, view: MapView, uploadBytes: number): Promise<Piece[] | undefined> {
  const alt = shorten(describeMap(atlas, view), MAX_ALT);
  const svg = Buffer.from(renderSvg(atlas, view));
  const png = await renderPng(atlas, view).catch((error) =>
    error instanceof Refusal ? undefined : Promise.reject(error),
  );
  if (!png || Math.max(png.length, svg.length) > uploadBytes) return undefined;
  return [
    { kind: 'picture', file: { name: 'map.png', data: png }, alt },
    { kind: 'file', file: { name: 'map.svg', data: svg } },
  ];
}

/** A picture that cannot be sent gives way to tiles. */
export async function mapPieces(atlas: Atlas, view: MapView, style: ShownStyle, uploadBytes: number): Promise<Piece[]> {
  const picture = style === 'image' && uploadBytes > 0 ? await mapPicture(atlas, view, uploadBytes) : undefined;
  return picture ?? grid((style === 'lines' ? renderLines : renderTiles)(atlas, view));
}

export const viewIn = (channel: Channel, game: Game): MapView => ({
  ...mapViewOf(game),
  theme: channel.record.settings.theme,
});

export function usualStyle({ record: { settings } }: Channel): ShownStyle {
  return settings.map === 'off' ? 'tiles' : settings.map;
}

function navigation(game: Game, atlas: Atlas, view: MapView, style: ShownStyle): Row[] {
  const areas = areasOf(atlas);
  const leadTo = (label: string, tag: string, next: MapView | undefined) => {
    const area = next?.area === undefined ? '' : areas.indexOf(next.area);
    const id = actionId(
      'map',
      game.id,
      style,
      next?.level ?? '',
      next?.centre?.x ?? '',
      next?.centre?.y ?? '',
      area,
      tag,
    );
    return disabledIf(!next, button(label, id));
  };
  const pans = (Object.keys(PANS) as (keyof typeof PANS)[]).map((way) =>
    leadTo(PANS[way], way, pan(atlas, view, style, way)),
  );
  const levels = [
    leadTo('Level up', 'up', changeLevel(atlas, view, 1)),
    leadTo('Level down', 'down', changeLevel(atlas, view, -1)),
  ];
  const here = atlas.room(view.here);
  const places = atlas.rooms().filter((room) => room !== here);
  const remoteness = ({ x, y, z }: (typeof places)[number]) =>
    Math.hypot(x - (here?.x ?? 0), y - (here?.y ?? 0), z - (here?.z ?? 0));
  const nearest = places.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, MENU_OPTIONS);
  const areaOptions = [
    { label: 'All areas', value: 'all' },
    ...areas.map((label, index) => ({ label, value: String(index) })),
  ];
  const canWalk = game.scene.waiting === 'line';
  return [
    ...buttonRows([...pans, leadTo('Recentre', 'here', { here: view.here })]),
    ...buttonRows(levelsOf(atlas, view).length > 1 ? levels : []),
    ...menuRow('Show an area…', actionId('area', game.id, style), areas.length > 1 ? areaOptions : []),
    ...menuRow(
      'Go to…',
      actionId('goto', game.id),
      canWalk ? nearest.map((room) => ({ label: nameOf(room), value: room.label, description: room.label })) : [],
    ),
  ];
}

export async function requireAtlas(game: Game): Promise<Atlas> {
  const atlas = await game.atlas();
  if (atlas.size === 0) throw new Refusal('There is no map yet: this story has named no places so far.');
  return atlas;
}

/** The map with its buttons. */
export async function mapPosts(game: Game, view: MapView, style: ShownStyle, uploadBytes: number): Promise<Post[]> {
  const atlas = await requireAtlas(game);
  const lacksFiles = style === 'image' && uploadBytes === 0;
  const heading = [game.record.story.title, view.area, `${count(atlas.size, 'room')} explored`]
    .filter(Boolean)
    .join(' · ');
  const pieces = [
    ...smallText(heading),
    ...(await mapPieces(atlas, view, style, uploadBytes)),
    ...(lacksFiles ? smallText(NO_FILES) : []),
  ];
  return postsOf(pieces, navigation(game, atlas, view, lacksFiles ? 'tiles' : style));
}
