import { Atlas } from '../../src/map/atlas.js';
import { type Direction, OPPOSITE, readDirection } from '../../src/map/directions.js';
import { stepOf } from '../../src/map/layout/geometry.js';
import type { Observation, RoomSighting } from '../../src/map/observation.js';

export const see = (id: string, more: Partial<RoomSighting> = {}): Observation => ({
  kind: 'room',
  room: { id, name: id, ...more },
});

/** `walk('Hall n Study e Attic')`: rooms, with the way between each and the next. `_` stands for a space. */
export function walk(path: string): Observation[] {
  const words = path.split(' ').map((word) => word.replaceAll('_', ' '));
  return words.flatMap((word, i): Observation[] =>
    i % 2 === 0
      ? [see(word)]
      : [{ kind: 'move', from: words[i - 1], by: readDirection(word) ?? word, to: words[i + 1] }],
  );
}

export function atlasOf(...lists: (Observation | Observation[])[]) {
  const atlas = new Atlas();
  for (const observation of lists.flat()) atlas.apply(observation);
  return atlas;
}

export function seeded(seed: number) {
  let state = seed >>> 0;
  const random = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return { random, pick: <T>(items: readonly T[]) => items[Math.floor(random() * items.length)] };
}

export interface WorldRoom {
  id: string;
  name: string;
  terrain: string;
  x: number;
  y: number;
  z: number;
  exits: Map<string, WorldRoom>;
}

const SQUARE: Direction[] = ['north', 'east', 'south', 'west'];
const DIAGONAL: Direction[] = ['northeast', 'southeast', 'southwest', 'northwest'];
const WAYS: Direction[] = [...SQUARE, ...SQUARE, ...SQUARE, ...SQUARE, ...SQUARE, ...DIAGONAL];
const KINDS = ['Old', 'Misty', 'Broken', 'High', 'Salt', 'Quiet', 'Weavers’', 'Sunken', 'Red', 'Long', 'Windy'];
const PLACES = ['Mill', 'Bridge', 'Orchard', 'Gate', 'Chapel', 'Ford', 'Market', 'Tower', 'Lane', 'Observatory'];
const TERRAINS = ['forest', 'field', 'town', 'water', 'mountain', 'shore'];

function makeRoom(index: number, x = 0, y = 0, z = 0): WorldRoom {
  const name = `${KINDS[index % KINDS.length]} ${PLACES[index % PLACES.length]}`;
  const terrain = z < 0 ? 'cave' : TERRAINS[Math.abs(Math.floor(x / 4) + 2 * Math.floor(y / 3)) % TERRAINS.length];
  return { id: `room-${index}.`, name, terrain, x, y, z, exits: new Map() };
}

function join(a: WorldRoom, by: Direction, b: WorldRoom) {
  a.exits.set(by, b);
  b.exits.set(OPPOSITE[by], a);
}

/** A connected world in which every link is one cell long. */
export function gridWorld(seed: number, size: number, stairs = 0.05) {
  const { random, pick } = seeded(seed);
  const rooms = [makeRoom(0)];
  const cells = new Map([['0,0,0', rooms[0]]]);
  while (rooms.length < size) {
    const from = pick(rooms);
    const by = random() < stairs ? pick<Direction>(['up', 'down']) : pick(WAYS);
    const step = stepOf(by) ?? from;
    const [x, y, z] = [from.x + step.x, from.y + step.y, from.z + step.z];
    const known = cells.get(`${x},${y},${z}`);
    if (known && random() > 0.08) continue;
    const to = known ?? makeRoom(rooms.length, x, y, z);
    if (!known) rooms.push(to);
    cells.set(`${x},${y},${z}`, to);
    join(from, by, to);
  }
  return rooms;
}

