// Ways to write word lists and rules, which all work on folded words with single spaces between them.

import type { Rewriting } from './language.js';
import { fold } from './words.js';

/** The words may be written with their accents. */
export const wordSet = (words: string): ReadonlySet<string> => new Set(fold(words).trim().split(/\s+/));

/** A regular expression's group. Its alternatives may run over several lines. */
export const anyOf = (alternatives: string) => `(?:${alternatives.trim().replace(/\s*\n\s*/g, '|')})`;

export const whole = (pattern: string) => new RegExp(`^(?:${pattern.replace(/\P{ASCII}/gu, fold)})$`);

/** A pattern, then the plain commands for it, with `$1` for its groups. One that starts with `?` is only a guess. */
export type Rule = readonly [pattern: string, ...commands: string[]];

/** Makes a function that gives the commands of the first rule that fits. */
export function rules(table: readonly Rule[]): (text: string) => Rewriting[] | undefined {
  let compiled: (readonly [RegExp, string[]])[] | undefined;
  return (text) => {
    compiled ??= table.map(([pattern, ...commands]) => [whole(pattern), commands] as const);
    const found = compiled.find(([pattern]) => pattern.test(text));
    return found?.[1].map((command) => ({
      line: text.replace(found[0], command.replace(/^\?/, '')).replace(/ +/g, ' ').trim(),
      sure: !command.startsWith('?'),
    }));
  };
}

export const asGuess = ({ line }: Rewriting): Rewriting => ({ line, sure: false });
