import { type Engine, type Input, type Step, StoryError } from '../engine.js';
import type { InkProgram } from '../ink/runner/program.js';
import { InkRunner } from '../ink/runner/runner.js';
import { readGame, writeGame } from '../ink/stored-game.js';
import { storyPicture } from '../pictures.js';
import type { Story } from '../story.js';
import { sayScore } from './actions/asides.js';
import { namesChoice, pickChoice } from './choices.js';
import { CommandLine } from './commands.js';
import { announce, settle } from './events.js';
import { storyFunctions } from './functions.js';
import { Play } from './play.js';
import { readModel } from './read/model.js';
import { requestIn } from './requests.js';
import { sceneOf } from './scene.js';
import { isLit } from './scope.js';
import { survey } from './sightings.js';
import { freshState, type State } from './state.js';
import { World } from './world.js';

/** Plays ink whose tags declare a world, with our own parser. */
export function createWorldEngine(story: Story, program: InkProgram): Engine {
  const { model, faults } = readModel(program);
  const fault = faults.find(({ severity }) => severity === 'error');
  if (!model || fault) throw new StoryError(`This story cannot be played. ${fault?.message}`);
  let current: Play;
  const runner = new InkRunner(
    program,
    storyFunctions(() => current),
  );

  const step = (state: State, act: (play: Play) => void): Step => {
    current = new Play(story, model, runner, state);
    runner.load(state.memory);
    act(current);
    return concluded(story, current);
  };

  return {
    start: async (seed) => step(freshState(model, seed), open),
    play: async (state, input) => step(readGame<State>(state), (play) => respond(play, input)),
    survey: async () => survey(model, new World(model, freshState(model, 0))),
  };
}

function open(play: Play): void {
  play.idle = false;
  play.run(undefined);
  settle(play);
  play.state.turn++;
}

function respond(play: Play, input: Input): void {
  const { state, world } = play;
  play.shown = { room: world.room.id, lit: isLit(world) };
  if (input.kind === 'arrive') {
    play.idle = !announce(play, 'arrive');
    return;
  }
  const [offer] = state.offers;
  if (!input.literal && !(offer && namesChoice(offer, input.line))) play.request = requestIn(play, input.line);
  if (play.request) return;
  if (state.ended) play.out.say('ended');
  else if (offer) pickChoice(play, offer, input.line);
  else new CommandLine(play, input.line, input.literal ?? false).run();
}

function concluded(story: Story, play: Play): Step {
  const { state, out, speaker, lastWords, observations, speech, request, eventful, idle } = play;
  if (lastWords !== undefined) {
    state.offers = [];
    if (lastWords.trim()) out.styled('strong', lastWords);
    sayScore(play);
    out.note('ended');
  }
  const scene = sceneOf(play);
  play.world.store();
  state.memory = play.runner.save();
  const portrait = speaker?.portrait && storyPicture(story, speaker.portrait) ? speaker.portrait : undefined;
  const turn = { blocks: out.blocks, scene, observations, speech, request, eventful, idle };
  return { state: writeGame(state), turn: { ...turn, speaker: speaker && { name: speaker.name, portrait } } };
}
