import { plainText } from '../../engine/turn.js';
import type { ShownTurn } from '../../session/game/playthrough.js';
import { cleanLine } from '../../text.js';
import { escapeLine, unescapeLine, WILDCARD } from './format.js';

const WIDTH = 100;
const CONTEXT_WORDS = 6;
const MOST_WORDS = 120;

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

/** A turn as a transcript records it: the story's words, then its choices or its end. */
export function replyText({ blocks, scene }: ShownTurn): string {
  const choices = scene.choices.map((label, index) => `${index + 1}. ${label}`).join('\n');
  return [plainText(blocks), choices, scene.waiting === 'ended' ? '[The End]' : ''].filter(Boolean).join('\n\n');
}

/** A reply as lines to write in a transcript. */
export function replyLines(reply: string): string[] {
  return reply ? reply.split('\n').flatMap(wrap).map(escapeLine) : [];
}

function wrap(text: string): string[] {
  if (text.length <= WIDTH) return [text.trimEnd()];
  const lines: string[] = [];
  for (const word of wordsOf(text)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The runs of words between a recorded reply's wildcards. */
function runsOf(recorded: readonly string[]): string[] {
  const runs: string[][] = [[]];
  for (const line of recorded) {
    if (line === WILDCARD) runs.push([]);
    else runs.at(-1)?.push(unescapeLine(line));
  }
  return runs.map((lines) => cleanLine(lines.join(' ')));
}

/** Lines that show how a reply differs from the recorded one, or none if it fits. Only words and their order count. */
export function differences(recorded: readonly string[], reply: string): string[] {
  const [first = '', ...rest] = runsOf(recorded);
  const got = cleanLine(reply);
  if (rest.length === 0) return first === got ? [] : changedWords(wordsOf(first), wordsOf(got));
  const last = rest.pop() ?? '';
  const missing = (where: string, run: string) => [`expected ${where}: ${run}`, `got: ${excerpt(wordsOf(got))}`];
  if (!got.startsWith(first)) return missing('at the start', first);
  let at = first.length;
  for (const run of rest) {
    const found = got.indexOf(run, at);
    if (found < 0) return missing(got.includes(run) ? 'later in the reply' : 'somewhere', run);
    at = found + run.length;
  }
  return got.slice(at).endsWith(last) ? [] : missing('at the end', last);
}

/** Whether a recorded reply fits a turn that ends with the map. The drawing is the bot's, so any will do. */
export function fitsBeforeMap(recorded: readonly string[], { blocks, endsWithMap }: ShownTurn): boolean {
  if (!endsWithMap || recorded.length === 0) return false;
  const [first = '', ...rest] = runsOf(recorded);
  const words = cleanLine(plainText(blocks.slice(0, -1)));
  return first.startsWith(words) || (rest.length > 0 && words.startsWith(first));
}

/** Both versions, one above the other, cut down to the part that changed. */
function changedWords(expected: string[], got: string[]): string[] {
  const shorter = Math.min(expected.length, got.length);
  let same = 0;
  while (same < shorter && expected[same] === got[same]) same++;
  let sameAtEnd = 0;
  while (same + sameAtEnd < shorter && expected.at(-1 - sameAtEnd) === got.at(-1 - sameAtEnd)) sameAtEnd++;
  const from = Math.max(0, same - CONTEXT_WORDS);
  const dropped = Math.max(0, sameAtEnd - CONTEXT_WORDS);
  const show = (words: string[]) =>
    `${from > 0 ? '… ' : ''}${excerpt(words.slice(from, words.length - dropped))}${dropped > 0 ? ' …' : ''}`;
  return [`expected: ${show(expected)}`, `got:      ${show(got)}`];
}

function excerpt(words: string[]): string {
  if (words.length === 0) return '(nothing)';
  return `${words.slice(0, MOST_WORDS).join(' ')}${words.length > MOST_WORDS ? ' …' : ''}`;
}
