import type { Entity, Thing } from './model.js';
import type { World } from './world.js';

export const showsInside = (world: World, thing: Thing) => !world.isClosed(thing) || world.is(thing, 'transparent');

/** What a place holds that is not hidden. */
export const shownIn = (world: World, place: Entity) =>
  world.contents(place).filter((thing) => !world.is(thing, 'hidden'));

function inView(world: World, place: Entity): Thing[] {
  return shownIn(world, place).flatMap((thing) =>
    showsInside(world, thing) ? [thing, ...inView(world, thing)] : [thing],
  );
}

const around = (world: World) => [...inView(world, world.room), ...inView(world, world.player), world.player];

const shines = (world: World, thing: Thing) =>
  world.is(thing, 'light') && (!world.is(thing, 'switchable') || world.is(thing, 'on'));

export const hasLamp = (world: World) => around(world).some((thing) => shines(world, thing));

export const isLit = (world: World) => !world.is(world.room, 'dark') || hasLamp(world);

/** What the player can name. In the dark, that is what they carry and any lamp that they have put down or out. */
export function inScope(world: World): Thing[] {
  if (isLit(world)) return around(world);
  const lamps = inView(world, world.room).filter((thing) => world.is(thing, 'light') && world.is(thing, 'seen'));
  return [...lamps, ...inView(world, world.player), world.player];
}

/** The closed container that keeps the player's hands from something that they can see. */
export const barrierTo = (world: World, thing: Thing) =>
  world.holdersOf(thing).findLast((holder) => world.isClosed(holder));

export const peopleIn = (scope: readonly Thing[]) => scope.filter(({ kind }) => kind === 'person');
