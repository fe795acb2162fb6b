import { describe, expect, test } from 'vitest';
import { gameAfter, MANORS } from './stories.js';

describe.each(MANORS.slice(0, 3))('the map of %s', (story) => {
  const after = (...lines: string[]) => gameAfter(story, ...lines);

  test('starts with the first room, and none called after the game', async () => {
    expect((await after()).names).toEqual(['Porch']);
  });

  test('a dark room is one room, named once there is light', async () => {
    const dark = await after('n', 'd');
    expect(dark.names).toEqual(['Porch', 'Hall', null]);
    expect(JSON.stringify(dark.scene)).not.toContain('Cellar');
    expect((await after('n', 'd', 'u', 's', 'take lamp', 'n', 'd')).names).toEqual(['Porch', 'Hall', 'Cellar']);
  });

  test('a restore into a dark room does not name it', async () => {
    const { here, names } = await after('n', 'd', 'save', 'u', 'restore');
    expect([here, names]).toEqual(['Darkness', ['Porch', 'Hall', null]]);
  });

  test('two forests are two rooms, and a bed is none', async () => {
    expect((await after('w', 's')).names).toEqual(['Porch', 'Forest (north)', 'Forest (south)']);
    const { here, names, rooms } = await after('n', 'n', 'lie', 'look', 's');
    expect([here, names]).toEqual(['Bedroom', ['Porch', 'Hall', 'Bedroom']]);
    expect(rooms[2].exits.filter(({ refused }) => refused)).toEqual([]);
  });

  test('fifteen rooms called Maze are fifteen, there and back', async () => {
    const { names } = await after('take lamp', 'n', 'd', ...Array(15).fill('e'), ...Array(15).fill('w'));
    expect(names.filter((name) => name === 'Maze')).toHaveLength(15);
  });

  test('a chute is one way', async () => {
    const { links, rooms } = await after('n', 'n', 'd', 'u');
    expect(links).toEqual(['Porch north Hall', 'Hall north Bedroom', 'Bedroom down Coal Hole']);
    expect(rooms[3].exits.filter(({ refused }) => refused).map(({ by }) => by)).toEqual(['up']);
  });

  test('a bent link joins two rooms', async () => {
    expect((await after('w', 'n')).links).toEqual(['Porch west Forest (north)', 'Forest (north) north Porch']);
  });

  test.each([
    ['undo', ['n', 'undo', 'w'], ['Porch west Forest (north)']],
    ['restore', ['save', 'n', 'restore'], ['Porch north Hall']],
    ['restart', ['n', 'restart', 'y', ''], ['Porch north Hall']],
    ['rebirth', ['w', 's', 'w'], ['Porch west Forest (north)', 'Forest (north) south Forest (south)']],
    ['death', ['w', 's', 's', 'restart', ''], ['Porch west Forest (north)', 'Forest (north) south Forest (south)']],
  ])('%s draws no link', async (_, lines, links) => {
    expect((await after(...lines)).links).toEqual(links);
  });

  test('a circuit that ends in a fifth room gives it a cell of its own', async () => {
    const { here, rooms } = await after('unlock', 'n', 'e', 'n. e. s. w');
    expect(here).toBe('Closet');
    expect(new Set(rooms.map(({ x, y, z }) => `${x} ${y} ${z}`)).size).toBe(7);
  });

  test('a lift’s exit leads where it last did', async () => {
    const { links } = await after('n', 'w', 'e', 'w', 'press', 'e');
    expect(links.filter((link) => link.startsWith('Lift'))).toEqual(['Lift east Attic']);
  });

  test('a chain stops at a locked door and says so', async () => {
    const { here, text } = await after('n', 'e. e. s');
    expect([here, text]).toEqual(['Hall', 'The door is locked.\n\n[Stopped there, before: e. s]']);
  });

  test('go to walks a known way, and stops at a door that has locked', async () => {
    const explore = ['unlock', 'n. e. n', 's. w. s'];
    expect((await after(...explore, 'go to gallery')).here).toBe('Gallery');
    const { here, text } = await after(...explore, 'lock', 'go to gallery');
    expect(here).toBe('Hall');
    expect(text).toMatch(/The door is locked\.\s+\[Stopped short of Gallery/);
  });

  test('go to can stand anywhere in a chain', async () => {
    const { here, scene } = await after('n. n', 's. go to porch then take lamp. n');
    expect([here, scene.score]).toEqual(['Hall', 5]);
  });

  test('go to a place not yet seen is the game’s to answer', async () => {
    expect((await after('go to attic')).text).toBe('You must give a compass direction.');
  });
});

test('a room that is renamed stays one room', async () => {
  expect((await gameAfter('manor.z5', 'unlock', 'n. e', 'paint')).names).toEqual(['Porch', 'Hall', 'Blue Room']);
});

test('a game with no status line and no room names is mapped from its walks and its prose', async () => {
  expect((await gameAfter('grotto.z5', 'n', 'e', 'w')).links).toEqual([
    'Mouth of a grotto north Low tunnel',
    'Low tunnel east By a still pool',
    'By a still pool west Low tunnel',
  ]);
});
