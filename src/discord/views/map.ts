import { capitalised } from '../../language/words.js';
import type { Atlas } from '../../map/atlas.js';
import { areasOf, changeLevel, pan } from '../../map/navigation.js';
import { nameOf, type Room } from '../../map/room.js';
import { MAP_STYLES, type ShownStyleName } from '../../map/styles.js';
import { focusRoom, type MapView } from '../../map/view.js';
import { labelsOf, wayOf } from '../../map/wording.js';
import { ACTIONS, ALL_AREAS } from '../actions/actions.js';
import { button, fittedRows, MENU_OPTIONS, menuRow, type Row } from './components.js';
import { codeBlock } from './markdown.js';
import { picturePiece } from './pictures.js';
import { grid, type Piece, prose, smallText } from './pieces.js';
import { type Post, postsOf } from './posts.js';
import { NO_FILES } from './wording.js';

const PANS = { west: '◀ *', north: '▲ *', south: '▼ *', east: '* ▶' } as const;
/** Two menus take the rest of a message's five rows. */
const MAX_BUTTON_ROWS = 3;

export type MapDrawing =
  | { kind: 'text'; text: string; isProse?: boolean }
  | { kind: 'picture'; png: Buffer; svg: Buffer; description: string; asText(): string };

export interface MapData {
  gameId: string;
  atlas: Atlas;
  view: MapView;
  drawing: MapDrawing;
  /** The style that the buttons draw it in. */
  style: ShownStyleName;
  /** The story is waiting for a line, so `go to` can be played. */
  canWalk: boolean;
  mayAttach: boolean;
  /** Says why the map is text although a picture was asked for. */
  explainsNoFiles: boolean;
}

export function mapPieces(drawing: MapDrawing): Piece[] {
  if (drawing.kind === 'text') return drawing.isProse ? prose(drawing.text) : grid(drawing.text);
  const picture = picturePiece('picture', { data: drawing.png, extension: 'png' }, 'map', drawing.description);
  return [
    { ...picture, file: { ...picture.file, asText: () => codeBlock(drawing.asText()) } },
    { kind: 'file', file: { name: 'map.svg', data: drawing.svg } },
  ];
}

/** Only the buttons that would change what is shown. */
function moveRows({ gameId, atlas, view, style, mayAttach }: MapData): Row[] {
  const areas = areasOf(atlas);
  const labels = labelsOf(view);
  const shown = MAP_STYLES[style].shows(atlas, view);
  const buttonTo = (label: string, name: string, next: MapView | undefined, nextStyle = style) => {
    if (!next) return [];
    const { level, centre, area } = next;
    const areaIndex = area === undefined ? undefined : areas.indexOf(area);
    const place = { level, x: centre?.x, y: centre?.y, areaIndex };
    return button(label, ACTIONS.moveMap.id({ gameId, style: nextStyle, ...place, button: name }));
  };
  const pans = (Object.keys(PANS) as (keyof typeof PANS)[]).flatMap((way) =>
    buttonTo(PANS[way].replace('*', capitalised(wayOf(view, way))), way, pan(atlas, view, shown, way)),
  );
  const hasStrayed = view.area !== undefined || focusRoom(atlas, view) !== focusRoom(atlas, { here: view.here });
  const others = [
    buttonTo(labels.levelUp, 'up', changeLevel(atlas, view, 1)),
    buttonTo(labels.levelDown, 'down', changeLevel(atlas, view, -1)),
    buttonTo(labels.recentre, 'here', hasStrayed || view.level !== undefined ? { here: view.here } : undefined),
    MAP_STYLES[style].kind === 'picture'
      ? buttonTo(labels.asTiles, 'style', view, 'tiles')
      : buttonTo(labels.asPicture, 'style', mayAttach ? view : undefined, 'image'),
  ].flat();
  return fittedRows([...pans, ...others], MAX_BUTTON_ROWS);
}

function areaMenu({ gameId, atlas, view, style }: MapData): Row[] {
  const areas = areasOf(atlas).map((label, index) => ({ label, value: String(index) }));
  if (areas.length <= 1) return [];
  const options = [{ label: labelsOf(view).allAreas, value: ALL_AREAS }, ...areas];
  return menuRow(labelsOf(view).showArea, ACTIONS.showArea.id({ gameId, style }), options);
}

function goToMenu({ gameId, atlas, view, canWalk }: MapData): Row[] {
  if (!canWalk) return [];
  const here = atlas.room(view.here);
  const distance = ({ x, y, z }: Room) => Math.hypot(x - (here?.x ?? 0), y - (here?.y ?? 0), z - (here?.z ?? 0));
  const options = atlas
    .rooms()
    .filter((room) => room !== here)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MENU_OPTIONS)
    .map((room) => ({ label: nameOf(room, view), value: room.label, description: room.label }));
  return menuRow(labelsOf(view).goTo, ACTIONS.goToRoom.id({ gameId }), options);
}

/** The map with its buttons. */
export function mapPosts(map: MapData): Post[] {
  const { atlas, view, drawing, explainsNoFiles } = map;
  const level = view.level !== undefined && !view.centre && labelsOf(view).level(view.level);
  const heading = [view.title, view.area, level, labelsOf(view).explored(atlas.size)].filter(Boolean).join(' · ');
  return postsOf(
    [...smallText(heading), ...mapPieces(drawing), ...(explainsNoFiles ? smallText(NO_FILES) : [])],
    [...moveRows(map), ...areaMenu(map), ...goToMenu(map)],
  );
}
