import { listable } from '../narration/describe.js';
import type { Play } from '../play.js';
import { MAX_DEPTH } from '../read/places.js';
import { NOWHERE, PLAYER, type Thing } from '../state/model.js';
import {
  type Attempt,
  done,
  ensureOpen,
  type Handler,
  isHandledByStory,
  noChange,
  type Result,
  withBoth,
  withThing,
} from './action.js';
import { confinedTo } from './riding.js';

/** Takes a thing, or takes it off, as an implicit action. False if the player does not end up holding it. */
export function ensureHeld(attempt: Attempt, thing: Thing): boolean {
  const { world } = attempt.play;
  if (world.is(thing, 'worn') && world.holds(thing))
    return attempt.implicitly({ verb: 'take_off', thing }, 'first_taking_off');
  if (world.holds(thing)) return true;
  if (!world.isPortable(thing)) return take(attempt, thing) !== false;
  return attempt.implicitly({ verb: 'take', thing }, 'first_taking') && world.holds(thing);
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
    return play.refuse('too_heavy', {
      thing,
      words: play.language.phrases[world.is(thing, 'pushable') ? 'push' : 'pull'],
    });
  if (!world.isPortable(thing))
    return play.refuse(['scenery', 'vehicle'].some((flag) => world.is(thing, flag)) ? 'scenery' : 'fixed', { thing });
  if (world.isFull(world.player)) return play.refuse('hands_full');
  if (play.state.seat === thing.id) play.state.seat = undefined;
  world.move(thing, PLAYER);
  return done('taken', { thing });
}

export const noRoom = (play: Play, thing: Thing) =>
  play.refuse(play.world.is(thing, 'container') ? 'no_room_in' : 'no_room_on', { thing });

function drop(attempt: Attempt, thing: Thing): Result {
  const { play } = attempt;
  if (!play.world.carries(thing)) return play.refuse('not_held', { thing });
  if (play.world.holds(thing) && !play.world.isPortable(thing)) return play.refuse('fixed', { thing });
  const { ridden, room } = play.world;
  const vehicle = ridden && play.world.is(ridden, 'container') ? ridden : confinedTo(play);
  if (vehicle && play.world.isFull(vehicle)) return noRoom(play, vehicle);
  if (!ensureHeld(attempt, thing)) return false;
  play.world.move(thing, (vehicle ?? room).id);
  return done('dropped', { thing });
}

function put(attempt: Attempt, thing: Thing, other: Thing): Result {
  const kind = attempt.action.verb === 'put_in' ? 'container' : 'supporter';
  const { play } = attempt;
  const { world } = play;
  if (other.kind === 'player' && kind === 'supporter') return attempt.instead({ verb: 'wear', thing });
  if (!world.is(other, kind)) {
    if (kind === 'container' && world.is(other, 'supporter')) return attempt.instead({ verb: 'put_on', thing, other });
    return (
      !attempt.stitchPrinted && play.refuse(kind === 'container' ? 'not_container' : 'not_supporter', { thing: other })
    );
  }
  const holders = [other, ...world.holdersOf(other)];
  if (holders.includes(thing)) return play.refuse('inside_itself');
  if (holders.length >= MAX_DEPTH) return play.refuse('not_container', { thing: other });
  if (world.holderOf(thing) === other) return play.refuse('already_there', { thing });
  if (world.isFull(other)) return noRoom(play, other);
  if (!ensureHeld(attempt, thing)) return false;
  if (kind === 'container' && !ensureOpen(attempt, other)) return false;
  world.move(thing, other.id);
  return done(kind === 'container' ? 'put_in' : 'put_on', { thing, other });
}

function empty(attempt: Attempt, thing: Thing): Result {
  const { play, action } = attempt;
  const { world, out } = play;
  if (thing.kind !== 'thing') return play.refuse('hands_off', { thing });
  if (!world.is(thing, 'container') && !world.is(thing, 'supporter')) return noChange('not_container', { thing });
  if (!ensureOpen(attempt, thing)) return false;
  const contents = listable(world, thing);
  if (contents.length === 0) return noChange('is_empty', { thing });
  for (const item of contents) {
    out.label = item.name;
    out.countedLabel = undefined;
    if (action.other) attempt.instead({ verb: 'put_in', thing: item, other: action.other });
    else if (ensureHeld(attempt, item)) attempt.instead({ verb: 'drop', thing: item });
    if (play.isSuspended) break;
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
    return !attempt.stitchPrinted && play.refuse(flag === 'edible' ? 'not_edible' : 'not_drinkable', { thing });
  }
  // Something that cannot be carried, such as a spring, is not used up.
  if (!world.isPortable(thing)) return done(flag === 'edible' ? 'nibbled' : 'sipped', { thing });
  if (!ensureHeld(attempt, thing)) return false;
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
    if (!ensureHeld(attempt, thing)) return false;
    if (isHandledByStory(attempt)) return noChange('nothing_happens');
    if (other && attempt.play.world.is(other, 'container')) return attempt.instead({ verb: 'put_in', thing, other });
    return other ? noChange('thrown_at', { thing, other }) : attempt.instead({ verb: 'drop', thing });
  }),
  wear: withThing((attempt, thing) => {
    const { play } = attempt;
    if (!play.world.is(thing, 'wearable')) return play.refuse('not_wearable', { thing });
    if (play.world.is(thing, 'worn') && play.world.holds(thing)) return play.refuse('already_worn', { thing });
    if (!ensureHeld(attempt, thing)) return false;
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
