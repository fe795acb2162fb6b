import type { PassageContext, Play } from '../play.js';
import { type Entity, PLAYER, type Room } from '../state/model.js';
import { barrierTo } from '../state/scope.js';
import type { InterruptedAction } from '../state/state.js';
import type { Action, Attempt, Result, Success } from './action.js';
import { handlerOf, takesNoTime } from './handlers.js';
import { ensureHeld } from './handling.js';
import { obey, obeys } from './orders.js';
import { vehicleFor } from './riding.js';

/** Verbs that need the thing in hand before their stitches run, so that they cannot bypass a `before_take` stitch. */
const NEEDS_HOLDING = ['give', 'show', 'put_in', 'put_on', 'throw'];
/** Verbs that work on a thing inside a closed, transparent container. */
const NEEDS_NO_TOUCH = [
  'examine',
  'read',
  'search',
  'look_under',
  'look_behind',
  'listen',
  'talk',
  'ask',
  'bye',
  'show',
  'say',
];

/** The entities whose stitches react to an action, in order. For `go`, that includes the exit's door and the vehicle. */
function reactingEntities(play: Play, room: Room, { verb, thing, other, way, actor }: Action): Entity[] {
  const { world } = play;
  if (actor && !obeys(actor, verb)) return [actor];
  const exit = verb === 'go' ? world.exits(room).find(({ by }) => by === way) : undefined;
  const vehicle = exit && !actor ? vehicleFor(play, exit.to, thing) : undefined;
  const first = actor ? [actor, room] : [room, world.player];
  return [...new Set([...first, exit?.door, vehicle, thing, other])].filter((entity) => entity !== undefined);
}

const ORDER_STITCHES = { before: 'order', after: 'obeyed' };

function reactions(
  { model }: Play,
  entities: Entity[],
  when: 'before' | 'after',
  action: Action,
): [path: string, context: PassageContext][] {
  const { verb, thing, other, way = '', text, actor, isImplied } = action;
  const facts = { verb, noun: thing?.id, second: other?.id, actor: actor?.id ?? PLAYER, typed: text };
  const isAboutWords = text !== undefined && (isImplied || model.grammar.ownVerbs.has(verb));
  const names = takesNoTime(verb) ? [verb] : ['any', verb];
  return entities.flatMap((entity) => {
    const counterpart = entity === thing ? other : thing;
    const context = { other: isAboutWords ? text : (counterpart?.id ?? text ?? ''), way, facts };
    return names.flatMap((name): [string, PassageContext][] => {
      const path = entity.stitches.get(`${actor ? ORDER_STITCHES[when] : when}_${name}`);
      return path ? [[path, context]] : [];
    });
  });
}

/** An order is speech first, so whatever would stop the player from speaking stops it. */
function reactionsBefore(play: Play, entities: Entity[], action: Action): [string, PassageContext][] {
  const { actor, said, word } = action;
  const own = reactions(play, entities, 'before', action);
  if (!actor || said === undefined) return own;
  const speech = { verb: 'ask', word, thing: actor, text: said };
  return [...reactions(play, reactingEntities(play, play.world.room, speech), 'before', speech), ...own];
}

const toInterrupted = ({ thing, other, actor, ...rest }: Action, stage: number): InterruptedAction => ({
  ...rest,
  thing: thing?.id,
  other: other?.id,
  actor: actor?.id,
  stage,
});

function attemptOf(play: Play, action: Action): Attempt {
  return {
    play,
    action,
    stitchPrinted: false,
    implicitly(step, announcement) {
      const { room } = play.world;
      play.out.say(announcement, step);
      return (
        perform(play, { ...step, word: step.verb }, { isQuiet: true }) && !play.isSuspended && play.world.room === room
      );
    },
    instead: (other) => perform(play, { ...other, word: other.verb }),
  };
}

function isWithinReach(attempt: Attempt): boolean {
  const { play, action } = attempt;
  if (NEEDS_NO_TOUCH.includes(action.verb)) return true;
  return [action.thing, action.other].every((object) => {
    const barrier = object && barrierTo(play.world, object);
    return !barrier || play.refuse('out_of_reach', { thing: barrier });
  });
}

function meetsPreconditions(attempt: Attempt, entities: Entity[]): boolean {
  const { play, action } = attempt;
  const { verb, thing } = action;
  if (!isWithinReach(attempt)) return false;
  if (action.actor) return true;
  if (!thing || !NEEDS_HOLDING.includes(verb) || !play.world.isPortable(thing) || play.world.holds(thing)) return true;
  if (reactions(play, entities, 'before', action).length === 0) return true;
  if (verb === 'show' && play.world.holdersOf(thing).some(({ kind }) => kind === 'person')) return true;
  return play.world.holderOf(thing) === action.other || ensureHeld(attempt, thing);
}

/** Runs the `before_` stitches from `stage` on. False if one stops the action, or moves the player away from it. */
function runBeforeStitches(attempt: Attempt, entities: Entity[], stage: number): boolean {
  const { play, action } = attempt;
  const { room } = play.world;
  for (const [index, [path, context]] of reactionsBefore(play, entities, action).entries()) {
    if (index < stage) continue;
    const { text, stopped } = play.run(path, { ...context, action: toInterrupted(action, index + 1) });
    attempt.stitchPrinted ||= text !== '';
    if (stopped || play.isSuspended || play.world.room !== room) return false;
  }
  return true;
}

function runAfterStitches(attempt: Attempt, entities: Entity[], success: Success, isQuiet: boolean): Result {
  const { play, action } = attempt;
  const { effectCount } = play;
  const { ridden } = play.world;
  let replaced = false;
  let isNews = attempt.stitchPrinted;
  // The objects' stitches run first, then the player's, then the room's.
  const inOrder = [...entities.slice(2), ...entities.slice(0, 2).reverse()];
  for (const [path, context] of reactions(play, inOrder, 'after', action)) {
    if (play.state.ended) break;
    const { text, offered } = play.run(path, context);
    replaced ||= text !== '' || offered;
    // What a vehicle says of every move does not stop a `go to`.
    isNews ||= offered || (text !== '' && path !== ridden?.stitches.get('after_go'));
  }
  if (action.verb === 'go') play.eventful ||= isNews;
  if (replaced) return success;
  if (success.ifUnhandled && play.effectCount === effectCount && !attempt.stitchPrinted)
    return success.ifUnhandled() && success;
  if (success.reply && !isQuiet && !(success.changedNothing && attempt.stitchPrinted)) play.out.say(...success.reply);
  return success;
}

/** Tries an action, with its stitches. One that resumes after a choice begins at `stage`. */
export function perform(play: Play, action: Action, { isQuiet = false, stage = 0 } = {}): Result {
  const attempt = attemptOf(play, action);
  attempt.stitchPrinted = stage > 0;
  const entities = reactingEntities(play, play.world.room, action);
  if (!meetsPreconditions(attempt, entities) || !runBeforeStitches(attempt, entities, stage)) return false;
  const success = action.actor ? obey(attempt, action.actor) : handlerOf(action.verb)(attempt);
  const result = success && runAfterStitches(attempt, entities, success, isQuiet);
  return result && { tookTime: result.tookTime, eventAfterTurn: result.eventAfterTurn };
}
