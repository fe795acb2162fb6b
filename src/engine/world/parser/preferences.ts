import type { Entity, Thing } from '../state/model.js';
import type { World } from '../state/world.js';

type Test = (world: World, thing: Thing) => boolean;

const held: Test = (world, thing) => world.holds(thing);
const flagged =
  (flag: string): Test =>
  (world, thing) =>
    world.is(thing, flag);
const takeable: Test = (world, thing) =>
  world.isPortable(thing) && !world.holds(thing) && world.holderOf(thing)?.kind !== 'person';
const loose: Test = (world, thing) => world.holds(thing) && !world.is(thing, 'worn');
const block: Test = (world, thing) => world.isBlock(thing);

/** What each verb's first object is likely to be. */
const FIRST: Record<string, Test> = {
  take: takeable,
  drop: held,
  put_in: held,
  put_on: held,
  throw: held,
  give: held,
  show: held,
  wear: (world, thing) => world.is(thing, 'wearable') && !world.is(thing, 'worn'),
  take_off: flagged('worn'),
  eat: flagged('edible'),
  drink: flagged('drinkable'),
  open: (world, thing) => world.isClosed(thing),
  close: (world, thing) => world.opens(thing) && !world.isClosed(thing),
  unlock: (world, thing) => world.isClosed(thing),
  lock: (world, thing) => world.opens(thing),
  switch_on: (world, thing) => world.is(thing, 'switchable') && !world.is(thing, 'on'),
  switch_off: flagged('on'),
  enter: (world, thing) => ['door', 'enterable', 'bed', 'vehicle'].some((flag) => world.is(thing, flag)),
  sleep: flagged('bed'),
  push: block,
  pull: block,
};

const SECOND: Record<string, Test> = {
  unlock: held,
  lock: held,
  put_in: flagged('container'),
  put_on: flagged('supporter'),
};

export const reactsTo = ({ stitches }: Entity, verb: string): boolean =>
  stitches.has(`before_${verb}`) || stitches.has(`after_${verb}`);

export function isLikely(world: World, verb: string, isSecond: boolean, thing: Thing): boolean {
  const tests = isSecond ? SECOND : FIRST;
  if (Object.hasOwn(tests, verb)) return tests[verb]?.(world, thing) ?? false;
  return verb !== 'examine' && reactsTo(thing, verb);
}

/** Whether a thing could be what a verb is done with, in or from. It goes only by what the players can see. */
export function suitsAsSecond(world: World, verb: string, thing: Thing): boolean {
  if (verb === 'take') return world.is(thing, 'container') || world.is(thing, 'supporter');
  return (Object.hasOwn(SECOND, verb) ? SECOND[verb] : held)?.(world, thing) ?? false;
}

/** Whether "all" includes a thing. */
export function isAmongAll(world: World, verb: string, thing: Thing): boolean {
  if (thing.kind !== 'thing' || thing.isFixture || world.is(thing, 'scenery')) return false;
  if (verb === 'examine') return true;
  if (verb === 'take') return takeable(world, thing) && !world.carries(thing) && !isPacked(world, thing);
  return verb === 'wear' || verb === 'take_off' ? isLikely(world, verb, false, thing) : loose(world, thing);
}

/** Inside something that "take all" will take whole, or that is shut. */
const isPacked: Test = (world, thing) =>
  world
    .holdersOf(thing)
    .some((holder) => holder.kind === 'person' || world.isPortable(holder) || world.isClosed(holder));
