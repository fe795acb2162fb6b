// Ways to read a few words that are the same in every language, given its tables.
import { DIRECTIONS, type Direction, isDirection } from '../map/directions.js';
import type { Language } from './language.js';
import { wordsOf } from './words.js';

export const withoutArticles = ({ words: { articles } }: Language, words: readonly string[]) =>
  words.filter((word) => !articles.has(word));

/** A phrase in the form that it is looked up by, so that "row the boat" is "Row boat". */
export const phraseOf = (language: Language, words: readonly string[]) => withoutArticles(language, words).join(' ');

const directionTables = new WeakMap<Language, Record<'words' | 'loose', Map<string, Direction>>>();

function directionTable(language: Language) {
  const tableOf = (kind: 'words' | 'loose') =>
    new Map(
      DIRECTIONS.flatMap((way) => (language.directions[way][kind] ?? []).map((it) => [wordsOf(it).join(''), way])),
    );
  const table = directionTables.get(language) ?? { words: tableOf('words'), loose: tableOf('loose') };
  directionTables.set(language, table);
  return table;
}

/** The direction that a word alone is a command to go in. */
export const directionNamed = (language: Language, word: string) => directionTable(language).words.get(word);

const LONGEST_WAY = 4;

/** Reads "north", "to the north" or "north east". */
export function wayIn(language: Language, words: readonly string[]): Direction | undefined {
  if (words.length > LONGEST_WAY) return undefined;
  const typed = words.filter((word) => !language.words.inDirection.has(word)).join('');
  const table = directionTable(language);
  return table.words.get(typed) ?? table.loose.get(typed);
}

/** An exit as a button or the map names it. */
export const wayName = ({ directions }: Language, by: string) => (isDirection(by) ? directions[by].name : by);

/** An exit as `[way]` in a reply. */
export const wayToward = ({ directions, phrases }: Language, by: string) =>
  isDirection(by) ? directions[by].toward : phrases.specialWay(by);

/** The digits that words spell, as "1 8 8 7", "twelve" and "twenty one" do. Nothing if they are no number. */
export function digitsIn(
  { words: { numbers, and } }: Pick<Language, 'words'>,
  words: readonly string[],
): string | undefined {
  let digits = '';
  let isTen = false;
  for (const word of words) {
    if (word === ',' || (isTen && and.has(word))) continue;
    const value = numbers.get(word);
    if (value === undefined && !/^\d+$/.test(word)) return undefined;
    const isUnit = isTen && value !== undefined && value > 0 && value < 10;
    digits = (isUnit ? digits.slice(0, -1) : digits) + (value ?? word);
    isTen = value !== undefined && value >= 20 && value % 10 === 0;
  }
  return digits || undefined;
}

/** The word for a request, as a button shows it. */
export const requestName = ({ requests }: Language, request: keyof Language['requests']) =>
  requests[request][0] ?? request;
