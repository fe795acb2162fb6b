import type { Play } from '../play.js';
import { clockText, DAWN, DAY, HOUR, isNight, minutesUntil } from '../state/clock.js';
import type { Thing } from '../state/model.js';
import { passMinutes } from '../turn/time.js';
import { done, type Handler, type Result } from './action.js';

const DAYTIME_SLEEP = HOUR;

/** Someone whose routine never stops here may still pass by, so they are given an hour. */
function waitFor(play: Play, person: Thing): Result {
  const { world, state } = play;
  const isHere = () => play.scope.includes(person);
  if (isHere()) return play.refuse('right_here', { thing: person });
  const stops = [...(person.patrol ?? []), ...(person.schedule ?? []).map(({ place }) => place)];
  if (!passMinutes(play, stops.includes(world.room.id) ? DAY : HOUR, true, isHere)) return { tookTime: true };
  return {
    ...done(isHere() ? 'time' : 'waited_in_vain', { thing: person, words: clockText(state.time) }),
    tookTime: true,
  };
}

/** By now the parser has turned the time that was typed into a number of minutes, or the person into a reference. */
export const WAITING = {
  wait({ play, action }) {
    if (!action.text) return done('waited');
    const person = action.text.startsWith('#') && play.world.thing(action.text.slice(1));
    if (person) return waitFor(play, person);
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
