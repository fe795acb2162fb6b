import { plainText } from '../../turn.js';
import type { Play } from '../play.js';
import { clockText, DAWN, DUSK, HOUR, minutesUntil } from '../state/clock.js';
import { raiseEvent, runPendingEvents } from './events.js';
import { movePeople } from './people.js';

/** Ink steps that each turn of a long wait may spend, beyond the line's own budget. */
const STEPS_PER_TURN = 1000;
/** How a long wait is divided in a story whose turns take no time. */
const DEFAULT_TICK_MINUTES = 5;

/** The times of day that something may happen at, from just after `from` until `minutes` later, in order. */
function timesPassed({ model }: Play, from: number, minutes: number): number[] {
  const passed = model.eventTimes.filter((time) => minutesUntil(from, time) <= minutes);
  return passed.sort((a, b) => minutesUntil(from, a) - minutesUntil(from, b));
}

function raiseClockEvents(play: Play, time: number): void {
  const { world, out } = play;
  raiseEvent(play, clockText(time));
  if (time % HOUR === 0) raiseEvent(play, 'hour');
  if (time !== DUSK && time !== DAWN) return;
  const printed = raiseEvent(play, time === DUSK ? 'dusk' : 'dawn');
  if (!printed && !play.isSuspended && world.is(world.room, 'outdoors'))
    out.note(time === DUSK ? 'night_falls' : 'day_breaks');
}

function tick(play: Play, minutes: number, isFirstTime: (what: string) => boolean, isAwake: boolean): void {
  const { state, out } = play;
  const start = state.time;
  out.endParagraph();
  for (const time of timesPassed(play, start, minutes)) {
    // Each event sees the clock at its own time.
    state.time = start + minutesUntil(start, time);
    raiseClockEvents(play, time);
  }
  state.time = start + minutes;
  if (!state.ended) movePeople(play, (move) => isAwake && isFirstTime(move));
  const due = state.timers.filter(([turn]) => turn <= state.turn);
  state.timers = state.timers.filter(([turn]) => turn > state.turn);
  for (const [, event] of due) raiseEvent(play, event);
  const before = out.blocks.length;
  if (raiseEvent(play, 'turn') && !play.isSuspended && !isFirstTime(plainText(out.blocks.slice(before))))
    out.blocks.length = before;
  state.turn++;
  play.runner.countTurn();
}

/** Lets one turn's time pass. If a choice is on offer, that waits until the choice is made. */
export function passTurn(play: Play): void {
  const offer = play.state.offers.at(-1);
  play.idle = false;
  if (offer) offer.owesTurn = true;
  else if (!play.state.ended) tick(play, play.model.minutesPerTurn, () => true, true);
  runPendingEvents(play);
}

/**
 * Lets many turns pass. Text that repeats each turn is printed once. False if it was cut short: by an ending,
 * a choice, or the player being moved.
 */
export function passMinutes(play: Play, minutes: number, isAwake: boolean, isOver = () => false): boolean {
  const { state, world, model } = play;
  const { room } = world;
  const until = state.time + minutes;
  const reported = new Set<string>();
  const isFirstTime = (what: string) => reported.size < reported.add(what).size;
  play.idle = false;
  while (state.time < until && !play.isSuspended && world.room === room && !isOver()) {
    play.runner.refund(STEPS_PER_TURN);
    tick(play, Math.min(model.minutesPerTurn || DEFAULT_TICK_MINUTES, until - state.time), isFirstTime, isAwake);
  }
  return !play.isSuspended && world.room === room;
}
