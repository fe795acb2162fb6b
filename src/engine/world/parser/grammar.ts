import { isBuiltIn } from '../../../language/en/grammar.js';
import type { Language } from '../../../language/language.js';
import { directionNamed, wayIn } from '../../../language/phrases.js';
import { fold, wordsAsTyped, wordsOf } from '../../../language/words.js';
import { type Direction, readDirection } from '../../../map/directions.js';

const SLOTS = ['THING', 'THINGS', 'PERSON', 'OTHER', 'SOMEONE', 'WAY', 'PLACE', 'TEXT'] as const;

export type Slot = (typeof SLOTS)[number];

export type Token = { words: readonly string[] } | { slot: Slot; flags: readonly string[] };

export interface GrammarLine {
  verb: string;
  tokens: readonly Token[];
  /** It is read only where it fits whole, and its first word counts as no verb, since "key" is more often a thing. */
  isQuiet?: boolean;
}

/** What the rest of a story shows about its verbs. */
export interface VerbUse {
  /** The verbs that stitches are named for. */
  stitched: ReadonlySet<string>;
  expectsWords(verb: string): boolean;
  hasVehicles: boolean;
}

/** The slots that a `verb` tag may write. */
const OWN_SLOTS = new Map(Object.entries({ THING: 'THING', OTHER: 'OTHER', WORDS: 'TEXT', NUMBER: 'TEXT:number' }));

/** A phrase of a `verb` tag: its words up to the first slot, and the rest as a pattern. */
export function readPhrase(phrase: string): { words: string[]; tail: string } {
  const parts = phrase.split(' ');
  const at = /^\p{Lu}{2,} /u.test(phrase) ? -1 : parts.findIndex((part) => OWN_SLOTS.has(part));
  if (at < 1) return { words: wordsOf(phrase), tail: '' };
  const tail = parts.slice(at).flatMap(
    (part) =>
      OWN_SLOTS.get(part) ??
      part
        .split('/')
        .map((one) => wordsOf(one).join(''))
        .join('/'),
  );
  return { words: wordsOf(parts.slice(0, at).join(' ')), tail: tail.join(' ') };
}

function readTokens(pattern: string): Token[] {
  return pattern.split(' ').map((part) => {
    const [name, ...flags] = part.split(':');
    const slot = SLOTS.find((known) => known === name);
    return slot ? { slot, flags } : { words: [...new Set(fold(part).split('/'))] };
  });
}

const readLines = (table: Partial<Record<string, readonly string[]>>): GrammarLine[] =>
  Object.entries(table).flatMap(([verb, patterns = []]) =>
    patterns.map((pattern) => ({ verb, tokens: readTokens(pattern) })),
  );

const linesByLanguage = new WeakMap<Language, readonly GrammarLine[]>();

function builtInLines(language: Language): readonly GrammarLine[] {
  const lines = linesByLanguage.get(language) ?? readLines(language.grammar);
  linesByLanguage.set(language, lines);
  return lines;
}

const literals = (words: readonly string[]): Token[] => words.map((word) => ({ words: [word] }));

function startsWith({ tokens }: GrammarLine, words: readonly string[]): boolean {
  return words.every((word, index) => {
    const token = tokens[index];
    return token && 'words' in token && token.words.includes(word);
  });
}

/** Whether these words, less a joining preposition, are all the words of the line. */
function isSpelledBy({ tokens }: GrammarLine, words: readonly string[], unnamed: ReadonlySet<string>): boolean {
  const own = tokens.flatMap((token) => ('words' in token ? [token.words] : []));
  const spelled = words.every((word, index) => own[index]?.includes(word));
  return spelled && own.slice(words.length).every((choices) => unnamed.has(choices[0] ?? ''));
}

