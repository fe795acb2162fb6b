// The steps of one turn: the opening or the reply to an input, and then the report.
import type { Input } from '../../engine.js';
import { storyPicture } from '../../pictures.js';
import type { Story } from '../../story.js';
import { plainText, type Turn } from '../../turn.js';
import { sayScore } from '../actions/meta.js';
import { sceneOf } from '../narration/scene.js';
import type { Play } from '../play.js';
import { requestIn } from '../requests.js';
import { isLit } from '../state/scope.js';
import { answerOffer, namesChoice } from './choices.js';
import { CommandLine } from './commands.js';
import { raiseEvent, runPendingEvents } from './events.js';

/** How much of a turn's end is kept, for what a pronoun may stand for. */
const RECENT_BLOCKS = 6;
const MAX_RECENT = 400;

export function playOpening(play: Play): void {
  play.idle = false;
  play.run(undefined);
  runPendingEvents(play);
  play.state.turn++;
}

export function respond(play: Play, input: Input): void {
  const { state, world } = play;
  play.shown = { room: world.room.id, lit: isLit(world) };
  if (input.kind === 'arrive') {
    play.idle = !raiseEvent(play, 'arrive');
    return;
  }
  const [offer] = state.offers;
  play.typed = input.line;
  state.guesses = undefined;
  if (!input.literal && !(offer && namesChoice(offer, input.line))) play.request = requestIn(play, input.line);
  if (play.request) return;
  if (state.ended) play.out.say('ended');
  else if (!offer || answerOffer(play, offer, input) === 'walked away') new CommandLine(play, input.line, input).run();
}

/** Adds the ending, if there is one, brings the state up to date, and reports the turn. */
export function finishTurn(story: Story, play: Play): Turn {
  const { state, out, speaker, endingText, observations, speech, request, eventful, idle } = play;
  if (endingText !== undefined) {
    state.offers = [];
    if (endingText.trim()) out.styled('strong', endingText);
    sayScore(play);
    out.note('ended');
  }
  if (!play.missed && out.blocks.length > 0)
    state.recent = plainText(out.blocks.slice(-RECENT_BLOCKS)).slice(-MAX_RECENT);
  const scene = sceneOf(play);
  play.world.store();
  state.memory = play.runner.save();
  const portrait = speaker?.portrait && storyPicture(story, speaker.portrait) ? speaker.portrait : undefined;
  const turn = { blocks: out.blocks, scene, observations, speech, request, eventful, idle };
  return { ...turn, speaker: speaker && { name: speaker.name, portrait } };
}
