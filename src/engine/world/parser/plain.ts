// Between words as they are typed or shown, and the plain form that the parser reads.

import type { Context } from '../../../language/input.js';
import { foldWord, wordsAsTyped } from '../../../language/words.js';
import type { Play } from '../play.js';
import type { Model } from '../state/model.js';
import { knownExits } from '../state/sightings.js';
import { descriptionWords } from '../state/state.js';

export function contextOf(play: Play): Context {
  const { state } = play;
  const { grammar, nouns, otherWords } = play.model;
  return {
    isVerb: (word) => grammar.isVerbWord(word),
    isNoun: (word) => nouns.has(word),
    knows: (word) =>
      grammar.hasWord(word) || nouns.has(word) || otherWords.has(word) || descriptionWords(state).includes(word),
    hasExit: (direction) => knownExits(play).some(({ by }) => by === direction),
    isTalking: state.partner !== undefined,
  };
}

export const plainWords = (play: Play, words: string[]): string[] => play.language.plain(words, contextOf(play));

/** The words with their capitals and accents, in a language that shows those. */
export const spelled = ({ spellings }: Model, words: readonly string[]): string[] =>
  words.map((word) => spellings.get(word) ?? word);

/** A plain command as its language writes it. A word that the story lacks is spelled as it was typed. */
export function written({ language, model, typed }: Play, words: readonly string[]): readonly string[] {
  if (!language.keepsSpelling) return words;
  const spellings = new Map(wordsAsTyped(typed).map((spelling) => [foldWord(spelling), spelling]));
  return (language.written?.(words) ?? words).map((word) => model.spellings.get(word) ?? spellings.get(word) ?? word);
}
