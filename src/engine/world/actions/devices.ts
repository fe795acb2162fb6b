import { listable, listOf } from '../narration/describe.js';
import type { Thing } from '../state/model.js';
import { isLit } from '../state/scope.js';
import { FOUND_LOCKED, type World } from '../state/world.js';
import { type Attempt, done, type Handler, isHandledByStory, noChange, type Result, withThing } from './action.js';
import { ensureHeld } from './handling.js';

function carriedKey({ play }: Attempt, lock: Thing): Thing | undefined {
  const key = play.world.thing(lock.key);
  return key && play.world.carries(key) && play.scope.includes(key) ? key : undefined;
}

/** Unlocks with a carried key, or else says that the thing is locked. */
export function ensureUnlocked(attempt: Attempt, thing: Thing): boolean {
  const { play } = attempt;
  if (!play.world.is(thing, 'locked')) return true;
  play.world.set(thing, FOUND_LOCKED, true);
  const other = carriedKey(attempt, thing);
  return other
    ? attempt.implicitly({ verb: 'unlock', thing, other }, 'first_unlocking')
    : play.refuse('is_locked', { thing });
}

function open(attempt: Attempt, thing: Thing): Result {
  const { play } = attempt;
  const { world } = play;
  if (!world.opens(thing)) return !attempt.stitchPrinted && play.refuse('not_openable', { thing });
  if (!world.isClosed(thing)) return play.refuse('already_open', { thing });
  if (!ensureUnlocked(attempt, thing)) return false;
  world.set(thing, 'open', true);
  const revealed = world.is(thing, 'transparent') || !isLit(world) ? [] : listable(world, thing);
  return done(revealed.length > 0 ? 'opened_revealing' : 'opened', { thing, list: listOf(world, revealed, true) });
}

function lockOrUnlock(attempt: Attempt, thing: Thing): Result {
  const locks = attempt.action.verb === 'lock';
  const { play, action } = attempt;
  const { world } = play;
  const isLocked = world.is(thing, 'locked');
  if (!thing.key && !isLocked) return !attempt.stitchPrinted && play.refuse('no_lock', { thing });
  world.set(thing, FOUND_LOCKED, isLocked);
  if (isLocked === locks) return play.refuse(locks ? 'already_locked' : 'not_locked', { thing });
  const other = action.other ?? carriedKey(attempt, thing);
  if (!other) return play.refuse('no_key');
  if (other.id !== thing.key) return play.refuse('wrong_key', { thing: other });
  if (!ensureHeld(attempt, other)) return false;
  if (locks && !world.isClosed(thing) && !attempt.implicitly({ verb: 'close', thing }, 'first_closing')) return false;
  world.set(thing, 'locked', locks);
  world.set(thing, FOUND_LOCKED, locks);
  return done(locks ? 'locked' : 'unlocked', { thing, other });
}

function switchTo(on: boolean): Handler {
  return withThing(({ play, action, stitchPrinted }, thing) => {
    if (!play.world.is(thing, 'switchable')) return !stitchPrinted && play.refuse('not_switchable', { thing });
    if (play.world.is(thing, 'on') === on) return play.refuse(on ? 'already_on' : 'already_off', { thing });
    play.world.set(thing, 'on', on);
    const isFlame = play.language.senses.flame.has(action.word);
    if (isFlame) return done(on ? 'lit' : 'put_out', { thing });
    return done(on ? 'switched_on' : 'switched_off', { thing });
  });
}

/** The verb that `use` stands for with this thing, if there is one. */
function useOf(world: World, thing: Thing): string | undefined {
  if (thing.kind === 'person') return 'talk';
  if (world.is(thing, 'switchable')) return world.is(thing, 'on') ? 'switch_off' : 'switch_on';
  if (world.is(thing, 'door')) return 'enter';
  if (world.opens(thing)) return world.isClosed(thing) ? 'open' : 'close';
  if (world.is(thing, 'wearable')) return world.is(thing, 'worn') ? 'take_off' : 'wear';
  const uses = { edible: 'eat', drinkable: 'drink', bed: 'sleep', enterable: 'enter' };
  return Object.entries(uses).find(([flag]) => world.is(thing, flag))?.[1];
}

function useOn(attempt: Attempt, thing: Thing, other: Thing): Result {
  const { world } = attempt.play;
  if (other.kind === 'person') return attempt.instead({ verb: 'show', thing, other });
  if (world.is(other, 'locked') || other.key === thing.id) {
    return attempt.instead({ verb: world.is(other, 'locked') ? 'unlock' : 'lock', thing: other, other: thing });
  }
  if (world.is(other, 'container') || world.is(other, 'supporter'))
    return attempt.instead({ verb: 'put_in', thing, other });
  return attempt.play.refuse('use_how', { thing });
}

function use(attempt: Attempt, thing: Thing): Result {
  const { play, action } = attempt;
  if (isHandledByStory(attempt)) return noChange('nothing_happens');
  const other = action.other ?? play.scope.find((lock) => lock.key === thing.id && play.world.is(lock, 'locked'));
  if (other) return useOn(attempt, thing, other);
  const verb = useOf(play.world, thing);
  return verb ? attempt.instead({ verb, thing }) : play.refuse('use_how', { thing });
}

export const DEVICES = {
  open: withThing(open),
  close: withThing(({ play, stitchPrinted }, thing) => {
    if (!play.world.opens(thing)) return !stitchPrinted && play.refuse('not_closable', { thing });
    if (play.world.isClosed(thing)) return play.refuse('already_closed', { thing });
    play.world.set(thing, 'open', false);
    return done('closed', { thing });
  }),
  lock: withThing(lockOrUnlock),
  unlock: withThing((attempt, thing) => {
    const result = lockOrUnlock(attempt, thing);
    const opens = attempt.play.language.senses.open.has(attempt.action.word);
    if (!result || !opens || thing.stitches.has('after_unlock')) return result;
    return attempt.instead({ verb: 'open', thing });
  }),
  switch_on: switchTo(true),
  switch_off: switchTo(false),
  use: withThing(use),
} satisfies Record<string, Handler>;
