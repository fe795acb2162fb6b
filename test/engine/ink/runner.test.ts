import { Compiler, Story } from 'inkjs/full';
import { describe, expect, test } from 'vitest';
import { RunawayError, StoryError } from '../../../src/engine/engine.js';
import { freshMemory } from '../../../src/engine/ink/runner/memory.js';
import { readProgram } from '../../../src/engine/ink/runner/program.js';
import { InkRunner } from '../../../src/engine/ink/runner/runner.js';
import { styledSpans } from '../../../src/engine/ink/spans.js';

const compile = (source) => new Compiler(source).Compile().ToJson();
const programOf = (json) => readProgram(new TextEncoder().encode(json));
const texts = (passage) => passage.lines.map((line) => line.text);
const stored = (value) => JSON.parse(JSON.stringify(value));

function started(source, functions = [], seed = 1) {
  const runner = new InkRunner(programOf(compile(source)), functions);
  runner.load(freshMemory(seed));
  return runner;
}

test('prints what inkjs prints, with glue, functions, tunnels, threads and long output', () => {
  const source = `
    VAR n = 0
    One <>
    line,   {twice("and")} more.
    -> aside ->
    - (again)
    ~ n++
    Count {n} <>
    {n % 2: odd|even}
    {n % 3 == 0: <>!}
    {n < 40: -> again}
    <- side
    Last.
    -> END
    == aside
    Aside.
    ->->
    == side
    Side.
    -> DONE
    == function twice(word)
    {word} {word}`;
  const expected = new Story(compile(source)).ContinueMaximally().split('\n').filter(Boolean);
  expect(expected.length).toBeGreaterThan(40);
  expect(texts(started(source).run())).toEqual(expected);
});

test('gives each line its tags', () => {
  expect(started('# above\nOne # beside\nTwo\n# below').run().lines).toEqual([
    { text: 'One', tags: ['above', 'beside'] },
    { text: 'Two', tags: [] },
    { text: '', tags: ['below'] },
  ]);
});

test('a stored choice goes on in another runner, with its variables, lists, tunnel and temporaries', () => {
  const source = `
    LIST mood = (calm), cross
    VAR half = 0.5
    VAR name = "a"
    ~ half = FLOAT(2)
    ~ name += "b"
    ~ mood -= calm
    -> ask ->
    {name} {3 / half} {LIST_ALL(mood)} {ask}
    -> END
    == ask
    ~ temp secret = 7
    * [Yes # pick] {secret}
    - ->->`;
  const first = started(source);
  const [choice] = first.run().choices;
  expect(choice).toMatchObject({ text: 'Yes', tags: ['pick'] });
  const second = started(source);
  second.load(stored(first.save()));
  expect(texts(second.choose(stored(choice)))).toEqual(['7', 'ab 1.5 calm, cross 1']);
});

test('calls a function once, even after a line or inside a choice', () => {
  let calls = 0;
  const runner = started('EXTERNAL next()\nA\n{next()}\n+ [{next()}] B', [['next', () => ++calls]]);
  const passage = runner.run();
  expect([texts(passage), passage.choices[0].text, calls]).toEqual([['A', '1'], '2', 2]);
});

test('the seed decides chance', () => {
  const rolls = (seed) => texts(started('{RANDOM(1, 1000)} {~a|b|c|d}', [], seed).run())[0];
  expect(rolls(5)).toBe(rolls(5));
  expect(new Set([1, 2, 3, 4, 5].map(rolls)).size).toBe(5);
});

describe.each([
  ['a loop', '- (top)\n~ n++\n-> top', RunawayError],
  ['a loop that prints', '- (top)\nMore words.\n-> top', RunawayError],
  ['a loop of glue', '- (top)\n<>\n-> top', RunawayError],
  ['a loop of default choices', '- (top)\n+ -> top', RunawayError],
  ['recursion', '{deep()}', RunawayError],
  ['endless threads', '<- bad', RunawayError],
  ['a doubling string', '- (top)\n~ s += s\n-> top', RunawayError],
  ['a doubling quoted string', '- (top)\n~ s = "{s}{s}"\n-> top', RunawayError],
  ['a bad divert', '-> n', StoryError],
  ['a bad range', '{RANDOM(5, 1)}', StoryError],
])('%s', (_, body, Failure) => {
  test('fails, names its knot and spoils nothing', () => {
    const runner = started(
      `VAR n = 0\nVAR s = "x"\n== good\n{n}{s}\n-> DONE\n== bad\n${body}\n-> DONE\n== function deep\n{deep()}`,
    );
    expect(() => runner.run('bad')).toThrow(Failure);
    runner.load(freshMemory(1));
    expect(() => runner.run('bad')).toThrow(/ in (bad|deep)/);
    runner.load(freshMemory(1));
    expect(texts(runner.run('good'))).toEqual(['0x']);
  });
});

test('reads floats and text that look alike, and names a version that it cannot play', () => {
  const root = '[["ev",1.05,"out","/ev","^, 2.0, ","ev",3,2.0,"/","out","/ev","done",null],"done",null]';
  const runner = new InkRunner(programOf(`\ufeff{"inkVersion":20,"root":${root}}`));
  expect(texts(runner.run())).toEqual(['1.05, 2.0, 1.5']);
  expect(() => programOf(`{"inkVersion":99,"root":${root}}`)).toThrow(/version 99/);
  expect(() => programOf('{"root"')).toThrow(StoryError);
});

test('reads style from HTML and leaves the rest as text', () => {
  expect(styledSpans('a <i>b</i><br>*c* <B>d</B> <sigh>')).toEqual([
    { style: 'plain', text: 'a ' },
    { style: 'emphasis', text: 'b' },
    { style: 'plain', text: '\n*c* ' },
    { style: 'strong', text: 'd' },
    { style: 'plain', text: ' <sigh>' },
  ]);
});
