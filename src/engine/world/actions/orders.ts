// What people do when they are told to. The stitches that react to the player's own actions take no part.
import type { ReplyName } from '../../../language/language.js';
import type { Play } from '../play.js';
import { MAX_DEPTH } from '../read/places.js';
import type { Thing } from '../state/model.js';
import { FOUND_LOCKED } from '../state/world.js';
import { noteDeparture } from '../turn/people.js';
import { type Attempt, done, noChange, type Result, wordsIn } from './action.js';
import { isSeat } from './going.js';
import { noRoom } from './handling.js';

/** Undefined if it cannot be done, and there is nothing more to say of why. */
type Deed = (attempt: Attempt, actor: Thing, thing: Thing) => Result | undefined;

export const obeys = (actor: Thing, verb: string) => ['any', verb].some((name) => actor.obeys?.has(name));

const does = (reply: ReplyName, actor: Thing, other?: Thing) => done(reply, { thing: actor, other });

/** Someone who has been sent somewhere stays there, and does not go straight back to their routine. */
function stay({ world }: Play, actor: Thing): void {
  world.set(actor, 'following', false);
  world.set(actor, 'still', true);
}

function hasKey({ world }: Play, actor: Thing, lock: Thing): boolean {
  const key = world.thing(lock.key);
  return key !== undefined && world.holdersOf(key).includes(actor);
}

function open(play: Play, actor: Thing, thing: Thing): boolean {
  const { world } = play;
  if (world.is(thing, 'locked') && !hasKey(play, actor, thing)) return play.refuse('is_locked', { thing });
  world.set(thing, 'locked', false);
  world.set(thing, FOUND_LOCKED, false);
  world.set(thing, 'open', true);
  return true;
}

/** Picks it up first, as an order of its own, so that whatever guards it still does. */
function holds(attempt: Attempt, actor: Thing, thing: Thing): boolean {
  const isHeld = () => attempt.play.world.holderOf(thing) === actor;
  return isHeld() || (attempt.instead({ verb: 'take', thing, actor }) !== false && isHeld());
}

const put: Deed = (attempt, actor, thing) => {
  const { play, action } = attempt;
  const { world } = play;
  const { other } = action;
  if (!other || !world.isPortable(thing) || !(world.is(other, 'container') || world.is(other, 'supporter')))
    return undefined;
  const holders = [other, ...world.holdersOf(other)];
  if (holders.includes(thing) || holders.length >= MAX_DEPTH) return undefined;
  if (world.isClosed(other)) return play.refuse('is_closed', { thing: other });
  if (world.isFull(other)) return noRoom(play, other);
  if (!holds(attempt, actor, thing)) return false;
  world.move(thing, other.id);
  return does('obeyed', actor);
};

const lock: Deed = ({ play, action }, actor, thing) => {
  const locks = action.verb === 'lock';
  if (!hasKey(play, actor, thing) || (action.other && action.other.id !== thing.key)) return undefined;
  if (play.world.is(thing, 'locked') === locks) return play.refuse(locks ? 'already_locked' : 'not_locked', { thing });
  play.world.set(thing, 'open', false);
  for (const flag of ['locked', FOUND_LOCKED]) play.world.set(thing, flag, locks);
  return does('obeyed', actor);
};

const flip: Deed = ({ play, action }, actor, thing) => {
  const on = action.verb === 'switch_on';
  if (!play.world.is(thing, 'switchable')) return undefined;
  if (play.world.is(thing, 'on') === on) return play.refuse(on ? 'already_on' : 'already_off', { thing });
  play.world.set(thing, 'on', on);
  return does('obeyed', actor);
};

