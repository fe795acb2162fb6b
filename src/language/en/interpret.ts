// What a whole line means, from the meanings of its clauses.

import { type Interpretation, MAX_REWRITINGS, type Rewriting, type Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { wordsOf } from '../words.js';
import { type Clause, clausesOf } from './clauses.js';
import { combined } from './combining.js';
import { isEnglishWord } from './dictionary.js';
import { isSettled } from './grounding.js';
import type { Meaning } from './meaning/meaning.js';
import { meaningsOf } from './parts.js';
import { withoutTypos } from './typos.js';
import { COSTLY } from './vocabulary.js';

/** A longer line is a message to the other players. */
const MAX_WORDS = 60;
const EMOJI: [RegExp, string][] = [
  [/👍|✅|👌/u, 'yes'],
  [/👎|❌/u, 'no'],
  [/👋/u, 'hello'],
];
/** Nobody says these to someone in a story. */
const BANTER = /\b(?:lo+l|lmf?ao+|rofl|ffs|smh|ngl|tbh|istg|fr|guys|yall|chat|my friends|bro|bruh)\b/i;
/** Reads the line as typed and with its typos corrected. A correction must make a known command or question of it. */
function bestMeaning(clauses: readonly Clause[], seen: Seen): Meaning {
  const typed = combined(meaningsOf(clauses, seen));
  const mended = clauses.map(({ words, asked }) => ({ words: withoutTypos(words, seen), asked }));
  const isSame = mended.every(({ words }, at) => words.join() === clauses[at]?.words.join());
  if (isSame || typed.kind === 'negation') return typed;
  const meant = combined(meaningsOf(mended, seen));
  if (meant.kind === 'negation') return meant;
  const slips = clauses.flatMap(({ words }, at) => words.filter((word) => !mended[at]?.words.includes(word)));
  const hasNonWord = slips.some((word) => !isEnglishWord(word));
  const isPlainSlip = slips.every((word) => !isEnglishWord(word) && (word.length > 3 || !/^[ae]/.test(word)));
  const hasNewVerb = ({ line }: Rewriting) => !clauses.some(({ words }) => words.includes(line.split(' ')[0] ?? ''));
  const rewritings = meant.rewritings.map((rewriting) =>
    COSTLY.has(rewriting.line.split(' ')[0] ?? '') && !isPlainSlip && hasNewVerb(rewriting)
      ? asGuess(rewriting)
      : rewriting,
  );
  if (!hasNonWord && typed.rewritings.length === 0 && !typed.spoken && !typed.isUnknown) return typed;
  // Real words that make a sound command as they stand are no slips.
  if (!hasNonWord && isSettled(typed, seen)) return typed;
  return { ...meant, rewritings: meant.rewritings.length > 0 ? [...rewritings, ...typed.rewritings.slice(0, 2)] : [] };
}

export function interpret(line: string, seen: Seen): Interpretation {
  const worded = wordsOf(line).some((word) => /[\p{L}\p{N}]/u.test(word));
  const text = worded ? line : (EMOJI.find(([pattern]) => pattern.test(line))?.[1] ?? '');
  const clauses = clausesOf(text, (word) => seen.printed.has(word));
  if (clauses.flatMap(({ words }) => words).length > MAX_WORDS) return { kind: 'chatter', rewritings: [] };
  const { kind, subject, spoken, isUnknown, rewritings } = bestMeaning(clauses, seen);
  const lines = new Set([line.trim().toLowerCase()]);
  const isNew = (rewriting: Rewriting) => lines.size < lines.add(rewriting.line).size;
  const [sure, guesses] = [true, false].map((wanted) => rewritings.filter((one) => one.sure === wanted && isNew(one)));
  const kept = (sure ?? []).slice(0, MAX_REWRITINGS - Math.min(2, guesses?.length ?? 0));
  const isAmongFriends =
    (kind === 'chatter' || isUnknown) &&
    wordsOf(text).length > 2 &&
    BANTER.test(text) &&
    !/\b(?:you|u|your|ur)\b/i.test(text);
  if (isAmongFriends && seen.partner) return { kind: 'chatter', rewritings: [] };
  return { kind, subject, spoken, rewritings: [...kept, ...(guesses ?? [])].slice(0, MAX_REWRITINGS) };
}

const MAY_RETRACT =
  /[.,!?;] *\S.*\b(?:no+|nah|nope|not|don['’]?t|jk|kidding|nvm|mind|that)\b|[.,!?;] *(?:don['’]?t|do not|jk|nvm)\b|^(?:don['’]?t|do not) (?:tell|ask|mention) (?!me\b|us\b)/i;

export const isRetracted = (line: string): boolean =>
  MAY_RETRACT.test(line) && interpret(line, { printed: new Set() }).kind === 'negation';
