import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { StoryError } from '../../../src/engine/engine.js';
import { readProgram } from '../../../src/engine/ink/runner/program.js';
import { InkRunner } from '../../../src/engine/ink/runner/runner.js';
import { compileStory, loadEngine } from '../../../src/engine/load.js';
import type { Story } from '../../../src/engine/story.js';
import { plainText } from '../../../src/engine/turn.js';
import { Play } from '../../../src/engine/world/play.js';
import { readModel } from '../../../src/engine/world/read/model.js';
import { freshState } from '../../../src/engine/world/state/state.js';
import { storyFunctions } from '../../../src/engine/world/turn/functions.js';
import { finishTurn, playOpening, respond } from '../../../src/engine/world/turn/steps.js';
import { EXTRA_GRAMMAR, VERBS } from '../../../src/language/en/grammar.js';
import { readStoryPath } from '../../../src/library/source/read.js';
import { cleanLine } from '../../../src/text.js';
import { runs } from '../../runs.js';

const GRAMMAR_WORDS = [...new Set(Object.values(VERBS).flatMap((lines) => lines.join(' ').match(/\b[a-z]+\b/g)))];
const PATTERNS = Object.values(VERBS).flat();
const { vehicles, codes, inOrders } = EXTRA_GRAMMAR;
const EXTRA_PATTERNS = [vehicles, codes, inOrders].flatMap((table) => Object.values(table).flat());
const ORDERS = ['go', 'take', 'drop', 'give', 'put_in', 'put_on', 'enter', 'exit', 'open', 'close'].map(
  (verb) => VERBS[verb][0],
);
const ODD = ['all', 'it', 'them', 'her', 'and', ',', '.', 'then', 'except', 'oops', 'g', '1', '2', '19:30', 'me'];
const HOSTILE = ['__proto__', 'constructor', '#lamp', '[thing]', '<b>', '@everyone', '$&'];
const WAYS = ['n', 'e', 's', 'w', 'u', 'd', 'out'];
const NOUNS = {
  house: 'lamp box key iron door table apple coat bell case ruby chair coin desk'.split(' '),
  harbour: 'nell ode cart sledge biscuit button cot fish lighthouse bye'.split(' '),
  ferry: 'ferry van pony thwart bench pat key flag crate door'.split(' '),
  vault: ['12', 'keypad', 'pad', 'safe', 'goose', 'two geese', 'cups', 'tray', 'torch', 'wall'],
};

function linesFor(nouns) {
  const orders = nouns.includes('pat') ? ORDERS.flatMap((line) => Array(10).fill(`pat, ${line}`)) : [];
  const noun = fc.constantFrom(...nouns, 'all', 'it', 'me');
  const sentence = fc
    .tuple(fc.constantFrom(...PATTERNS, ...EXTRA_PATTERNS, ...orders), noun, noun, fc.constantFrom(...WAYS))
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

/** A game whose state is never encoded, and whose ink memory is never loaded again. Returns how to play a line in it. */
function unbrokenGame(story: Story, seed: number) {
  const program = readProgram(story.program);
  const { model } = readModel(program);
  const state = freshState(model, seed);
  let play: Play;
  const runner = new InkRunner(
    program,
    storyFunctions(() => play),
  );
  runner.load(state.memory);
  const turn = (act) => {
    play = new Play(story, model, runner, state);
    runner.refund(Infinity);
    play.updateNames(model.changing.keys());
    act(play);
    return finishTurn(story, play);
  };
  turn(playOpening);
  return (line: string) => turn((current) => respond(current, { kind: 'line', line }));
}

describe.each(Object.entries(NOUNS))('%s', (name, nouns) => {
  const cases = ['house', 'harbour'].includes(name) ? 144 : 36;
  let story: Story;
  beforeAll(async () => {
    story = await compileStory(await readStoryPath(`test/stories/world/${name}.ink`));
  });

  test('no line throws, goes unanswered or leaves a reply unfilled', async () => {
    const engine = await loadEngine(story);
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
    await fc.assert(property, { seed: 3, numRuns: runs(cases) });
  });

  test('a game restored after every turn reads as an unbroken one, on a new engine or one that plays others', async () => {
    const shared = await loadEngine(story);
    const property = fc.asyncProperty(linesFor(nouns), async (lines) => {
      const playUnbroken = unbrokenGame(story, 5);
      let [restored, other] = [await shared.start(5), await shared.start(6)];
      for (const [index, line] of lines.entries()) {
        other = await played(shared, other.state, lines.at(-index));
        restored = await played(index % 2 === 0 ? shared : await loadEngine(story), restored.state, line);
        // A line that runs away is dropped whole, which a game that is never stored cannot do.
        if (restored.turn) expect(restored.turn).toEqual(playUnbroken(line));
      }
    });
    await fc.assert(property, { seed: 4, numRuns: runs(cases / 12) });
  });
});
