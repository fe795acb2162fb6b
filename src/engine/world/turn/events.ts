import { RunawayError } from '../../engine.js';
import { describeRoom } from '../narration/describe.js';
import type { Play } from '../play.js';
import { isLit } from '../state/scope.js';
import { recordVisible } from '../state/sightings.js';

/** The most events that may set one another off. */
const MAX_CHAIN = 100;

/** The knots that wait for an event, and the `on_` stitches of the room and of whatever is in view. */
function listenersTo(play: Play, event: string): string[] {
  const { model, world, state } = play;
  const stitch = `on_${event}`;
  const local = [world.room, ...(model.thingStitches.has(stitch) ? play.scope : [world.player])];
  const knots = (model.events.get(event) ?? []).filter(({ path, once }) => !(once && state.firedOnce.includes(path)));
  for (const { path, once } of knots) if (once) state.firedOnce.push(path);
  return [...knots.map(({ path }) => path), ...local.flatMap(({ stitches }) => stitches.get(stitch) ?? [])];
}

/** Shows the room again if the player has moved or the light has changed. */
function refreshRoom(play: Play): void {
  const { world, shown, state } = play;
  const lit = isLit(world);
  if (shown?.room !== world.room.id) {
    state.departures = [];
    state.partner = undefined;
    play.speaker = undefined;
    if (shown) play.raised.push('enter');
    describeRoom(play);
  } else if (lit && !shown.lit) describeRoom(play);
  else if (shown.lit && !lit) {
    shown.lit = false;
    play.out.say('now_dark');
  }
}

/** Runs raised events, and those that they raise, until none is left or the story ends or offers a choice. True if it printed. */
export function runPendingEvents(play: Play): boolean {
  const { state, raised, world } = play;
  let printed = false;
  for (let rounds = 0; !state.ended; ) {
    refreshRoom(play);
    if (play.shown?.room === world.room.id && state.agenda.length + raised.length === 0) break;
    if (++rounds > MAX_CHAIN) {
      const names = [...new Set([...state.agenda, ...raised])].slice(0, 3).join(', ') || world.room.id;
      throw new RunawayError(`The story went wrong: more than ${MAX_CHAIN} events set each other off (${names}).`);
    }
    for (const event of raised.splice(0)) state.agenda.push(...listenersTo(play, event));
    if (play.isSuspended) break;
    for (const path of state.agenda.splice(0)) {
      if (play.isSuspended) state.agenda.push(path);
      else printed = play.run(path).text !== '' || printed;
    }
  }
  play.eventful ||= printed;
  recordVisible(play);
  return printed;
}

/** Raises one of the engine's own events and runs its listeners. True if it printed. */
export function raiseEvent(play: Play, event: string): boolean {
  if (play.state.ended) return false;
  const listeners = listenersTo(play, event);
  play.state.agenda.push(...listeners);
  return listeners.length > 0 && runPendingEvents(play);
}
