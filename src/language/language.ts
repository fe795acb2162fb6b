// Everything that a language's folder holds. docs/languages.md says how to add one.
import type { Direction } from '../map/directions.js';
import type { BuiltInVerb } from './en/grammar.js';
import type { Labels } from './en/labels.js';
import type { ReplyName } from './en/replies.js';
import type { Context, DirectionWords, LittleWords, Pronouns, RequestWords, StockTopics, VerbSenses } from './input.js';
import type { Commands, Nouns, Phrases } from './output.js';

export type { BuiltInVerb, Labels, ReplyName };

/** What the players have seen. A rewriting names nothing else, so it can give nothing away. */
export interface Seen {
  /** The words that the story has printed, as `wordsOf` gives them. Typos are corrected toward these. */
  printed: ReadonlySet<string>;
  /** The names of what is in reach, the likeliest first. */
  things?: readonly string[];
  /** The names of what is carried. */
  held?: readonly string[];
  /** The room's description, which may say which way a place lies. */
  description?: string;
  /** The room's name. */
  room?: string;
  /** The exits that "go inside", "go outside" and "keep going" mean, where that is plain, and the last walk and its opposite. */
  ways?: { inside?: string; outside?: string; onward?: string; last?: string; back?: string };
  /** The names of those who are here. */
  people?: readonly string[];
  /** What a pronoun stands for: the thing and the person that the players or the story mentioned last. */
  mentioned?: {
    thing?: string;
    person?: string;
    /** What the players named before, the latest first. */
    earlier?: readonly string[];
    /** All that the last reply named and that is not carried, for "both". */
    several?: readonly string[];
  };
  /** The only thing in reach that the verb could be meant for, such as the one that is locked. */
  suits?(verb: string): string | undefined;
  /** The first word of the last command, for "and the keys too". */
  lastVerb?: string;
  /** Who the players are talking to. */
  partner?: string;
  /** Whether "him" or "her" could be the person of that name. */
  fits?(pronoun: 'him' | 'her', name: string): boolean;
  /** Whether the story has a use for a word, which is then no typo. */
  knows?(word: string): boolean;
  /** Whether a command may start with the word. */
  isVerb?(word: string): boolean;
  /** Whether the words are a direction. */
  isWay?(words: readonly string[]): boolean;
  /** The language's `plain`, in this game. */
  plain?(words: string[]): string[];
}

/** A line in the plain form that parsers read. A full stop separates its commands. */
export interface Rewriting {
  line: string;
  /** It may be played unasked. One that is doubtful, or that could do harm, is only offered. */
  sure: boolean;
}

export type LineKind =
  | 'command'
  /** About the game, as in "what am I carrying". Its rewritings only look. */
  | 'question'
  /** "Where is the cat", "find the key". The engine answers from what the players have seen. */
  | 'where'
  /** "Don't open it". It has no rewritings. */
  | 'negation'
  /** "lol", "this is fun". It has no rewritings. */
  | 'chatter'
  | 'greeting'
  | 'thanks'
  | 'farewell'
  | 'yes'
  | 'no';

export interface Interpretation {
  kind: LineKind;
  /** What is looked for, or who is spoken to. */
  subject?: string;
  /** It could be meant for someone in the story, so in a conversation a keyword in it comes before its rewritings. */
  spoken?: boolean;
  /** The likeliest first. Play the first that the parser accepts if it is sure, and otherwise offer it. */
  rewritings: Rewriting[];
}

export const MAX_REWRITINGS = 8;

/** How a language reads what the parser cannot. */
export interface LooseReading {
  interpret(line: string, seen: Seen): Interpretation;
  /** Whether a line takes back its own command, as "open it. no wait, don't" does. Quick enough to ask of every line. */
  isRetracted(line: string): boolean;
  /** Whether a word is so common that it is unlikely to be a typo. */
  isEverydayWord(word: string): boolean;
  /** Words that say nothing of what a sentence is about, and so are never topics. */
  functionWords: ReadonlySet<string>;
  /** The index of the one choice that a loosely worded answer means. */
  choose(line: string, labels: readonly string[]): number | undefined;
}

type Lines = Partial<Record<BuiltInVerb, readonly string[]>>;

/** Lines that only a story with the feature gets, so that their words stay free in every other. */
export interface ExtraGrammar {
  /** `WAY:riding` is a way to go in whichever vehicle is at hand. */
  vehicles: Lines;
  /** For keypads and dials. `TEXT:number` is read only if it is a number. */
  codes: Lines;
  /** How an order is given. `TEXT` is the command. */
  orders: readonly string[];
  /** Commands that are read only as an order. */
  inOrders: Lines;
}

export interface Language extends LooseReading {
  /** As the `language` tag gives it. */
  code: string;
  /** In the language itself. */
  name: string;

  /** Changes a line as typed, before it loses its punctuation and is parted into commands. */
  prepare(line: string): string;
  /**
   * Rewrites one command into the plain form that the grammar is written for, as "im" becomes "in dem". A plain command
   * must come back unchanged.
   */
  plain(words: string[], context: Context): string[];
  /** Undoes that for a command that is shown, as far as writing does. */
  written?(words: readonly string[]): string[];
  /** The lines for each verb, as `en/grammar.ts` explains them. Words are written with their accents. */
  grammar: Record<BuiltInVerb, readonly string[]>;
  extraGrammar: ExtraGrammar;
  senses: VerbSenses;
  words: LittleWords;
  directions: Record<Direction, DirectionWords>;
  pronouns: Pronouns;
  /**
   * Rewrites a time or a length as `19:30`, `7:30 pm`, `7:30 oclock` (whichever comes first), `dawn`, `noon`, `evening`,
   * `dusk`, `midnight`, `1 h 30 m` or `3 turns`.
   */
  plainTime(text: string): string;
  stockTopics: StockTopics;
  requests: RequestWords;
  /** Whether a command is said to the person in a conversation, as "who are you" and "yes" are. */
  isAddressed(words: readonly string[]): boolean;
  /** An answer to a choice, without a "say" before it. */
  bareAnswer(line: string): string;

  nouns: Nouns;
  replies: Record<ReplyName, string>;
  phrases: Phrases;
  commands: Commands;
  labels: Labels;
  /** Whether words are shown with the capitals and accents that the story and the grammar give them. */
  keepsSpelling: boolean;
}
