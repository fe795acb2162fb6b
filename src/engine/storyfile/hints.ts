import { notice } from '../turn.js';
import { NONSENSE } from './assist/scratch.js';
import type { CommandResult, LoadedGame } from './loaded-game.js';
import { isRefusal } from './vocabulary/trials.js';

/** What stories call their hints, and then where they keep advice. */
const WORDS = ['hint', 'hints', 'clue', 'help'];
const NO_HINTS = 'This story has no hints. Try examining whatever it mentions, and any way not yet tried on the map.';

export const asksForHint = (line: string) => /^hints?$/i.test(line);

/** Plays the story's own word for hints, or says that it has none, leaving the game as it was. */
export function playHint(game: LoadedGame, line: string): CommandResult {
  const words = new Set([line.toLowerCase(), ...WORDS.filter((word) => game.interpreter.mayKnowWord(word))]);
  const [nonsense] = game.tryEach([NONSENSE]);
  const isAnswered = (word: string, { text, waiting }: CommandResult) =>
    waiting !== 'line' || (!isRefusal(text) && text !== nonsense?.text.replaceAll(NONSENSE, word));
  for (const word of words) {
    const result = game.sendIf(word, (reply) => isAnswered(word, reply));
    if (result) return result;
  }
  const unchanged = { moved: false, changed: false, eventful: false, stopped: false, idle: true };
  return { ...unchanged, blocks: [notice(NO_HINTS)], observations: [], text: '', waiting: 'line' };
}
