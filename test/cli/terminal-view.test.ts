import { expect, test } from 'vitest';
import { turnAsText } from '../../src/cli/terminal-view.js';
import { newNotes, sceneOf, withScreen } from '../../src/engine/storyfile/notes.js';
import { readScreen } from '../../src/engine/storyfile/screen/screen.js';
import { Atlas } from '../../src/map/atlas.js';

test.each([
  ['The Weir\n\n(1) Begin\n(2) Restore\n(3) Credits', 'Type one of these keys: 1, 2, 3.'],
  ['Keep waiting? Press Y or N.', 'Type one of these keys: y, n.'],
  ['Press any key, or R to restore.', 'Press Enter to continue, or type a key.'],
  ['The water rises.', 'Press Enter to continue, or type a key.'],
])('a story that waits for a key after %j gets the prompt %j', (text, prompt) => {
  const reading = readScreen({ waiting: 'key', text: [{ style: 'plain', text }], grid: [] });
  const scene = sceneOf(withScreen(newNotes(), reading, 'key', false), { waiting: 'key', links: [] });
  const shown = turnAsText({ blocks: reading.blocks, scene, atlas: new Atlas(), view: {} }, { colour: false });
  expect(shown.trim().split('\n').at(-1)).toBe(prompt);
});
