import { answer, giveFloor, greet, partnerOf, takeLeave } from '../dialogue/conversation.js';
import { PLAYER, type Thing } from '../model.js';
import type { Play } from '../play.js';
import { type Handler, isTakenUp, nothing, withBoth, withThing, wordsIn } from './action.js';
import { inHand } from './handling.js';

function canTalk(play: Play, thing: Thing): boolean {
  if (thing.kind === 'player') return play.refuse('talk_to_self');
  return thing.keywords !== undefined || play.refuse('not_a_person', { thing });
}

const give = withBoth((attempt, thing, other) => {
  const { play } = attempt;
  const { world } = play;
  if (other.kind !== 'person' && !isTakenUp(attempt)) return play.refuse('give_to_thing');
  if (![thing, other, world.room].some(({ stitches }) => stitches.has('after_give'))) {
    return !attempt.spoke ? play.refuse('not_interested', { thing: other }) : {};
  }
  if (!inHand(attempt, thing)) return false;
  world.move(thing, other.id);
  giveFloor(play, other);
  return {
    // A gift that the story ignores is handed back, so that nothing is lost by offering it.
    unanswered() {
      world.move(thing, PLAYER);
      return play.refuse('not_interested', { thing: other });
    },
  };
});

export const SOCIAL = {
  talk: withThing(({ play, spoke }, person) => {
    if (spoke && !person.keywords) return {};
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
    takeLeave(play, person);
    return {};
  },
  say: () => nothing('said'),
  give,
  show: withBoth((attempt, _, other) =>
    other.kind === 'person' || isTakenUp(attempt)
      ? nothing('not_interested', { thing: other })
      : attempt.play.refuse('give_to_thing'),
  ),
} satisfies Record<string, Handler>;
