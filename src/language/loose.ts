// Reads loosely typed lines from a language's tables. English has fuller rules of its own.
import {
  type Interpretation,
  type LineKind,
  type LooseReading,
  MAX_REWRITINGS,
  type Rewriting,
  type Seen,
} from './language.js';
import { type ChoiceTables, chooseBy } from './loose-choices.js';
import { asGuess, type Rule, rules, whole } from './patterns.js';
import { wordsOf } from './words.js';

const SOCIAL = ['farewell', 'no', 'thanks', 'greeting', 'yes', 'chatter'] as const;

/** Patterns are regular expressions for a whole clause, in lower case. They may be written with accents. */
export interface LooseTables extends ChoiceTables {
  /** Dropped wherever they stand: "just", "quickly", "lol". */
  filler: ReadonlySet<string>;
  /** Dropped from the start of a clause, as often as it fits: "I want to", "can we". */
  leadIn: string;
  /** Dropped from its end in the same way: "for a bit", "to see what happens". */
  tail?: string;
  /** A clause that takes back the command before it. */
  retraction: string;
  social: Record<(typeof SOCIAL)[number], string>;
  /** Questions about the game, with the commands that answer them. */
  questions: readonly Rule[];
  /** Other ways to put a command. They are tried before a negation counts. */
  idioms: readonly Rule[];
  /** First words of what cannot be taken back. Such a command is offered, and never played unasked. */
  risky: ReadonlySet<string>;
  /** The commands to greet someone, with `*` for them, and to end a conversation. */
  talk: string;
  bye: string;
  /** Spells out a clause's shorthand and corrects its typos. */
  respell?(words: string[], seen: Seen): string[];
  /** What a plain command may mean, given what the players have seen. It stands in the command's place. */
  variants?(command: string, seen: Seen): Rewriting[];
  /** Ways to put a clause that is no command to someone who is here. */
  speech?(text: string, seen: Seen): Rewriting[];
}

interface Meaning extends Interpretation {
  /** It was made of words that the story has a use for. */
  isKnown?: boolean;
}

/** A longer line is a message to the other players. */
const MAX_WORDS = 60;
const MAX_LEAD_INS = 4;

const clausesOf = (line: string): string[][] =>
  line
    .split(/[,;!?\n]|\.(?!\d)| [-–—] /)
    .map((clause) => wordsOf(clause).filter((word) => /[\p{L}\p{N}]/u.test(word)))
    .filter((words) => words.length > 0);

class LooseReader {
  private readonly leadIn: RegExp;
  private readonly tail: RegExp | undefined;
  private readonly retraction: RegExp;
  private readonly social: (readonly [LineKind, RegExp])[];
  private readonly questions: ReturnType<typeof rules>;
  private readonly idioms: ReturnType<typeof rules>;

  constructor(private readonly tables: LooseTables) {
    this.leadIn = whole(`(?:${tables.leadIn}) (?<rest>.+)`);
    this.tail = tables.tail ? whole(`(?<rest>.+?) (?:${tables.tail})`) : undefined;
    this.retraction = whole(tables.retraction);
    this.social = SOCIAL.map((kind) => [kind, whole(tables.social[kind])]);
    this.questions = rules(tables.questions);
    this.idioms = rules(tables.idioms);
  }

  isRetracted(line: string): boolean {
    const [first = [], ...later] = /[,.;!?] *\S/.test(line) ? clausesOf(line) : [];
    const takesBack = (words: string[]) => this.retraction.test(words.join(' '));
    return later.length > 0 && first.length > 1 && takesBack(later.at(-1) ?? []) && !this.socialKind(first);
  }

  interpret(line: string, seen: Seen): Interpretation {
    const clauses = this.withLists(clausesOf(line), seen);
    if (clauses.flat().length > MAX_WORDS) return { kind: 'chatter', rewritings: [] };
    if (this.isRetracted(line)) return { kind: 'negation', rewritings: [] };
    const { kind, spoken, rewritings } = combined(
      clauses.map((words) => this.meaningOf(this.respelled(words, seen), seen)),
    );
    const typed = plainLine(line, seen);
    const fresh = rewritings.filter((one, at) => rewritings.findIndex(({ line }) => line === one.line) === at);
    return { kind, spoken, rewritings: fresh.filter((one) => one.line !== typed).slice(0, MAX_REWRITINGS) };
  }

  socialKind(words: readonly string[]): LineKind | undefined {
    const texts = [words, words.filter((word) => !this.tables.filler.has(word))].map((some) => some.join(' '));
    return this.social.find(([, pattern]) => texts.some((text) => pattern.test(text)))?.[0];
  }

  /** Puts back together what commas cut up, as in "take the lamp, the key and the rope". */
  private withLists(clauses: readonly string[][], { knows, isVerb, people = [] }: Seen): string[][] {
    const names = people.flatMap(wordsOf);
    const isNoun = (word: string) => knows?.(word) && !isVerb?.(word) && !names.includes(word);
    const joined: string[][] = [];
    for (const words of clauses) {
      const last = joined.at(-1);
      const isItem = words.some(isNoun) && words.every((word) => isNoun(word) || this.tables.functionWords.has(word));
      if (last && isItem && isNoun(last.at(-1) ?? '') && !this.isNegative(words)) last.push(',', ...words);
      else joined.push([...words]);
    }
    return joined;
  }

  /** A clause that is a known phrase as typed has no typo. */
  private respelled(words: string[], seen: Seen): string[] {
    const isKnown =
      this.socialKind(words) !== undefined || this.questions(words.join(' '))?.every(({ line }) => !line.includes(' '));
    return (!isKnown && this.tables.respell?.(words, seen)) || words;
  }

  private isNegative(words: readonly string[]): boolean {
    return words.some((word) => this.tables.negations.has(word));
  }

