// Makes one meaning of a line's parts.

import { type LineKind, MAX_REWRITINGS, type Rewriting } from '../language.js';
import { asGuess } from '../patterns.js';
import type { Meaning } from './meaning/meaning.js';
import { DIRECTION_WORD } from './vocabulary.js';

/** Of the clauses that ask for nothing, which speaks for the line. */
export const PRECEDENCE: LineKind[] = ['negation', 'farewell', 'no', 'thanks', 'greeting', 'yes', 'chatter'];

export const isKnownCommand = ({ kind, isUnknown }: Meaning) => kind === 'command' && !isUnknown;

/** Commands one after another: each in its likeliest form, then with one of them in its next, and at last the first alone. */
function chained(commands: readonly Meaning[]): Rewriting[] {
  const [first = [], ...later] = commands.map(({ rewritings }) => rewritings);
  if (later.length === 0) return first;
  const lists = [first, ...later];
  const likeliest = lists.flatMap((list) => list.slice(0, 1));
  const varied = [1, 2].flatMap((rank) =>
    lists.flatMap((list, at) => (list[rank] ? [likeliest.with(at, list[rank])] : [])),
  );
  const chains = [likeliest, ...varied].map((chain) => ({
    line: [
      ...(new Set(chain.map(({ line }) => line)).size === 1 && chain[0]?.line === 'look'
        ? ['look']
        : chain.map(({ line }) => line)),
    ].join('. '),
    sure: chain.every(({ sure }) => sure),
  }));
  return [...chains.slice(0, MAX_REWRITINGS - 2), ...lists.flatMap((list) => list.slice(0, 1)).map(asGuess)];
}

/** "We need the lamp, grab it" takes it once. */
function repeats({ rewritings: [command] }: Meaning, before?: Meaning): boolean {
  if (command?.line === 'wait') return before?.rewritings[0]?.line === 'wait';
  const verb = /^(take|examine|read|open|drop|unlock) (?:it|them|that)$/.exec(command?.line ?? '')?.[1];
  return verb !== undefined && before?.rewritings[0]?.line.split(' ')[0] === verb;
}

/** In "get out of here, north" and "onward, east", the direction says how. */
const isSpelledOutBy = ({ rewritings, isOnward }: Meaning, next?: Meaning) =>
  (isOnward || rewritings.some(({ line, sure }) => sure && /^(?:in|out)$/.test(line))) &&
  DIRECTION_WORD.test(next?.rewritings[0]?.line ?? '');

export function combined(meanings: readonly Meaning[]): Meaning {
  const useful = meanings.filter(({ rewritings }) => rewritings.length > 0);
  const commands = useful
    .filter(isKnownCommand)
    .filter((one, _, all) => !one.isIncidental || all.every(({ isIncidental }) => isIncidental))
    .filter((one, at, all) => !(one.isPreamble && at < all.length - 1))
    .filter((one, at, all) => !repeats(one, all[at - 1]) && !isSpelledOutBy(one, all[at + 1]));
  const [command] = commands;
  // In "farewell, my bearded friend", the rest only names who is left.
  const farewell = meanings.find(({ kind }) => kind === 'farewell');
  if (farewell && commands.length > 0 && commands.every(({ subject, spoken }) => subject && spoken)) return farewell;
  if (command) return { ...command, spoken: commands.every(({ spoken }) => spoken), rewritings: chained(commands) };
  const questions = useful.filter(({ kind }) => kind === 'question' || kind === 'where');
  const [question] = questions;
  if (question) return { ...question, rewritings: questions.flatMap(({ rewritings }) => rewritings) };
  const unknown = meanings.filter(({ kind }) => !PRECEDENCE.includes(kind));
  const ranked = PRECEDENCE.flatMap((kind) => meanings.filter((meaning) => meaning.kind === kind));
  const [social] = ranked;
  const spoken = meanings.some((meaning) => meaning.spoken);
  const isWeak = !social || social.kind === 'chatter' || social.kind === 'yes';
  if (isWeak && unknown[0]) return { ...unknown[0], rewritings: unknown.flatMap(({ rewritings }) => rewritings) };
  const remark = isWeak && meanings.find((meaning) => meaning.kind === 'chatter' && meaning.spoken);
  return remark || { kind: 'chatter', rewritings: [], ...social, spoken };
}
