import type { Language } from '../../../language/language.js';
import { commandWords, fold } from '../../../language/words.js';
import { partnerOf } from '../dialogue/conversation.js';
import type { Play } from '../play.js';
import { addressIn } from './orders.js';
import { parse } from './parse.js';
import { plainWords } from './plain.js';

/** A full stop, unless it is inside a time, or belongs to a title or an initial. */
const STOP = /(\p{L}*)(\.(?!\d\d)|(?<!\d)\.|[;!?。]+)/gu;
const FREE_TEXT_VERBS = ['ask', 'say', 'shout'];

function trimmed({ words: { polite, and } }: Language, words: string[]): string[] {
  const isMeant = (word: string) => word !== ',' && !polite.has(word) && !and.has(word);
  return words.slice(Math.max(0, words.findIndex(isMeant)), words.findLastIndex(isMeant) + 1);
}

/** The commands of a line, each as its words in their plain form. */
export function sentencesOf(play: Play, line: string): string[][] {
  const { language, model } = play;
  const { and, andThen } = language.words;
  const [[joining], [parting]] = [and, andThen];
  const marked = language
    .prepare(line)
    .replaceAll('&', ` ${joining} `)
    .replace(STOP, (whole, word: string, stop: string) =>
      stop === '.' && model.abbreviations.has(fold(word)) ? whole : `${word} ${parting} `,
    );
  const sentences: string[][] = [[]];
  for (const word of commandWords(marked)) {
    if (andThen.has(word)) sentences.push([]);
    else sentences.at(-1)?.push(word);
  }
  return sentences
    .map((words) => trimmed(language, words))
    .map((words) => (partnerOf(play)?.keywords?.exact(words) ? words : plainWords(play, words)))
    .filter((words) => words.length > 0);
}

const joinsCommands = ({ language, model: { grammar } }: Play, word: string, next: string) =>
  (word === ',' || language.words.and.has(word)) && (grammar.isVerbWord(next) || grammar.isWayWord(next));

/** Splits "take lamp and go north" into two commands, and leaves "take lamp and key" as one. */
export function firstCommand(play: Play, words: string[]): [first: string[], rest?: string[]] {
  const address = addressIn(play, words)?.words ?? [];
  for (const [at, word] of words.entries()) {
    const next = words[at + 1] ?? '';
    if (at < address.length || !joinsCommands(play, word, next)) continue;
    const [first, rest] = [trimmed(play.language, words.slice(0, at)), words.slice(at + 1)];
    if (play.scope.some((thing) => thing.words.has(next)) && parse(play, words).kind === 'command') continue;
    const reading = parse(play, first);
    const action = reading.kind === 'command' ? reading.actions[0] : undefined;
    if (FREE_TEXT_VERBS.includes(action?.verb ?? '')) break;
    if (action?.actor) return [first, [...address, ...rest]];
    if (reading.kind !== 'failure' || play.model.grammar.isVerbWord(first[0] ?? '')) return [first, rest];
  }
  return [words];
}
