import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StoryError } from '../../../../src/engine/engine.js';
import { paragraph } from '../../../../src/engine/turn.js';
import { hasFrotz, throughFrotz } from './frotz.js';
import { engineOf, MANORS, stepAfter, storyBytes, storyPath } from './stories.js';

const exportAfter = async (story, ...lines) =>
  Buffer.from(await engineOf(storyBytes(story)).exportSave((await stepAfter(story, ...lines)).state));

async function importInto(story, file, title?) {
  const engine = engineOf(storyBytes(story), title);
  return (await engine.importSave((await engine.start(1)).state, file)).turn;
}

describe.each(MANORS)('%s', (story) => {
  test('a save file carries a game into a new one, without a link', async () => {
    const { scene, observations } = await importInto(story, await exportAfter(story, 'take lamp', 'n', 'd'));
    expect(scene).toMatchObject({ waiting: 'line', room: { name: 'Cellar' }, score: 5 });
    expect(observations.map(({ kind }) => kind)).toEqual(['room']);
  });

  test.skipIf(!hasFrotz)('Frotz opens a save file, and writes one that opens here', async () => {
    const { text, save } = throughFrotz(storyPath(story), await exportAfter(story, 'take lamp', 'n'), ['i', 'n']);
    expect(text).toContain('You have a lamp.');
    expect((await importInto(story, save)).scene).toMatchObject({ room: { name: 'Bedroom' }, score: 5 });
  });
});

const fromFrotz = readFileSync(new URL('fixtures/frotz.qzl', import.meta.url));

test('a file that Frotz wrote opens', async () => {
  expect((await importInto('manor.z5', fromFrotz)).scene).toMatchObject({ room: { name: 'Hall' }, score: 5 });
});

test('a save file opened from inside a menu leaves the menu behind', async () => {
  const { state } = await stepAfter('manor.z5', 'hint');
  const { turn } = await engineOf(storyBytes('manor.z5')).importSave(state, fromFrotz);
  expect(turn.blocks).toEqual([paragraph('Ok.')]);
  expect(turn.scene.status.slice(0, 2)).toEqual(['Hall', 'score 5']);
});

test('a save of another game is refused by name', async () => {
  await expect(importInto('grotto.z5', await exportAfter('manor.z5'), 'The Grotto')).rejects.toThrow(
    'That save is for The Manor (release 1, serial 260101). This is The Grotto (release 2, serial 260102).',
  );
  await expect(importInto('grotto.z5', fromFrotz, 'The Grotto')).rejects.toThrow(
    'That save is for another game (release 1, serial 260101). This is The Grotto',
  );
});

test('a save of another build is told apart by its checksum', async () => {
  await expect(importInto('manor.z8', fromFrotz)).rejects.toThrow(/checksum \w{4}\)\. This is .*checksum \w{4}/);
});

test.each([
  ['an empty file', Buffer.alloc(0), 'not a Quetzal save'],
  ['a web page', Buffer.from('<!doctype html><title>Not found</title>'), 'not a Quetzal save'],
  ['half a file', fromFrotz.subarray(0, 60), 'truncated'],
  ['a huge file', Buffer.concat([fromFrotz], 2 ** 20 + 1), 'over 1 MB'],
  ['a file with no stack', Buffer.from(fromFrotz.toString('latin1').replace('Stks', 'Junk'), 'latin1'), 'stack'],
])('%s is refused', async (_, file, cause) => {
  await expect(importInto('manor.z5', file)).rejects.toThrow(cause);
});

test.each([
  ['in a menu', ['hint'], 'waits for a key'],
  ['at a question', ['quit'], 'Answer its question'],
  ['after the end', ['quit', 'y'], 'has ended'],
])('there is no save file %s, and the refusal says why', async (_, lines, cause) => {
  await expect(exportAfter('manor.z5', ...lines)).rejects.toThrow(cause);
});

test('a save file with any byte changed opens or is refused, and harms no other game', async () => {
  const engine = engineOf(storyBytes('manor.z5'));
  const { state } = await stepAfter('manor.z5');
  const walk = () => engine.play(state, { kind: 'line', line: 'n' });
  const before = await walk();
  await fc.assert(
    fc.asyncProperty(fc.nat(fromFrotz.length - 1), fc.nat(255), async (at, byte) => {
      await engine.importSave(state, Uint8Array.from(fromFrotz).with(at, byte)).catch((error) => {
        expect(error).toBeInstanceOf(StoryError);
      });
      expect(await walk()).toEqual(before);
    }),
    { seed: 1, numRuns: 150 },
  );
});
