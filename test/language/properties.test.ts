import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/language/languages.js';
import { cleanLine } from '../../src/text.js';
import { worldIn } from './world.js';

const ODD = [',', '.', '&', '1', '19:30', '__proto__', 'constructor', '#lamp', '$&', '*'];

describe.each(LANGUAGES)('$name', async ({ code, grammar, pronouns, words }) => {
  const { NAMES, LINES } = await import(`./lines/${code}.ts`);
  const play = await worldIn(code, NAMES);
  const any = (items) => fc.constantFrom(...new Set<string>(items));
  const noun = any([...Object.values(NAMES), ...pronouns.words.keys(), ...words.all]);
  const sentence = fc
    .tuple(any(Object.values(grammar).flat()), noun, noun, fc.nat(), fc.integer({ min: 1, max: 9 }))
    .map(([pattern, first, second, choice, length]) =>
      pattern
        .split(' ')
        .slice(0, length)
        .map((part) => {
          const choices = part.split('/');
          if (/^[A-Z]{3}/.test(part)) return /^THING|^PERSON/.test(part) ? first : second;
          return choices[choice % choices.length];
        })
        .join(' '),
    );
  const word = fc.oneof(any(Object.values(LINES).flat().join(' ').split(/[ >]+/)), any(ODD));
  const salad = fc.array(word, { maxLength: 7 }).map((some) => some.join(' '));

  test('no line throws, goes unanswered or leaves a reply unfilled', () => {
    const lines = fc.array(fc.oneof(sentence, salad).map(cleanLine), { minLength: 1, maxLength: 3 });
    const property = fc.property(lines, (played) => {
      const { text, request } = play(played);
      expect(text !== '' || request !== undefined).toBe(true);
      expect(text).not.toMatch(/undefined|\[(?:thing|other|list|words|way|number)|\w\/\w+\]/i);
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 100) });
  });
});
