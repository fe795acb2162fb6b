import { english } from '../../../language/en/index.js';
import { shorten } from '../../../text.js';
import type { Engine, Input, Step } from '../../engine.js';
import { readRequest } from '../../requests.js';
import type { Story } from '../../story.js';
import { endedControls } from '../../storyfile/screen/controls.js';
import { type Block, type BotRequest, notice, type Scene } from '../../turn.js';
import { freshMemory, type InkMemory } from '../runner/memory.js';
import { readProgram } from '../runner/program.js';
import { type InkChoice, type InkFunction, InkRunner, type PassageOutput } from '../runner/runner.js';
import { decodeState, encodeState } from '../stored-state.js';
import { unboundExternals } from './externals.js';
import { choiceControls, exactChoice, labelOf, likelyChoices } from './pick.js';
import { blocksOf, followLocations, speakerOf } from './tags.js';

/** A stored format. */
interface ChoiceState {
  version: 1;
  memory: InkMemory;
  choices: InkChoice[];
  room: Scene['room'];
}

const REQUESTS: BotRequest['kind'][] = ['undo', 'restart', 'save', 'restore', 'map', 'quit'];

/** Plays ink that has no `start` tag: passages of text, each followed by choices. */
export function createChoiceEngine(story: Story): Engine {
  const program = readProgram(story.program);
  const externals = unboundExternals(program.root);
  const stubs = [...externals].map(([name, answer]): [string, InkFunction] => [name, () => answer]);
  const runner = new InkRunner(program, stubs);

  function stepFrom({ lines, choices }: PassageOutput, from: Scene['room'], label: string): Step {
    const { room, observations } = followLocations(lines, from, label);
    const game: ChoiceState = { version: 1, memory: runner.save(), choices, room };
    return {
      state: encodeState(game),
      turn: { blocks: blocksOf(story, lines), scene: sceneOf(game), observations, speaker: speakerOf(story, lines) },
    };
  }

  return {
    async start(seed) {
      runner.load(freshMemory(seed));
      const step = stepFrom(runner.run(), null, '');
      if (externals.size > 0) {
        const names = shorten([...externals.keys()].join(', '), 200);
        step.turn.blocks.push(
          notice(`This story calls on the game it was written for. Here these do nothing: ${names}`),
        );
      }
      return step;
    },
    async play(state, input) {
      const game = decodeState<ChoiceState>(state);
      const reading = readInput(game.choices, input);
      if ('choice' in reading) {
        runner.load(game.memory);
        return stepFrom(runner.choose(reading.choice), game.room, labelOf(reading.choice));
      }
      return { state, turn: { ...reading, scene: sceneOf(game), observations: [], idle: true } };
    },
  };
}

function readInput(
  choices: InkChoice[],
  input: Input,
): { choice: InkChoice } | { blocks: Block[]; request?: BotRequest } {
  if (input.kind === 'arrive') return { blocks: [] };
  const labels = choices.map(labelOf);
  const exact = exactChoice(labels, input.line);
  const request = exact === undefined && !input.literal && readRequest(input.line, REQUESTS);
  if (request) return { blocks: [], request };
  const meant = exact === undefined ? likelyChoices(labels, input.line) : [exact];
  const loose = meant.length === 0 && input.assist !== false ? english.choose(input.line, labels) : undefined;
  const [choice, ...others] = (loose === undefined ? meant : [loose]).map((index) => choices[index]);
  return choice && others.length === 0 ? { choice } : { blocks: [notice(guidance(labels.length, meant))] };
}

function guidance(offered: number, meant: number[]): string {
  if (offered === 0) return 'The story has ended. You can undo or restart.';
  if (meant.length > 1) {
    const numbers = meant.map((index) => String(index + 1));
    return `Which do you mean, ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(numbers)}?`;
  }
  return offered === 1 ? 'Type 1 to go on.' : `Pick a choice by its words, or by its number from 1 to ${offered}.`;
}

function sceneOf({ choices, room }: ChoiceState): Scene {
  const labels = choices.map(labelOf);
  return {
    waiting: choices.length > 0 ? 'choice' : 'ended',
    room,
    score: null,
    status: room ? [room.name] : [],
    controls: choices.length > 0 ? choiceControls(choices, labels) : endedControls(),
    topics: [],
    choices: labels,
  };
}
