// Cuts a line into the parts that each mean one thing, and reads them in turn.

import type { Seen } from '../language.js';
import type { Clause } from './clauses.js';
import { isKnownCommand, PRECEDENCE } from './combining.js';
import { GESTURE, isFiller } from './filler.js';
import { isGrounded } from './grounding.js';
import { meaningOf } from './meaning/index.js';
import type { Meaning, Setting } from './meaning/meaning.js';
import { isInReach } from './names.js';
import { isNarration } from './narration.js';
import { nounPhrasesOf } from './noun-phrases.js';
import { about, runOns, subjectOf, thither, withoutApproach } from './remarks.js';
import { isRetraction, isSocial, NEGATIVE } from './social.js';
import { COMMON_VERBS, DETERMINERS, DIRECTION_WORD, FUNCTION_WORDS, stemsOf, VERBS } from './vocabulary.js';

const CORRECTION =
  /^(?:(?:wait|oh|oops|sorry|ok|ew+|ugh|um+|hm+|lol) )*(?:no+|nah|actually|i mean|i meant|never mind|scratch that|on second thoughts?)(?: wait)? (?!\w+ing\b|need\b|one\b|idea\b|clue\b|thanks?\b|way\b|more\b|problem\b|worries\b)/;
const INCIDENTAL = /(?:^| )(?:have a (?:snoop|nose|nosey)|see|see what happens|stands? (?:\w+ )?still)$|^onwards?$/;
const OBJECT = /^\w+(?: on| off| at)? (the \w+(?: \w+)?)$/;
const LEADS_UP = new RegExp(`\\b(?:try|go|come|ahead|${GESTURE})$`);
/** After a walk, this says what the walk is for. */
const PURPOSE = /^(?:i|we) (?:need|want|forgot|left|missed) (?!to\b)/;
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
      (isNarration(before) && !/^(?:lets|then)$/.test(next)) ||
      LEADS_UP.test(before) ||
      next === 'shine' ||
      (next === 'down' && before.endsWith(' up')) ||
      /^(?:see|look)$/.test(words.slice(index + 1).join(' ')) ||
      next === 'see';
    return word === 'and' && !isCovered && (isVerb || DIRECTION_WORD.test(next) || /^(?:then|lets|i|we)$/.test(next));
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
      DIRECTION_WORD.test(last.words.at(-1) ?? '') &&
      /^(?:to|towards?|into|through)$/.test(clause.words[0] ?? '')
    ) {
      last.words = [...last.words, ...clause.words];
    } else joined.push({ ...clause });
  }
  return joined;
}

const greeted = ({ kind, subject }: Meaning, text: string) =>
  kind === 'greeting' && text && !isFiller(text) ? subject : undefined;

const isAsked = ({ kind, isUnknown, rewritings }: Meaning) =>
  !isUnknown && !PRECEDENCE.includes(kind) && rewritings.some(({ sure }) => sure);

/** Parts a clause that means nothing as a whole, if its end means something. */
function withoutRunOn(clause: Clause, seen: Seen): Clause[] {
  const { words, asked } = clause;
  // After "we found a key", only a plain command may follow.
  const isTold = isNarration(words.join(' '));
  const parts = runOns(words).filter(
    ([, [first = '', next = '']]) =>
      !isTold || (VERBS.has(first) && /^(?:it|them|the|back)$/.test(next)) || first === 'lets',
  );
  const read = (some: readonly string[]) => meaningOf(some.join(' ').replace(CORRECTION, ''), { seen, asked });
  const whole = parts.length > 0 ? read(words) : undefined;
  const isLost = whole?.kind === 'question' && !whole.rewritings.some(({ sure }) => sure);
  if (!whole || !(whole.isUnknown || whole.kind === 'chatter' || isLost)) return [clause];
  const found = parts.find(([, rest]) => isAsked(read(rest)) || read(rest).kind === 'negation');
  return found ? found.map((part) => ({ words: part, asked })) : [clause];
}

