import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Atlas } from '../../src/map/atlas.js';
import { liesToward, stepOf } from '../../src/map/layout/geometry.js';
import { renderJson } from '../../src/map/render/json.js';
import { renderTiles } from '../../src/map/render/tiles.js';
import { runs } from '../runs.js';
import { atlasOf, gridWorld, see, seeded, sight, survey, tangledWorld, walk, wander } from './worlds.js';

const forSeeds = (cases, check) => fc.assert(fc.property(fc.nat(), check), { seed: 1, numRuns: runs(cases) });
const cellOf = ({ x, y, z }) => `${x},${y},${z}`;
const cells = (atlas) => Object.fromEntries(atlas.rooms().map((room) => [room.id, cellOf(room)]));

function expectOwnCells(atlas) {
  const misplaced = atlas.rooms().filter((room) => atlas.grid.at(room.x, room.y, room.z) !== room);
  expect(misplaced.map((room) => room.id)).toEqual([]);
}

const crookedLinks = (atlas) =>
  atlas
    .rooms()
    .flatMap((room) =>
      room.exits
        .filter(({ by, to }) => to && stepOf(by) && !liesToward(room, stepOf(by), to))
        .map(({ by }) => `${room.id} ${by}`),
    );

/** Every room and move of a world in any order, with some rooms pinned and some corrections. */
function chaos(seed) {
  const { random, pick } = seeded(seed);
  const world = tangledWorld(seed, 40, 0.6);
  const near = () => Math.floor(random() * 5);
  return wander(world, seed, 300, seed % 2 === 0).observations.flatMap((observation) => {
    const luck = random();
    if (luck < 0.01) return [observation, { kind: 'forget', room: pick(world).id }];
    if (luck < 0.02) return [observation, { kind: 'merge', room: pick(world).id, into: pick(world).id }];
    if (luck < 0.03) return [observation, { kind: 'move', from: pick(world).id, by: 'east', to: pick(world).id }];
    if (luck > 0.85 && observation.kind === 'room' && seed % 3 === 0) {
      return see(observation.room.id, { ...observation.room, pin: { x: near(), y: near(), z: 0 } });
    }
    return observation;
  });
}

describe('in random worlds', () => {
  test('no two rooms ever share a cell, and no pinned room moves', () => {
    forSeeds(150, (seed) => {
      const atlas = new Atlas();
      const pins = new Map();
      for (const observation of chaos(seed)) {
        if (!atlas.apply(observation)) continue;
        expectOwnCells(atlas);
        for (const room of atlas.rooms()) if (room.pinned && !pins.has(room)) pins.set(room, cellOf(room));
      }
      for (const [room, cell] of pins) expect(cellOf(room)).toBe(cell);
    });
  });

  test('replaying only what was new gives the same map, whenever it was drawn', () => {
    forSeeds(100, (seed) => {
      const atlas = new Atlas();
      const stored = chaos(seed).filter((observation, i) => {
        if (i % 40 === 0) renderTiles(atlas, { here: atlas.rooms().at(-1)?.id ?? null });
        // Laying out the whole sheet takes a hundred times as long.
        if (i === 120 && seed % 10 === 0) renderTiles(atlas, { here: null, whole: true });
        return atlas.apply(observation);
      });
      const replayed = new Atlas();
      expect(JSON.parse(JSON.stringify(stored)).filter((observation) => !replayed.apply(observation))).toEqual([]);
      expect(renderJson(replayed, { here: null })).toBe(renderJson(atlas, { here: null }));
    });
  });

  test('a world that fits a grid gets that grid, in any order of exploring', () => {
    forSeeds(150, (seed) => {
      const { random } = seeded(seed);
      const world = gridWorld(seed, 20 + (seed % 80));
      const scattered = survey(world)
        .map((observation) => ({ observation, rank: random() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ observation }) => observation);
      for (const atlas of [atlasOf(wander(world, seed, 300).observations, survey(world)), atlasOf(scattered)]) {
        const origin = atlas.room(world[0].id);
        const found = world.map(({ id }) => atlas.room(id));
        const relative = found.map(({ x, y, z }) => ({ x: x - origin.x, y: y - origin.y, z: z - origin.z }));
        expect(relative.map(cellOf)).toEqual(world.map(cellOf));
      }
    });
  });

  test('rooms never move while a grid is explored on foot', () => {
    forSeeds(50, (seed) => {
      const world = gridWorld(seed, 80);
      const atlas = new Atlas();
      for (const observation of survey(world)) {
        const before = cells(atlas);
        atlas.apply(observation);
        expect(cells(atlas)).toMatchObject(before);
      }
    });
  });

  test('every link of a tree points its own way, however much the map has to stretch', () => {
    forSeeds(150, (seed) => {
      const atlas = atlasOf(survey(tangledWorld(seed, 20 + (seed % 100), 0)));
      expectOwnCells(atlas);
      expect(crookedLinks(atlas).filter((link) => !/up$|down$/.test(link))).toEqual([]);
      for (const room of atlas.rooms()) {
        for (const { by, to } of room.exits) expect(to.z - room.z).toBe(stepOf(by).z);
      }
    });
  });

  test('a tangle of 2,000 rooms has a cell for each', () => {
    const atlas = atlasOf(survey(tangledWorld(5, 2000)));
    expectOwnCells(atlas);
    expect(new Set(atlas.rooms().map((room) => room.label.toLowerCase())).size).toBe(2000);
  });
});

