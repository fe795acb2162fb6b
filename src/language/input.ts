// What the parser needs of a language. Words are as `wordsOf` gives them: in lower case, without accents.
import type { Direction } from '../map/directions.js';
import type { Noun } from './output.js';

type Words = ReadonlySet<string>;

export interface LittleWords {
  /** Left out when names and special exits are compared. */
  articles: Words;
  /** May stand in a noun phrase without naming anything: the articles, "my", "of". */
  fillers: Words;
  /** The word before one of these says what a thing is: a "cup of tea" is a cup. */
  linking: Words;
  /** "All" and "everything". */
  all: Words;
  /** Like `all`, but also allowed where a verb takes only named things: "both", "each". */
  each: Words;
  except: Words;
  /** Between a thing and what holds it: "the coin in the box". */
  within: Words;
  /** Joins things or commands. The first is what `&` stands for. */
  and: Words;
  /** Parts commands, as a full stop does. */
  andThen: Words;
  /** Ignored at either end of a command. */
  polite: Words;
  again: Words;
  oops: Words;
  /** May come before the words of a special exit. */
  go: Words;
  /** Ignored in a direction: "to the north". */
  inDirection: Words;
  /** Make a number in `wait` a time of day. */
  until: Words;
  /** Each word for a number below a hundred. A ten and a unit may follow one another. */
  numbers: ReadonlyMap<string, number>;
  /** Answers to "Which do you mean?": the words for the first, the second and so on, for all, and those to ignore. */
  ordinals: readonly Words[];
  both: Words;
  inAnswer: Words;
  /** Join the objects of a story's own verb. The first is the one that the parser asks with. */
  prepositions: Words;
  /** Left out of a stitch's name: `before_unlock` is also "unlock with". */
  unnamed: Words;
  /** Common in any question, so a topic only if nothing else in the sentence is. */
  inQuestions: Words;
  /** A full stop after one of these ends no command. */
  titles: Words;
}

/** First words that give a verb a special sense. */
export interface VerbSenses {
  /** `enter` that looks for a seat. */
  sit: Words;
  /** `exit` that never leaves the room. */
  stand: Words;
  /** `climb` that goes down. */
  descend: Words;
  /** `switch_on` and `switch_off` of a flame. */
  flame: Words;
  /** `unlock` that goes on to open. */
  open: Words;
}

export interface DirectionWords {
  /** On a button and on the map. It must also be one of `words`. */
  name: string;
  /** Where the map has no room for the name. */
  short: string;
  /** Each is a whole command. Spaces and hyphens are left out. */
  words: readonly string[];
  /** More words for it, which may have other meanings too. */
  loose?: readonly string[];
  /** `[way]` in a reply. */
  toward: string;
  /** `[way]` in `arrives`. */
  from: string;
}

export interface Pronouns {
  /** Each word for a pronoun, and the pronoun that it counts as. Games store things under the latter. */
  words: ReadonlyMap<string, string>;
  /** Those that refer to a thing once a command has named it. */
  named(noun: Noun): readonly string[];
  /** Those that refer to a thing once the story has handed it to the player. */
  given(noun: Noun): readonly string[];
  /** Those that refer to the things of a command that named several. */
  several: readonly string[];
  /** Whether it fits someone who is here and has not been named. */
  fits(noun: Noun, pronoun: string): boolean;
  /** What one stands for while nothing has set it. */
  fallbacks?: ReadonlyMap<string, string>;
  /** One that fits any thing, as in German "darauf". It means the thing that suits the verb. */
  vague?: string;
}

/** What a rewriting may ask of the game. */
export interface Context {
  /** Whether a line of grammar starts with the word, the story's own verbs included. */
  isVerb(word: string): boolean;
  /** Whether the word names a thing or a person, anywhere in the story. */
  isNoun(word: string): boolean;
  /** Whether the story has any use for the word: in its grammar, a name, a keyword, an exit or the room's description. */
  knows(word: string): boolean;
  /** Whether the players know of an exit that way from here. */
  hasExit(direction: Direction): boolean;
  /** Whether the players are in a conversation. */
  isTalking: boolean;
}

/** The topics that everyone answers. The first word of each is shown, and `bye`'s must be a command too. */
export type StockTopics = Record<'name' | 'job' | 'bye', readonly [string, ...string[]]>;

/** A language's words for what the bot answers itself, as they are written. The English ones work in every story. */
export type RequestWords = Record<
  'undo' | 'restart' | 'save' | 'restore' | 'map' | 'quit' | 'journal' | 'page' | 'as' | 'game',
  readonly string[]
>;