const WITH_THING: Record<string, Deed> = {
  take({ play: { world } }, actor, thing) {
    const owner = world.holdersOf(thing).find(({ kind }) => kind === 'person');
    const isFree = world.holderOf(thing) !== actor && (owner ?? actor) === actor && !world.is(thing, 'worn');
    if (!world.isPortable(thing) || !isFree || world.isFull(actor) || world.holdersOf(actor).includes(thing))
      return undefined;
    if (world.seat && [world.seat, ...world.holdersOf(world.seat)].includes(thing)) return undefined;
    world.move(thing, actor.id);
    return does('person_takes', actor, thing);
  },
  drop({ play: { world } }, actor, thing) {
    if (!world.holdersOf(thing).includes(actor) || !world.isPortable(thing)) return undefined;
    world.move(thing, world.room.needs.length > 0 ? world.placeOf(actor) : world.room.id);
    return does('person_drops', actor, thing);
  },
  give(attempt, actor, thing) {
    const { play, action } = attempt;
    const { world } = play;
    if (action.other !== world.player || !world.isPortable(thing)) return undefined;
    if (world.holds(thing)) return play.refuse('already_held', { thing });
    if (world.isFull(world.player)) return play.refuse('hands_full');
    if (!holds(attempt, actor, thing)) return false;
    world.move(thing, world.player.id);
    return does('person_gives', actor, thing);
  },
  put_in: put,
  put_on: put,
  open({ play }, actor, thing) {
    if (!play.world.opens(thing)) return undefined;
    if (!play.world.isClosed(thing)) return play.refuse('already_open', { thing });
    return open(play, actor, thing) && does('person_opens', actor, thing);
  },
  close({ play }, actor, thing) {
    if (!play.world.opens(thing)) return undefined;
    if (play.world.isClosed(thing)) return play.refuse('already_closed', { thing });
    play.world.set(thing, 'open', false);
    return does('person_closes', actor, thing);
  },
  lock,
  unlock: lock,
  switch_on: flip,
  switch_off: flip,
  enter(attempt, actor, thing) {
    const { play } = attempt;
    const { world } = play;
    const way = world.exits().find(({ door }) => door === thing)?.by;
    if (way) return attempt.instead({ verb: 'go', way, actor });
    const isCarried = [thing, ...world.holdersOf(thing)].some((holder) => holder === actor || holder === world.player);
    if (!isSeat(play, thing) || isCarried) return undefined;
    if (world.holderOf(actor) === thing) return play.refuse('already_there', { thing: actor });
    if (world.isFull(thing)) return noRoom(play, thing);
    if (world.isClosed(thing) && !open(play, actor, thing)) return false;
    world.move(actor, thing.id);
    world.set(actor, 'still', true);
    return does(world.is(thing, 'container') ? 'person_boards' : 'person_mounts', actor, thing);
  },
};

const WITHOUT_THING: Record<string, (attempt: Attempt, actor: Thing) => Result | undefined> = {
  go({ play, action }, actor) {
    const { world } = play;
    const exit = world.exits().find(({ by }) => by === action.way);
    const isRidden = world.seat === actor;
    if (!exit || exit.to.needs.length > 0 || world.room.needs.length > 0 || isRidden)
      return play.refuse('out_of_range', { thing: actor });
    if (exit.door && world.isClosed(exit.door) && !open(play, actor, exit.door)) return false;
    world.move(actor, exit.to.id);
    stay(play, actor);
    return { reply: noteDeparture(play, actor, exit) };
  },
  exit({ play: { world } }, actor) {
    const seat = world.holderOf(actor);
    if (!seat || world.room.needs.length > 0) return undefined;
    world.move(actor, world.room.id);
    return does('person_gets_out', actor, seat);
  },
  follow({ play: { world }, action }, actor) {
    const isSomeoneElse = (word: string) => world.model.nouns.get(word)?.some(({ kind }) => kind !== 'player');
    if (wordsIn(action).some(isSomeoneElse)) return undefined;
    world.set(actor, 'following', true);
    return does('person_follows', actor);
  },
  wait({ play }, actor) {
    stay(play, actor);
    return does('person_waits', actor);
  },
};

/** A verb that the engine cannot carry out for others has no effect but its stitches'. */
function leftToStory({ play, action, stitchPrinted }: Attempt, actor: Thing): Result | undefined {
  const { verb, thing, other } = action;
  const reacts = [actor, play.world.room, thing, other].some((near) => near?.stitches.has(`obeyed_${verb}`));
  return reacts || stitchPrinted || actor.obeys?.has(verb) ? noChange('obeyed', { thing: actor }) : undefined;
}

function carryOut(attempt: Attempt, actor: Thing): Result | undefined {
  const { verb, thing } = attempt.action;
  if (Object.hasOwn(WITH_THING, verb)) return thing && WITH_THING[verb]?.(attempt, actor, thing);
  return Object.hasOwn(WITHOUT_THING, verb) ? WITHOUT_THING[verb]?.(attempt, actor) : leftToStory(attempt, actor);
}

export function obey(attempt: Attempt, actor: Thing): Result {
  const { play, action, stitchPrinted } = attempt;
  if (!obeys(actor, action.verb)) return !stitchPrinted && play.refuse('order_refused', { thing: actor });
  // A stitch may have sent them off already.
  if (!play.scope.includes(actor)) return {};
  return carryOut(attempt, actor) ?? play.refuse('order_failed', { thing: actor });
}
