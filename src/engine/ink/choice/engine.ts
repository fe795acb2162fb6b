import { english } from '../../../language/en/index.js';
import type { Language } from '../../../language/language.js';
import { findLanguage, sceneLanguage } from '../../../language/languages.js';
import { fillReply } from '../../../language/templates.js';
import { shorten } from '../../../text.js';
import type { Engine, Input, Step } from '../../engine.js';
import { readRequest, withEnglishRequest } from '../../requests.js';
import type { Story } from '../../story.js';
import { endedControls } from '../../storyfile/screen/controls.js';
import { type Block, type BotRequest, notice, type Scene } from '../../turn.js';
import { storyTags, tagValue } from '../compile/json.js';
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
export function createChoiceEngine(story: Story, longTurnSteps?: number): Engine {
  const program = readProgram(story.program);
  const language = findLanguage(tagValue(storyTags(program.root), 'language') ?? '') ?? english;
  const externals = unboundExternals(program.root);
  const stubs = [...externals].map(([name, answer]): [string, InkFunction] => [name, () => answer]);
  const runner = new InkRunner(program, stubs, longTurnSteps);

  function stepFrom({ lines, choices }: PassageOutput, from: Scene['room'], label: string): Step {
    const { room, observations } = followLocations(lines, from, label, language);
    const game: ChoiceState = { version: 1, memory: runner.save(), choices, room };
    return {
      state: encodeState(game),
      turn: {
        blocks: blocksOf(story, lines),
        scene: sceneOf(language, game),
        observations,
        speaker: speakerOf(story, lines),
      },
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
      const reading = readInput(language, game.choices, input);
      if ('choice' in reading) {
        runner.load(game.memory);
        return stepFrom(runner.choose(reading.choice), game.room, labelOf(reading.choice));
      }
      return { state, turn: { ...reading, scene: sceneOf(language, game), observations: [], idle: true } };
    },
  };
}

function readInput(
  language: Language,
  choices: InkChoice[],
  input: Input,
): { choice: InkChoice } | { blocks: Block[]; request?: BotRequest } {
  if (input.kind === 'arrive') return { blocks: [] };
  const labels = choices.map(labelOf);
  const exact = exactChoice(labels, input.line);
  const request =
    exact === undefined && !input.literal && readRequest(withEnglishRequest(language, input.line), REQUESTS);
  if (request) return { blocks: [], request };
  const meant = exact === undefined ? likelyChoices(labels, input.line) : [exact];
  const loose = meant.length === 0 && input.assist !== false ? language.choose(input.line, labels) : undefined;
  const [choice, ...others] = (loose === undefined ? meant : [loose]).map((index) => choices[index]);
  return choice && others.length === 0 ? { choice } : { blocks: [notice(guidance(language, labels.length, meant))] };
}

function guidance(language: Language, offered: number, meant: number[]): string {
  const { replies, phrases, labels } = language;
  if (offered === 0) return replies.ended;
  const numbers = meant.map((index) => String(index + 1));
  if (meant.length > 1) return fillReply(language, replies.ask_which, { list: phrases.list(numbers, 'or') });
  return offered === 1 ? labels.choices.goOn : labels.choices.pick(offered);
}

function sceneOf(language: Language, { choices, room }: ChoiceState): Scene {
  const labels = choices.map(labelOf);
  return {
    waiting: choices.length > 0 ? 'choice' : 'ended',
    room,
    score: null,
    status: room ? [room.name] : [],
    controls: choices.length > 0 ? choiceControls(choices, labels) : endedControls(language),
    topics: [],
    choices: labels,
    ...sceneLanguage(language),
  };
}