test('`n e s w` that ends in a fifth room stretches the map', () => {
  const atlas = atlasOf(walk('A n B e C s D w E'));
  expectOwnCells(atlas);
  expect(crookedLinks(atlas)).toEqual([]);
  expect(atlas.grid.between(atlas.room('A'), atlas.room('B'))).toEqual([]);
});

test('a loop with sides of unequal length is pulled straight', () => {
  expect(crookedLinks(atlasOf(walk('A n B e C e D s E s F w A')))).toEqual([]);
  expect(crookedLinks(atlasOf(walk('A e B e C s D w E n A')))).toEqual([]);
});

test('a bent link leaves both rooms where they were', () => {
  expect(cells(atlasOf(walk('A w B n A')))).toEqual({ A: '0,0,0', B: '-1,0,0' });
});

test('an island keeps its distance, then joins up without moving the mainland', () => {
  const atlas = atlasOf(walk('A e B e C'), walk('X n Y'));
  expect(Math.max(Math.abs(atlas.room('X').x - 2), Math.abs(atlas.room('X').y))).toBeGreaterThan(1);
  for (const observation of walk('Y n A')) atlas.apply(observation);
  expect(cells(atlas)).toEqual({ A: '0,0,0', B: '1,0,0', C: '2,0,0', Y: '0,1,0', X: '0,2,0' });
});

test('a room entered by `in` gives up its cell to one that lies that way', () => {
  const atlas = atlasOf(walk('Yard in Shed out Yard e Lane'));
  expect(cells(atlas)).toMatchObject({ Yard: '0,0,0', Lane: '1,0,0' });
  expect(Math.hypot(atlas.room('Shed').x, atlas.room('Shed').y)).toBeLessThan(2);
});

test('a pinned room takes its cell, and draws its neighbours to it', () => {
  const [, move] = walk('A e B');
  const atlas = atlasOf(walk('Z s A'), move, see('B', { pin: { x: 7, y: 3, z: 2 } }), walk('B e C'));
  expect(cells(atlas)).toEqual({ Z: '6,2,2', A: '6,3,2', B: '7,3,2', C: '8,3,2' });
});

test('of two rooms pinned to one cell the first keeps it, and an absurd pin is ignored', () => {
  const pin = { x: 1, y: 1, z: 0 };
  const atlas = atlasOf(see('A', { pin }), see('B', { pin }), see('C', { pin: { x: 1e9, y: 0.5, z: Number.NaN } }));
  expectOwnCells(atlas);
  expect(atlas.rooms().map((room) => room.pinned)).toEqual([true, false, false]);
  expect(cells(atlas).A).toBe('1,1,0');
});

test('a survey may name all the rooms before any link', () => {
  const world = gridWorld(9, 60);
  expect(
    crookedLinks(
      atlasOf(
        world.map((room) => sight(room)),
        survey(world),
      ),
    ),
  ).toEqual([]);
});

test('a revision always stands for the same map, whichever atlas has it', () => {
  const drawn = new Map();
  forSeeds(10, (seed) => {
    const atlas = new Atlas();
    for (const observation of wander(tangledWorld(seed, 8), seed, 60).observations) {
      const before = atlas.revision;
      expect(atlas.apply(observation)).toBe(atlas.revision !== before);
      const map = renderJson(atlas, { here: null, whole: true });
      expect(map).toBe(drawn.get(atlas.revision) ?? map);
      drawn.set(atlas.revision, map);
    }
  });
});
