import { exactChoice, labelOf, likelyChoices } from '../ink/choice/pick.js';
import type { InkChoice } from '../ink/runner/runner.js';
import { perform } from './actions/perform.js';
import { giveFloor } from './dialogue/conversation.js';
import { highlighted } from './dialogue/highlights.js';
import { settle } from './events.js';
import type { Play } from './play.js';
import type { Offer } from './state.js';
import { passTurn } from './time.js';

export const choiceLabel = (choice: InkChoice): string =>
  highlighted({ style: 'plain', text: labelOf(choice) })
    .map(({ text }) => text)
    .join('');

export const namesChoice = ({ choices }: Offer, line: string) =>
  exactChoice(choices.map(choiceLabel), line) !== undefined;

/** Plays a line as a pick from the choices on offer, and then whatever was waiting for it. */
export function pickChoice(play: Play, offer: Offer, line: string): void {
  const { state, world } = play;
  const { choices, ...cue } = offer;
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
  const person = world.thing(cue.speech?.person);
  if (person) giveFloor(play, person);
  const { stopped } = play.choose(choice, cue);
  if (cue.action && !stopped && !play.isHeld && play.shown?.room === world.room.id) {
    const { thing, other, stage, ...rest } = cue.action;
    perform(play, { ...rest, thing: world.thing(thing), other: world.thing(other) }, { stage });
  }
  settle(play);
  if (cue.owesTurn) passTurn(play);
}
