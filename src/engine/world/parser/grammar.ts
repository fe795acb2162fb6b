import { isBuiltIn } from '../../../language/en/grammar.js';
import type { Language } from '../../../language/language.js';
import { fold, wordsAsTyped, wordsOf } from '../../../language/words.js';

const SLOTS = ['THING', 'THINGS', 'PERSON', 'OTHER', 'SOMEONE', 'WAY', 'PLACE', 'TEXT'] as const;

export type Slot = (typeof SLOTS)[number];

export type Token = { words: readonly string[] } | { slot: Slot; flags: readonly string[] };

export interface GrammarLine {
  verb: string;
  tokens: readonly Token[];
}

function readTokens(pattern: string): Token[] {
  return pattern.split(' ').map((part) => {
    const [name, ...flags] = part.split(':');
    const slot = SLOTS.find((known) => known === name);
    return slot ? { slot, flags } : { words: [...new Set(fold(part).split('/'))] };
  });
}

const linesByLanguage = new WeakMap<Language, readonly GrammarLine[]>();

function builtInLines(language: Language): readonly GrammarLine[] {
  const lines =
    linesByLanguage.get(language) ??
    Object.entries(language.grammar).flatMap(([verb, patterns]) =>
      patterns.map((pattern) => ({ verb, tokens: readTokens(pattern) })),
    );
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
    hasStitches: (verb: string) => boolean,
  ) {
    const written = [
      ...new Set([...Object.values(language.grammar), ...verbTags].flat().flatMap((line) => line.split(' '))),
    ];
    this.spellings = written.filter((part) => !/^[A-Z]{3}/.test(part)).flatMap(wordsAsTyped);
    for (const phrases of verbTags) {
      const [first = [], ...synonyms] = phrases.map(wordsOf).filter((words) => words.length > 0);
      const verb = first.join('_');
      const known = builtInLines(language).filter((line) => startsWith(line, first));
      if (isBuiltIn(verb)) this.extend(verb, first, synonyms);
      else if (known.length > 0 && synonyms.length > 0 && !hasStitches(verb)) this.copy(known, first, synonyms);
      else if (verb) this.declare(verb, [first, ...synonyms]);
    }
    for (const line of builtInLines(language)) this.add(line);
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

  private declare(verb: string, phrases: string[][]): void {
    this.ownVerbs.add(verb);
    const prepositions = [...this.language.words.prepositions].join('/');
    for (const words of phrases) {
      const tails = ['', ' THING', ' WAY', ` THING ${prepositions} OTHER`, ` ${prepositions} THING`];
      for (const tail of tails) this.addOwn(verb, words.join(' ') + tail);
      if (words.length === 2) this.addOwn(verb, words.join(' THING '));
    }
  }

  private addOwn(verb: string, pattern: string): void {
    this.add({ verb, tokens: readTokens(pattern) });
  }

  private add(line: GrammarLine): void {
    this.lines.push(line);
    for (const token of line.tokens) if ('words' in token) for (const word of token.words) this.allWords.add(word);
    const [first] = line.tokens;
    if (!first || 'slot' in first) this.slotFirstLines.push(line);
    else for (const word of first.words) this.byFirstWord.set(word, [...(this.byFirstWord.get(word) ?? []), line]);
  }
}
