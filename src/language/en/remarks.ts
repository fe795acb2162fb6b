// A remark that leads up to a command in the same line: "nice, a key, grab it", "theres a poster lets read it".
import type { Seen } from '../language.js';
import { anyOf } from '../patterns.js';
import { wordsOf } from '../words.js';
import { listedVerb } from './actions.js';
import type { Clause } from './clauses.js';
import { STATEMENT } from './imperative.js';
import { isInReach, isName, nameWords } from './names.js';
import { NEGATIVE } from './social.js';
import { COMMON_VERBS, COMPASS, DETERMINERS, FUNCTION_WORDS, VERBS } from './vocabulary.js';

/** What plainly starts a new sentence. */
const START = new RegExp(
  `^${anyOf(`
    lets|let (?:me|us)|(?:can|could|shall|should) (?:i|we)|(?:i|we) (?:should|need to|want to|have to|got to)|ill|i will|time to
    (?:so|now|just|maybe|please|anyway|quick) \\w+|(?:what|where|who|which|how) (?:is|are|do|does|can|now|next|way|should|am)|now what|(?:give|show|tell) (?:me|us)|(?:i|we) need an?|any \\w+|hint|help`)}\\b`,
);
/** What follows a verb that is a command and not a noun. */
const OBJECT = new RegExp(
  `^(?:it|them|her|him|the|that|this|those|a|at|to|in|into|inside|on|off|up|down|out|back|around|${COMPASS})$`,
);
/** After these, a verb belongs to the sentence that has begun. */
const UNFINISHED =
  /\b(?:i|we|you|he|she|they|who|to|a|an|the|my|your|his|can|could|will|would|should|might|must|did|does|do|ill|id|just|always|already|usually|even|also|and|or|gotta|me|us|people|games?)$/;
/** What is reported or supposed is not asked for. */
const SECOND_HAND =
  /\b(?:said|says|told|tells|if|unless|whether|when|last time|used to|forgot to|remember|imagine|wish)\b/;

/** The ways to part a clause that has no punctuation into a remark and what it leads up to. */
export function runOns(words: readonly string[]): [remark: string[], rest: string[]][] {
  return words.flatMap((word, at): [string[], string[]][] => {
    const [remark, rest] = [words.slice(0, at), words.slice(at)];
    const before = remark.join(' ');
    if (at === 0 || UNFINISHED.test(before) || SECOND_HAND.test(before)) return [];
    if (NEGATIVE.test(remark.slice(-2).join(' '))) return [];
    const isCommand =
      (COMMON_VERBS.has(word) ||
        word === 'yoink' ||
        (listedVerb(word) === word && /^(?:it|them)$/.test(rest[1] ?? ''))) &&
      OBJECT.test(rest[1] ?? '');
    return isCommand || START.test(rest.join(' ')) ? [[remark, rest]] : [];
  });
}

/** The first thing or person that a remark names. */
export function subjectOf(words: readonly string[], seen: Seen): string | undefined {
  const near = words.findIndex((word) => isInReach(word, seen));
  if (near < 0) {
    const isNoun = (word: string) => (seen.printed.has(word) || seen.knows?.(word)) && !FUNCTION_WORDS.has(word);
    return words.find((word, at) => DETERMINERS.has(words[at - 1] ?? '') && isNoun(word));
  }
  const end = words.findIndex((word, at) => at > near && !isInReach(word, seen));
  return words.slice(near, end < 0 ? undefined : end).join(' ');
}

const APPROACH =
  /^(?:(?:i|we|lets|ok|ill) )*(?:(?:walk|go|step|move|head|run|sneak|wander|lean)s? (?:up |over |closer )to|(?:stride|stroll|march|creep|tiptoe)s? (?:\w+ly )?(?:up |over )?to|approach(?:es)?|(?:put|set|lay|brace|throw)s? (?:my|our|his|her|a) (?:shoulders?|back|weight|hands?) (?:to|on|against|behind)|(?:take|get|grab|catch)s? hold of|wraps? (?:my|our) (?:fingers|hands?) around|turns? (?:my attention )?to|(?:lean|crouch|kneel|bend)s?(?: down)? (?:on|over|by|to|beside)) /;

const NEEDS_LIGHT = /^(?:(?:i|we) )?need (?:some |a |more )?light$/;
const GLANCE = /^(?:have|take) a (?:\w+ )?(?:look|peek|gander)$/;
const HANDLES = /^(?:(?:i|we|lets|ok|ill) )*(?:pick|take|grab) /;
const TAKES_OUT = /^(?:(?:i|we|lets|ok|ill) )*(?:take|get|pull|whip|bust|dig|fish)s? (?:out (.+)|(.+) out)$/;

/**
 * In "walk over to the poster and read it" and "take out my map and read it", the first part only says what is meant.
 * In "pick it up and have a look", it says what to look at.
 */
