// Timed input. Chat has no real time: a pause passes at once, and any other timer stands still until it is asked to run.
import { RunawayError } from '../../engine.js';
import type { ZMachine } from './machine.js';

/** In tenths of a second, as timers count. A wait that ends sooner is a pause, since nobody could answer in it. */
const LEAST_WAIT = 30;
/** Pauses that add up to more in one turn are a game played in real time. */
const MAX_PAUSES = 600;
const MAX_TICKS = 1000;
/** A last line that wants an answer, however little time it gives. */
const ASKS = /[?:>] *$|\b(?:press|hit|type)\b/i;

/** Lets pauses and animations pass. If they lead to no prompt that waits for the players, none of it has happened. */
export function passPauses(machine: ZMachine): void {
  if (!mayBePause(machine)) return;
  let goBack = machine.checkpoint();
  try {
    for (let passed = 0; passed <= MAX_PAUSES; ) {
      const before = machine.checkpoint();
      const length = runOut(machine);
      if (length === undefined) {
        goBack = before;
        break;
      }
      if (!mayBePause(machine)) return;
      passed += length;
    }
  } catch (error) {
    if (!(error instanceof RunawayError)) throw error;
  }
  goBack();
}

const mayBePause = ({ timer, windows }: ZMachine) =>
  timer !== undefined && timer.tenths < LEAST_WAIT && !ASKS.test(windows.lastLine);

/** How long the waiting input took to time out. Undefined if it lasts longer than a pause. */
function runOut(machine: ZMachine): number | undefined {
  const tenths = machine.timer?.tenths ?? LEAST_WAIT;
  for (let passed = tenths; passed < LEAST_WAIT; passed += tenths) if (machine.tick()) return passed;
  return undefined;
}

/** Runs the timer until the story has something to say, or stops waiting. */
export function passTime(machine: ZMachine): void {
  const { printed } = machine.windows;
  for (let ticks = 0; ticks < MAX_TICKS && machine.windows.printed === printed; ticks++) if (machine.tick()) return;
}
