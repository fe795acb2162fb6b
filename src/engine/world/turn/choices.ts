import { wordsOf } from '../../../language/words.js';
import { exactChoice, labelOf, likelyChoices } from '../../ink/choice/pick.js';
import type { InkChoice } from '../../ink/runner/runner.js';
import { perform } from '../actions/perform.js';
import { seenIn } from '../assist/seen.js';
import { partnerOf, setSpeaker } from '../dialogue/conversation.js';
import { highlighted } from '../dialogue/highlights.js';
import { parse } from '../parser/parse.js';
import { sentencesOf } from '../parser/sentences.js';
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

/** Whether a line would be played if there were no choice to make. */
function isCommand(play: Play, line: string, assist: boolean): boolean {
  const parses = (text: string) => parse(play, sentencesOf(play, text)[0] ?? []).kind === 'command';
  const { kind, rewritings } = play.language.interpret(line, seenIn(play));
  if (['yes', 'no', 'negation', 'chatter'].includes(kind)) return false;
  if (parses(line) || partnerOf(play)?.keywords?.best(wordsOf(line))) return true;
  return assist && rewritings.some((rewriting) => rewriting.sure && parses(rewriting.line));
}

/** Plays a line as one of the offered choices, or drops an optional choice for a line that is a command. */
export function answerOffer(
  play: Play,
  offer: Offer,
  { line, assist = true }: { line: string; assist?: boolean },
): 'answered' | 'walked away' {
  const { choices } = offer;
  const labels = choices.map(choiceLabel);
  const words = play.language.bareAnswer(line);
  const exact = exactChoice(labels, line) ?? exactChoice(labels, words);
  const likely = exact === undefined ? likelyChoices(labels, words) : [exact];
  const loose = likely.length === 1 || !assist ? undefined : play.language.choose(line, labels);
  const choice = choices[likely.length === 1 ? (likely[0] ?? -1) : (loose ?? -1)];
  if (choice) {
    if (loose !== undefined) play.out.echo([choiceLabel(choice)]);
    pick(play, offer, choice);
    return 'answered';
  }
  if (!offer.optional || !isCommand(play, line, assist)) {
    play.missed = true;
    play.out.say('choose', { number: choices.length });
    return 'answered';
  }
  play.state.offers.shift();
  play.idle = false;
  runPendingEvents(play);
  if (offer.owesTurn) passTurn(play);
  return play.isSuspended ? 'answered' : 'walked away';
}

/** Plays a choice, then resumes the action, events and turn that it interrupted. */
function pick(play: Play, { choices: _, optional: __, ...context }: Offer, choice: InkChoice): void {
  const { state, world } = play;
  state.offers.shift();
  play.idle = false;
  const person = world.thing(context.speech?.person);
  if (person) setSpeaker(play, person);
  const { stopped } = play.choose(choice, context);
  if (context.action && !stopped && !play.isSuspended && play.shown?.room === world.room.id) {
    const { thing, other, actor, stage, ...rest } = context.action;
    perform(
      play,
      { ...rest, thing: world.thing(thing), other: world.thing(other), actor: world.thing(actor) },
      { stage },
    );
  }
  runPendingEvents(play);
  if (context.owesTurn) passTurn(play);
}