export function withoutApproach(clauses: readonly Clause[], seen: Seen): Clause[] {
  return clauses.map((clause, at) => {
    const text = clause.words.join(' ');
    if (at < clauses.length - 1 && NEEDS_LIGHT.test(text)) return { ...clause, words: ['it', 'is', 'dark'] };
    if (GLANCE.test(text) && HANDLES.test(clauses[at - 1]?.words.join(' ') ?? ''))
      return { ...clause, words: ['examine', 'it'] };
    if (at > 0 && /^(?:read|open|examine|eat|drink)$/.test(text)) return { ...clause, words: [text, 'it'] };
    const held = TAKES_OUT.exec(text)?.slice(1).join('');
    if (held && at < clauses.length - 1 && isName(held, { printed: seen.printed, held: seen.held }))
      return { ...clause, words: `there is ${held}`.split(' ') };
    const isNear = at < clauses.length - 1 && APPROACH.test(text) && clause.words.some((word) => isInReach(word, seen));
    const isWay = isNear && /\b(?:go|enter|climb|head)\b/.test(clauses[at + 1]?.words.join(' ') ?? '');
    return isNear && !isWay ? { ...clause, words: text.replace(APPROACH, 'there is ').split(' ') } : clause;
  });
}

const ENDS = '(?=$| (?:up|down|out|over|open|on|off|in|to|with|about|say|says|look|for|do|please|now|then|lol|too)\\b)';
const THING = new RegExp(` (?:it|them|that|this|those|these|one)${ENDS}`);
const ANYONE = new RegExp(` (?:it|them|that|those|these|him|her|he|she)${ENDS}`);
const JUST_LOOK =
  /^(?:.* )?(?:(?:have|take) a (?:\w+ )?(?:look|peek)|look closer|(?:let me|lets|may i|can i|can we) (?:see|look)|show (?:me|us)|tell me more)$|^look$/;
const GO_AND_SEE = /^(?:lets |we should )?go (?:and )?(?:see|look|find out)$/;
const CLAIM =
  /^(?:(?:thats|its|all) )?(?:mine|ours|dibs|finders keepers|give me|(?:i )?want|need it|yes please)(?: now)?$/;
const LACKS_OBJECT = /^x$|(?:^| )(?:examine|inspect|read|open|take|grab|yoink|pull|push|shove|heave|look inside)$/;

/** A clause with the subject of the remark before it in place of its pronoun, or of the object that it leaves out. */
export function about(subject: string | undefined, text: string, seen: Seen): string {
  if (!subject) return text;
  if (JUST_LOOK.test(text)) return `examine ${subject}`;
  if (GO_AND_SEE.test(text)) return `go to ${subject}`;
  if (CLAIM.test(text)) return `take ${subject}`;
  if (LACKS_OBJECT.test(text) && !THING.test(text)) return `${text} ${subject}`;
  if (/\bhave (?:it|that|those|them)$/.test(text)) return `take ${subject}`;
  const isPerson = nameWords(seen.people).some((word) => subject.split(' ').includes(word));
  const pronoun = isPerson || !seen.people?.length ? ANYONE : THING;
  return isPerson && / it\b/.test(text) ? text : text.replace(pronoun, ` ${subject}`);
}

const LIES = new RegExp(
  `\\b(?:is|are|was|its|goes|leads|(?:a|an) \\w+) (?:back |just )?(?:to the )?(${COMPASS}|up|down)(?:stairs)?\\b`,
);

const COMPASS_WORDS = new RegExp(`\\b${COMPASS}\\b`, 'g');
const VAGUE_WALK =
  /^(?:so )?(?:lets |we should )?(?:go|try|head|do)(?: (?:through )?(?:it|that|there|that way|that one))?(?: then| now| next)?$/;

/** "Go there", after a remark that says which way a place lies, or in which place something is. */
export function thither(text: string, remark: string, { description = '' }: Seen): string {
  const [compass, ...others] = remark.match(COMPASS_WORDS) ?? [];
  const isUntried =
    /\b(?:never|havent|not|still|yet)\b/.test(remark) && !/\b(?:dont|cant|shouldnt|wont|go|going)\b/.test(remark);
  if (compass && others.length === 0 && isUntried && VAGUE_WALK.test(text)) return compass;
  const described = wordsOf(description);
  const place = remark.split(' ').filter((word) => described.includes(word) && !FUNCTION_WORDS.has(word));
  const isPutForward =
    place.length > 0 && !compass && (isUntried || !STATEMENT.test(remark)) && !VERBS.has(remark.split(' ')[0] ?? '');
  if (isPutForward && /^(?:lets )?go(?: there)?$/.test(text) && !NEGATIVE.test(remark))
    return `go to ${place.join(' ')}`;
  const way =
    LIES.exec(remark)?.[1] ??
    /\b(?:is|are|be|was|its) (?:in|at) (?!here|there)(.+)/.exec(remark)?.[1]?.replace(/^/, 'to ');
  return way ? text.replace(/\b(?:go|head|walk|try) (?:back |over )?(?:there|that way)\b/, `go ${way}`) : text;
}
