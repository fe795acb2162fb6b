import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileStory, loadEngine } from '../../../../src/engine/load.js';
import { storyPicture } from '../../../../src/engine/pictures.js';
import { unpackState } from '../../../../src/engine/storyfile/zcode/state.js';
import { plainText } from '../../../../src/engine/turn.js';
import { blorbFile, uint32 } from '../../../library/source/files.js';
import { engineOf, gameAfter, MANORS, stepAfter, storyBytes } from './stories.js';

const labels = ({ scene }) => scene.controls.map(({ label }) => label);
const line = (line) => ({ kind: 'line', line }) as const;

describe.each(MANORS)('%s', (story) => {
  test('a turn is the story’s words alone, with the status line apart', async () => {
    const { text, scene } = await stepAfter(story, 'take lamp');
    expect(text).toBe('Taken.');
    expect(scene).toMatchObject({ waiting: 'line', score: 5, status: ['Porch', 'score 5', 'moves 1'] });
  });

  test('after the game’s own save, the next line is a move', async () => {
    expect(await stepAfter(story, 'save')).toMatchObject({ text: 'Ok.', request: { kind: 'save' } });
    expect((await stepAfter(story, 'save', 'north')).scene.room.name).toBe('Hall');
  });

  test('the game’s own restore goes back to its save, even after a restart', async () => {
    const title = story === 'manor.z3' ? [] : [''];
    const { scene } = await stepAfter(story, 'take lamp', 'n', 'save', 'n', 'restart', 'y', ...title, 'restore');
    expect(scene).toMatchObject({ room: { name: 'Hall' }, score: 5 });
  });

  test('a restore with no save of the game’s own is left to the session', async () => {
    expect(await stepAfter(story, 'restore')).toMatchObject({ text: '', request: { kind: 'restore' } });
  });

  test('quitting asks, ends the game, and leaves a way to a new one', async () => {
    expect(labels(await stepAfter(story, 'quit')).slice(0, 2)).toEqual(['yes', 'no']);
    expect((await stepAfter(story, 'quit', 'yes')).scene.waiting).toBe('ended');
    expect((await stepAfter(story, 'quit', 'yes', 'n')).text).toContain('has ended');
    const again = await gameAfter(story, 'take lamp', 'n', 'quit', 'yes', 'restart');
    expect(again.text).toBe(plainText((await engineOf(storyBytes(story)).start(1)).turn.blocks));
    expect(again.names).not.toContain('Hall');
  });

  test('a death offers the ways back, and undo takes one', async () => {
    expect(labels(await stepAfter(story, 'w. s. s'))).toEqual(['undo', 'restart', 'restore', 'quit']);
    expect((await gameAfter(story, 'w. s', 's', 'undo', 'n')).here).toBe('Forest (north)');
  });

  test('games that take turns on one engine go as they would after a restart before each turn', async () => {
    const warm = engineOf(storyBytes(story));
    const scripts = [
      ['', 'take lamp', 'n', 'save', 'blorple', 'd. e', 'restore', 'map', 'look'],
      ['', 'n', 's', 'take lamp', 'w. s', 's', 'restart', 'y', 'look'],
    ];
    const steps = [await warm.start(1), await warm.start(1)];
    for (const turn of scripts[0].keys()) {
      for (const [game, script] of scripts.entries()) {
        const cold = await engineOf(storyBytes(story)).play(steps[game].state, line(script[turn]));
        steps[game] = await warm.play(steps[game].state, line(script[turn]));
        expect(steps[game].turn).toEqual(cold.turn);
        expect(unpackState(steps[game].state)).toEqual(unpackState(cold.state));
      }
    }
  });

  test('a state stays under 1 KB', async () => {
    expect((await stepAfter(story, 'take lamp', 'n', 'save', 'd. e. e')).state.length).toBeLessThan(1024);
  });
});

describe('text', () => {
  test('keeps its emphasis and accents', async () => {
    expect((await stepAfter('manor.z5', 'poem')).blocks[0].spans).toEqual([
      { style: 'plain', text: 'It is ' },
      { style: 'emphasis', text: 'very' },
      { style: 'plain', text: ' short, like a café ' },
      { style: 'strong', text: 'bill' },
      { style: 'plain', text: '.' },
    ]);
  });

  test.each(['manor.z3', 'manor.z5'])('in the fixed font is a grid in %s', async (story) => {
    expect((await stepAfter(story, 'sign')).blocks).toEqual([{ kind: 'grid', lines: ['+---+', '| N |', '+---+'] }]);
  });

  test('of any length arrives whole', async () => {
    const { blocks } = await stepAfter('manor.z5', 'ramble');
    expect(blocks).toHaveLength(200);
    expect(blocks[199].spans).toEqual([{ style: 'emphasis', text: 'This is paragraph 200 of a tale that goes on.' }]);
  });

  test('that the game wrapped itself is joined', async () => {
    expect((await stepAfter('grotto.z5')).text).toContain('out of it, and with the air');
  });

  test('in a quotation box is shown once', async () => {
    const { blocks, scene } = await stepAfter('manor.z5', 'quote');
    expect(blocks[0]).toEqual({ kind: 'grid', lines: ['Every house is a maze', '    to its first guest.'] });
    expect(scene.status[0]).toBe('Porch');
    expect((await stepAfter('manor.z5', 'quote', 'i')).text).toBe('You have nothing.');
  });
});

