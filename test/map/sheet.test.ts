import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changeLevel, pan } from '../../src/map/navigation.js';
import { shownSheet } from '../../src/map/sheet/shown.js';
import { wholeSheet } from '../../src/map/sheet/whole.js';
import { windowSheet } from '../../src/map/sheet/window.js';
import { MAP_STYLES } from '../../src/map/styles.js';
import { linksThroughRooms, roomBoxes } from './measure.js';
import { atlasOf, gridWorld, manorAtlas, survey, tangledWorld, walk, wander } from './worlds.js';

const whole = (style: string, atlas) => MAP_STYLES[style].render(atlas, { here: null, whole: true });
const ids = (rooms) => rooms.map(({ id }) => id).sort();

/** Five rooms by five, each joined to those beside it. */
function block(name: string) {
  const at = (x: number, y: number) => `${name}_${x}${y}`;
  const lines = [0, 1, 2, 3, 4];
  return [
    ...lines.map((y) => lines.map((x) => at(x, y)).join(' e ')),
    ...lines.map((x) => lines.map((y) => at(x, y)).join(' s ')),
  ].flatMap(walk);
}
const twoTowns = () => atlasOf(block('Harbour'), walk('Harbour_44 e Castle_00'), block('Castle'));

describe('in random worlds', () => {
  test('each room has a place of its own, and no link runs through one', () => {
    const property = fc.property(fc.nat(10_000), (seed) => {
      const atlas = atlasOf(survey(tangledWorld(seed, 24)));
      const svg = whole('svg', atlas);
      expect(new Set(roomBoxes(svg).map(({ x, y }) => `${x} ${y}`)).size).toBe(atlas.size);
      expect(linksThroughRooms(svg)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 4, endOnFailure: true });
  });

  test('the picture is the same whether or not it was drawn along the way', () => {
    const { observations, here } = wander(tangledWorld(5, 30), 5, 60);
    const watched = atlasOf();
    for (const [i, observation] of observations.entries()) {
      watched.apply(observation);
      if (i % 25 === 0) wholeSheet(watched, { here });
    }
    expect(whole('svg', watched)).toBe(whole('svg', atlasOf(observations)));
  });

  test('rooms near the players keep their places while a grid is explored', () => {
    const atlas = atlasOf();
    let before = new Map();
    for (const observation of survey(gridWorld(3, 40, 0))) {
      atlas.apply(observation);
      if (observation.kind !== 'room') continue;
      const { cells } = windowSheet(atlas, { here: observation.room.id }, 2);
      for (const [room, cell] of cells) expect(before.get(room) ?? cell).toEqual(cell);
      before = new Map([...before, ...cells]);
    }
    expect(before.size).toBe(40);
  });
});

test('the measure of links through rooms notices one', () => {
  const svg = whole('svg', atlasOf(walk('A e B')));
  expect(linksThroughRooms(`${svg}<path d="M-100 0L300 0" class="link"/>`)).toHaveLength(1);
});

test('stairs lead to a neighbour on the sheet, and to another level in the JSON', () => {
  const atlas = atlasOf(walk('Hall e Study u Attic pray Hall'));
  const { cells, regions } = wholeSheet(atlas, { here: null });
  const [study, attic] = ['Study', 'Attic'].map((id) => cells.get(atlas.room(id)));
  expect([regions.length, attic.y - study.y]).toEqual([1, -1]);
  const { rooms, links } = JSON.parse(whole('json', atlas));
  expect(rooms[2]).toMatchObject({ x: 1, y: 0, z: 1, unexplored: [] });
  expect(links.map(({ direction }) => direction)).toEqual(['east', 'up', 'pray']);
});

test('a link that is known to turn gives way to one that may be straight', () => {
  const atlas = atlasOf(walk('Gate n Path e Yard w Kitchen w Parlour'));
  const { cells } = wholeSheet(atlas, { here: null });
  expect(new Set(['Yard', 'Kitchen', 'Parlour'].map((id) => cells.get(atlas.room(id)).y)).size).toBe(1);
});

test('regions part where few links cross, and take their names from their rooms', () => {
  const { regions } = wholeSheet(twoTowns(), { here: null });
  expect(regions.map(({ name, rooms }) => `${name} ${rooms.length}`).sort()).toEqual(['Castle 25', 'Harbour 25']);
  expect(whole('lines', twoTowns())).toMatch(/^Castle$/m);
});

test('a small world that fits a grid keeps that grid whole', () => {
  const world = gridWorld(7, 30, 0);
  const { cells } = wholeSheet(atlasOf(survey(world)), { here: null });
  const shifts = [...cells].map(([room, { x, y }]) => `${x - room.x} ${y - room.y}`);
  expect(new Set(shifts).size).toBe(1);
});

test('/map shows a region, and its buttons lead to the next', () => {
  const [atlas, view] = [twoTowns(), { here: 'Harbour 00', region: true }];
  const shown = shownSheet(atlas, view);
  expect(MAP_STYLES.tiles.render(atlas, view)).toContain('Harbour 44');
  expect(pan(atlas, view, shown, 'west')).toBeUndefined();
  expect(shownSheet(atlas, pan(atlas, view, shown, 'east')).regions[0].name).toBe('Castle');
});

test('a level that is asked for is shown alone', () => {
  const [atlas, view] = [manorAtlas(), { here: 'Hall', region: true }];
  expect(ids(shownSheet(atlas, view).rooms)).toContain('Attic');
  expect(ids(shownSheet(atlas, changeLevel(atlas, view, 1)).rooms)).toEqual(['Attic']);
});

test('a long link ends in a pair of stubs that name each other’s rooms', () => {
  const road = Array.from({ length: 12 }, (_, i) => `Road_${i}`).join(' e ');
  const svg = whole('svg', atlasOf(walk(`${road} xyzzy Road_0`)));
  const stubs = [...svg.matchAll(/<g class="stub".*?<\/g>/gs)].map(([stub]) =>
    stub.replace(/(<[^>]*>|\s)+/g, ' ').trim(),
  );
  expect(stubs).toEqual(['xyzzy: Road 0', 'from Road 11']);
});

test('a maze is known by exits that do not lead back, and gets a table', () => {
  const twisty = walk('Gate n A n B n C n D n E n A e C e E e B e D e A');
  const [maze, ...others] = wholeSheet(atlasOf(twisty, walk('A s D s B s E s C s A w E w D w C w B w A')), {
    here: null,
  }).mazes;
  expect([ids(maze.rooms), others]).toEqual([expect.arrayContaining(['A', 'B', 'C', 'D', 'E']), []]);
  expect(maze.table).toBeDefined();
  expect(wholeSheet(twoTowns(), { here: null }).mazes).toEqual([]);
});

test('Trizbort has the layout of the picture', () => {
  const atlas = manorAtlas();
  const places = [...whole('trizbort', atlas).matchAll(/<room .*? x="(.+?)" y="(.+?)"/g)];
  const cells = [...wholeSheet(atlas, { here: null }).cells.values()];
  expect(places.map(([, x, y]) => `${x / 160} ${y / 128}`)).toEqual(cells.map(({ x, y }) => `${x} ${y}`));
});