/** In a line of several clauses, whether this one only goes with the commands before it. */
function addsNothing(text: string, before: readonly Meaning[], isLast: boolean): boolean {
  const commands = before.filter(({ kind }) => kind === 'command');
  const hasWalk = commands.some(
    ({ rewritings: [first] }) => DIRECTION_WORD.test(first?.line ?? '') || first?.line.startsWith('go '),
  );
  return (
    (text === 'wait' && !(isLast && commands.length === 0)) ||
    (isFiller(text) && (commands.length > 0 || (!isSocial(text) && (text.includes(' ') || text === 'and')))) ||
    text === 'pray' ||
    (text === 'again' && before.some(({ kind }) => kind === 'question' || kind === 'where')) ||
    (/^(?:lets |so )?ask(?: him| her| them)?$/.test(text) &&
      /^ask .+ about /.test(commands.at(-1)?.rewritings[0]?.line ?? '')) ||
    /^(?:mr|mrs|ms|dr|miss) \w+$/.test(text) ||
    (hasWalk && PURPOSE.test(text))
  );
}

/** In "drop the umbrella, I mean close it", the pronoun stands for what the first command named. */
const correctedObject = (text: string, before: readonly Meaning[]) =>
  CORRECTION.test(text) ? OBJECT.exec(before.at(-1)?.rewritings[0]?.line ?? '')?.[1] : undefined;

/** Beside another clause, "hands in pockets" and "I turn on my heel" only set the scene. */
function isColour({ kind, rewritings }: Meaning, text: string, seen: Seen): boolean {
  if (kind !== 'command') return false;
  if (/^\w+ing$/.test(text) && !VERBS.has(text)) return true;
  const words = text.split(' ');
  const phrases = nounPhrasesOf(words.slice(words.findIndex((word) => VERBS.has(word)) + 1), seen);
  const isOfBody = phrases.some((phrase) => phrase.kind === 'colour' && phrase.name !== '');
  const isPlain =
    !/\b(?:my|our|his|her)\b/.test(text) &&
    words.some((word) => COMMON_VERBS.has(word)) &&
    phrases.some(({ kind }) => kind === 'unknown');
  if (isOfBody && !phrases.some((phrase) => phrase.kind === 'thing') && /\b(?:my|our|his|her)\b/.test(text))
    return true;
  return !isPlain && !rewritings.some((one) => isGrounded(one, seen));
}

function partMeaning(text: string, setting: Setting, hasOthers: boolean): Meaning {
  const meaning = meaningOf(text.replace(CORRECTION, ''), setting);
  if (!hasOthers) return meaning;
  if (isColour(meaning, text, setting.seen)) return { ...meaning, isUnknown: true };
  const line = meaning.rewritings[0]?.line ?? '';
  const isPlace =
    /^(?:(?:now|and|ok) )*(?:the|up|down|over|along|through) \w/.test(text) &&
    (DIRECTION_WORD.test(line) || line.startsWith('go to '));
  return { ...meaning, isOnward: meaning.isOnward || isPlace, isIncidental: INCIDENTAL.test(text) };
}

export function meaningsOf(clauses: readonly Clause[], seen: Seen): Meaning[] {
  let meanings: Meaning[] = [];
  let addressee: string | undefined;
  let subject: string | undefined;
  let remark = '';
  const parts = withLists(clauses, seen).flatMap((clause) => commandsIn(clause, seen));
  for (const { words, asked } of withoutApproach(parts, seen).flatMap((clause) => withoutRunOn(clause, seen))) {
    const said = thither(words.join(' ').replace(/^(.+) i meant?$/, 'i mean $1'), remark, seen);
    const text = about(subject ?? correctedObject(said, meanings), said, seen);
    remark = said;
    const hasCommand = meanings.some(({ kind }) => kind === 'command');
    const isLast =
      clauses.at(-1)?.words.join() === 'wait' && !asked && meanings.some(({ kind }) => kind === 'negation');
    if (hasCommand && isRetraction(text)) meanings = [{ kind: 'negation', rewritings: [] }];
    else if (parts.length === 1 || !addsNothing(text, meanings, isLast)) {
      const meaning = partMeaning(text, { seen, asked, addressee }, parts.length > 1);
      addressee = greeted(meaning, text) ?? addressee;
      const replaces = CORRECTION.test(text) && isKnownCommand(meaning);
      subject = isKnownCommand(meaning) && !meaning.isPreamble ? undefined : (subjectOf(words, seen) ?? subject);
      meanings = replaces ? [meaning] : [...meanings, meaning];
    }
  }
  return meanings;
}
