import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { engineLoader } from '../../../src/cli/transcript/stories.js';
import { StoryError } from '../../../src/engine/engine.js';
import { plainText } from '../../../src/engine/turn.js';
import { VERBS } from '../../../src/engine/world/parser/verbs.js';
import { cleanLine } from '../../../src/text.js';

const GRAMMAR_WORDS = [...new Set(Object.values(VERBS).flatMap((lines) => lines.join(' ').match(/\b[a-z]+\b/g)))];
const PATTERNS = Object.values(VERBS).flat();
const ODD = ['all', 'it', 'them', 'her', 'and', ',', '.', 'then', 'except', 'oops', 'g', '1', '2', '19:30', 'me'];
const HOSTILE = ['__proto__', 'constructor', '#lamp', '[thing]', '<b>', '@everyone', '$&'];
const WAYS = ['n', 'e', 's', 'w', 'u', 'd', 'out'];
const NOUNS = {
  house: 'lamp box key iron door table apple coat bell case ruby chair coin desk'.split(' '),
  harbour: 'nell ode cart sledge biscuit button cot fish lighthouse bye'.split(' '),
};

function linesFor(nouns) {
  const noun = fc.constantFrom(...nouns, 'all', 'it', 'me');
  const sentence = fc
    .tuple(fc.constantFrom(...PATTERNS), noun, noun, fc.constantFrom(...WAYS))
    .map(([pattern, first, second, way]) =>
      pattern
        .replace(/\/[a-z/]+|:[a-z:]+/g, '')
        .replace(/THINGS?|PERSON/, first)
        .replace(/OTHER|SOMEONE|TEXT|PLACE/, second)
        .replace('WAY', way),
    );
  const word = fc.oneof(...[GRAMMAR_WORDS, ODD, HOSTILE, nouns].map((words) => fc.constantFrom(...words)));
  const salad = fc.array(word, { maxLength: 8 }).map((words) => words.join(' '));
  const line = fc.oneof(sentence, sentence, salad, fc.constantFrom(...WAYS, '1'), fc.string({ unit: 'binary' }));
  return fc.array(line.map(cleanLine), { minLength: 30, maxLength: 60 });
}

async function played(engine, state, line) {
  try {
    return await engine.play(state, { kind: 'line', line });
  } catch (error) {
    // The harbour has one event that is meant to run away.
    if (!(error instanceof StoryError && /dizzy/.test(error.message))) throw error;
    return { state };
  }
}

describe.each(Object.entries(NOUNS))('%s', (name, nouns) => {
  const load = () => engineLoader()(`test/stories/world/${name}.ink`);

  test('no line throws, goes unanswered or leaves a reply unfilled', async () => {
    const engine = await load();
    const property = fc.asyncProperty(linesFor(nouns), async (lines) => {
      let { state } = await engine.start(1);
      for (const line of lines) {
        const step = await played(engine, state, line);
        state = step.state;
        if (!step.turn || step.turn.request) continue;
        expect(plainText(step.turn.blocks), line).not.toMatch(/^$|\[(?:thing|other|words|list|way)\]|undefined/i);
      }
      expect((await engine.play(state, { kind: 'line', line: 'look' })).turn.scene.room).not.toBeNull();
    });
    await fc.assert(property, { seed: 3, numRuns: 150 });
  });

  test('a game restored after every turn, on an engine that plays others too, reads as an unbroken one', async () => {
    const [own, shared] = [await load(), await load()];
    const property = fc.asyncProperty(linesFor(nouns), async (lines) => {
      let [unbroken, restored, other] = [await own.start(5), await shared.start(5), await shared.start(6)];
      for (const [index, line] of lines.entries()) {
        unbroken = await played(own, unbroken.state, line);
        other = await played(shared, other.state, lines.at(-index));
        restored = await played(shared, Buffer.from(Buffer.from(restored.state).toString('base64'), 'base64'), line);
        expect(restored.turn).toEqual(unbroken.turn);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 25 });
  });
});
