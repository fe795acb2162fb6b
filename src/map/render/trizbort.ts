import type { Atlas } from '../atlas.js';
import { compassStep } from '../layout/geometry.js';
import type { Link } from '../links.js';
import type { DoorSighting } from '../observation.js';
import { terrainIn } from '../picture/guess-terrain.js';
import { terrainColour } from '../picture/terrains.js';
import { isUnexplored, nameOf, opposite, type Room } from '../room.js';
import type { FileStyle } from '../style.js';
import type { MapView } from '../view.js';
import { abbreviateWay, escapeMarkup } from '../wording.js';
import { flatten } from './flat.js';

const ROOM = { w: 96, h: 64 };
const PITCH = { x: 160, y: 128 };
/** Trizbort has sixteen ports. Non-compass exits take the ones between the compass points. */
const SPARE_PORTS = new Map([
  ['up', 'nne'],
  ['down', 'sse'],
  ['in', 'ene'],
  ['out', 'wnw'],
]);

type Attributes = Record<string, string | number | undefined | false>;

function element(name: string, attributes: Attributes, children: string[] = []): string {
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false ? [] : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return `<${name}${list.join('')}${children.length > 0 ? `>${children.join('')}</${name}>` : '/>'}`;
}

const idOf = (room: Room) => room.order + 1;
const portOf = (by: string | undefined) =>
  by && compassStep(by) ? abbreviateWay(by) : (SPARE_PORTS.get(by ?? '') ?? 'ssw');
const wordsOf = (by: string | undefined) => !compassStep(by) && by;
const dock = (index: number, room: Room, by: string | undefined) =>
  element('dock', { index, id: idOf(room), port: portOf(by) });

function doorAttributes(door: DoorSighting | undefined): Attributes {
  if (!door) return {};
  const [open, locked] = [door.state === 'open' ? 'yes' : 'no', door.state === 'locked' ? 'yes' : 'no'];
  return { door: 'yes', openable: 'yes', lockable: locked, locked, open };
}

function lineOf({ from, by, to, back, assumed, door }: Link, id: number): string {
  const style = { style: assumed && 'dashed', flow: back === undefined && 'oneWay' };
  const attributes = { id, ...style, startText: wordsOf(by), endText: wordsOf(back), ...doorAttributes(door) };
  // Trizbort draws a loop as a line that is docked twice at one port.
  return element('line', attributes, [dock(0, from, by), dock(1, to, from === to ? by : (back ?? opposite(by)))]);
}

/** A file for the Trizbort mapper, laid out as the picture is. */
export function renderTrizbort(atlas: Atlas, view: MapView): string {
  const { cells, links } = flatten(atlas, view);
  let lastId = atlas.rooms().reduce((most, room) => Math.max(most, idOf(room)), 0);
  const rooms = [...cells].map(([room, cell]) =>
    element('room', {
      id: idOf(room),
      name: nameOf(room),
      subtitle: room.area ?? undefined,
      x: cell.x * PITCH.x,
      y: cell.y * PITCH.y,
      ...ROOM,
      isDark: room.dark && 'yes',
      isStartRoom: room.order === 0 && 'yes',
      roomFill: terrainColour(terrainIn(room), 'light'),
      description: '',
    }),
  );
  const stubs = [...cells].flatMap(([room, cell]) =>
    room.exits
      .filter((exit) => isUnexplored(room, exit))
      .map(({ by, door }) => {
        const step = compassStep(by) ?? { x: 0.3, y: by === 'up' ? -1 : 1 };
        const x = Math.round(cell.x * PITCH.x + ROOM.w / 2 + step.x * (ROOM.w / 2 + 24));
        const y = cell.y * PITCH.y + ROOM.h / 2 + step.y * (ROOM.h / 2 + 24);
        const attributes = { id: ++lastId, startText: wordsOf(by), endText: '?', ...doorAttributes(door) };
        return element('line', attributes, [dock(0, room, by), element('point', { index: 1, x, y })]);
      }),
  );
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<trizbort>',
    `  <info><title>${escapeMarkup(view.title ?? '')}</title></info>`,
    '  <map>',
    ...[...rooms, ...links.map((link) => lineOf(link, ++lastId)), ...stubs].map((line) => `    ${line}`),
    '  </map>',
    '</trizbort>',
  ].join('\n');
}

export const trizbort = { kind: 'file', extension: 'trizbort', render: renderTrizbort } satisfies FileStyle;
