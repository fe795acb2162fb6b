import { commandWords, fold } from '../../../language/words.js';
import { readDirection } from '../../../map/directions.js';
import type { Play } from '../play.js';
import type { Model } from '../state/model.js';
import { parse } from './parse.js';

/** A full stop, unless it is inside a time, or belongs to a title or an initial. */
const STOP = /(\p{L}*)(\.(?!\d\d)|(?<!\d)\.|[;!?。]+)/gu;
/** Words keep no signs, so without this "wait -5 hours" would wait. */
const NEGATIVE_WAIT = /\b((?:wait|z|rest|linger|sleep|nap|doze|snooze)(?: for)?) [-−] ?(?=\d)/gi;
const IGNORED_AT_ENDS = ['please', 'pls', 'plz', 'lets', 'and', ','];
const FREE_TEXT_VERBS = ['ask', 'say', 'shout'];

function trimmed(words: string[]): string[] {
  const isMeant = (word: string) => !IGNORED_AT_ENDS.includes(word);
  return words.slice(Math.max(0, words.findIndex(isMeant)), words.findLastIndex(isMeant) + 1);
}

/** The commands of a line, each as its words. */
export function sentencesOf({ abbreviations }: Model, line: string): string[][] {
  const marked = line
    .replace(NEGATIVE_WAIT, '$1 minus ')
    .replace(/\b([ap])\.m\b\.?/gi, '$1m')
    .replace(STOP, (whole, word: string, stop: string) =>
      stop === '.' && abbreviations.has(fold(word)) ? whole : `${word} then `,
    );
  const sentences: string[][] = [[]];
  for (const word of commandWords(marked)) {
    if (word === 'then') sentences.push([]);
    else sentences.at(-1)?.push(word);
  }
  return sentences.map(trimmed).filter((words) => words.length > 0);
}

/** Splits "take lamp and go north" into two commands, and leaves "take lamp and key" as one. */
export function firstCommand(play: Play, words: string[]): [first: string[], rest?: string[]] {
  for (const [at, word] of words.entries()) {
    const next = words[at + 1] ?? '';
    if (word !== 'and' && word !== ',') continue;
    if (!play.model.grammar.isVerbWord(next) && !readDirection(next)) continue;
    const [first, rest] = [trimmed(words.slice(0, at)), words.slice(at + 1)];
    if (play.scope.some((thing) => thing.words.has(next)) && parse(play, words).kind === 'command') continue;
    const reading = parse(play, first);
    const isSpeech = reading.kind === 'command' && FREE_TEXT_VERBS.includes(reading.actions[0]?.verb ?? '');
    if (isSpeech) break;
    if (reading.kind !== 'failure' || play.model.grammar.isVerbWord(first[0] ?? '')) return [first, rest];
  }
  return [words];
}
