import { describe, expect, test } from 'vitest';
import { exitBy, unexploredWays } from '../../../../src/map/room.js';
import { engineOf, playedOn, storyBytes } from '../zcode/stories.js';
import { roomsStory, screenOnlyEngine } from './games.js';

function player(engine) {
  return async (lines: string) => {
    const game = await playedOn(engine, lines.split('|').filter(Boolean));
    const room = (name) => game.rooms.find((known) => known.name === name);
    const button = (way) => game.scene.controls.find(({ direction }) => direction === way).line;
    return { ...game, room, button, stubs: (name) => unexploredWays(room(name)) };
  };
}

describe.each([
  ['its objects', engineOf],
  ['its screen alone', screenOnlyEngine],
])('a story known by %s', (_, load) => {
  const after = player(load(roomsStory('lighter.z5'), 'The Lighter'));

  test('a bed that is kept in no room makes no twin of the one that it is used in', async () => {
    const { names, links, here } = await after('n|lie|wait|stand|s|lie');
    expect(names).toEqual(['Quay', 'Lane']);
    expect(links).toEqual(['Quay north Lane', 'Lane south Quay']);
    expect(here).toBe('Quay');
  });

  describe('a journey', () => {
    test('is a labelled link, one way', async () => {
      const { room, links } = await after('launch');
      expect(links).toEqual(['Quay launch Deck']);
      expect(exitBy(room('Quay'), 'launch').journey).toBe(true);
      expect((await after('launch|go to quay')).text).toContain('You know no way from here to Quay.');
    });

    test('is a short cut for go to', async () => {
      const { here, text } = await after('n|e|n|pray|n|e|n|go to quay');
      expect(here).toBe('Quay');
      expect(text).toContain('Going to Quay: pray.');
    });

    test('that has become fatal is passed over for the long way', async () => {
      const { here, text } = await after('n|e|n|pray|curse|n|e|n|go to quay');
      expect(here).toBe('Quay');
      expect(text).toContain('Going to Quay: south, west, south.');
      expect(text).not.toContain('died');
    });

    test('that no longer works is named, and the players stay', async () => {
      const { here, text } = await after('launch|swim|curse|go to deck');
      expect(here).toBe('Quay');
      expect(text).toContain('needs “launch”');
    });

    test('that only time made is a wait, which go to sits out', async () => {
      const lines = 'launch|fore|whistle|whistle';
      expect((await after(lines)).links).toContain('Bow wait Island');
      expect((await after(`${lines}|swim|launch|fore|go to island`)).here).toBe('Island');
    });

    test('is not made by a death or an undo', async () => {
      expect((await after('n|e|n|d')).links).toEqual(['Quay north Lane', 'Lane east Green', 'Green north Shrine']);
      expect((await after('launch|undo')).links).toEqual([]);
    });
  });

  test('bold advice under a room leaves the walk to it a walk', async () => {
    expect((await after('n|e')).links).toEqual(['Quay north Lane', 'Lane east Green']);
  });

  test('a ship has its bow to the north, and buttons and routes use its words', async () => {
    const { room, stubs, button } = await after('launch');
    expect([stubs('Deck'), button('west'), room('Deck').name]).toEqual([['north', 'west'], 'port', 'Deck']);
    const { links, text } = await after('launch|port|starboard|fore|go to galley');
    expect(links).toEqual(expect.arrayContaining(['Deck west Galley', 'Galley east Deck', 'Deck north Bow']));
    expect(text).toContain('Going to Galley: aft, port.');
  });

  describe('a stub', () => {
    test('is a way that the text names, and never a hidden exit', async () => {
      expect((await after('')).stubs('Quay')).toEqual(['north', 'east', 'west']);
      const { stubs } = await after('n');
      expect([stubs('Quay'), stubs('Lane')]).toEqual([['east', 'west'], ['east']]);
    });

    test('goes when refused for good, even after another look, and stays at a closed door', async () => {
      expect((await after('w|e|look')).stubs('Quay')).toEqual(['north', 'east']);
    });

    test('comes back with an undo', async () => {
      expect((await after('w|undo')).stubs('Quay')).toContain('west');
    });

    test('that faces another is tried by go to', async () => {
      const { here, text, links } = await after('open|n|e|s|go to quay');
      expect([here, links.at(-1)]).toEqual(['Quay', 'Shed west Quay']);
      expect(text).toContain('Going to Quay: west.');
    });

    test('that proves shut sends go to the long way round', async () => {
      expect((await after('n|e|s|go to quay')).text).toContain('Going to Quay: north, west, south.');
    });
  });

  test('what is dropped or taken makes no twin of a room', async () => {
    expect((await after('take|n|drop|e|w|take|s|look|n|look')).names).toEqual(['Quay', 'Lane', 'Green']);
  });

  test.each(['retire', 'doze'])('the ending after %s is not a place', async (line) => {
    expect((await after(`n|${line}`)).names).toEqual(['Quay', 'Lane']);
  });
});

test('a character in the status line is no room', async () => {
  expect((await player(engineOf(roomsStory('crew.z5')))('bo|n|ada')).names).toEqual([]);
});

describe('a story in German', () => {
  const after = player(engineOf(roomsStory('muehle.z5')));

  test('has stubs, and buttons that play its own words', async () => {
    const { stubs, button, scene } = await after('');
    expect(stubs('Hof')).toEqual(['north', 'east']);
    expect(['north', 'south', 'up'].map(button)).toEqual(['norden', 'sueden', 'hoch']);
    expect(scene.controls.map(({ line }) => line)).toEqual(expect.arrayContaining(['schau', 'inventar']));
  });

  test('has links, a score and routes', async () => {
    const { links, scene } = await after('geh nach norden|hoch');
    expect([links, scene.score]).toEqual([['Hof north Stube', 'Stube up Boden'], 5]);
    expect((await after('n|hoch|go to hof')).text).toContain('Going to Hof: runter, sueden.');
  });

  test('waits in its own word', async () => {
    expect((await after('o|warte|warte|w|o|go to wehr')).text).toContain('Going to Wehr: warte.');
  });
});

test('the way back from a climb is offered, even in the dark, until it is refused', async () => {
  const manor = engineOf(storyBytes('manor.z5'));
  const offersUp = async (lines: string) =>
    (await playedOn(manor, lines.split('|'))).scene.controls.find(({ direction }) => direction === 'up').known;
  expect(await offersUp('space|n')).toBe(false);
  expect(await offersUp('space|n|d')).toBe(true);
  expect(await offersUp('space|take lamp|n|n|d')).toBe(true);
  expect(await offersUp('space|take lamp|n|n|d|u')).toBe(false);
});
