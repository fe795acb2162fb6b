import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RunawayError, StoryError } from '../../../../src/engine/engine.js';
import { compileConfined, isConfined } from '../../../../src/engine/storyfile/zcode/confine.js';
import { runs } from '../../../runs.js';
import { engineOf, stepAfter, storyBytes } from './stories.js';

const line = (line) => ({ kind: 'line', line }) as const;

describe('generated code', () => {
  test('may do arithmetic and call the machine', () => {
    const source = 'var l=e.l,s=e.s,t=0;\n/* 12/20 */ t=e.S2U(l[0]+s[--e.sp]);return e.call(t,0,9,[l[1],2])';
    const machine = { l: [3, 5], s: [4], sp: 1, S2U: (value) => value, call: (...values) => values };
    expect(compileConfined(source)(machine)).toEqual([7, 0, 9, [5, 2]]);
  });

  test.each([
    'process',
    'this',
    'e.constructor',
    'e.call.constructor',
    '(e.call).constructor',
    'e.m.buffer',
    'e[t]',
    'l[t]',
    'l[0][0]',
    'e.call(1,[1][0])',
    '"text"',
    '`text`',
    '\\u0074',
    't=>t',
    'while(1){}',
    't=1// comment',
    'import(1)',
    'e.call=1',
    '(e.call)=1',
    'e.m.getUint8++',
    't=e.ret',
    'e.l=1',
    'e.frames.length=0',
    '--e.frameptr+1',
    'parseInt=1',
    't={t(){}}',
    'e.call({t(){return 1}})',
    't=1<!--t',
    't=1\n-->t',
  ])('may not hold %s', (source) => {
    expect(isConfined(source)).toBe(false);
    expect(() => compileConfined(source)).toThrow(StoryError);
  });

  test('is never made from text, whatever characters a story defines', async () => {
    expect((await stepAfter('grotto.z5', 'listen')).text).toBe('It echoes \ue000+(6*7)+\ue000 back.');
  });
});

describe('a story that misbehaves', () => {
  test.each([
    ['manor.z5', 'spin', RunawayError, 'ran too long'],
    ['manor.z5', 'flood', RunawayError, 'too much text'],
    ['manor.z5', 'recurse', RunawayError, 'stack space'],
    ['manor.z5', 'crash', StoryError, 'outside its memory'],
    ['grotto.z5', 'fumble', StoryError, 'outside its memory'],
    ['grotto.z5', 'hurl', StoryError, 'a routine that had ended'],
  ])('loses only that turn: %s, %s', async (story, command, kind, cause) => {
    const engine = engineOf(storyBytes(story));
    const { state } = await stepAfter(story);
    const error = await engine.play(state, line(command)).catch((error) => error);
    expect(error).toBeInstanceOf(kind);
    expect(error.message).toContain(cause);
    expect((await engine.play(state, line('n'))).turn).toEqual((await stepAfter(story, 'n')).turn);
  });

  test('cannot change its header for other games', async () => {
    const engine = engineOf(storyBytes('grotto.z5'));
    const { state } = await stepAfter('grotto.z5');
    await engine.play(state, line('meddle'));
    expect((await engine.play(state, line('n'))).turn).toEqual((await stepAfter('grotto.z5', 'n')).turn);
  });

  test('is given no file to write', async () => {
    const { text, request } = await stepAfter('grotto.z5', 'scribble');
    expect([text, request]).toEqual(['The file gave 0.', undefined]);
  });
});

describe('a bad file', () => {
  test.each([1, 2, 6, 7])('of version %i is refused by its number', (version) => {
    expect(() => engineOf(Uint8Array.from(storyBytes('manor.z5')).with(0, version))).toThrow(`version ${version}.`);
  });

  test('without a whole header is truncated', () => {
    expect(() => engineOf(storyBytes('manor.z5').subarray(0, 30))).toThrow('truncated');
  });

  test.each(['manor.z3', 'manor.z5'])('made from %s by changing bytes plays or is refused', async (story) => {
    const original = storyBytes(story);
    const changes = fc.array(fc.tuple(fc.noBias(fc.nat(original.length - 1)), fc.nat(255)), { minLength: 8 });
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(changes, async (changes) => {
        const program = Uint8Array.from(original);
        for (const [at, byte] of changes) program[at] = byte;
        try {
          const engine = engineOf(program);
          let { state } = await engine.start(1);
          for (const typed of ['', 'n. n', 'save', 'restore']) ({ state } = await engine.play(state, line(typed)));
        } catch (error) {
          expect(error).toBeInstanceOf(StoryError);
          refused++;
        }
      }),
      { seed: 1, numRuns: runs(30) },
    );
    expect(refused).toBeGreaterThan(0);
  });
});
