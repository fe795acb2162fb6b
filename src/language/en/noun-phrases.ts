// Cuts what follows a verb into noun phrases, and tells those that name something from those that only add colour.
import type { Seen } from '../language.js';
import { wordSet } from '../patterns.js';
import { isFiller } from './filler.js';
import { isInReach, isPersonWord, isPrinted, TELLING } from './names.js';
import { synonymsOf } from './synonyms.js';
import { COMPASS_WORD, DETERMINERS, FUNCTION_WORDS, PREPOSITIONS, VERBS } from './vocabulary.js';

export interface NounPhrase {
  /** The prepositions and particles before it. */
  joints: string[];
  /** `thing` is in reach or a pronoun, `word` is only a word that the story has used, and `none` has only joints. */
  kind: 'thing' | 'word' | 'unknown' | 'colour' | 'none';
  /** In the words that the story may know. */
  name: string;
  /** Nothing that was left out of the name could make it another thing. */
  isWhole: boolean;
}

const PARTICLES = wordSet('back open shut closed away aside forth round within outside upstairs downstairs');
const SPELLED = new Map([
  ['upon', 'on'],
  ['within', 'inside'],
  ['beneath', 'under'],
  ['underneath', 'under'],
  ['round', 'around'],
]);
export const PRONOUN = /^(?:it|them|em|him|her|that|this|those|these|one|everything|all)$/;
const SELF = /^(?:my|our|him|her|your|them)sel(?:f|ves)$/;
const POSSESSIVE = /^(?:my|our|his|her|their|your|its|one|both)$/;
/** In words. */
const LONGEST_NAME = 4;
/** What a deed is done with or in, which is no thing of the story's. */
const COLOUR = wordSet(`
  hand hands finger fingers thumb arm arms elbow shoulder shoulders foot feet heel heels toe toes knee knees leg legs head eye eyes gaze
  ear ears nose tongue teeth lips mouth paw paws snout fist fists knuckles palm hip back neck breath heart might strength weight attention
  mind wits nerve courage luck way own self flourish grin smile sigh grunt frown nod wink shrug bang thud vengeance hurry rush moment
  minute second sec bit while time go try look change start ceremony care`);

/** Whether a word, or another word for the same, names something in reach. */
export const isNear = (word: string, seen: Seen) =>
  !FUNCTION_WORDS.has(word) &&
  (synonymsOf(word).some((other) => isInReach(other, seen)) || (isPersonWord(word) && Boolean(seen.people?.length)));

const isUsed = (word: string, seen: Seen) =>
  !FUNCTION_WORDS.has(word) && !isFiller(word) && synonymsOf(word).some((other) => isPrinted(other, seen));

type Reading = Omit<NounPhrase, 'joints'>;

const reading = (kind: NounPhrase['kind'], name = '', isWhole = true): Reading => ({ kind, name, isWhole });

function readName(words: readonly string[], joint: string, seen: Seen): Reading {
  const named = words.filter((word) => !DETERMINERS.has(word));
  const last = named.at(-1) ?? '';
  const hasDeterminer = words.length > named.length;
  const near = named.filter((word) => isNear(word, seen));
  const known = near.length > 0 ? near : named.filter((it) => isUsed(it, seen) && (hasDeterminer || !VERBS.has(it)));
  // "In horror" is a manner, and "on coin" is a thing that is not here.
  const isManner = !hasDeterminer && /^(?:with|in|for)$/.test(joint) && !seen.knows?.(last);
  if (known.length === 0) return isManner ? reading('colour') : reading('unknown', `the ${last}`);
  const isWhole =
    named.length <= LONGEST_NAME &&
    !named.some((word) => PRONOUN.test(word) && word !== 'one') &&
    (known.includes(last) || /^(?:one|ones|thing)$/.test(last)) &&
    !named.some((word) => TELLING.has(word) && !known.includes(word));
  return reading(near.length > 0 ? 'thing' : 'word', `the ${known.join(' ')}`, isWhole);
}

function readPhrase(all: readonly string[], joint: string, seen: Seen): Reading {
  const isAdverb = (word: string) => !isNear(word, seen) && !PRONOUN.test(word) && isFiller(word);
  const words = all.filter((word) => !isAdverb(word) && word !== 'all');
  const [first = '', last = ''] = [words[0], words.at(-1)];
  if (words.length === 0) return reading(all.includes('all') ? 'unknown' : 'none');
  if (SELF.test(last)) return reading('colour', 'me');
  if (COLOUR.has(last) && (POSSESSIVE.test(first) || !isInReach(last, seen))) return reading('colour', last);
  const isAlone = words.length === 1 || last === 'thing';
  if (!PRONOUN.test(first) || (!isAlone && DETERMINERS.has(first))) return readName(words, joint, seen);
  return reading('thing', DETERMINERS.has(first) && first !== 'her' ? 'it' : first, isAlone);
}

export function nounPhrasesOf(words: readonly string[], seen: Seen): NounPhrase[] {
  const pieces: { joints: string[]; words: string[] }[] = [];
  for (const [at, word] of words.entries()) {
    const last = pieces.at(-1);
    const isInside = last !== undefined && last.words.length > 0;
    const isQuality = DETERMINERS.has(words[at - 1] ?? '') && words[at - 1] !== 'her' && at < words.length - 1;
    const isJoint = (PREPOSITIONS.has(word) || PARTICLES.has(word) || COMPASS_WORD.test(word)) && !isQuality;
    const isSecond = isInside && DETERMINERS.has(word) && last.words.at(-1) !== 'all';
    if (!last || (isInside && isJoint) || isSecond) pieces.push({ joints: [], words: [] });
    pieces.at(-1)?.[isJoint ? 'joints' : 'words'].push(SPELLED.get(word) ?? word);
  }
  return pieces.map(({ joints, words }) => ({ joints, ...readPhrase(words, joints.at(-1) ?? '', seen) }));
}
