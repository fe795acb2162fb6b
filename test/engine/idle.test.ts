import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileStory, loadEngine } from '../../src/engine/load.js';
import { paragraph, plainText } from '../../src/engine/turn.js';
import { Playthrough } from '../../src/session/game/playthrough.js';
import { runs } from '../runs.js';
import { shedEngine } from './storyfile/sheds.js';

const inkEngine = async (source) =>
  loadEngine(await compileStory({ format: 'ink', main: 'a.ink', files: new Map([['a.ink', Buffer.from(source)]]) }));

const COUNTING = `
VAR stones = 0
- (beach) You hold {stones} stones.
+ [Gather] {gather(1)} -> beach
+ [Throw] {gather(-1)} -> beach
=== function gather(more)
~ stones += more
`;
const MISTAKES = ['qwerty', 'take unicorn', 'map'];
const IN_SHED = ['n', 's', 'take lamp', 'drop lamp', 'pull bolt', 'ask dog', 'save', 'go to yard', 'go to well'];

/** `probes` are lines whose replies show all that a player can see. */
const STORIES = [
  {
    name: 'world ink',
    load: () => inkEngine(readFileSync(new URL('../stories/world/house.ink', import.meta.url))),
    commands: ['n', 's', 'e', 'w', 'take all', 'drop all', 'take', 'open door', 'wait', 'score', 'save'],
    probes: ['look', 'inventory'],
  },
  { name: 'choice ink', load: () => inkEngine(COUNTING), commands: ['1', '2', '9', 'gather', 'save'], probes: ['1'] },
  { name: 'Z-code', load: () => shedEngine('zcode'), commands: IN_SHED, probes: ['look', 'i'] },
  { name: 'Glulx', load: () => shedEngine('glulx'), commands: IN_SHED, probes: ['look', 'i'] },
];

const PROBE = 'probe';

/** Notes whether each step was idle, and answers PROBE with what the probes would show, leaving the game as it is. */
function watched(engine, probes) {
  const idle = [];
  async function play(state, input) {
    if (input.line !== PROBE) {
      const step = await engine.play(state, input);
      idle.push(Boolean(step.turn.idle));
      return step;
    }
    const turns = [];
    for (const line of probes) turns.push((await engine.play(state, { kind: 'line', line })).turn);
    const blocks = turns.map((turn) => paragraph(plainText(turn.blocks)));
    return { state, turn: { blocks, scene: turns[0].scene, observations: [], idle: true } };
  }
  return { engine: { start: (seed) => engine.start(seed), play }, idle };
}

test.each(STORIES)(
  'in $name, an idle line changes nothing that shows, and one undo takes back one move',
  async ({ load, commands, probes }) => {
    const { engine, idle } = watched(await load(), probes);
    const command = fc.constantFrom(...commands, ...MISTAKES);
    const chain = fc.array(command, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('. '));
    const lines = fc.array(fc.oneof(command, chain, chain, fc.constant('undo')), { minLength: 6, maxLength: 10 });
    const seen = { idle: 0, moves: 0, undos: 0 };

    const property = fc.asyncProperty(lines, async (typed) => {
      const game = await Playthrough.start(engine, 1);
      const view = async () => {
        const { blocks, scene } = await game.play(PROBE);
        return { text: plainText(blocks), room: scene.room, score: scene.score, status: scene.status };
      };
      const views = [await view()];
      for (const line of typed) {
        idle.length = 0;
        await game.play(line);
        const now = await view();
        if (line === 'undo') {
          if (views.length > 1 && views.pop()) seen.undos++;
        } else if (idle.every(Boolean)) seen.idle++;
        else {
          views.push(now);
          seen.moves++;
        }
        expect(now, line).toEqual(views.at(-1));
      }
    });
    await fc.assert(property, { seed: 11, numRuns: runs(24) });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
  },
);
