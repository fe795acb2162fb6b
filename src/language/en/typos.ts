import { distance } from 'fastest-levenshtein';
import { isSwap } from '../../spelling.js';
import type { Seen } from '../language.js';
import { wordSet } from '../patterns.js';
import { isFiller } from './filler.js';
import { isPersonWord, nameWords } from './names.js';
import { singularsOrPlurals } from './nouns.js';
import { isSocial } from './social.js';
import { COMMON_VERBS, EVERYDAY_WORDS, FUNCTION_WORDS, stemsOf, VERBS } from './vocabulary.js';

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';
/** The words that hold a command or a question together. They name nothing, so they give nothing away. */
const JOINING_WORDS = wordSet('the and what where with about around inside under behind through please should there');
const LONG_WORD = 7;

const areNeighbours = (a = '', b = '') => KEYBOARD.includes(a + b) || KEYBOARD.includes(b + a);
const squeezed = (word: string) => word.replace(/(.)\1+/g, '$1');

/** How unlikely it is that `typed` is a slip for `meant`, or nothing if it is none. */
function costOf(typed: string, meant: string): number | undefined {
  if (typed[0] === meant[0] && (meant.length > 2 || typed.length > 3) && squeezed(typed) === squeezed(meant)) return 0;
  if (Math.abs(typed.length - meant.length) > 2 || meant.length < 3) return undefined;
  if (isSwap(typed, meant)) return 1;
  // "Dressed" is a word of its own, and no slip for "dresser".
  if (meant.length < 4 || (/\w{3}ed$/.test(typed) && typed.slice(0, -1) === meant.slice(0, -1))) return undefined;
  // Another first letter more likely makes another word, unless it is the key next door.
  if (typed[0] !== meant[0])
    return typed.slice(1) === meant.slice(1) && areNeighbours(typed[0], meant[0]) ? 4 : undefined;
  const slips = distance(typed, meant);
  if (slips === 1) return typed.length < meant.length ? 2 : 3;
  return slips === 2 && meant.length >= LONG_WORD && typed.length >= LONG_WORD - 1 ? 5 : undefined;
}

function isWord(word: string, { printed, knows }: Seen): boolean {
  const isListed = [VERBS, FUNCTION_WORDS, EVERYDAY_WORDS, printed].some((words) => words.has(word));
  if (isListed || word.length < 3 || /\d/.test(word) || knows?.(word)) return true;
  if (isFiller(word) || isSocial(word) || isPersonWord(word)) return true;
  const stems = [...stemsOf(word), word.replace(/e?d$/, ''), word.replace(/d$/, '')];
  const isForm = !/(.)\1$/.test(word) && stems.some((stem) => VERBS.has(stem) && /(?:s|ing?|ed)$/.test(word));
  const isComparative =
    /er$/.test(word) && [word.slice(0, -1), word.slice(0, -2)].some((stem) => EVERYDAY_WORDS.has(stem));
  return isForm || isComparative || singularsOrPlurals(word).some((other) => printed.has(other));
}

/** A word of everyday English, which is therefore no typo. */
export const isEverydayWord = (word: string) =>
  EVERYDAY_WORDS.has(word) || FUNCTION_WORDS.has(word) || isFiller(word) || isPersonWord(word);

/** "lookat", "gonorth" and "spellbook". */
function unjoined(word: string, { printed }: Seen): string | undefined {
  for (let at = 2; at < word.length - 1; at++) {
    const [verb, rest] = [word.slice(0, at), word.slice(at)];
    const isRest = FUNCTION_WORDS.has(rest) || COMMON_VERBS.has(rest) || (rest.length > 3 && printed.has(rest));
    const isCompound = [verb, rest].every((part) => part.length > 2 && printed.has(part) && !FUNCTION_WORDS.has(part));
    if (isCompound || (COMMON_VERBS.has(verb) && isRest)) return `${verb} ${rest}`;
  }
  return undefined;
}

/** "Pigeon holes", where the story has pigeonholes. */
function joined(words: readonly string[], { printed }: Seen): string[] {
  const at = words.findIndex(
    (word, index) =>
      [word, words[index + 1] ?? ''].every((part) => part.length > 2 && !FUNCTION_WORDS.has(part)) &&
      !VERBS.has(word) &&
      !printed.has(word) &&
      printed.has(word + words[index + 1]),
  );
  return at < 0 ? [...words] : words.toSpliced(at, 2, `${words[at]}${words[at + 1]}`);
}

/** Where a verb should be, even a real word is a slip if the key next door makes a verb of it: "rake the lamp". */
function slippedVerb(word: string, { knows }: Seen): string | undefined {
  if (
    word.length < 4 ||
    VERBS.has(word) ||
    FUNCTION_WORDS.has(word) ||
    isFiller(word) ||
    (knows?.(word) && !isSocial(word))
  )
    return undefined;
  const isSlipFor = (verb: string) => {
    const differing = [...verb].flatMap((letter, at) => (letter === word[at] ? [] : [areNeighbours(letter, word[at])]));
    return verb.length === word.length && differing.length === 1 && differing[0];
  };
  return [...COMMON_VERBS, 'shut'].find(isSlipFor);
}

/** Of equally likely words, that of the earlier list wins. */
function nearest(typed: string, lists: readonly Iterable<string>[]): string | undefined {
  let best: { meant: string; cost: number } | undefined;
  for (const [rank, list] of lists.entries()) {
    for (const meant of list) {
      const cost = (costOf(typed, meant) ?? Infinity) + rank * 1.1;
      if (cost < (best?.cost ?? Infinity)) best = { meant, cost };
    }
  }
  return best?.meant;
}

/** The words with their typos corrected, toward common verbs and what the story has printed. */
export function withoutTypos(words: readonly string[], seen: Seen): string[] {
  const near = nameWords([...(seen.things ?? []), ...(seen.held ?? []), ...(seen.people ?? [])]);
  let hasVerb = false;
  return joined(words, seen).flatMap((word, at, all) => {
    const verb = at === 0 && all[1] === 'the' ? slippedVerb(word, seen) : undefined;
    if (verb) return [verb];
    const lists = hasVerb
      ? [
          [...near, ...JOINING_WORDS],
          [...COMMON_VERBS, ...seen.printed],
        ]
      : [[...COMMON_VERBS, ...JOINING_WORDS], near, seen.printed];
    const meant = (isWord(word, seen) ? word : (nearest(word, lists) ?? unjoined(word, seen) ?? word)).split(' ');
    hasVerb ||= VERBS.has(meant[0] ?? '') && !/^(?:go|try|let)$/.test(meant[0] ?? '');
    return meant;
  });
}
