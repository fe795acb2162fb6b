import { expect, test } from 'vitest';
import { cleanLine, count, shorten } from '../src/text.js';

test.each([
  ['x Bob’s hat', "x Bob's hat"],
  ['type “abc”', 'type "abc"'],
  [' take\u00a0 lamp\n', 'take lamp'],
  ['x cafe\u0301', 'x café'],
  ['no\u200brth', 'north'],
])('reads %j as a keyboard meant it', (typed, meant) => {
  expect(cleanLine(typed)).toBe(meant);
});

test('shortens between whole characters', () => {
  expect(shorten('abcdef', 6)).toBe('abcdef');
  expect(shorten('abcdefg', 6)).toBe('abcde…');
  expect(shorten('abcd👍🏽e', 6)).toBe('abcd…');
});

test('counts in English', () => {
  expect([count(1, 'room'), count(2000, 'room')]).toEqual(['1 room', '2,000 rooms']);
});
