import { answer, endConversation, greet, partnerOf, setSpeaker } from '../dialogue/conversation.js';
import type { Play } from '../play.js';
import { PLAYER, type Thing } from '../state/model.js';
import { type Handler, isHandledByStory, noChange, withBoth, withThing, wordsIn } from './action.js';
import { ensureHeld } from './handling.js';

function canTalk(play: Play, thing: Thing): boolean {
  if (thing.kind === 'player') return play.refuse('talk_to_self');
  return thing.keywords !== undefined || play.refuse('not_a_person', { thing });
}

const give = withBoth((attempt, thing, other) => {
  const { play } = attempt;
  const { world } = play;
  if (other.kind !== 'person' && !isHandledByStory(attempt)) return play.refuse('give_to_thing');
  if (![thing, other, world.room].some(({ stitches }) => stitches.has('after_give'))) {
    return !attempt.stitchPrinted ? play.refuse('not_interested', { thing: other }) : {};
  }
  if (world.isFull(other)) return play.refuse('order_failed', { thing: other });
  if (!ensureHeld(attempt, thing)) return false;
  world.move(thing, other.id);
  setSpeaker(play, other);
  return {
    // A gift that the story ignores is handed back, so that nothing is lost by offering it.
    ifUnhandled() {
      world.move(thing, PLAYER);
      return play.refuse('not_interested', { thing: other });
    },
  };
});

export const SOCIAL = {
  talk: withThing(({ play, stitchPrinted }, person) => {
    if (stitchPrinted && !person.keywords) return {};
    if (!canTalk(play, person)) return false;
    greet(play, person);
    return {};
  }),
  ask: withThing(({ play, action }, person) => {
    if (!canTalk(play, person)) return false;
    play.state.partner = person.id;
    answer(play, person, wordsIn(action));
    return {};
  }),
  bye({ play, action }) {
    const person = action.thing ?? partnerOf(play);
    if (!person) return play.refuse('not_talking');
    if (!canTalk(play, person)) return false;
    endConversation(play, person);
    return {};
  },
  say: () => noChange('said'),
  give,
  show: withBoth((attempt, _, other) =>
    other.kind === 'person' || isHandledByStory(attempt)
      ? noChange('not_interested', { thing: other })
      : attempt.play.refuse('give_to_thing'),
  ),
} satisfies Record<string, Handler>;