/** The built-in grammar, with one story's additions. */
export class Grammar {
  /** The story's new verbs. */
  readonly ownVerbs = new Set<string>();
  /** The grammar's words, as they are written. */
  readonly spellings: readonly string[];
  /** How an order is given, and the commands that are read only as one. */
  readonly addressLines: readonly GrammarLine[];
  readonly orderLines: readonly GrammarLine[];
  readonly quietLines: GrammarLine[] = [];
  /** The story's own words for directions. */
  private readonly ways = new Map<string, Direction>();
  private readonly allWords = new Set<string>();
  private readonly byFirstWord = new Map<string, GrammarLine[]>();
  private readonly slotFirstLines: GrammarLine[] = [];
  private readonly lines: GrammarLine[] = [];
  private readonly named = new Map<string, string[]>();

  /**
   * Each of `verbTags` lists a verb and its synonyms. A first word that the parser already knows gains the rest as
   * synonyms, unless the story has stitches in its name: then it is a new verb.
   */
  constructor(
    readonly language: Language,
    verbTags: readonly string[][],
    use: VerbUse,
  ) {
    const { codes, orders, inOrders } = language.extraGrammar;
    const vehicles = use.hasVehicles ? language.extraGrammar.vehicles : {};
    const written = [
      ...new Set(
        [...Object.values(language.grammar), ...Object.values(vehicles), ...verbTags]
          .flat()
          .flatMap((line) => line.split(' ')),
      ),
    ];
    this.spellings = written.filter((part) => !/^[A-Z]{3}/.test(part)).flatMap(wordsAsTyped);
    const standard = [...builtInLines(language), ...readLines(vehicles)];
    for (const phrases of verbTags) this.addTag(phrases, standard, use);
    for (const line of standard) this.add(line);
    this.addressLines = readLines({ ask: orders });
    this.orderLines = readLines(inOrders);
    const stitched = [...use.stitched].flatMap((name) => this.verbsNamed(name));
    if (stitched.includes('type') || stitched.includes('set'))
      this.quietLines = readLines(codes).map((line) => ({ ...line, isQuiet: true }));
    for (const line of [...this.quietLines, ...this.orderLines]) this.noteWords(line);
  }

  /** Reads a direction, in the language's words or the story's. */
  wayIn(words: readonly string[]): Direction | undefined {
    const { language, ways } = this;
    const bare = () => words.filter((word) => !language.words.inDirection.has(word)).join(' ');
    return (ways.size > 0 ? (ways.get(words.join(' ')) ?? ways.get(bare())) : undefined) ?? wayIn(language, words);
  }

  /** Whether a word alone is a command to go somewhere. */
  isWayWord(word: string): boolean {
    return this.ways.has(word) || directionNamed(this.language, word) !== undefined;
  }

  /** Whether an action of this verb may carry typed words. */
  takesWords(verb: string): boolean {
    return this.lines.some(
      (line) => line.verb === verb && line.tokens.some((it) => 'slot' in it && it.slot === 'TEXT'),
    );
  }

  linesFor(firstWord: string): GrammarLine[] {
    return [...(this.byFirstWord.get(firstWord) ?? []), ...this.slotFirstLines];
  }

  isVerbWord(word: string): boolean {
    return this.byFirstWord.has(word);
  }

  hasWord(word: string): boolean {
    return this.allWords.has(word);
  }

  verbWords(): string[] {
    return [...this.byFirstWord.keys()];
  }

  verbNames(): string[] {
    return [...Object.keys(this.language.grammar), ...this.ownVerbs];
  }

  /** The verbs that `before_NAME` reacts to. A synonym will do for a name: `turn_on` is `switch_on`. */
  verbsNamed(name: string): string[] {
    if (name === 'any' || isBuiltIn(name) || this.ownVerbs.has(name)) return [name];
    if (name === 'put') return ['put_in', 'put_on'];
    if (name === 'insert') return ['put_in'];
    const verbs =
      this.named.get(name) ??
      this.lines
        .filter((line) => isSpelledBy(line, name.split('_'), this.language.words.unnamed))
        .map(({ verb }) => verb);
    this.named.set(name, verbs);
    return [...new Set(verbs)];
  }

