import { expect, test } from 'vitest';
import { newNotes, sceneOf, withScreen } from '../../../src/engine/storyfile/notes.js';
import { readScreen } from '../../../src/engine/storyfile/screen/screen.js';

test('the keys that a screen names stay on offer while they only move its highlight', () => {
  const grid = ['Choose a boat', '', 'Skiff', 'Punt', 'Coracle', 'Raft'];
  const after = (notes, words) => {
    const text = words ? [{ style: 'plain', text: words }] : [];
    return withScreen(notes, readScreen({ waiting: 'key', grid, text }, notes.box), 'key', true);
  };
  const keysOf = (notes) => sceneOf(notes, { waiting: 'key', links: [] }).controls.map(({ line }) => line);
  const asked = after(newNotes(), 'Use the ↑ and ↓ keys to choose.\n\nType [RETURN] to sail.');
  expect(keysOf(asked)).toEqual(expect.arrayContaining(['up', 'down', 'enter']));
  expect(keysOf(after(asked))).toEqual(keysOf(asked));
});
