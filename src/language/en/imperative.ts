// Puts a verb of any person or inflection in the form that commands have.
import type { Seen } from '../language.js';
import type { Bare } from './filler.js';
import { idiom } from './idioms/index.js';
import { DETERMINERS, FUNCTION_WORDS, stemsOf, VERBS } from './vocabulary.js';
import { unknownWalk } from './walks.js';

export const STATEMENT =
  /^(?:i|we|you|he|she|it|its|they|there|theres|hes|shes|theyre|youre|ive|were|poor|such|if)\b|\b(?:is|are|was|were|has|had|would|seems|already)\b/;
/** After "I", these tell how things are and ask for nothing. */
const STATIVE =
  /^(?:see|feel(?! the| around)|hear|have(?! a (?:\w+ )?(?:look|peek|seat|sip|bite|shower|bath|rummage|sniff|listen|read|chat|word)\b)|keep(?! \w+ing| the )|get it|forget|make(?! \w+ way| for | a beeline| a note)|come(?! back| down| up| out)|smell(?! the| it| that| my)|give up|take it (?:that|you|we)|let|bet|call(?! (?:in )?at )|find)\b/;

/** The text with its verb in the form that commands have, if it starts with one. */
export function asImperative({ text, frame }: Bare, seen: Seen): string | undefined {
  const subjectless = text.replace(
    /^(?:i am|we are|were)(?: \w+ly| so| now| also| still)*(?= \w+ing?\b) |^(?:i|we) (?:(?:\w{3,}ly|hereby|then|now|also) (?=\w+ ))?/,
    '',
  );
  if (subjectless !== text && !frame && STATIVE.test(subjectless)) return undefined;
  const [first = '', ...rest] = subjectless
    .replace(/^go check (?=the )/, 'check out ')
    .replace(/^go (?=(\w+))/, (go, next) => (isErrand(next) ? '' : go))
    .split(' ');
  const verb = [first, ...stemsOf(first)].find((stem) => VERBS.has(stem));
  if (verb !== first && /^(?:is|are|was|were)$/.test(rest[0] ?? '')) return undefined;
  if (verb) return [verb, ...rest].join(' ');
  const acted = [...(subjectless === text ? [] : [first]), ...stemsOf(first)].map((stem) => [stem, ...rest].join(' '));
  const known = rest.length > 0 && !STATEMENT.test(rest.join(' ')) && acted.find((each) => idiom(each));
  if (known) return known;
  return withUnlistedVerb(subjectless, { text, frame }, seen);
}

/** For a verb that only the story knows, or that nobody does. `text` may have a subject that `subjectless` has lost. */
function withUnlistedVerb(subjectless: string, { text, frame }: Bare, seen: Seen): string | undefined {
  const [first = '', ...rest] = subjectless.split(' ');
  const forms = [first, ...stemsOf(first)];
  if (FUNCTION_WORDS.has(first)) return undefined;
  if (frame)
    return unknownWalk(subjectless, seen) ?? [forms.find((form) => seen.knows?.(form)) ?? first, ...rest].join(' ');
  const verb = forms.find((form) => seen.isVerb?.(form));
  const isActed = subjectless !== text || (verb !== first && DETERMINERS.has(rest[0] ?? ''));
  return verb && isActed && !STATEMENT.test(rest.join(' ')) ? [verb, ...rest].join(' ') : undefined;
}

/** "Go open the door" is to open it, but "go back" and "go see the cook" are to go. */
const isErrand = (word: string) =>
  VERBS.has(word) && !/^(?:north|south|east|west|down|up|back|see|visit|find|map|\w$)/.test(word);
