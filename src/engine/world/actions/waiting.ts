import { clockText, DAWN, DAY, HOUR, isNight, minutesUntil } from '../state/clock.js';
import { passMinutes } from '../turn/time.js';
import { done, type Handler } from './action.js';

const DAYTIME_SLEEP = HOUR;

/** By now the parser has turned the time that was typed into a number of minutes. */
export const WAITING = {
  wait({ play, action }) {
    if (!action.text) return done('waited');
    if (Number(action.text) > DAY) return play.refuse('too_long');
    if (!passMinutes(play, Number(action.text), true)) return { tookTime: true };
    return { ...done('waited_until', { words: clockText(play.state.time) }), tookTime: true };
  },
  sleep({ play, action }) {
    const { world, state } = play;
    const bed = action.thing ?? [...play.scope, world.room].find((near) => world.is(near, 'bed'));
    if (!bed) return play.refuse('no_bed');
    if (!world.is(bed, 'bed')) return play.refuse('not_a_bed', { thing: action.thing });
    const minutes = Number(action.text ?? (isNight(state.time) ? minutesUntil(state.time, DAWN) : DAYTIME_SLEEP));
    if (minutes > DAY) return play.refuse('too_long');
    state.partner = undefined;
    play.out.say('fall_asleep');
    if (!passMinutes(play, minutes, false)) return { tookTime: true };
    return { ...done('woke', { words: clockText(state.time) }), tookTime: true };
  },
} satisfies Record<string, Handler>;
