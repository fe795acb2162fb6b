import { plainText } from '../turn.js';
import { clockText, DAWN, DAY, DUSK, HOUR, minutesUntil } from './clock.js';
import { announce, settle } from './events.js';
import { movePeople } from './people.js';
import type { Play } from './play.js';

/** Ink steps that each turn of a long wait may spend, beyond the line's own budget. */
const STEPS_PER_TURN = 1000;
/** How a long wait is divided in a story whose turns take no time. */
const USUAL_MINUTES = 5;
const HOURS = Array.from({ length: DAY / HOUR }, (_, hour) => hour * HOUR);

/** The times of day that something may happen at, from just after `from` until `minutes` later, in order. */
function timesPassed({ model }: Play, from: number, minutes: number): number[] {
  const passed = [...new Set([...HOURS, ...model.alarms])].filter((time) => minutesUntil(from, time) <= minutes);
  return passed.sort((a, b) => minutesUntil(from, a) - minutesUntil(from, b));
}

function strike(play: Play, time: number): void {
  const { world, out } = play;
  announce(play, clockText(time));
  if (time % HOUR === 0) announce(play, 'hour');
  if (time !== DUSK && time !== DAWN) return;
  const told = announce(play, time === DUSK ? 'dusk' : 'dawn');
  if (!told && !play.isHeld && world.is(world.room, 'outdoors')) out.note(time === DUSK ? 'night_falls' : 'day_breaks');
}

function tick(play: Play, minutes: number, isNews: (what: string) => boolean, isAwake: boolean): void {
  const { state, out } = play;
  const start = state.time;
  out.endParagraph();
  for (const time of timesPassed(play, start, minutes)) {
    // Each event sees the clock at its own time.
    state.time = start + minutesUntil(start, time);
    strike(play, time);
  }
  state.time = start + minutes;
  if (!state.ended) movePeople(play, (move) => isAwake && isNews(move));
  const due = state.timers.filter(([turn]) => turn <= state.turn);
  state.timers = state.timers.filter(([turn]) => turn > state.turn);
  for (const [, event] of due) announce(play, event);
  const before = out.blocks.length;
  if (announce(play, 'turn') && !play.isHeld && !isNews(plainText(out.blocks.slice(before))))
    out.blocks.length = before;
  state.turn++;
  play.runner.countTurn();
}

/** Lets one turn's time pass, or as soon as the choice on offer is made. */
export function passTurn(play: Play): void {
  const offer = play.state.offers.at(-1);
  play.idle = false;
  if (offer) offer.owesTurn = true;
  else if (!play.state.ended) tick(play, play.model.minutesPerTurn, () => true, true);
  settle(play);
}

/**
 * Lets many turns pass. What happens every turn is told once, not each time. False if it was cut short: by an ending,
 * a choice, or the player being moved.
 */
export function passMinutes(play: Play, minutes: number, isAwake: boolean): boolean {
  const { state, world, model } = play;
  const { room } = world;
  const until = state.time + minutes;
  const told = new Set<string>();
  const isNews = (what: string) => told.size < told.add(what).size;
  play.idle = false;
  while (state.time < until && !play.isHeld && world.room === room) {
    play.runner.refund(STEPS_PER_TURN);
    tick(play, Math.min(model.minutesPerTurn || USUAL_MINUTES, until - state.time), isNews, isAwake);
  }
  return !play.isHeld && world.room === room;
}
