import type { Entity, Room } from '../model.js';
import type { Cue, Play } from '../play.js';
import { barrierTo } from '../scope.js';
import type { Interrupted } from '../state.js';
import type { Action, Attempt, Result, Success } from './action.js';
import { handlerOf, takesNoTime } from './handlers.js';
import { inHand } from './handling.js';

/** Verbs that need the thing in hand before anyone reacts, so that a guard on taking it cannot be dodged. */
const HANDS_OVER = ['give', 'show', 'put_in', 'put_on', 'throw'];
/** Verbs that work through glass. */
const FROM_AFAR = ['examine', 'read', 'search', 'look_under', 'look_behind', 'listen', 'talk', 'ask', 'bye', 'show'];

/** Who reacts to an action, in order. Going through a door is done to the door. */
function witnesses({ world }: Play, room: Room, { verb, thing, other, way }: Action): Entity[] {
  const door = verb === 'go' ? world.exits(room).find(({ by }) => by === way)?.door : undefined;
  return [...new Set([room, world.player, door, thing, other])].filter((entity) => entity !== undefined);
}

function reactions(entities: Entity[], when: 'before' | 'after', action: Action): [path: string, cue: Cue][] {
  const { verb, thing, other, way = '', text } = action;
  const names = takesNoTime(verb) ? [verb] : ['any', verb];
  return entities.flatMap((entity) => {
    const counterpart = entity === thing ? other : thing;
    const cue = { other: counterpart?.id ?? text ?? '', way };
    return names.flatMap((name): [string, Cue][] => {
      const path = entity.stitches.get(`${when}_${name}`);
      return path ? [[path, cue]] : [];
    });
  });
}

const byIds = ({ thing, other, ...rest }: Action, stage: number): Interrupted => ({
  ...rest,
  thing: thing?.id,
  other: other?.id,
  stage,
});

function attemptOf(play: Play, action: Action): Attempt {
  return {
    play,
    action,
    spoke: false,
    first(step, announcement) {
      const { room } = play.world;
      play.out.say(announcement, step);
      return perform(play, { ...step, word: step.verb }, { isQuiet: true }) && !play.isHeld && play.world.room === room;
    },
    instead: (other) => perform(play, { ...other, word: other.verb }),
  };
}

function isWithinReach(attempt: Attempt): boolean {
  const { play, action } = attempt;
  if (FROM_AFAR.includes(action.verb)) return true;
  return [action.thing, action.other].every((object) => {
    const barrier = object && barrierTo(play.world, object);
    return !barrier || play.refuse('out_of_reach', { thing: barrier });
  });
}

function isPrepared(attempt: Attempt, entities: Entity[]): boolean {
  const { play, action } = attempt;
  const { verb, thing } = action;
  if (!isWithinReach(attempt)) return false;
  if (!thing || !HANDS_OVER.includes(verb) || !play.world.isPortable(thing) || play.world.holds(thing)) return true;
  if (reactions(entities, 'before', action).length === 0) return true;
  if (verb === 'show' && play.world.holdersOf(thing).some(({ kind }) => kind === 'person')) return true;
  return play.world.holderOf(thing) === action.other || inHand(attempt, thing);
}

/** Runs the `before_` stitches from `stage` on. False if one stops the action, or moves the player away from it. */
function isAllowed(attempt: Attempt, entities: Entity[], stage: number): boolean {
  const { play, action } = attempt;
  const { room } = play.world;
  for (const [index, [path, cue]] of reactions(entities, 'before', action).entries()) {
    if (index < stage) continue;
    const { text, stopped } = play.run(path, { ...cue, action: byIds(action, index + 1) });
    attempt.spoke ||= text !== '';
    if (stopped || play.isHeld || play.world.room !== room) return false;
  }
  return true;
}

function report(attempt: Attempt, entities: Entity[], success: Success, isQuiet: boolean): Result {
  const { play, action } = attempt;
  const { deeds } = play;
  let replaced = false;
  // The objects speak first, and the room last.
  const inOrder = [...entities.slice(2), ...entities.slice(0, 2).reverse()];
  for (const [path, cue] of reactions(inOrder, 'after', action)) {
    if (play.state.ended) break;
    const { text, offered } = play.run(path, cue);
    replaced ||= text !== '' || offered;
  }
  if (action.verb === 'go') play.eventful ||= replaced || attempt.spoke;
  if (replaced) return success;
  if (success.unanswered && play.deeds === deeds && !attempt.spoke) return success.unanswered() && success;
  if (success.reply && !isQuiet && !(success.isEmpty && attempt.spoke)) play.out.say(...success.reply);
  return success;
}

/** Tries an action, with its stitches. One that resumes after a choice begins at `stage`. */
export function perform(play: Play, action: Action, { isQuiet = false, stage = 0 } = {}): Result {
  const attempt = attemptOf(play, action);
  attempt.spoke = stage > 0;
  const entities = witnesses(play, play.world.room, action);
  if (!isPrepared(attempt, entities) || !isAllowed(attempt, entities, stage)) return false;
  const success = handlerOf(action.verb)(attempt);
  const result = success && report(attempt, entities, success, isQuiet);
  return result && { tookTime: result.tookTime, afterwards: result.afterwards };
}
