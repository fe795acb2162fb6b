import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { renderTiles } from '../../src/map/render/tiles.js';
import { words } from '../../src/map/render/words.js';
import { assumedEnd, isUnexplored } from '../../src/map/room.js';
import { runs } from '../runs.js';
import { atlasOf, awkwardAtlas, see, tangledWorld, walk, wander } from './worlds.js';

const exits = (...ways) => ({ exits: ways.map((way) => (typeof way === 'string' ? { by: way } : way)) });
const move = (from: string, by: string, to: string) => [{ kind: 'move', from, by, to }, see(to)];
const lines = (atlas, view) => renderTiles(atlas, view).split('\n');

describe('a turn’s tiles', () => {
  test('join a room that lies in or out, and keep the pair in place', () => {
    const atlas = atlasOf(see('Yard'), move('Yard', 'in', 'Kitchen'), move('Kitchen', 'out', 'Yard'));
    expect(lines(atlas, { here: 'Yard' })).toEqual(['Ki..in..[Ya]', 'Ki Kitchen  Ya Yard']);
    expect(lines(atlas, { here: 'Kitchen' })).toEqual(['[Ki].out..Ya', 'Ki Kitchen  Ya Yard']);
  });

  test('put stairs in words, beside the room if the cell above or below is taken', () => {
    const atlas = atlasOf(walk('Hall up Attic down Hall down Cellar up Hall north Study'));
    expect(lines(atlas, { here: 'Hall' })).toEqual([
      ' St',
      ' |',
      '[Ha]..up..At',
      '(down)',
      ' Ce',
      'At Attic    Ce Cellar',
      'Ha Hall     St Study',
    ]);
  });

  test('show shut doors, unexplored ways and people, and explain each mark', () => {
    const gate = { by: 'west', door: { id: 'gate', state: 'locked' } };
    const atlas = atlasOf(
      walk('Quay east Market'),
      see('Market', exits('west', 'north', 'up')),
      see('Quay', exits('east', gate)),
    );
    expect(lines(atlas, { here: 'Market', people: [{ name: 'Nell', room: 'Quay' }] })).toEqual([
      '         ?',
      '?#Qu*---[Ma]',
      'Ma Market      Qu Quay',
      '*  Nell        ?  unexplored',
      '#  locked',
      'up: unexplored',
    ]);
  });

  test('name a journey and an exit that leads back in words', () => {
    const atlas = atlasOf(see('Altar'), move('Altar', 'north', 'Altar'), move('Altar', 'pray', 'Forest'));
    expect(lines(atlas, { here: 'Altar' })).toEqual(['[Al]', 'Al Altar', 'north: back here', 'pray: Forest']);
  });

  test('mark a link that cannot be walked back', () => {
    const atlas = atlasOf(walk('Ledge east Pit'), { kind: 'blocked', from: 'Pit', by: 'west' });
    expect(lines(atlas, { here: 'Pit' })).toEqual(['Le->-[Pi]', 'Le Ledge    Pi Pit', '>  one way']);
  });

  test('fit a phone whatever the names', () => {
    const atlas = awkwardAtlas();
    for (const { id } of atlas.rooms())
      expect(Math.max(...lines(atlas, { here: id }).map((line) => stringWidth(line)))).toBeLessThanOrEqual(32);
  });
});

describe('in random worlds', () => {
  const explored = fc.tuple(fc.integer({ min: 1, max: 10_000 }), fc.boolean()).map(([seed, listsExits]) => {
    const rooms = tangledWorld(seed, 40).map((room, index) => Object.assign(room, { name: `Zq${index}x` }));
    const { observations, here } = wander(rooms, seed, 120, listsExits);
    return { atlas: atlasOf(observations), here };
  });

  test('every neighbour is named, no row is blank, and every unexplored exit of the room shows', () => {
    const property = fc.property(explored, ({ atlas, here }) => {
      const map = renderTiles(atlas, { here });
      const room = atlas.room(here);
      for (const exit of room.exits) {
        const to = exit.to ?? assumedEnd(room, exit);
        if (to) expect(map).toContain(to.name);
        if (isUnexplored(room, exit)) expect(map).toContain('unexplored');
      }
      expect(map.split('\n')).not.toContain('');
    });
    fc.assert(property, { seed: 1, numRuns: runs(200) });
  });

  test('the only letters in the grid are whole labels and the words for stairs and doorways', () => {
    const property = fc.property(explored, ({ atlas, here }) => {
      const all = lines(atlas, { here });
      const grid = all.slice(
        0,
        all.findIndex((line) => /Zq\d+x/.test(line)),
      );
      const allowed = [...atlas.rooms().map(({ label }) => label), 'up', 'down', 'in', 'out'];
      expect(allowed).toEqual(expect.arrayContaining(grid.join(' ').match(/\w+/g)));
    });
    fc.assert(property, { seed: 2, numRuns: runs(200) });
  });
});

describe('a region’s tiles', () => {
  const street = atlasOf(walk(Array.from({ length: 12 }, (_, index) => `Shop${index}`).join(' east ')));

  test('hold rooms that a turn leaves out, in strips that fit a phone', () => {
    expect(renderTiles(street, { here: 'Shop0' })).not.toContain('Shop11');
    const map = lines(street, { here: 'Shop0', region: true });
    for (const { label, name } of street.rooms()) expect(map.join('\n')).toContain(`${label} ${name}`);
    expect(map).toContain('Further east:');
    expect(Math.max(...map.map((line) => line.length))).toBeLessThanOrEqual(32);
  });

  test('fit one message in any world', () => {
    const property = fc.property(fc.integer({ min: 1, max: 10_000 }), (seed) => {
      const { observations, here } = wander(tangledWorld(seed, 80), seed, 300);
      const atlas = atlasOf(observations);
      const map = renderTiles(atlas, { here, region: true });
      expect(map).toContain(`[${atlas.room(here).label}]`);
      expect(map.length).toBeLessThanOrEqual(1600);
      expect(Math.max(...map.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(32);
    });
    fc.assert(property, { seed: 3, numRuns: runs(15) });
  });
});

test('the words style names the exits and where they lead', () => {
  const atlas = atlasOf(walk('Quay east Market'), see('Market', exits('west', 'north')));
  expect(words.render(atlas, { here: 'Market' })).toBe('You are at Market. Exits: west to Quay; north, unexplored.');
});
