import { attempt } from './attempt.js';
import type { Interpreter } from './interpreter.js';
import { LoadedGame } from './loaded-game.js';
import { newNotes } from './notes.js';
import type { PlayerObjectGuess } from './rooms/player-object.js';

/** Gets past an opening question and out of a chair, then tries every way. */
const LINES = 'no look stand n s e w u d out in ne sw nw se'.split(' ');
/** The most keys pressed before each line, to pass title pages. */
const MAX_KEYS = 12;

/** Walks about in a scratch game to learn which object is the player, so that real games are mapped from the start. */
export function scoutForPlayer(interpreter: Interpreter): PlayerObjectGuess | undefined {
  if (!interpreter.hasObjects) return undefined;
  const game = new LoadedGame(interpreter, newNotes());
  // A real game will meet a fault found here, and report it, only if its players go the same way.
  attempt(interpreter, 1, () => {
    game.observe(interpreter.start(0));
    for (const line of LINES) {
      for (let keys = 0; game.waiting === 'key' && keys < MAX_KEYS; keys++) game.send(keys % 2 ? 'enter' : 'space');
      if (game.waiting !== 'line' || game.notes.tracking.bearings?.sure) break;
      game.send(line);
    }
  });
  return game.notes.tracking.bearings;
}
