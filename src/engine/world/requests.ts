import { readRequest } from '../requests.js';
import type { Request } from '../turn.js';
import { partnerOf } from './dialogue/conversation.js';
import type { Play } from './play.js';
import { wordsOf } from './words.js';

const JOURNAL = /^(?:journal|goals)(?: (?:page )?(\d{1,4}))?[.!]?$/i;
const NAMED_SAVE = /^(save|restore) (?:(?:as|from) (.+)|"(.+)"|([^\s.]+))$/i;

/** What a line asks of the session. A person's keyword, and "save cat" with a cat at hand, are the story's. */
export function requestIn(play: Play, line: string): Request | undefined {
  if (!play.isHeld && partnerOf(play)?.keywords?.exact(wordsOf(line))) return undefined;
  const journal = JOURNAL.exec(line);
  if (journal) return { kind: 'journal', page: Number(journal[1] ?? 1) };
  const [, verb = '', named, quoted, bare] = NAMED_SAVE.exec(line) ?? [];
  const isObject = wordsOf(bare ?? '').some((word) => play.scope.some(({ words }) => words.has(word)));
  if (!verb || isObject) return readRequest(line, ['undo', 'restart', 'save', 'restore', 'map', 'quit']);
  const name = named ?? quoted ?? bare;
  return {
    kind: verb.toLowerCase() === 'save' ? 'save' : 'restore',
    name: name?.toLowerCase() === 'game' ? undefined : name,
  };
}
