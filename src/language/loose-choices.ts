// Which of a story's choices a loosely worded answer means, from a language's tables.
import type { LineKind } from './language.js';

type Clauses = readonly string[][];
type KindOf = (words: readonly string[]) => LineKind | undefined;

export interface ChoiceTables {
  /** Words that say nothing of what a sentence is about. */
  functionWords: ReadonlySet<string>;
  filler: ReadonlySet<string>;
  /** "Not", "never" and their like. */
  negations: ReadonlySet<string>;
  /** The words for the first choice, the second and so on, and for the last. */
  ordinals: readonly ReadonlySet<string>[];
  last: ReadonlySet<string>;
  /** May stand beside one of those: "take", "option". */
  picking: ReadonlySet<string>;
  /** What all forms of a word have in common. */
  stem(word: string): string;
}

const only = (indexes: readonly number[]) => (indexes.length === 1 ? indexes[0] : undefined);
const indexesWhere = <Item>(items: readonly Item[], test: (item: Item) => boolean) =>
  items.flatMap((item, index) => (test(item) ? [index] : []));

/** Whether the words say yes or no. "Yes, no" refuses. */
function answerIn(clauses: Clauses, kindOf: KindOf): LineKind | undefined {
  const kinds = clauses.map((words) => kindOf(words) ?? kindOf(words.slice(0, 1)));
  return (['no', 'yes'] as const).find((kind) => kinds.includes(kind));
}

function contentOf({ functionWords, filler, negations }: ChoiceTables, clauses: Clauses): string[] {
  return clauses.flat().filter((word) => !functionWords.has(word) && !filler.has(word) && !negations.has(word));
}

function byNumber(tables: ChoiceTables, clauses: Clauses, count: number): number | undefined {
  const indexOf = (word: string) => {
    if (tables.last.has(word)) return count - 1;
    return /^\d+$/.test(word) ? Number(word) - 1 : tables.ordinals.findIndex((forms) => forms.has(word));
  };
  const [word = '', ...more] = contentOf(tables, clauses).filter((each) => !tables.picking.has(each));
  const index = indexOf(word);
  return more.length === 0 && index >= 0 && index < count ? index : undefined;
}

/** The label that shares the most words with the answer, and is negative only if the answer is. */
function byWords(tables: ChoiceTables, clauses: Clauses, labels: readonly Clauses[]): number | undefined {
  const isNegative = (some: Clauses) => some.flat().some((word) => tables.negations.has(word));
  const stemsOf = (some: Clauses) => new Set(contentOf(tables, some).map(tables.stem));
  const typed = stemsOf(clauses);
  const scores = labels.map((label) => {
    const own = stemsOf(label);
    const shared = [...own].filter((stem) => typed.has(stem)).length;
    // A shared word is not enough where the answer names something else.
    return isNegative(label) !== isNegative(clauses) || (shared < own.size && shared < typed.size) ? 0 : shared;
  });
  const most = Math.max(...scores);
  return most > 0 ? only(indexesWhere(scores, (score) => score === most)) : undefined;
}

export function chooseBy(tables: ChoiceTables, kindOf: KindOf, clauses: Clauses, labels: readonly Clauses[]) {
  const answer = answerIn(clauses, kindOf);
  if (labels.length === 1 && answer === 'yes') return 0;
  const answers = labels.map((label) => answerIn(label, kindOf));
  const opposite = only(indexesWhere(answers, (other) => other !== undefined && other !== answer));
  const same = only(indexesWhere(answers, (other) => other === answer));
  const answered = answer && (same ?? (labels.length === 2 && opposite !== undefined ? 1 - opposite : undefined));
  const worded = byWords(tables, clauses, labels);
  if (answer === 'no' && worded !== undefined && worded !== answered) return undefined;
  const isNegative = clauses.flat().some((word) => tables.negations.has(word));
  return worded ?? (isNegative ? undefined : byNumber(tables, clauses, labels.length)) ?? answered;
}
