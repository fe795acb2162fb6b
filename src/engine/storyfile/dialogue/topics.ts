import { crc32 } from 'node:zlib';
import type { Topic } from '../assist/notes.js';
import type { Candidate } from './candidates.js';
import { type Interview, isAlike, type Wording } from './interview.js';

/** The most words asked about in one turn. */
const MAX_TRIALS = 24;
/** An answer given for this many separate words is a stock reply. */
const STOCK_SHARE = 3;

interface Answered extends Candidate {
  wording: Wording;
}

export const checksumOf = (wording: Wording) => crc32(wording.join(' '));

/** The candidates that the person has an answer for, one for each answer. `text` is where they were printed. */
export function findTopics(interview: Interview, candidates: readonly Candidate[], text: string): Topic[] {
  const answered: Answered[] = [];
  let trials = 0;
  const ask = (label: string) => (trials++ < MAX_TRIALS ? interview.ask(label) : undefined);
  for (const { label, longer, span } of candidates) {
    const wording = ask(label);
    if (Array.isArray(wording)) answered.push({ label, wording, ...(span && { span }) });
    const exact = wording === 'ambiguous' && longer && ask(longer);
    if (Array.isArray(exact) && longer) answered.push({ label: longer, wording: exact });
  }
  const phrases = joinNeighbours(answered, text);
  const topics = new Map<number, Topic>();
  for (const { label, wording } of phrases) {
    const answer = checksumOf(wording);
    const alike = phrases.filter((other) => isAlike(wording, other.wording));
    const onlyNameDiffers = alike.some((other) => checksumOf(other.wording) !== answer);
    if (alike.length < STOCK_SHARE && !onlyNameDiffers && !topics.has(answer)) topics.set(answer, { label, answer });
  }
  return [...topics.values()];
}

/** In the order of the text. Words that stand together and get one answer are one name: "stone wall". */
function joinNeighbours(answered: readonly Answered[], text: string): Answered[] {
  const phrases: Answered[] = [];
  const place = ({ span }: Answered) => span?.[0] ?? text.length;
  for (const next of answered.toSorted((a, b) => place(a) - place(b))) {
    const last = phrases.at(-1);
    const areNeighbours = last?.span && next.span && text.slice(last.span[1], next.span[0]) === ' ';
    if (areNeighbours && last.span && next.span && checksumOf(last.wording) === checksumOf(next.wording)) {
      const span: Answered['span'] = [last.span[0], next.span[1]];
      phrases.splice(-1, 1, { label: text.slice(...span), span, wording: last.wording });
    } else phrases.push(next);
  }
  return phrases;
}
