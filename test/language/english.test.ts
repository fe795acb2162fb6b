// Readings that only a story file needs, since our own parser takes these lines as they are.
import { expect, test } from 'vitest';
import { english } from '../../src/language/en/index.js';

test.each([
  ['pull on the rope', 'pull the rope'],
  ['pull on the boots', 'wear the boots'],
])('“%s” is first tried as “%s”', (typed, line) => {
  const { rewritings } = english.interpret(typed, { printed: new Set(['rope', 'boots']) });
  expect(rewritings[0]).toEqual({ line, sure: true });
});

test('a walk to where someone was goes to them, and not merely up', () => {
  const { rewritings } = english.interpret('go back up to where tom was', { printed: new Set(['tom']) });
  expect(rewritings).toContainEqual({ line: 'go to tom', sure: true });
  expect(rewritings).not.toContainEqual({ line: 'up', sure: true });
});
