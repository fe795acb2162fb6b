import type { Atlas } from '../atlas.js';
import { compassStep } from '../layout/geometry.js';
import type { Link } from '../links.js';
import { terrainIn } from '../picture/guess-terrain.js';
import { terrainColour } from '../picture/terrains.js';
import { isUnexplored, nameOf, type Room } from '../room.js';
import type { FileStyle } from '../style.js';
import type { MapView } from '../view.js';
import { abbreviateWay, printable, wrap } from '../wording.js';
import { flatten } from './flat.js';

/** In points. */
const PITCH = { x: 170, y: 110 };

type Attributes = Record<string, string | undefined | false>;

// Graphviz reads backslash escapes and HTML entities even inside quotes.
const escaped = (text: string) => printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');

function statement(subject: string, attributes: Attributes): string {
  const list = Object.entries(attributes).flatMap(([name, value]) => (value ? `${name}="${value}"` : []));
  return `  ${subject} [${list.join(', ')}];`;
}

const nodeOf = (room: Room) => `r${room.order}`;
const portOf = (by: string | undefined) => by !== undefined && compassStep(by) && abbreviateWay(by);

function edgeOf({ from, by, to, back, assumed, door }: Link): string {
  const words = [!portOf(by) && by, door && `${door.state} door`].filter(Boolean).join(', ');
  return statement(`${nodeOf(from)} -> ${nodeOf(to)}`, {
    tailport: portOf(by),
    headport: portOf(back),
    label: escaped(words),
    headlabel: back !== undefined && !portOf(back) && escaped(back),
    dir: back !== undefined && 'none',
    style: assumed && 'dashed',
  });
}

/** For Graphviz. `dot` arranges it afresh; `neato -n` keeps the sheet's positions. */
export function renderDot(atlas: Atlas, view: MapView): string {
  const { cells, links } = flatten(atlas, view);
  const here = atlas.room(view.here);
  const nodes = [...cells].map(([room, { x, y }]) => {
    const unexplored = room.exits.filter((exit) => isUnexplored(room, exit)).map(({ by }) => abbreviateWay(by));
    const lines = [
      ...wrap(nameOf(room), 18, Infinity),
      ...(unexplored.length > 0 ? [`(${unexplored.join(', ')}?)`] : []),
    ];
    return statement(nodeOf(room), {
      label: lines.map(escaped).join('\\n'),
      pos: `${x * PITCH.x},${-y * PITCH.y}`,
      fillcolor: terrainColour(terrainIn(room), 'light'),
      penwidth: room === here && '3',
    });
  });
  return [
    'digraph map {',
    statement('graph', { label: escaped(view.title ?? ''), labelloc: 't', fontname: 'sans-serif' }),
    statement('node', { shape: 'box', style: 'rounded,filled', fontname: 'sans-serif', fontsize: '12' }),
    statement('edge', { fontname: 'sans-serif', fontsize: '10' }),
    ...nodes,
    ...links.map(edgeOf),
    '}',
  ].join('\n');
}

export const dot = { kind: 'file', extension: 'dot', render: renderDot } satisfies FileStyle;
