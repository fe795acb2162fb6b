// What a whole line means, from the meanings of its clauses.
import { type Interpretation, type LineKind, MAX_REWRITINGS, type Rewriting, type Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { wordsOf } from '../words.js';
import { type Clause, clausesOf } from './clauses.js';
import { GESTURE, isFiller } from './filler.js';
import { type Meaning, meaningOf } from './meaning.js';
import { isInReach } from './names.js';
import { about, runOns, subjectOf, thither, withoutApproach } from './remarks.js';
import { isRetraction, NEGATIVE } from './social.js';
import { withoutTypos } from './typos.js';
import { COSTLY, DETERMINERS, DIRECTION, FUNCTION_WORDS, stemsOf, VERBS } from './vocabulary.js';

/** A longer line is a message to the other players. */
const MAX_WORDS = 60;
/** Of the clauses that ask for nothing, which speaks for the line. */
const PRECEDENCE: LineKind[] = ['negation', 'farewell', 'no', 'thanks', 'greeting', 'yes', 'chatter'];
const EMOJI: [RegExp, string][] = [
  [/👍|✅|👌/u, 'yes'],
  [/👎|❌/u, 'no'],
  [/👋/u, 'hello'],
];
const CORRECTION =
  /^(?:(?:wait|oh|oops|sorry|ok|ew+|ugh|um+|hm+|lol) )*(?:no+|nah|actually|i mean|i meant|never mind|scratch that|on second thoughts?)(?: wait)? (?!\w+ing\b|need\b|one\b|idea\b|clue\b|thanks?\b|way\b|more\b|problem\b|worries\b)/;
const OBJECT = /^\w+(?: on| off| at)? (the \w+(?: \w+)?)$/;
const LEADS_UP = new RegExp(`\\b(?:try|go|come|ahead|${GESTURE})$`);
/** After a walk, this says what the walk is for. */
const PURPOSE = /^(?:i|we) (?:need|want|forgot|left|missed) (?!to\b)/;
const WAY = new RegExp(`^${DIRECTION}$`);

/** Parts "take the lamp and go north", but not "take the lamp and key", nor what a "don't" or a "tell" covers. */
function commandsIn({ words, asked }: Clause, seen: Seen): Clause[] {
  const at = words.findIndex((word, index) => {
    if (index === 0 || index === words.length - 1) return false;
    const next = words[index + 1] ?? '';
    if (word === 'then' || word === 'but')
      return word === 'then' || !/^(?:all|everything)$/.test(words[index - 1] ?? '');
    const isVerb =
      [next, ...stemsOf(next)].some((stem) => VERBS.has(stem)) &&
      (!isInReach(next, seen) || /^(?:it|the)$/.test(words[index + 2] ?? ''));
    const before = words.slice(0, index).join(' ');
    const opening = words.find((each) => !FUNCTION_WORDS.has(each) && !isFiller(each)) ?? '';
    const isCovered =
      // "Casual breaking and entering" is a remark.
      (next.endsWith('ing') && !VERBS.has(next) && !stemsOf(opening).some((stem) => VERBS.has(stem))) ||
      NEGATIVE.test(before) ||
      LEADS_UP.test(before) ||
      /^(?:see|look)$/.test(words.slice(index + 1).join(' ')) ||
      next === 'see';
    return word === 'and' && !isCovered && (isVerb || WAY.test(next) || /^(?:then|lets|i|we)$/.test(next));
  });
  if (at < 0) return [{ words, asked }];
  return [{ words: words.slice(0, at), asked }, ...commandsIn({ words: words.slice(at + 1), asked }, seen)];
}

/** Puts back together what commas cut up: "take the lamp, the key and the rope", "east, to the barn". */
function withLists(clauses: readonly Clause[], seen: Seen): Clause[] {
  const joined: Clause[] = [];
  for (const clause of clauses) {
    const last = joined.at(-1);
    const items = clause.words.at(-1) === 'too' && clause.words.length > 1 ? clause.words.slice(0, -1) : clause.words;
    const isItem = items.every(
      (word) => DETERMINERS.has(word) || word === 'and' || isInReach(word, { ...seen, people: [] }),
    );
    if (last && isItem && last.words.some((word) => /^(?:take|get|grab|drop)$/.test(word))) {
      last.words = [...last.words, ...(clause.words[0] === 'and' ? [] : ['and']), ...items];
    } else if (
      last &&
      /^here (\w+)(?: \1)+$/.test(last.words.join(' ')) &&
      /^(?:have|take|eat)$/.test(clause.words[0] ?? '')
    ) {
      last.words = [...last.words, ...clause.words];
    } else if (
      last &&
      WAY.test(last.words.at(-1) ?? '') &&
      /^(?:to|towards?|into|through)$/.test(clause.words[0] ?? '')
    ) {
      last.words = [...last.words, ...clause.words];
    } else joined.push({ ...clause });
  }
  return joined;
}

const greeted = ({ kind, subject }: Meaning, text: string) =>
  kind === 'greeting' && text && !isFiller(text) ? subject : undefined;

const isKnownCommand = ({ kind, isUnknown }: Meaning) => kind === 'command' && !isUnknown;

const isAsked = ({ kind, isUnknown, rewritings }: Meaning) =>
  !isUnknown && !PRECEDENCE.includes(kind) && rewritings.some(({ sure }) => sure);

/** Parts a clause that means nothing as a whole, if its end means something. */
function withoutRunOn(clause: Clause, seen: Seen): Clause[] {
  const { words, asked } = clause;
  const parts = runOns(words);
  const read = (some: readonly string[]) => meaningOf(some.join(' ').replace(CORRECTION, ''), { seen, asked });
  const whole = parts.length > 0 ? read(words) : undefined;
  if (!whole || !(whole.isUnknown || whole.kind === 'chatter')) return [clause];
  const found = parts.find(([, rest]) => isAsked(read(rest)) || read(rest).kind === 'negation');
  return found ? found.map((part) => ({ words: part, asked })) : [clause];
}

/** In a line of several clauses, whether this one only goes with the commands before it. */
function addsNothing(text: string, before: readonly Meaning[], isLast: boolean): boolean {
  const commands = before.filter(({ kind }) => kind === 'command');
  const hasWalk = commands.some(
    ({ rewritings: [first] }) => WAY.test(first?.line ?? '') || first?.line.startsWith('go '),
  );
  return (
    (text === 'wait' && !(isLast && commands.length === 0)) ||
    (commands.length > 0 && isFiller(text)) ||
    (hasWalk && PURPOSE.test(text))
  );
}

/** In "drop the umbrella, I mean close it", the pronoun stands for what the first command named. */
const correctedObject = (text: string, before: readonly Meaning[]) =>
  CORRECTION.test(text) ? OBJECT.exec(before.at(-1)?.rewritings[0]?.line ?? '')?.[1] : undefined;

function meaningsOf(clauses: readonly Clause[], seen: Seen): Meaning[] {
  let meanings: Meaning[] = [];
  let addressee: string | undefined;
  let subject: string | undefined;
  let remark = '';
  const parts = withLists(clauses, seen).flatMap((clause) => commandsIn(clause, seen));
  for (const { words, asked } of withoutApproach(parts, seen).flatMap((clause) => withoutRunOn(clause, seen))) {
    const said = thither(words.join(' ').replace(/^(.+) i meant?$/, 'i mean $1'), remark);
    const text = about(subject ?? correctedObject(said, meanings), said, seen);
    remark = said;
    const hasCommand = meanings.some(({ kind }) => kind === 'command');
    if (hasCommand && isRetraction(text)) meanings = [{ kind: 'negation', rewritings: [] }];
    else if (
      clauses.length === 1 ||
      !addsNothing(
        text,
        meanings,
        clauses.at(-1)?.words.join() === 'wait' && !asked && meanings.some(({ kind }) => kind === 'negation'),
      )
    ) {
      const meaning = meaningOf(text.replace(CORRECTION, ''), { seen, asked, addressee });
      addressee = greeted(meaning, text) ?? addressee;
      const replaces = CORRECTION.test(text) && isKnownCommand(meaning);
      subject = isKnownCommand(meaning) && !meaning.isPreamble ? undefined : (subjectOf(words, seen) ?? subject);
      meanings = replaces ? [meaning] : [...meanings, meaning];
    }
  }
  return meanings;
}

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
  WAY.test(next?.rewritings[0]?.line ?? '');

function combined(meanings: readonly Meaning[]): Meaning {
  const useful = meanings.filter(({ rewritings }) => rewritings.length > 0);
  const commands = useful
    .filter(isKnownCommand)
    .filter((one, at, all) => !(one.isPreamble && at < all.length - 1))
    .filter((one, at, all) => !repeats(one, all[at - 1]) && !isSpelledOutBy(one, all[at + 1]));
  const [command] = commands;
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

/** Reads the line as typed and with its typos corrected. A correction must make a known command or question of it. */
function bestMeaning(clauses: readonly Clause[], seen: Seen): Meaning {
  const typed = combined(meaningsOf(clauses, seen));
  const mended = clauses.map(({ words, asked }) => ({ words: withoutTypos(words, seen), asked }));
  const isSame = mended.every(({ words }, at) => words.join() === clauses[at]?.words.join());
  if (isSame || typed.kind === 'negation') return typed;
  const meant = combined(meaningsOf(mended, seen));
  const hasNewVerb = ({ line }: Rewriting) => !clauses.some(({ words }) => words.includes(line.split(' ')[0] ?? ''));
  const rewritings = meant.rewritings.map((rewriting) =>
    COSTLY.has(rewriting.line.split(' ')[0] ?? '') && hasNewVerb(rewriting) ? asGuess(rewriting) : rewriting,
  );
  if (typed.rewritings.length === 0 && !typed.spoken && !typed.isUnknown) return typed;
  return { ...meant, rewritings: meant.rewritings.length > 0 ? [...rewritings, ...typed.rewritings.slice(0, 2)] : [] };
}

export function interpret(line: string, seen: Seen): Interpretation {
  const worded = wordsOf(line).some((word) => /[\p{L}\p{N}]/u.test(word));
  const text = worded ? line : (EMOJI.find(([pattern]) => pattern.test(line))?.[1] ?? '');
  const clauses = clausesOf(text, (word) => seen.printed.has(word));
  if (clauses.flatMap(({ words }) => words).length > MAX_WORDS) return { kind: 'chatter', rewritings: [] };
  const { kind, subject, spoken, rewritings } = bestMeaning(clauses, seen);
  const lines = new Set([line.trim().toLowerCase()]);
  const isNew = (rewriting: Rewriting) => lines.size < lines.add(rewriting.line).size;
  const [sure, guesses] = [true, false].map((wanted) => rewritings.filter((one) => one.sure === wanted && isNew(one)));
  const kept = (sure ?? []).slice(0, MAX_REWRITINGS - Math.min(2, guesses?.length ?? 0));
  return { kind, subject, spoken, rewritings: [...kept, ...(guesses ?? [])].slice(0, MAX_REWRITINGS) };
}

const MAY_RETRACT =
  /[.,!?;] *\S.*\b(?:no+|nah|nope|not|don['’]?t|jk|kidding|nvm|mind|that)\b|[.,!?;] *(?:don['’]?t|do not|jk|nvm)\b|^(?:don['’]?t|do not) (?:tell|ask|mention) (?!me\b|us\b)/i;

export const isRetracted = (line: string): boolean =>
  MAY_RETRACT.test(line) && interpret(line, { printed: new Set() }).kind === 'negation';
