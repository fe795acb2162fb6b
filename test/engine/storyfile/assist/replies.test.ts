import { expect, test } from 'vitest';
import { patternOf } from '../../../../src/engine/storyfile/assist/errors.js';
import { candidatesIn, withoutEvents } from '../../../../src/engine/storyfile/dialogue/candidates.js';
import { Interview } from '../../../../src/engine/storyfile/dialogue/interview.js';
import { isFarewell, readAddress } from '../../../../src/engine/storyfile/dialogue/speech.js';
import {
  asksForMore,
  insistsOnYesOrNo,
  isOnlyParserError,
  tellsOfNearness,
  tellsOfWrongThing,
} from '../../../../src/engine/storyfile/screen/replies.js';

test.each([
  "The word 'again' can't be used in that sense.",
  '(You must use a verb!)',
  'You haven\'t seen any "floor", nor are you likely to.',
  "I don't see what you are referring to.",
  "I can't find a verb in that sentence!",
  'I found more than two nouns in that sentence!',
  "You can't see 'him' (the cook) at the moment.",
])('%s is a parser’s error', (reply) => expect(isOnlyParserError(reply)).toBe(true));

test('a parser’s questions are told from a character’s', () => {
  const replies = [
    '(What do you want to go?)',
    'Be specific: what do you want to open?',
    'The cook asks what you want.',
  ];
  expect(replies.map(asksForMore)).toEqual([true, true, false]);
  expect(['(Answer YES or NO.)', 'She will say neither yes nor no.'].map(insistsOnYesOrNo)).toEqual([true, false]);
});

test('topics come from a reply and the story’s suggestions, and not from the events after it', () => {
  const reply = 'You ask.\n\n"Try the mill."\n\nA gull lands on the roof.\n\n[You could ask about the ferry.]';
  const labels = candidatesIn(withoutEvents(reply), undefined).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(['mill', 'ferry']));
  expect(labels.filter((label) => ['gull', 'roof'].includes(label))).toEqual([]);
});

test('an error is learned, and not the event that follows it or the assumption before it', () => {
  expect(patternOf('(Nobody here knows the word frob.)\n\nThe bell rings.', 'frob')).toBe(
    '(nobody here knows the word *.)',
  );
  expect(patternOf('(the brass lamp)\nCome again?', 'frob')).toBe('come again?');
});

test('a farewell opens no conversation', () => {
  const farewells = ['bye', 'say goodbye to the cook', 'cook, goodbye'];
  expect(farewells.map((line) => [isFarewell(line), readAddress(line)])).toEqual(Array(3).fill([true, undefined]));
  expect(isFarewell('ask cook about goodbye')).toBe(false);
});

test('a plea of ignorance is no answer, even where nonsense gets another reply', () => {
  const scratch = {
    game: { interpreter: { mayKnowWord: () => false } },
    notes: {},
    replies: () => [{ text: 'She shrugs.' }],
  };
  const interview = new Interview(scratch, 'cook');
  const replies = ['"I don\'t know what you mean by soup!"', 'She shrugs.', '"The soup is leek."'];
  expect(replies.map((reply) => interview.isStock(reply))).toEqual([true, true, false]);
});

test('a verb that met the wrong kind of thing is told from one that met an obstacle', () => {
  const wrong = ["You aren't holding the oven.", "That's not something you can open.", 'An interesting idea...'];
  expect(wrong.filter(tellsOfWrongThing)).toEqual(wrong);
  expect(['It seems to be locked.', "You can't see a thing. Something bites you."].filter(tellsOfWrongThing)).toEqual(
    [],
  );
});

test('a walk to something in the room is told from a walk', () => {
  expect(["It's here!", 'You walk to the pier. Nobody is there.'].map(tellsOfNearness)).toEqual([true, false]);
});
