// The words that are meant for the bot. Each engine decides only whether its story has a use of its own for them.

import { english } from '../language/en/index.js';
import type { RequestWords } from '../language/input.js';
import type { Language } from '../language/language.js';
import { fold } from '../language/words.js';
import type { BotRequest } from './turn.js';

const ONE_WORD = ['undo', 'restart', 'save', 'restore', 'map', 'quit'] as const;
const ROUTE = /^go ?to (.+)$/i;
const JOURNAL = /^(?:journal|goals)(?: (?:page )?(\d{1,4}))?[.!]?$/i;
const NAMED_SAVE = /^(save|restore) (?:(?:as|from) (.+)|"(.+)"|([^\s.]+))$/i;

const withoutStop = (line: string) => line.replace(/[.!]$/, '');

/** The line with a language's own words for a request put into English. A save's name stays as it was typed. */
export function withEnglishRequest({ requests }: Language, line: string): string {
  if (requests === english.requests) return line;
  const typed = withoutStop(line).split(' ');
  /** Takes the words for one of `names` off the start of `typed`. */
  const take = (...names: (keyof RequestWords)[]) => {
    const phrases = names.flatMap((name) => requests[name].map((words) => ({ name, parts: fold(words).split(' ') })));
    const fitting = phrases.filter(({ parts }) => parts.every((part, at) => part === fold(typed[at] ?? '')));
    const [longest] = fitting.sort((a, b) => b.parts.length - a.parts.length);
    typed.splice(0, longest?.parts.length ?? 0);
    return longest?.name;
  };
  const request = take(...ONE_WORD, 'journal');
  return request ? [request, take('page', 'as', 'game'), ...typed].filter(Boolean).join(' ') : line;
}

/**
 * The requests that any story can be asked. Only a whole line counts, so `map the cave` reaches the story. `wanted`
 * leaves out those that the story answers itself.
 */
export function readRequest(line: string, wanted: readonly BotRequest['kind'][]): BotRequest | undefined {
  const words = withoutStop(line);
  const kind = ONE_WORD.find((word) => word === words.toLowerCase());
  const place = ROUTE.exec(words)?.[1];
  const request: BotRequest | undefined = place ? { kind: 'route', place } : kind && { kind };
  return request && wanted.includes(request.kind) ? request : undefined;
}

/** Every request but a route, for a story whose parser is ours. `isThing` keeps "save cat" for a story with a cat. */
export function readFullRequest(line: string, isThing: (word: string) => boolean): BotRequest | undefined {
  const journal = JOURNAL.exec(line);
  if (journal) return { kind: 'journal', page: Number(journal[1] ?? 1) };
  const [, verb, named, quoted, bare] = NAMED_SAVE.exec(line) ?? [];
  if (!verb || (bare !== undefined && isThing(bare))) return readRequest(line, ONE_WORD);
  const name = named ?? quoted ?? bare;
  return {
    kind: verb.toLowerCase() === 'save' ? 'save' : 'restore',
    name: name?.toLowerCase() === 'game' ? undefined : name,
  };
}

/** Whether the whole line is worded as a request. Only playing it shows whether the story takes it for its own. */
export const readsAsRequest = (line: string, language = english): boolean =>
  readFullRequest(withEnglishRequest(language, withoutStop(line)), () => false) !== undefined;
