import type { Scene } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import { cleanLine, count } from '../../text.js';

export const MAX_LINE = 500;

/** A player's line, ready for a story. */
export function readLine(typed: string): string {
  const line = cleanLine(typed);
  const { length } = [...line];
  if (length > MAX_LINE) {
    throw new Refusal(
      `That line has ${count(length, 'character')}, and the limit is ${MAX_LINE}. Send it in shorter commands.`,
    );
  }
  return line;
}

/** The words of the choice that a line picks by its number. */
export const choiceNumbered = (line: string, { choices }: Scene): string | undefined =>
  /^\d+$/.test(line) ? choices[Number(line) - 1] : undefined;
