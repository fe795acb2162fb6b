import { listable } from '../describe.js';
import { NOWHERE, PLAYER, type Thing } from '../model.js';
import { MAX_DEPTH } from '../read/places.js';
import { type Attempt, done, type Handler, isTakenUp, nothing, type Result, withBoth, withThing } from './action.js';

/** Gets a thing into the player's hands, off their back if need be. */
export function inHand(attempt: Attempt, thing: Thing): boolean {
  const { world } = attempt.play;
  if (world.is(thing, 'worn') && world.holds(thing))
    return attempt.first({ verb: 'take_off', thing }, 'first_taking_off');
  if (world.holds(thing)) return true;
  if (!world.isPortable(thing)) return take(attempt, thing) !== false;
  return attempt.first({ verb: 'take', thing }, 'first_taking') && world.holds(thing);
}

function take({ play, action }: Attempt, thing: Thing): Result {
  const { world } = play;
  if (thing.kind !== 'thing') return play.refuse(thing.kind === 'player' ? 'take_self' : 'take_person', { thing });
  if (world.holds(thing)) return play.refuse('already_held', { thing });
  const holders = world.holdersOf(thing);
  if (action.verb === 'take' && action.other && !holders.includes(action.other))
    return play.refuse('not_in_that', { thing });
  const owner = holders.find(({ kind }) => kind === 'person');
  if (owner) return play.refuse('belongs', { thing, other: owner, plural: owner.flags.has('plural') });
  if (world.isBlock(thing))
    return play.refuse('too_heavy', { thing, words: world.is(thing, 'pushable') ? 'push' : 'pull' });
  if (!world.isPortable(thing)) return play.refuse(world.is(thing, 'scenery') ? 'scenery' : 'fixed', { thing });
  if (play.state.seat === thing.id) play.state.seat = undefined;
  world.move(thing, PLAYER);
  return done('taken');
}

function drop(attempt: Attempt, thing: Thing): Result {
  const { play } = attempt;
  if (!play.world.carries(thing)) return play.refuse('not_held', { thing });
  if (play.world.holds(thing) && !play.world.isPortable(thing)) return play.refuse('fixed', { thing });
  if (!inHand(attempt, thing)) return false;
  play.world.move(thing, play.world.room.id);
  return done('dropped');
}

function put(attempt: Attempt, thing: Thing, other: Thing): Result {
  const kind = attempt.action.verb === 'put_in' ? 'container' : 'supporter';
  const { play } = attempt;
  const { world } = play;
  if (other.kind === 'player' && kind === 'supporter') return attempt.instead({ verb: 'wear', thing });
  if (!world.is(other, kind)) {
    if (kind === 'container' && world.is(other, 'supporter')) return attempt.instead({ verb: 'put_on', thing, other });
    return !attempt.spoke && play.refuse(kind === 'container' ? 'not_container' : 'not_supporter', { thing: other });
  }
  const holders = [other, ...world.holdersOf(other)];
  if (holders.includes(thing)) return play.refuse('inside_itself');
  if (holders.length >= MAX_DEPTH) return play.refuse('not_container', { thing: other });
  if (world.holderOf(thing) === other) return play.refuse('already_there', { thing });
  if (!inHand(attempt, thing)) return false;
  const isShut = kind === 'container' && world.isClosed(other);
  if (isShut && !attempt.first({ verb: 'open', thing: other }, 'first_opening')) return false;
  world.move(thing, other.id);
  return done(kind === 'container' ? 'put_in' : 'put_on', { thing, other });
}

function empty(attempt: Attempt, thing: Thing): Result {
  const { play, action } = attempt;
  const { world, out } = play;
  if (thing.kind !== 'thing') return play.refuse('hands_off', { thing });
  if (!world.is(thing, 'container') && !world.is(thing, 'supporter')) return nothing('not_container', { thing });
  if (world.isClosed(thing) && !attempt.first({ verb: 'open', thing }, 'first_opening')) return false;
  const contents = listable(world, thing);
  if (contents.length === 0) return nothing('is_empty', { thing });
  for (const item of contents) {
    out.label = item.name;
    if (action.other) attempt.instead({ verb: 'put_in', thing: item, other: action.other });
    else if (inHand(attempt, item)) attempt.instead({ verb: 'drop', thing: item });
    if (play.isHeld) break;
  }
  return {};
}

function consume(attempt: Attempt, thing: Thing): Result {
  const flag = attempt.action.verb === 'eat' ? 'edible' : 'drinkable';
  const { play } = attempt;
  const { world } = play;
  if (thing.kind === 'person') return play.refuse('hands_off', { thing });
  if (!world.is(thing, flag)) {
    const inside = world.isClosed(thing) ? undefined : listable(world, thing).find((item) => world.is(item, flag));
    if (inside && flag === 'drinkable') return attempt.instead({ verb: 'drink', thing: inside });
    return !attempt.spoke && play.refuse(flag === 'edible' ? 'not_edible' : 'not_drinkable', { thing });
  }
  // A spring or a feast is not used up.
  if (!world.isPortable(thing)) return done(flag === 'edible' ? 'nibbled' : 'sipped', { thing });
  if (!inHand(attempt, thing)) return false;
  world.move(thing, NOWHERE);
  return done(flag === 'edible' ? 'eaten' : 'drunk', { thing });
}

export const HANDLING = {
  take: withThing(take),
  drop: withThing(drop),
  put_in: withBoth(put),
  put_on: withBoth(put),
  empty: withThing(empty),
  throw: withThing((attempt, thing) => {
    const { other } = attempt.action;
    if (!inHand(attempt, thing)) return false;
    if (isTakenUp(attempt)) return nothing('nothing_happens');
    if (other && attempt.play.world.is(other, 'container')) return attempt.instead({ verb: 'put_in', thing, other });
    return other ? nothing('thrown_at', { thing, other }) : attempt.instead({ verb: 'drop', thing });
  }),
  wear: withThing((attempt, thing) => {
    const { play } = attempt;
    if (!play.world.is(thing, 'wearable')) return play.refuse('not_wearable', { thing });
    if (play.world.is(thing, 'worn') && play.world.holds(thing)) return play.refuse('already_worn', { thing });
    if (!inHand(attempt, thing)) return false;
    play.world.set(thing, 'worn', true);
    return done('worn', { thing });
  }),
  take_off: withThing(({ play }, thing) => {
    if (!play.world.is(thing, 'worn') || !play.world.holds(thing)) return play.refuse('not_worn', { thing });
    play.world.set(thing, 'worn', false);
    return done('taken_off', { thing });
  }),
  eat: withThing(consume),
  drink: withThing(consume),
} satisfies Record<string, Handler>;
