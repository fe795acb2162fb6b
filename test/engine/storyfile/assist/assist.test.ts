import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { loadEngine } from '../../../../src/engine/load.js';
import { plainText } from '../../../../src/engine/turn.js';
import { Playthrough } from '../../../../src/session/game/playthrough.js';
import { testTranscripts } from '../../../transcripts.js';
import { playLines, storyOf } from '../glk/games.js';

testTranscripts('test/stories/assist');

const FERRIES = { zcode: 'ferry.z5', glulx: 'ferry.ulx' };
const topicsIn = ({ blocks }) =>
  blocks.flatMap(({ spans = [] }) => spans.filter(({ style }) => style === 'topic').map(({ text }) => text));
const linesOf = ({ controls }, kind) => controls.filter((control) => control.kind === kind).map(({ line }) => line);

describe.each(Object.keys(FERRIES))('in %s', async (format) => {
  const file = readFileSync(new URL(`../../../stories/assist/${FERRIES[format]}`, import.meta.url));
  const engine = await loadEngine(storyOf(file, format));
  const play = (...lines) => playLines(engine, 1, lines);

  test('the map learns from the rewritten command, and nothing from the failed one', async () => {
    const { turn } = await play('ok lets go north');
    expect(turn.observations).toEqual((await play('north')).turn.observations);
    expect(turn.observations).toContainEqual(expect.objectContaining({ kind: 'move', by: 'north' }));
  });

  test('a rewriting is played from before the failed line, dice and all', async () => {
    expect((await play('please open the crate', 'roll')).text).toBe((await play('open crate', 'roll')).text);
  });

  test('each of the story’s own errors is idle, and stops a chain', async () => {
    let { state } = await play();
    const replies = new Set();
    for (let tries = 0; tries < 8; tries++) {
      const step = await playLines(engine, state, ['frob']);
      expect(step.turn.idle).toBe(true);
      replies.add(plainText(step.turn.blocks.slice(0, 1)));
      state = step.state;
    }
    expect(replies.size).toBe(2);
    expect((await play('take unicorn. n')).scene.room.name).toBe('Jetty');
  });

  test('a risky guess is a button, which plays as it stands', async () => {
    const { scene, state, turn } = await play('e', 'lets eat the toadstool');
    expect([turn.idle, scene.waiting]).toEqual([true, 'line']);
    expect((await playLines(engine, state, linesOf(scene, 'guess').slice(0, 1))).scene.waiting).toBe('ended');
  });

  test('a rewriting that the story only refuses takes no time, whatever its words', async () => {
    const isIdle = async (line) => Boolean((await play(line)).turn.idle);
    expect(await isIdle('yoink the crate')).toBe(true);
    expect(await isIdle('lets go west')).toBe(true);
    expect(await isIdle('pls open the crate')).toBe(false);
  });

  test('the reply that a verb gives any thing takes no time, and one of its own does', async () => {
    const isIdle = async (line) => Boolean((await play('e', 'e', line)).turn.idle);
    expect([await isIdle('lets shove the stump'), await isIdle('lets shove the log')]).toEqual([true, false]);
  });

  test('a refused rewriting shows nothing else that would have happened in its turn', async () => {
    const { turn, text } = await play('e', 'e', 'e', 's', 'lets go east');
    expect(turn.idle).toBe(true);
    expect(text).toContain("You can't go that way.");
    expect(text).not.toContain('cuckoo');
    expect((await play('e', 'e', 'e', 's', 'east')).text).toContain('cuckoo');
  });

  test('a look into something closed offers to open it', async () => {
    expect(linesOf((await play('whats in the crate')).scene, 'guess')).toEqual(['open the crate']);
  });

  test('topics are highlighted, and a button asks even where the bare word is a command', async () => {
    const { turn, scene } = await play('talk to ferryman', 'river');
    expect(topicsIn(turn)).toEqual(['old mill', 'whistle']);
    expect(linesOf(scene, 'topic')).toContain('ask ferryman about whistle');
    expect(turn.speech).toEqual([{ person: 'Ferryman', topic: 'river', text: expect.stringContaining('old mill') }]);
  });

  test('stock replies are no answers, whatever the dice', async () => {
    for (let seed = 1; seed <= 8; seed++) {
      const { scene, turn } = await playLines(engine, seed, ['talk to ferryman', 'ask ferryman about weather']);
      expect([scene.topics, turn.speech]).toEqual([['river', 'crossing'], undefined]);
    }
  });

  test('with assistance off, every line is the story’s', async () => {
    const game = await Playthrough.start(engine, 1, '', false);
    expect(plainText((await game.play('please open the crate')).blocks)).toMatch(/^(?:The wind|Come again)[^[]*$/);
    const talk = await game.play('talk to ferryman');
    expect([topicsIn(talk), talk.scene.topics]).toEqual([[], []]);
  });

  test('understood lines read the same with assistance on and off, dice included', async () => {
    const asks = ['river', 'weather', 'penny', 'whistle'].map((topic) => `ask ferryman about ${topic}`);
    const lines = fc.array(fc.constantFrom('talk to ferryman', 'roll', 'open crate', 'look', ...asks), {
      minLength: 4,
    });
    const property = fc.asyncProperty(lines, async (typed) => {
      const [on, off] = [await Playthrough.start(engine, 3), await Playthrough.start(engine, 3, '', false)];
      for (const line of [...typed, 'roll']) {
        const turn = await on.play(line);
        expect(plainText(turn.blocks)).toBe(plainText((await off.play(line)).blocks));
        expect(turn.scene.topics).not.toContain('treasure');
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 4 });
  });

  test('outside conversation, an understood line runs the story no more often than without assistance', async () => {
    const { state } = await play('n');
    const send = vi.spyOn(engine.interpreter, 'send');
    const runs = async (assist) => {
      send.mockClear();
      for (const line of ['take lantern', 'look', 's']) await engine.play(state, { kind: 'line', line, assist });
      return send.mock.calls.length;
    };
    expect(await runs(true)).toBe(await runs(false));
    send.mockRestore();
  });
});