  private addTag(written: readonly string[], standard: readonly GrammarLine[], use: VerbUse): void {
    const phrases = written.map(readPhrase).filter(({ words }) => words.length > 0);
    const [first = [], ...synonyms] = phrases.map(({ words }) => words);
    const verb = first.join('_');
    const isFree = !use.stitched.has(verb);
    const way = directionNamed(this.language, first.join('')) ?? readDirection(first.join(''));
    const known = standard.filter((line) => startsWith(line, first));
    if (phrases.some(({ tail }) => tail)) this.declareWithSlots(verb, phrases);
    else if (isBuiltIn(verb)) this.extend(verb, first, synonyms);
    else if (way && isFree) for (const words of [first, ...synonyms]) this.ways.set(words.join(' '), way);
    else if (known.length > 0 && synonyms.length > 0 && isFree) this.copy(known, first, synonyms);
    else if (verb) this.declare(verb, [first, ...synonyms], use.expectsWords(verb));
  }

  /** A phrase with no slots is another word for the first, in each of the first's forms. */
  private declareWithSlots(verb: string, phrases: readonly ReturnType<typeof readPhrase>[]): void {
    if (!isBuiltIn(verb)) this.ownVerbs.add(verb);
    const tails = phrases.filter(({ words }) => words.join('_') === verb).map(({ tail }) => tail);
    for (const { words, tail } of phrases) {
      const isSynonym = !tail && words.join('_') !== verb;
      for (const rest of isSynonym ? tails : [tail]) this.addOwn(verb, `${words.join(' ')} ${rest}`.trim());
    }
  }

  private extend(verb: string, base: string[], synonyms: string[][]): void {
    const lines = builtInLines(this.language).filter((line) => line.verb === verb);
    const alike = lines.filter((line) => startsWith(line, base));
    if (alike.length > 0) this.copy(alike, base, synonyms);
    else this.copy(lines.slice(0, 1), base.slice(0, 1), synonyms);
    for (const words of synonyms.filter(({ length }) => length === 2)) {
      if (alike.some(({ tokens }) => tokens.length === base.length + 1)) this.addOwn(verb, words.join(' THING '));
    }
  }

  private copy(lines: readonly GrammarLine[], base: string[], synonyms: string[][]): void {
    for (const words of synonyms) {
      for (const { verb, tokens } of lines) {
        this.add({ verb, tokens: [...literals(words), ...tokens.slice(base.length)] });
      }
    }
  }

  private declare(verb: string, phrases: string[][], takesWords: boolean): void {
    this.ownVerbs.add(verb);
    const prepositions = [...this.language.words.prepositions].join('/');
    for (const words of phrases) {
      const tails = ['', ' THING', ' WAY', ` THING ${prepositions} OTHER`, ` ${prepositions} THING`];
      if (takesWords) this.addOwn(verb, `${words.join(' ')} TEXT ${prepositions} THING`);
      for (const tail of tails) this.addOwn(verb, words.join(' ') + tail);
      if (words.length === 2) this.addOwn(verb, words.join(' THING '));
      if (takesWords) this.addOwn(verb, `${words.join(' ')} TEXT`);
    }
  }

  private addOwn(verb: string, pattern: string): void {
    this.add({ verb, tokens: readTokens(pattern) });
  }

  private noteWords({ tokens }: GrammarLine): void {
    for (const token of tokens) if ('words' in token) for (const word of token.words) this.allWords.add(word);
  }

  private add(line: GrammarLine): void {
    this.lines.push(line);
    this.noteWords(line);
    const [first] = line.tokens;
    if (!first || 'slot' in first) this.slotFirstLines.push(line);
    else for (const word of first.words) this.byFirstWord.set(word, [...(this.byFirstWord.get(word) ?? []), line]);
  }
}
