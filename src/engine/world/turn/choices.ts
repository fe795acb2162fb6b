import { exactChoice, labelOf, likelyChoices } from '../../ink/choice/pick.js';
import type { InkChoice } from '../../ink/runner/runner.js';
import { perform } from '../actions/perform.js';
import { setSpeaker } from '../dialogue/conversation.js';
import { highlighted } from '../dialogue/highlights.js';
import type { Play } from '../play.js';
import type { Offer } from '../state/state.js';
import { runPendingEvents } from './events.js';
import { passTurn } from './time.js';

export const choiceLabel = (choice: InkChoice): string =>
  highlighted({ style: 'plain', text: labelOf(choice) })
    .map(({ text }) => text)
    .join('');

export const namesChoice = ({ choices }: Offer, line: string) =>
  exactChoice(choices.map(choiceLabel), line) !== undefined;

/** Plays a line as one of the offered choices, then resumes the action, events and turn that the choice interrupted. */
export function pickChoice(play: Play, offer: Offer, line: string): void {
  const { state, world } = play;
  const { choices, ...context } = offer;
  const labels = choices.map(choiceLabel);
  const words = line.replace(/^(?:say|answer) /i, '').replace(/^y$/i, 'yes');
  const exact = exactChoice(labels, line) ?? exactChoice(labels, words);
  const [choice, ...others] = (exact === undefined ? likelyChoices(labels, words) : [exact]).map(
    (index) => choices[index],
  );
  if (!choice || others.length > 0) {
    play.out.say('choose', { number: choices.length });
    return;
  }
  state.offers.shift();
  play.idle = false;
  const person = world.thing(context.speech?.person);
  if (person) setSpeaker(play, person);
  const { stopped } = play.choose(choice, context);
  if (context.action && !stopped && !play.isSuspended && play.shown?.room === world.room.id) {
    const { thing, other, stage, ...rest } = context.action;
    perform(play, { ...rest, thing: world.thing(thing), other: world.thing(other) }, { stage });
  }
  runPendingEvents(play);
  if (context.owesTurn) passTurn(play);
}
