import { distance } from 'fastest-levenshtein';
import { isSwap } from '../../spelling.js';
import type { Seen } from '../language.js';
import { wordSet } from '../patterns.js';
import { LISTED_VERBS, listedVerb } from './actions.js';
import { isEnglishWord } from './dictionary.js';
import { isFiller } from './filler.js';
import { isPersonWord, nameWords } from './names.js';
import { singularsOrPlurals } from './nouns.js';
import { isSocial } from './social.js';
import { synonymsOf } from './synonyms.js';
import {
  COMMON_VERBS,
  DIRECTION_WORD,
  EVERYDAY_WORDS,
  FUNCTION_WORDS,
  PREPOSITIONS,
  stemsOf,
  VERBS,
} from './vocabulary.js';

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';
/** The words that hold a command or a question together. They name nothing, so they give nothing away. */
const JOINING_WORDS = wordSet('the and what where with about around inside under behind through please should there');
/** The same, for a word that is not English at all and so must be a slip for something. */
const PLAIN_WORDS = wordSet(`
  on off in into up out over to at me my it is are am do does did can how who why which now just again anything something everything
  outside myself score points time carrying holding supposed happened stuck going trying looking climbing pushing pulling opening
  tomorrow yesterday thing things pockets waiting was sec minute moment thinking
  long more next here that this from have know game bye thanks hello sorry maybe another anyone answer save stairs room say says`);
const NEGATIONS = ['dont', 'not', 'never', 'cant', 'wont', 'shouldnt'];
const COMPASS_POINTS = ['north', 'south', 'east', 'west'];
/** No list of words has these without their apostrophes. */
const CONTRACTION =
  /^(?:(?:have|has|had|would|could|should|was|were|must|need)nt|ain?t|(?:you|he|she|they|we|who|it|that|there)(?:d|ll|ve|re|s))$/;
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

/** In a short word, a slip is a letter too many or too few, or the key next door. */
function isShortSlip(typed: string, meant: string): boolean {
  if (typed.length > 4 || meant.length > 4 || typed[0] !== meant[0] || distance(typed, meant) !== 1) return false;
  const at = [...typed].findIndex((letter, index) => letter !== meant[index]);
  return typed.length < meant.length || (typed.length === meant.length && areNeighbours(typed[at], meant[at]));
}

/** The cost for a word that is not English, which is surely a slip for something. */
function costOfNonWord(typed: string, meant: string): number | undefined {
  if (typed.startsWith(meant) && squeezed(typed) === squeezed(meant)) return 0;
  return costOf(typed, meant) ?? (isSwap(typed, meant) ? 1 : isShortSlip(typed, meant) ? 3.5 : undefined);
}

function isWord(word: string, { printed, knows }: Seen): boolean {
  const isListed = [VERBS, FUNCTION_WORDS, EVERYDAY_WORDS, printed].some((words) => words.has(word));
  if (isListed || word.length < 2 || /\d/.test(word) || knows?.(word)) return true;
  if (
    isFiller(word) ||
    isSocial(word) ||
    isPersonWord(word) ||
    PLAIN_WORDS.has(word) ||
    DIRECTION_WORD.test(word) ||
    CONTRACTION.test(word)
  )
    return true;
  if (synonymsOf(word).length > 1 || (isEnglishWord(word) && listedVerb(word))) return true;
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
    const isNounAndJoint = verb.length > 3 && printed.has(verb) && PREPOSITIONS.has(rest);
    if (isCompound || isNounAndJoint || (COMMON_VERBS.has(verb) && isRest)) return `${verb} ${rest}`;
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
function nearest(typed: string, lists: readonly Iterable<string>[], costFor = costOf): string | undefined {
  let best: { meant: string; cost: number } | undefined;
  for (const [rank, list] of lists.entries()) {
    for (const meant of list) {
      const cost = (costFor(typed, meant) ?? Infinity) + rank * 1.1;
      if (cost < (best?.cost ?? Infinity)) best = { meant, cost };
    }
  }
  return best?.meant;
}

const GERUNDS = [...VERBS].map((verb) => `${verb.replace(/e$/, '')}ing`);
/** In words. In a longer line, a real word is likelier to be meant. */
const LONGEST_WITH_REAL_SLIP = 6;

/** Before the verb, a slip is likeliest for a verb, and after it for a thing in reach. */
function mendedNonWord(word: string, hasVerb: boolean, near: readonly string[], seen: Seen): string | undefined {
  // Of all slips, this is the worst to miss.
  const negation = NEGATIONS.find((each) => (costOfNonWord(word, each) ?? Infinity) < 3);
  if (negation) return negation;
  if (word.endsWith('in') && isEnglishWord(`${word}g`)) return `${word}g`;
  if (word.length === 2) return nearest(word, [PLAIN_WORDS], costOfNonWord);
  const [likeliest = [], others = []] = likelyWords(hasVerb, near);
  const otherNumbers = near.map((name) => (name.endsWith('s') ? name.slice(0, -1) : `${name}s`));
  const rare = hasVerb ? near.flatMap(synonymsOf) : [...VERBS, ...LISTED_VERBS, ...GERUNDS];
  const lists = [likeliest, [...others, ...PLAIN_WORDS], [...otherNumbers, ...seen.printed], rare];
  return nearest(word, lists, costOfNonWord) ?? unjoined(word, seen);
}

const likelyWords = (hasVerb: boolean, near: readonly string[]) =>
  hasVerb ? [[...near, ...JOINING_WORDS], [...COMMON_VERBS]] : [[...COMMON_VERBS, ...JOINING_WORDS], [...near]];

/** The words with their typos corrected, toward common verbs and what the story has printed. */
export function withoutTypos(words: readonly string[], seen: Seen): string[] {
  const near = nameWords([...(seen.things ?? []), ...(seen.held ?? []), ...(seen.people ?? [])]);
  let hasVerb = false;
  const mended = (word: string) => {
    const isReal = isEnglishWord(word) || (word.length > 3 && isEnglishWord(word.replace(/(?:er)?s$/, '')));
    if (!isReal) return mendedNonWord(word, hasVerb, near, seen);
    return word.length > 2 && words.length <= LONGEST_WITH_REAL_SLIP
      ? nearest(word, likelyWords(hasVerb, near))
      : undefined;
  };
  return joined(words, seen).flatMap((word, at, all) => {
    const verb = at === 0 && all[1] === 'the' ? slippedVerb(word, seen) : undefined;
    const isAfterWalk = /^(?:go|on|head|walk)$/.test(all[at - 1] ?? '');
    const slip = verb ?? COMPASS_POINTS.find((point) => isAfterWalk && isSwap(word, point));
    if (slip) return [slip];
    const meant = (isWord(word, seen) ? word : (mended(word) ?? word)).split(' ');
    hasVerb ||= VERBS.has(meant[0] ?? '') && !/^(?:go|try|let|keep)$/.test(meant[0] ?? '');
    return meant;
  });
}