  /** The clause as typed, then without its filler, then without one lead-in or tail after another. */
  private layersOf(words: readonly string[], { knows, isVerb }: Seen): string[] {
    const isFiller = (word: string) => this.tables.filler.has(word) && (!knows?.(word) || isVerb?.(word));
    const layers = [words.join(' '), words.filter((word) => !isFiller(word)).join(' ')];
    for (let count = 0; count < MAX_LEAD_INS; count++) {
      const last = layers.at(-1) ?? '';
      const rest = (this.leadIn.exec(last) ?? this.tail?.exec(last))?.groups?.rest;
      if (rest) layers.push(rest);
    }
    return [...new Set(layers)];
  }

  private meaningOf(words: readonly string[], seen: Seen): Meaning {
    const layers = this.layersOf(words, seen);
    const byRule = (table: ReturnType<typeof rules>) =>
      layers.flatMap((text) => table(text) ?? []).map(({ line, sure }) => this.rewriting(line, seen, sure));
    const isNegative = this.isNegative(words);
    const asked = byRule(this.questions);
    // A question about something in particular may be meant for the person who is being talked to.
    const spoken = asked.some(({ line }) => line.includes(' '));
    if (asked.length > 0) return { kind: 'question', spoken, rewritings: asked, isKnown: true };
    const kind = this.socialKind(words) ?? (layers.at(-1) === '' ? 'chatter' : undefined);
    if (kind) return this.socialMeaning(kind, seen);
    const person = seen.people?.find((name) => wordsOf(name).some((word) => words.includes(word)));
    const kindToThem = person && this.socialKind(words.filter((word) => !wordsOf(person).includes(word)));
    if (kindToThem) return this.socialMeaning(kindToThem, { ...seen, people: [person] });
    const idioms = byRule(this.idioms).filter(({ line }) => !this.isNegative(line.split(' ')));
    if (isNegative && idioms.length === 0) return { kind: 'negation', spoken: true, rewritings: [] };
    const bare = isNegative ? [] : this.commandsIn(layers.at(-1) ?? '', seen);
    const rewritings = [...idioms, ...bare];
    const said = rewritings.length === 0 ? (this.tables.speech?.(words.join(' '), seen) ?? []) : [];
    if (said.length > 0) return { kind: 'question', spoken: true, rewritings: said };
    return { kind: 'command', spoken: rewritings.length === 0, rewritings, isKnown: rewritings.length > 0 };
  }

  private socialMeaning(kind: LineKind, seen: Seen): Meaning {
    const { partner, people = [] } = seen;
    const [person] = people.length === 1 && !partner ? people : [];
    const greets = kind === 'greeting' && person ? [this.tables.talk.replace('*', () => person)] : [];
    const lines = kind === 'farewell' && partner ? [this.tables.bye] : greets;
    return { kind, spoken: kind === 'yes' || kind === 'no', rewritings: lines.map((it) => this.rewriting(it, seen)) };
  }

  /** The words as a command, and as a guess, the same without those that the story has no use for. */
  private commandsIn(text: string, seen: Seen): Rewriting[] {
    const command = this.rewriting(text, seen);
    const words = command.line.split(' ');
    if (!seen.isVerb?.(words[0] ?? '') && !seen.isWay?.(words)) return [];
    const known = words.filter((word) => seen.knows?.(word) || this.tables.functionWords.has(word));
    // With its noun gone, "take the" is no guess at anything.
    while (this.tables.functionWords.has(known.at(-1) ?? '') && known.at(-1) !== words.at(-1)) known.pop();
    const variants = this.tables.variants?.(command.line, seen).map((one) => (command.sure ? one : asGuess(one)));
    return [...(variants ?? [command]), ...(known.length > 1 ? [{ line: known.join(' '), sure: false }] : [])];
  }

  private rewriting(text: string, seen: Seen, sure = true): Rewriting {
    const line = plainLine(text, seen);
    return { line, sure: sure && !line.split(' ').some((word) => this.tables.risky.has(word)) };
  }
}

function plainLine(text: string, { plain }: Seen): string {
  const words = text.split(',').flatMap((part, at) => [...(at > 0 ? [','] : []), ...wordsOf(part)]);
  return (plain?.(words) ?? words).join(' ');
}

/** What a whole line means: its commands in turn, or else its question, or else its weightiest remark. */
function combined(meanings: readonly Meaning[]): Interpretation {
  const commands = meanings.filter(({ kind, isKnown }) => kind === 'command' && isKnown);
  const firsts = commands.flatMap(({ rewritings }) => rewritings.slice(0, 1));
  const chain = { line: firsts.map(({ line }) => line).join('. '), sure: firsts.every(({ sure }) => sure) };
  if (commands.length > 1) return { kind: 'command', rewritings: [chain, ...firsts.map(asGuess)] };
  const order: LineKind[] = ['question', 'negation', 'farewell', 'command', ...SOCIAL];
  const [weightiest] = order.flatMap((kind) => meanings.filter((meaning) => meaning.kind === kind));
  return commands[0] ?? weightiest ?? { kind: 'chatter', rewritings: [] };
}

export function looseReading(tables: LooseTables): LooseReading {
  // Its patterns are compiled only once a story in the language is played.
  let reader: LooseReader | undefined;
  const read = () => {
    reader ??= new LooseReader(tables);
    return reader;
  };
  return {
    interpret: (line, seen) => read().interpret(line, seen),
    isRetracted: (line) => read().isRetracted(line),
    isEverydayWord: (word) => tables.functionWords.has(word) || tables.filler.has(word),
    functionWords: tables.functionWords,
    choose: (line, labels) =>
      chooseBy(tables, (words) => read().socialKind(words), clausesOf(line), labels.map(clausesOf)),
  };
}
