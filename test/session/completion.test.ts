import { expect, test } from 'vitest';
import { BLANK_SCENE } from '../../src/engine/turn.js';
import { completions } from '../../src/session/game/completion.js';
import { offersOf } from '../../src/session/game/offers.js';

const offers = offersOf({
  ...BLANK_SCENE,
  things: ['iron key', 'trunk', 'Nell'].map((name) => ({ name, held: false })),
  verbs: ['take *', 'put * in *', 'put * on *', 'ask * about *'],
  topics: ['fish'],
});

test.each([
  ['', ['take', 'put', 'ask']],
  ['ta', ['take', 'take iron key', 'take trunk', 'take Nell']],
  ['Take the K', ['take iron key']],
  ['put k', ['put iron key in', 'put iron key on']],
  ['put key o', ['put iron key on']],
  ['put key in', ['put key in trunk', 'put key in Nell']],
  ['put key in t', ['put key in trunk']],
  ['ask nell about f', ['ask nell about fish']],
  ['trun', ['take trunk', 'put trunk in', 'put trunk on', 'ask trunk about']],
  ['kick iron k', ['kick iron key']],
  ['take gold', []],
  ['(*', []],
])('“%s” is completed', (typed, lines) => {
  expect(completions(offers, typed)).toEqual(lines);
});
