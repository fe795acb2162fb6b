import { isComplaint } from './replies.js';

/** A word that no game knows, to learn how it answers one. */
export const NONSENSE = 'qzxvjk';

/** What a line did on a scratch copy of the game. */
export interface Trial {
  text: string;
  waiting: 'line' | 'key' | 'ended';
  changedRoom: boolean;
}

/** A game's own `go to` takes the player somewhere. Many only ask for a compass direction, and there ours serves better. */
export const hasOwnGoTo = (trial: Trial) => trial.changedRoom || trial.waiting === 'key';

/** Compares the answers to `map` and to NONSENSE. */
export function hasOwnMap(map: Trial, nonsense: Trial): boolean {
  if (map.waiting !== 'line') return true;
  const likeNonsense = nonsense.text.toLowerCase().replaceAll(NONSENSE, 'map') === map.text.toLowerCase();
  return map.text !== '' && !likeNonsense && !isComplaint(map.text);
}
