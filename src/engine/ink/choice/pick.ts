import { cleanLine } from '../../../text.js';
import type { Control } from '../../turn.js';
import type { InkChoice } from '../runner/runner.js';
import { styledSpans } from '../spans.js';

/** A button for a longer label plays the choice's number, so that its line stays short. */
const MAX_PLAYED_LABEL = 80;

export function labelOf({ text }: InkChoice): string {
  const words = styledSpans(text).map((span) => span.text);
  return words.join('').replace(/\s+/g, ' ').trim() || 'Continue';
}

export function choiceControls(choices: readonly InkChoice[], labels: readonly string[]): Control[] {
  return labels.map((label, index) => {
    const line = cleanLine(label);
    const isPlayable = line.length <= MAX_PLAYED_LABEL && exactChoice(labels, line) === index;
    return {
      kind: 'choice',
      label,
      line: isPlayable ? line : String(index + 1),
      meaning: `${choices[index]?.target} ${label}`,
    };
  });
}

/** Words without letter case, accents or punctuation, so that `dont go` is "Don’t go!". */
function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/['’]|[\u0300-\u036f]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

const indexesOf = (labels: readonly string[], fits: (label: string) => boolean) =>
  labels.flatMap((label, index) => (fits(label) ? [index] : []));

/** The choice that a line names outright, by its number or by its whole label. */
export function exactChoice(labels: readonly string[], line: string): number | undefined {
  const number = Number(/^[#(]?(\d+)[.):]?$/.exec(line.normalize('NFKC'))?.[1]);
  if (number >= 1 && number <= labels.length) return number - 1;
  const typed = wordsOf(line).join(' ');
  const readings = [
    (label: string) => label === line,
    (label: string) => label.toLowerCase() === line.toLowerCase(),
    (label: string) => typed !== '' && wordsOf(label).join(' ') === typed,
  ];
  const named = readings.map((fits) => labels.findIndex(fits)).find((index) => index >= 0);
  if (named !== undefined) return named;
  // A line copied from the list: "2. Open the door".
  const listed = Number(typed.split(' ', 1)[0]) - 1;
  const label = labels[listed];
  return label !== undefined && typed === [listed + 1, ...wordsOf(label)].join(' ') ? listed : undefined;
}

/**
 * The choices that a line could mean by some of their words. Those that start with it come before those that merely
 * hold it, so `go` is "Go on" rather than "Don't go".
 */
export function likelyChoices(labels: readonly string[], line: string): number[] {
  const typed = wordsOf(line);
  // A number that is not on the list is a mistake, not a word of some label.
  if (typed.every((word) => /^\d+$/.test(word))) return [];
  const starting = indexesOf(labels, (label) => wordsOf(label).slice(0, typed.length).join(' ') === typed.join(' '));
  if (starting.length > 0) return starting;
  const holding = indexesOf(labels, (label) => {
    const words = wordsOf(label);
    return typed.every((part) => words.some((word) => word === part || (part.length >= 4 && word.startsWith(part))));
  });
  // "I promise" picks "Promise". Only these few words are dropped, since others, such as "don't", could reverse the meaning.
  const meant = typed.join(' ').replace(/^(?:ill|i will|i|lets|ok|okay) | please$/g, '');
  return holding.length > 0 ? holding : indexesOf(labels, (label) => wordsOf(label).join(' ') === meant);
}
