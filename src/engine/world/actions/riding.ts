// Which vehicle a journey uses, and getting in and out of it on the way.
import type { Play } from '../play.js';
import type { Room, Thing } from '../state/model.js';
import type { Attempt } from './action.js';

const canEnter = (vehicle: Thing, room: Room) =>
  (room.needs.length === 0 || room.needs.includes(vehicle)) && vehicle.range?.has(room) !== false;

/** The vehicle that would take the player there: the one `named`, the one that they are in, or one at hand that the room needs. */
export function vehicleFor({ world, scope }: Play, to: Room, named?: Thing): Thing | undefined {
  const atHand = to.needs.filter((vehicle) => scope.includes(vehicle));
  const candidates = named && world.is(named, 'vehicle') ? [named] : [world.ridden, ...atHand];
  return candidates.find((vehicle) => vehicle && canEnter(vehicle, to));
}

/** The vehicle that the player cannot leave, since the room needs one. */
export const confinedTo = ({ world }: Play) => (world.room.needs.length > 0 ? world.ridden : undefined);

/** Boards or leaves whatever the journey calls for. False if it cannot be made. */
export function readyToTravel(attempt: Attempt, to: Room): boolean {
  const { play, action } = attempt;
  const { world } = play;
  const vehicle = vehicleFor(play, to, action.thing);
  if (vehicle) {
    if (vehicle === world.ridden) return true;
    return attempt.implicitly({ verb: 'enter', thing: vehicle }, 'first_boarding') && vehicle === world.ridden;
  }
  const unfit = action.thing && world.is(action.thing, 'vehicle') ? action.thing : confinedTo(play);
  if (unfit) return play.refuse('out_of_range', { thing: unfit });
  if (to.needs.length > 0) return play.refuse('needs_vehicle', { thing: to.needs[0] });
  for (const seat of new Set([world.seat, world.ridden])) {
    if (seat && !attempt.implicitly({ verb: 'exit', thing: seat }, 'first_getting_up')) return false;
  }
  return true;
}
