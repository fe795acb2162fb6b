import { type Engine, type Step, StoryError } from '../engine.js';
import { isError } from '../ink/compile/findings.js';
import type { InkProgram } from '../ink/runner/program.js';
import { InkRunner } from '../ink/runner/runner.js';
import { decodeState, encodeState } from '../ink/stored-state.js';
import type { Story } from '../story.js';
import { Play } from './play.js';
import { readModel } from './read/model.js';
import { survey } from './state/sightings.js';
import { freshState, type State } from './state/state.js';
import { storyFunctions } from './turn/functions.js';
import { finishTurn, playOpening, respond } from './turn/steps.js';

/** Plays ink whose tags declare a world, with our own parser. */
export function createWorldEngine(story: Story, program: InkProgram, longTurnSteps?: number): Engine {
  const { model, faults } = readModel(program);
  const fault = faults.find(isError);
  if (!model || fault) throw new StoryError(`This story cannot be played. ${fault?.message}`);
  let current: Play;
  const runner = new InkRunner(
    program,
    storyFunctions(() => current),
    longTurnSteps,
  );

  const load = (state: State): Play => {
    current = new Play(story, model, runner, state);
    runner.load(state.memory);
    current.updateNames(model.changing.keys());
    return current;
  };
  const step = (state: State, act: (play: Play) => void): Step => {
    act(load(state));
    const turn = finishTurn(story, current);
    return { state: encodeState(state), turn };
  };

  return {
    start: async (seed) => step(freshState(model, seed), playOpening),
    play: async (state, input) => step(decodeState<State>(state), (play) => respond(play, input)),
    survey: async () => survey(model, load(freshState(model, 0)).world),
  };
}
