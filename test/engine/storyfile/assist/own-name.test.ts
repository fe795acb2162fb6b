import { expect, test } from 'vitest';
import { inFirstPerson } from '../../../../src/engine/storyfile/assist/own-name.js';

const DESCRIPTIONS = { me: 'Damp.', alice: 'Damp.', cook: 'Floury.' };
const before = {
  notes: {},
  game: { interpreter: { dictionary: { lookUp: (word) => (word in DESCRIPTIONS ? {} : undefined) } } },
  reply: (line) => ({ text: DESCRIPTIONS[line.replace('examine ', '')] }),
};

test.each([
  ['what does alice have', 'what do i have'],
  ['Alice wants the hat', 'i want the hat'],
  ['make alice listen', 'i listen'],
  ['cook wants the hat', 'cook wants the hat'],
])('%j is read as %j', (line, read) => expect(inFirstPerson(before, line).replace(/ +/g, ' ')).toBe(read));
