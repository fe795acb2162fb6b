import { wordsOf } from '../../language/words.js';
import { readFullRequest, withEnglishRequest } from '../requests.js';
import type { BotRequest } from '../turn.js';
import { partnerOf } from './dialogue/conversation.js';
import type { Play } from './play.js';

/** What a line asks of the session. A person's keyword, and "save cat" with a cat at hand, are the story's. */
export function requestIn(play: Play, line: string): BotRequest | undefined {
  if (!play.isSuspended && partnerOf(play)?.keywords?.exact(wordsOf(line))) return undefined;
  return readFullRequest(withEnglishRequest(play.language, line), (name) =>
    wordsOf(name).some((word) => play.scope.some(({ words }) => words.has(word))),
  );
}