describe('lines', () => {
  test.each([
    ['echo Café', 'echo café'],
    ['echo Dvořák – 🐟', 'echo dvorák - ?'],
  ])('%j reaches the game as %j', async (typed, read) => {
    expect((await stepAfter('manor.z5', typed)).text).toBe(`You typed: ${read}`);
  });

  test('one too long for the game is cut, with a notice', async () => {
    expect((await stepAfter('manor.z3', `echo ${'a'.repeat(200)}`)).text).toContain('only the first 77 characters');
  });

  test('x examines in a game that lacks the word', async () => {
    expect((await stepAfter('grotto.z5', 'x stone')).text).toBe('It is wet.');
  });

  test('only exact words are the session’s', async () => {
    expect((await stepAfter('manor.z5', 'map')).request).toEqual({ kind: 'map' });
    expect((await stepAfter('manor.z5', 'map the cave')).text).toContain('not a verb');
  });

  test('a game keeps its own map and go to', async () => {
    expect((await gameAfter('grotto.z5', 'map')).text).toBe('Your map is a soggy lump.');
    expect((await gameAfter('grotto.z5', 'n', 'go to mouth')).text).toBe('You are by a still pool.');
  });

  test('undo steps over a line that was not understood', async () => {
    expect((await gameAfter('manor.z5', 'n', 'frobnicate', 'undo')).here).toBe('Porch');
  });

  test('the game’s own undo works under another name', async () => {
    const { text, scene } = await stepAfter('manor.z5', 'n', 'n', 'rewind', 'rewind');
    expect([text, scene.room.name]).toEqual(['Rewound.', 'Porch']);
  });
});

describe('keys', () => {
  test.each(['manor.z5', 'grotto.z5'])('the title page of %s has a Continue that starts the game', async (story) => {
    const engine = engineOf(storyBytes(story));
    const { state, turn } = await engine.start(1);
    expect(turn.scene.room).toBeNull();
    expect(turn.scene.controls[0].label).toBe('Continue');
    expect((await engine.play(state, line(turn.scene.controls[0].line))).turn.scene.room).not.toBeNull();
  });

  test('a restart shows nothing of the game before it', async () => {
    const { scene } = await stepAfter('manor.z5', 'take lamp', 'restart', 'y');
    expect(scene).toMatchObject({ waiting: 'key', room: null, score: null, status: ['The Manor'] });
  });

  test.each(['n', 'down', '⬇️'])('%s moves down a menu, under the same status line', async (key) => {
    const { blocks, scene } = await stepAfter('manor.z5', 'hint', key);
    expect(blocks[0].lines.slice(-2)).toEqual(['    The dark', '  > The door']);
    expect(scene).toMatchObject({ waiting: 'key', status: ['Porch', 'score 0', 'moves 0'] });
  });

  test('a menu’s items can be picked by name, in either direction', async () => {
    expect(labels(await stepAfter('manor.z5', 'hint'))).toEqual(['n', 'p', 'q', 'enter', 'The dark', 'The door']);
    expect((await stepAfter('manor.z5', 'hint', 'the door')).text).toContain('Try UNLOCK.');
    expect((await stepAfter('manor.z5', 'hint', 'n', 'The dark')).text).toContain('Take the lamp.');
  });

  test.each(['q', 'escape'])('%s leaves a menu', async (key) => {
    const { blocks, scene } = await stepAfter('manor.z5', 'hint', 'enter', 'space', key);
    expect(scene.waiting).toBe('line');
    expect(blocks.map(({ kind }) => kind)).toEqual(['paragraph']);
  });

  test('a game that reads a line key by key gets all of it', async () => {
    expect((await stepAfter('grotto.z5', 'carve', 'ana was here')).text).toContain('You carve 12 letters.');
  });
});

describe('states', () => {
  test('a turn depends on its state alone, dice included', async () => {
    const engine = engineOf(storyBytes('manor.z3'));
    const [one, two] = [await engine.start(1), await engine.start(2)];
    const first = await engine.play(one.state, line('roll'));
    const other = await engine.play(two.state, line('roll'));
    const second = await engine.play(first.state, line('roll'));
    expect(new Set([first, other, second].map(({ turn }) => plainText(turn.blocks))).size).toBe(3);
    expect(await engine.play(one.state, line('roll'))).toEqual(first);
  });

  test('one stored in format 1, inside a menu and with a save, still plays', async () => {
    const engine = engineOf(storyBytes('manor.z5'));
    const left = await engine.play(readFileSync(new URL('fixtures/format-1.state', import.meta.url)), line('q'));
    expect(left.turn.scene).toMatchObject({ room: { name: 'Bedroom' }, score: 5 });
    expect((await engine.play(left.state, line('restore'))).turn.scene.room?.name).toBe('Hall');
  });

  test('a damaged or newer one is refused', async () => {
    const engine = engineOf(storyBytes('manor.z3'));
    const { state } = await engine.start(1);
    await expect(engine.play(state.subarray(0, 40), line('n'))).rejects.toThrow('damaged');
    await expect(engine.play(state.with(0, 2), line('n'))).rejects.toThrow('newer release');
  });
});

test('a story in a Blorb plays under its title, with its cover', async () => {
  const cover = Buffer.from('a picture');
  const record = '<ifindex><story><bibliographic><title>Old Manor</title></bibliographic></story></ifindex>';
  const blorb = blorbFile(
    [
      ['Exec', 0, 'ZCOD', storyBytes('manor.z3')],
      ['Pict', 1, 'PNG ', cover],
    ],
    [
      ['Fspc', uint32(1)],
      ['IFmd', Buffer.from(record)],
    ],
  );
  const story = await compileStory({ format: 'zcode', main: 'x.zblorb', files: new Map([['x.zblorb', blorb]]) });
  expect(story.info.title).toBe('Old Manor');
  expect(storyPicture(story, story.info.cover)).toEqual(cover);
  expect((await (await loadEngine(story)).start(1)).turn.scene.room?.name).toBe('Porch');
});
