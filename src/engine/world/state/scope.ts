import type { Entity, Thing } from './model.js';
import type { World } from './world.js';

/** Closed, and not with the player riding inside. */
const isShut = (world: World, thing: Thing) => world.isClosed(thing) && thing !== world.ridden;

export const showsInside = (world: World, thing: Thing) => !isShut(world, thing) || world.is(thing, 'transparent');

/** What a place holds that is not hidden. */
export const shownIn = (world: World, place: Entity) =>
  world.contents(place).filter((thing) => !world.is(thing, 'hidden'));

function inView(world: World, place: Entity, found: Thing[] = []): Thing[] {
  for (const thing of shownIn(world, place)) {
    found.push(thing);
    if (showsInside(world, thing)) inView(world, thing, found);
  }
  return found;
}

const visibleCache = new WeakMap<World, { revision: number; things: readonly Thing[] }>();

function visibleToPlayer(world: World): readonly Thing[] {
  const { revision, room, player } = world;
  const known = visibleCache.get(world);
  if (known?.revision === revision) return known.things;
  const things = [...inView(world, room), ...inView(world, player), player];
  visibleCache.set(world, { revision, things });
  return things;
}

const givesLight = (world: World, thing: Thing) =>
  world.is(thing, 'light') && (!world.is(thing, 'switchable') || world.is(thing, 'on'));

export const hasLamp = (world: World) => visibleToPlayer(world).some((thing) => givesLight(world, thing));

export const isLit = (world: World) => !world.is(world.room, 'dark') || hasLamp(world);

/** What the player can name. In the dark, that is what they carry and any lamp in the room that they have already seen. */
export function inScope(world: World): readonly Thing[] {
  if (isLit(world)) return visibleToPlayer(world);
  const lamps = inView(world, world.room).filter((thing) => world.is(thing, 'light') && world.is(thing, 'seen'));
  return [...lamps, ...inView(world, world.player), world.player];
}

/** The closed, transparent container that keeps a visible thing out of reach. */
export const barrierTo = (world: World, thing: Thing) =>
  world.holdersOf(thing).findLast((holder) => isShut(world, holder));

export const peopleIn = (scope: readonly Thing[]) => scope.filter(({ kind }) => kind === 'person');
