// A story whose objects answer to many words, and whose player has a name.
import { expect, test } from 'vitest';
import { locate } from '../../../../src/engine/storyfile/rooms/player-object.js';
import { Dictionary } from '../../../../src/engine/storyfile/vocabulary/dictionary.js';
import { readMentions } from '../../../../src/engine/storyfile/vocabulary/mentions.js';
import { ObjectNames } from '../../../../src/engine/storyfile/vocabulary/object-names.js';

const [ROOM, PLAYER, SPOUT, ELF] = [1, 2, 3, 4];
const NAMES = ['', '(den)', 'Og', 'spout', 'elf'];
const tree = {
  objects: () => [ROOM, PLAYER, SPOUT, ELF],
  parent: (object: number) => (object > ROOM ? ROOM : 0),
  name: (object: number) => NAMES[object] ?? '',
  variables: () => [PLAYER, ELF, ROOM],
};
const words = { og: [PLAYER], spout: [SPOUT], middle: [SPOUT], jet: [SPOUT], forget: [], room: [] };
const entries = Object.entries(words).map(([text, objects]) => [text, { text, noun: true, objects }]);
const dictionary = new Dictionary(new Map(entries), (word) => word);

test.each([
  ['Boss say Og forget.', []],
  ['In middle of room, there spout.', ['spout']],
  ['Spout Room', ['spout']],
  ['Og see a jet.', ['jet']],
])('%j names %j', (line, names) => {
  const objectNames = new ObjectNames(dictionary, { tree, room: ROOM, player: PLAYER, dark: false });
  expect(readMentions(line, dictionary, objectNames).map(({ name }) => name)).toEqual(names);
});

test('someone who stirs as the room is renamed is not taken for the player, who would then be a thing', () => {
  const clues = { tree, place: 'Elf Room', placeChanged: true, walked: false, movers: [ELF] };
  expect(locate({ player: PLAYER, sure: true }, clues).guess.player).toBe(PLAYER);
});
