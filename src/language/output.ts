// What the narrator needs of a language: how things are named, and how they stand in a sentence.

export const GENDERS = ['masculine', 'feminine', 'neuter'] as const;

export type Gender = (typeof GENDERS)[number];

export interface Noun {
  kind: 'thing' | 'person' | 'player';
  /** As it is listed, without an article. */
  name: string;
  /** The indefinite article, or the value of the `article` tag. Empty for a proper name. */
  article: string;
  gender?: Gender;
  /** Its `is` flags, such as `plural` and `female`. */
  flags: ReadonlySet<string>;
}

/** A name as a story's tags give it. */
export interface Declaration {
  written: string;
  kind: 'thing' | 'person' | 'scenery';
  flags: ReadonlySet<string>;
  /** From a gender flag. */
  gender?: Gender;
}

export interface Naming extends Pick<Noun, 'name' | 'article' | 'gender'> {
  /** The name shows it to be plural. */
  isPlural?: boolean;
  /** Nothing shows its gender, so the author is asked to give it. */
  isGuess?: boolean;
}

/** A thing as a command names it. */
export interface Named {
  name: string;
  /** The name in each form that a command may need, where those differ from it. */
  forms?: Record<string, string>;
}

export interface Nouns {
  read(declaration: Declaration): Naming;
  /** The words that refer to a thing of this name, and those of them that say what it is: "lamp", but not "brass". */
  wordsIn(name: string, isPerson: boolean): { words: string[]; heads: string[] };
  /** Words for any person with these flags, such as "woman". */
  personWords(flags: ReadonlySet<string>): string[];
  /** The player's name, then more words for them. */
  player: readonly [string, ...string[]];
  /** Words for a thing that is climbed to go up or down. */
  stairs: RegExp;
  /** What a typed word might be in another number or case. */
  otherForms(word: string): string[];
  /** What it might be in another case alone. */
  otherCases(word: string): string[];
  /** Whether a noun phrase could name several things. */
  isPlural(words: readonly string[]): boolean;
  /** Whether it must name several of this noun, though the noun's own word is unchanged: "die Schlüssel". */
  isPluralOf?(words: readonly string[], noun: Noun): boolean;
  /** `form` is what follows the colon in a reply's `[thing:form]`, or empty. */
  definite(noun: Noun, form: string): string;
  indefinite(noun: Noun, form: string): string;
  /** "Three gold coins", or nothing if it cannot be counted. `plural` is the story's own plural of the name. */
  counted(noun: Noun, count: number, form: string, plural?: string): string | undefined;
  /** The noun under another of its names, whose gender may differ. */
  renamed(noun: Noun, name: string): Noun;
  /** For `Named`. */
  forms?(noun: Noun): Record<string, string>;
}

/** Text, or text that depends on the form that a reply asks for, as in `[list:form]`. */
export type Wording = string | ((form: string) => string);

/** The values for the bracketed names in a stock reply. */
export interface ReplyParams {
  thing?: Noun;
  other?: Noun;
  words?: string;
  list?: Wording;
  way?: string;
  number?: string | number;
  /** Whether verbs are plural, where that does not follow from `thing`. */
  plural?: boolean;
}

/** A command that the parser must ask about. Its words are spelled as the language writes them. */
export interface Unfinished {
  verb: string;
  ask: 'ask_what' | 'ask_whom' | 'ask_way';
  /** The words before the first object, its own, and those after it. */
  before: readonly string[];
  object: readonly string[];
  after: readonly string[];
  /** The first object, if it is one thing. */
  thing?: Noun;
  /** The word that would come next. */
  preposition?: string;
}

/** Parts of stock replies. */
export interface Phrases {
  list(items: readonly string[], joiner: 'and' | 'or'): string;
  quoted(text: string): string;
  /** A listed thing, with its contents. */
  holding(thing: string, contents: (form: string) => string): string;
  /** A listed thing that gives light. */
  lit(thing: string): string;
  /** Ends a list that was cut short. */
  another: string;
  /** `[words]` in `too_heavy`. */
  push: string;
  pull: string;
  /** `[words]` in `time_of_day`. */
  partsOfDay: Record<'morning' | 'afternoon' | 'evening' | 'night', string>;
  /** `[way]` for a special exit. */
  specialWay(words: string): string;
  /** The values for `ask_what`, `ask_whom` and `ask_way`. */
  unfinished(command: Unfinished): ReplyParams;
  /** What any other bracketed name in a reply stands for, such as a verb that agrees with `noun`. */
  agreeing(name: string, noun: Noun | undefined, isPlural: boolean): string | undefined;
}

/** Lines that buttons play, with `*` for each thing. */
export interface Commands {
  look: string;
  inventory: string;
  wait: string;
  hint: string;
  takeAll: string;
  again: string;
  examine: string;
  take: string;
  drop: string;
  open: string;
  switchOn: string;
  talk: string;
  ask: string;
  goTo: string;
  /** What can be done with a picked thing, the commonest first. It holds `examine`, `take`, `drop`, `talk` and `ask`. */
  offered: readonly string[];
  /** One of these with its things in place, in the forms that it needs. A `*` with no thing for it stays. */
  fill(pattern: string, ...things: Named[]): string;
}

/** Puts each text in the place of a `*`. */
export function fillStars(pattern: string, texts: readonly string[]): string {
  let slot = 0;
  return pattern.replace(/\*/g, (star) => texts[slot++] ?? star);
}
