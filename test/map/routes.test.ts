import { expect, test } from 'vitest';
import { findPlaces, findRoute } from '../../src/map/routes.js';
import { atlasOf, see, walk } from './worlds.js';

const ways = (atlas, from, to) => findRoute(atlas, from, to)?.map(({ by }) => by);

test('a route is the shortest known, and may assume a way back', () => {
  const atlas = atlasOf(walk('A n B e C s D w A'));
  expect(ways(atlas, 'D', 'A')).toEqual(['west']);
  expect(ways(atlasOf(walk('A n B e C')), 'C', 'A')).toEqual(['west', 'south']);
});

test('a way back that was refused is not used, and a link follows its latest end', () => {
  expect(ways(atlasOf(walk('Top d Pit'), { kind: 'blocked', from: 'Pit', by: 'up' }), 'Pit', 'Top')).toBeUndefined();
  const lift = atlasOf(walk('Lift n First'), walk('Lift n Second'));
  expect([ways(lift, 'Lift', 'Second'), ways(lift, 'Lift', 'First')]).toEqual([['north'], undefined]);
});

test('a place is found by name, part of a name or label, and only if it was visited', () => {
  const atlas = atlasOf(walk('Fish_Market n Quay'), see('Quay', { exits: [{ by: 'east' }] }));
  for (const words of ['the fish market', 'MARKET', 'fm'])
    expect(findPlaces(atlas, words)).toMatchObject([{ id: 'Fish Market' }]);
  expect(findPlaces(atlas, 'lighthouse')).toEqual([]);
});
