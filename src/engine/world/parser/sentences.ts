import type { Language } from '../../../language/language.js';
import { directionNamed } from '../../../language/phrases.js';
import { commandWords, fold } from '../../../language/words.js';
import { partnerOf } from '../dialogue/conversation.js';
import type { Play } from '../play.js';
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

/** Splits "take lamp and go north" into two commands, and leaves "take lamp and key" as one. */
export function firstCommand(play: Play, words: string[]): [first: string[], rest?: string[]] {
  for (const [at, word] of words.entries()) {
    const next = words[at + 1] ?? '';
    if (!play.language.words.and.has(word) && word !== ',') continue;
    if (!play.model.grammar.isVerbWord(next) && !directionNamed(play.language, next)) continue;
    const [first, rest] = [trimmed(play.language, words.slice(0, at)), words.slice(at + 1)];
    if (play.scope.some((thing) => thing.words.has(next)) && parse(play, words).kind === 'command') continue;
    const reading = parse(play, first);
    const isSpeech = reading.kind === 'command' && FREE_TEXT_VERBS.includes(reading.actions[0]?.verb ?? '');
    if (isSpeech) break;
    if (reading.kind !== 'failure' || play.model.grammar.isVerbWord(first[0] ?? '')) return [first, rest];
  }
  return [words];
}
