import { distance } from 'fastest-levenshtein';
import { isSwap } from '../../spelling.js';
import type { Seen } from '../language.js';
import { readVerb } from './conjugation.js';
import { NOUNS } from './nouns.js';
import { COMMON_VERBS, EVERYDAY_WORDS, FILLER, FUNCTION_WORDS, SPELLED_OUT } from './vocabulary.js';

const isEverydayWord = (word: string) => [EVERYDAY_WORDS, FUNCTION_WORDS, FILLER].some((words) => words.has(word));

/** One spelling for letters that sound alike somewhere: b and v, ll and y, s, z and c, g and j, and the silent h. */
const soundOf = (word: string) =>
  word
    .replace(/(?<!c)h/g, '')
    .replace(/v/g, 'b')
    .replace(/ll/g, 'y')
    .replace(/z|c(?=[ei])/g, 's')
    .replace(/g(?=[ei])/g, 'j')
    .replace(/qu|c(?!h)/g, 'k')
    .replace(/(.)\1/g, '$1');

const isSlip = (typed: string, meant: string) =>
  isSwap(typed, meant) || (typed[0] === meant[0] && distance(typed, meant) === 1);

/** Spells out chat's shorthand, and corrects typos toward common verbs and what the story has printed. */
export function respell(words: string[], { printed, knows, isVerb = () => false }: Seen): string[] {
  const isWord = (word: string) =>
    !/^[a-z]{3,}$/.test(word) ||
    isEverydayWord(word) ||
    [word, ...NOUNS.otherForms(word)].some((form) => printed.has(form)) ||
    knows?.(word) ||
    readVerb(word, isVerb);
  return words
    .flatMap((word) =>
      knows?.(word) ? word : (SPELLED_OUT.get(word) ?? word.replace(/([a-z])\1{2,}/g, '$1')).split(' '),
    )
    .map((word, at) => {
      if (isWord(word)) return word;
      const known = at === 0 ? [...COMMON_VERBS] : [...printed, ...COMMON_VERBS];
      const sound = soundOf(word);
      // A short word is a letter away from many, so only its sound can correct it.
      const slip =
        word.length > 4 ? known.find((meant) => isSlip(word, meant)) : known.find((meant) => isSwap(word, meant));
      return known.find((meant) => soundOf(meant) === sound) ?? slip ?? word;
    });
}
