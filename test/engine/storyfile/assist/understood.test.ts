import { expect, test } from 'vitest';
import { mayBeMisreadWalk } from '../../../../src/engine/storyfile/assist/misreadings.js';
import { wasNotUnderstood } from '../../../../src/engine/storyfile/assist/understood.js';

const VERBS = ['take', 'look', 'whistle'];
const TALKING = { talking: true, people: [{ name: 'cook', topics: ['soup', 'whistle'].map((label) => ({ label })) }] };

const played = (text, result = {}) => ({
  results: [{ text, waiting: 'line', moved: false, changed: false, ...result }],
});

/** Judges a reply from a story that knows every word. `nonsense` is what it says to nonsense, twice over. */
function fails(line, text, { result, assist, question = '', isInform = false, score = 0, nonsense = [] } = {}) {
  const lookUp = (word) => (VERBS.includes(word) ? { verb: 1 } : {});
  const interpreter = { mayKnowWord: () => true, dictionary: { isInform, hasPartsOfSpeech: true, lookUp } };
  const before = {
    notes: { question, assist, score: 0 },
    game: { interpreter, notes: { score } },
    now: () => ({ restore() {} }),
    replies: () => nonsense.map((reply) => ({ text: reply })),
  };
  return wasNotUnderstood(before, line, played(text, result));
}

test.each([
  ['perhaps so', 'Please answer yes or no.'],
  ['*opens the door*', '[Comment noted.]'],
  ['what is that', '[You need not ask questions here.]'],
  ['go to the pier', 'Please use compass directions.'],
  ['nice one, open it', "You can't talk to the one."],
  ['open the book and read it', "You can't use multiple objects with that verb."],
  ['go back', 'Where do you want to go?'],
  ['go south', 'What do you want to go the south wall?'],
  ['walk up to the house', "You can't go that way."],
  ['what do i look like', 'Good question.'],
  ['tell me about the statue', 'Talking to yourself is a bad sign.'],
  ['hit the white button', 'Fighting a white button?'],
  ['go on then, read it', 'What do you want to go on?'],
  ['look at the room', "That's not something you need to refer to."],
  ['sorry, where are we', "No need.\nThat's not a verb I recognise."],
  ['sod it press the button', 'Language!'],
])('%j is not understood by a story that says %j', (line, text) => {
  expect(fails(line, text)).toBe(true);
  expect(fails(line, text, { result: { moved: true, changed: true } })).toBe(false);
});

test.each([
  ['notify off', '[Score notification is off.]'],
  ['go south', "You can't go that way."],
  ['cook, hello', "You can't talk to the cook while she sings."],
  ['unlock door', 'What do you want to unlock the door with?'],
  ['take lamp', 'Taken.'],
  ['hit the white button', 'A bell rings far off.'],
  ['tell me about the statue', 'It is of a duke.'],
  ['damn', 'Language!'],
])('%j is understood by a story that says %j', (line, text) => expect(fails(line, text)).toBe(false));

test('an error in brackets counts though objects moved, unless another command may have moved them', () => {
  const result = { changed: true };
  expect(fails('frob lamp', '[I don\'t know the word "frob".]', { result })).toBe(true);
  expect(fails('frob. take lamp', '[I don\'t know the word "frob".]', { result })).toBe(false);
});

test('a learned error counts, unless the line scored', () => {
  const assist = { errors: ['the wind takes your words.'] };
  expect(fails('frob', 'The wind takes your words.', { assist })).toBe(true);
  expect(fails('frob', 'The wind takes your words.', { assist, score: 5 })).toBe(false);
});

test.each([
  ['tell me about the lamp', 'You talk to yourself a while.'],
  ['look up at the sky', 'You discover nothing of interest.'],
  ['cook, where is the soup?', 'There is no reply.'],
  ['climb down', 'Little is to be gained by that.'],
  ['give the bed a shake', 'You can only do that to something animate.'],
  ['put it on', "You can't put something on top of itself."],
])('only Inform misreads %j, and only where nobody answers', (line, text) => {
  expect([fails(line, text, { isInform: true }), fails(line, text)]).toEqual([true, false]);
  expect(fails(line, '"Gladly," says the cook.', { isInform: true })).toBe(false);
});

test('a bare topic is not understood, unless it is a verb or answers a question', () => {
  const [assist, text] = [TALKING, 'Not while the cook is watching.'];
  expect(fails('soup', text, { assist })).toBe(true);
  expect(fails('soup', text)).toBe(false);
  expect(fails('whistle', text, { assist })).toBe(false);
  expect(fails('soup', text, { assist, question: 'Which do you mean, the soup or the stew?' })).toBe(false);
});

test('after a question, the reply that nonsense always gets is an error, and a name is not', () => {
  const question = 'Well?';
  expect(fails('dunno', 'She waits.', { question, nonsense: ['She waits.', 'She waits.'] })).toBe(true);
  expect(fails('sam', 'Welcome, sam.', { question, nonsense: ['Welcome, qzxvjk.', 'Eh.'] })).toBe(false);
});

test('only a loose walk that went nowhere gets a second look', () => {
  const refusal = played('That is fixed in place.');
  const lines = ['take the stone steps', 'climb in through the window', 'take the lamp', 'climb tree', 'enter house'];
  expect(lines.map((line) => mayBeMisreadWalk(line, refusal))).toEqual([true, true, false, false, false]);
  expect(mayBeMisreadWalk('take the stone steps', played('Cellar', { moved: true }))).toBe(false);
});

test('an error is an error even in a story that counts a move for it', () => {
  const result = { changed: true };
  expect(fails('take my hat', "You can't see any my hat here.", { result })).toBe(true);
  expect(fails('take hat. x frob', "You can't see any frob here.", { result })).toBe(false);
});
