import { expect, test, vi } from 'vitest';
import { RunawayError } from '../../src/engine/engine.js';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { Engines } from '../../src/library/engines.js';

const COUNTING = `
- (again)
~ count++
{count < 500: -> again}
Counted {count}, and threw {RANDOM(1, 1000)}.`;

const PARSER_STORY = `# start: hall
VAR count = 0
=== hall ===
# room: Hall
-> DONE
=== beads ===
# thing: beads
# in: hall
${COUNTING}
-> DONE
=== ring ===
# thing: ring
# in: hall
- (round)
~ count++
-> round`;

const CHOICE_STORY = `VAR count = 0
- (top)
+ [look] -> top
+ [examine beads] -> beads
+ [examine ring] -> ring
=== beads ===
${COUNTING}
-> top
=== ring ===
~ count++
-> ring`;

const REF = { id: 'story', title: 'Story', hash: 'story', trusted: true };
const line = (text: string) => ({ kind: 'line', line: text }) as const;

async function hosted(ink: string) {
  const files = new Map([['story.ink', Buffer.from(ink)]]);
  const story = await compileStory({ format: 'ink', main: 'story.ink', files });
  const unlimited = await loadEngine(story);
  const pooled = { start: vi.fn(unlimited.start), play: vi.fn(unlimited.play) };
  const engines = new Engines(
    { engine: async () => pooled },
    async () => story,
    (_story, use) => use(),
  );
  const play = async (state, text: string) => (await engines.for(REF)).play(state, line(text));
  return { play, pooled, unlimited, opening: await (await engines.for(REF)).start(1) };
}

const KINDS = Object.entries({ parser: PARSER_STORY, choice: CHOICE_STORY });

test.each(KINDS)("a long turn of a host's %s story is played in the pool, to the same result", async (_kind, ink) => {
  const { play, pooled, unlimited, opening } = await hosted(ink);
  const long = await play(opening.state, 'examine beads');
  expect(JSON.stringify(long.turn.blocks)).toContain('Counted 500');
  expect(long).toEqual(await unlimited.play(opening.state, line('examine beads')));
  expect(await play(long.state, 'look')).toEqual(await unlimited.play(long.state, line('look')));
  expect(pooled.play.mock.calls.map(([, input]) => input.line)).toEqual(['examine beads']);
});

test.each(KINDS)("a host's %s story runs away in the pool, and stays there", async (_kind, ink) => {
  const { play, pooled, opening } = await hosted(ink);
  await expect(play(opening.state, 'examine ring')).rejects.toThrow(RunawayError);
  await play(opening.state, 'look');
  expect(pooled.play.mock.calls.map(([, input]) => input.line)).toEqual(['examine ring', 'look']);
});

test('a long opening is played in the pool', async () => {
  const { pooled, unlimited, opening } = await hosted(`VAR count = 0\n${COUNTING}`);
  expect(opening).toEqual(await unlimited.start(1));
  expect(pooled.start).toHaveBeenCalledOnce();
});