/** A tree of links that pays no heed to space, with `twists` more links a room of every awkward kind. */
export function tangledWorld(seed: number, size: number, twists = 0.3) {
  const { random, pick } = seeded(seed);
  const rooms = [makeRoom(0)];
  while (rooms.length < size) {
    const from = pick(rooms.slice(-12));
    const by = random() < 0.06 ? pick<Direction>(['up', 'down']) : pick(WAYS);
    if (from.exits.has(by)) continue;
    const to = makeRoom(rooms.length);
    rooms.push(to);
    join(from, by, to);
  }
  for (let i = 0; i < size * twists; i++) {
    const index = Math.floor(random() * size);
    const [from, to] = [rooms[index], pick(rooms.slice(Math.max(0, index - 8), index + 8))];
    const [by, back] = [0, 1].map(() => pick([...WAYS, 'up', 'down', 'in', 'out', 'climb the rope']));
    if (!from.exits.has(by)) from.exits.set(by, to);
    if (!to.exits.has(back) && random() < 0.6) to.exits.set(back, from);
  }
  return rooms;
}

export function sight({ id, name, terrain, exits }: WorldRoom, listsExits = true): Observation {
  return see(id, { name, terrain, exits: listsExits ? [...exits.keys()].map((by) => ({ by })) : undefined });
}

/** Every exit walked once, spreading out from the first room. */
export function survey(rooms: WorldRoom[]): Observation[] {
  const observations = [sight(rooms[0])];
  const reached = new Set([rooms[0]]);
  for (const from of reached) {
    for (const [by, to] of from.exits) {
      observations.push({ kind: 'move', from: from.id, by, to: to.id });
      if (!reached.has(to)) observations.push(sight(to));
      reached.add(to);
    }
  }
  return observations;
}

/** A random walk, with a teleport now and then. */
export function wander(rooms: WorldRoom[], seed: number, turns: number, listsExits = true) {
  const { random, pick } = seeded(seed);
  let here = rooms[0];
  const observations = [sight(here, listsExits)];
  for (let turn = 0; turn < turns; turn++) {
    const exit = random() < 0.05 ? undefined : pick([...here.exits]);
    if (random() < 0.1 && !here.exits.has('north')) observations.push({ kind: 'blocked', from: here.id, by: 'north' });
    if (exit) observations.push({ kind: 'move', from: here.id, by: exit[0], to: exit[1].id });
    here = exit?.[1] ?? pick(rooms);
    observations.push(sight(here, listsExits));
  }
  return { observations, here: here.id };
}

export const AWKWARD_NAMES = [
  '<b>&amp; "Tom" & \'Jerry\'</b>',
  '```js `tick` \\N \\"',
  '灯台守の小さな部屋',
  '🐟 Fish 👩‍👩‍👧 🇳🇿',
  'חדר המגדל',
  'غرفة البرج',
  '</script><!-- ]]> $& {x|y}',
  'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch',
  'Ünterführung Москва 서울 ห้องสมุด',
];

/** Three rows of three rooms, each with a name that could break a format. The middle room is `4`. */
export function awkwardAtlas() {
  const names = AWKWARD_NAMES.map((name, i) => see(String(i), { name }));
  return atlasOf(names, walk('0 e 1 e 2 s 5 w 4 w 3 s 6 e 7 e 8'), names);
}

/** A small estate with one of everything that a map can show. The players are in the `Hall`. */
export function manorAtlas() {
  const ways = (...list: string[]) => list.map((by) => ({ by }));
  const door = (by: string, id: string, state: 'open' | 'closed' | 'locked') => ({ by, door: { id, state } });
  const outside = { area: 'Grounds', terrain: 'garden', outdoors: true };
  const inside = { area: 'House', terrain: 'wood' };
  return atlasOf(
    walk('Lawn w Pond n Lawn n Hall u Attic d Hall e Study s Cellar_Door'),
    see('Pond', { ...outside, terrain: 'water', exits: ways('north', 'row out') }),
    see('Lawn', { ...outside, exits: [...ways('west', 'south'), door('north', 'front', 'open')] }),
    see('Attic', { ...inside, dark: true, exits: ways('down') }),
    see('Study', { ...inside, lit: true, exits: [...ways('west', 'south'), door('east', 'safe', 'locked')] }),
    see('Cellar Door', { ...outside, exits: ways('down') }),
    see('Hall', {
      ...inside,
      exits: [...ways('up', 'east'), door('south', 'front', 'open'), door('west', 'pantry', 'closed')],
    }),
  );
}
