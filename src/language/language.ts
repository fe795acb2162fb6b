// What an engine asks of a language: what a loosely typed line is, and how to say it to a parser.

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
  /** The exits that "go inside", "go outside" and "keep going" mean, where that is plain. */
  ways?: { inside?: string; outside?: string; onward?: string };
  /** The names of those who are here. */
  people?: readonly string[];
  /** What a pronoun stands for: the thing and the person that the players or the story mentioned last. */
  mentioned?: { thing?: string; person?: string };
  /** The first word of the last command, for "and the keys too". */
  lastVerb?: string;
  /** Who the players are talking to. */
  partner?: string;
  /** Whether "him" or "her" could be the person of that name. */
  fits?(pronoun: 'him' | 'her', name: string): boolean;
  /** Whether the story has a use for a word, which is then no typo. */
  knows?(word: string): boolean;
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

export interface Language {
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
