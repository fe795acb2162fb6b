// TADS, Hugo and ADRIFT give up no dictionary, so their things come from the text and from trials alone.
import { expect, test } from 'vitest';
import { readOffers, sceneOffers, withUnread } from '../../../../src/engine/storyfile/vocabulary/offers.js';

const LONG = 'is described here at a length that no stock reply would have.';

/** `replies` are what examining each name gives. The parser knows every verb but `climb`. */
function storyKnowing(replies: Record<string, string>, inventory = 'You are empty-handed.') {
  const known = new Set(Object.keys(replies).join(' ').split(' '));
  return (line: string) => {
    const [verb, ...words] = line.toLowerCase().split(' ');
    if (verb === 'inventory') return inventory;
    if (verb === 'climb' || verb === 'qzxvjk') return `I don't know the word "${verb}".`;
    if (verb !== 'examine' || words.length === 0) return `What do you want to ${verb}?`;
    const unknown = words.find((word) => !known.has(word));
    return unknown ? `I don't know the word "${unknown}".` : (replies[words.join(' ')] ?? 'You see no such thing.');
  };
}

function read(text: string, story, before = { things: [], noticed: [] }) {
  const asked: string[] = [];
  const ask = (line: string) => asked.push(line) && story(line);
  const tracking = { here: { id: 'quay', name: 'Quay' } };
  const unread = withUnread(before.unread, { room: 'quay', text });
  const notes = readOffers({ ...before, unread }, { tracking, dictionary: undefined, objects: () => undefined, ask });
  return { notes, asked, names: notes.things.map(({ name }) => name) };
}

const accepting = (...names: string[]) => storyKnowing(Object.fromEntries(names.map((name) => [name, 'Plain.'])));

test.each([
  ['A coil of rope lies by a rusty anchor.', ['rope', 'rusty anchor', 'pearl'], ['rusty anchor', 'rope']],
  ['A wasp flies past.', ['wasp', 'flies'], ['wasp']],
  ['The flies are thick.', ['flies'], ['flies']],
  ['On the way to the back of the cramped room is a crate.', ['way', 'back', 'room', 'crate'], ['crate']],
  ['The ogre breathes his last.', ['ogre', 'breathes', 'ogre breathes'], ['ogre']],
  ['He hands you a crate.', ['hands', 'crate'], ['crate']],
  ['The paths curve away.', ['paths', 'curve', 'paths curve'], ['paths']],
  ['The crate is Ann’s.', ['crate', 'ann’s'], ['crate']],
  ['The crate came from the chart room.', ['crate', 'chart room'], ['crate']],
  ['Quay\nA crate is here.', ['quay', 'crate'], ['crate']],
  ['Copyright 1999 the Gull\nA crate is here.', ['gull', 'crate'], ['crate']],
])('in %j, of the names %j, the things are %j', (text, accepted, things) => {
  expect(read(text, accepting(...accepted)).names).toEqual(things);
});

test('another word for the player, the room or a known thing is not offered', () => {
  const [me, boat] = [`The sailor ${LONG}`, `The boat ${LONG}`];
  const story = storyKnowing({ me, sailor: me, boat, skiff: boat, harbour: 'Quay\nStones and weed.' });
  expect(read('You are a sailor in the harbour. The boat is a skiff.', story).names).toEqual(['boat']);
});

test('what the inventory lists is carried', () => {
  const story = storyKnowing({ oar: 'Plain.', crate: 'Plain.' }, 'You have an oar.');
  expect(read('You grip an oar, by a crate.', story).notes.things).toEqual([
    { name: 'crate', held: false },
    { name: 'oar', held: true },
  ]);
});

test('what `take all` took is carried, although the inventory has another name for it', () => {
  const { notes } = read('A lamp is here.', accepting('lamp'));
  const story = storyKnowing({ lamp: 'Plain.' }, 'You have a lantern.');
  const unread = withUnread([], { room: 'quay', command: 'take all', text: 'Taken.' });
  const after = read('', (line) => (line === 'drop lamp' ? 'Dropped.' : story(line)), { ...notes, unread });
  expect(after.notes.things).toEqual([{ name: 'lamp', held: true }]);
});

test('a list of what lies about is tried first, and an unknown word only once', () => {
  const { asked } = read('You see a crate here.\nThe mist thins. The sea mist is cold.', accepting('crate'));
  expect(asked[0]).toBe('examine crate');
  expect(asked.filter((line) => line.includes('mist'))).toHaveLength(1);
});

test('a story that says the same to every line is asked again next turn', () => {
  const first = read('A crate, an oar, a net and a buoy are here.', () => 'Please answer the question.');
  expect([first.names, first.asked.length]).toEqual([[], 3]);
  expect(read('', accepting('crate', 'oar'), first.notes).names).toEqual(['crate', 'oar']);
});

test('a verb that the parser does not know is dropped within a few turns', () => {
  let { notes } = read('A crate is here.', accepting('crate'));
  for (let turn = 0; turn < 3; turn++) ({ notes } = read('', accepting('crate'), notes));
  expect(sceneOffers(notes).verbs).toContain('attack *');
  expect(sceneOffers(notes).verbs).not.toContain('climb *');
});
