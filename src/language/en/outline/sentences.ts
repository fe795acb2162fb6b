// The plain sentences that a verb and its noun phrases come to.

import type { Seen } from '../../language.js';
import { plainVerbsFor } from '../actions.js';
import { type NounPhrase, nounPhrasesOf, PRONOUN } from '../noun-phrases.js';
import { COMPASS_WORD } from '../vocabulary.js';

export interface Outline {
  /** Plain sentences that it may come to, the likeliest first. */
  sentences: string[];
  /** The words that were dropped cannot have changed what is meant. */
  sure: boolean;
}

/** These need no thing. */
export const WHOLE =
  /^(?:look|listen|smell|wait|stand|sit|jump|dig|shout|save|sleep|swim|sing|dance|pray|knock|climb|go)$/;
/** These do no harm if they meet a slightly different thing. */
const HARMLESS = /^(?:look|examine|read|search|smell|listen|talk|go|knock|play|touch|pet|wait)$/;
/** For these, a second thing only says where the first is. */
const NEEDS_ONE = /^(?:take|open|close|wear|remove|eat|drink|pull|push|turn|climb|ring|kiss|hug|rub)$/;
const PARTICLE = /^(?:open|shut|closed|down|up|on|off|aside|out)$/;
const NEEDS_TWO = /^(?:put|give|show|tie|pour)$/;
const MOVES = /^(?:push|pull|turn|move)$/;
const LEADS_TO = /^(?:to|into|towards?|along|through|across|onto)$/;

/** What is done with a part of the body. `*` is the thing. */
const SENSES: [part: RegExp, command: string, alone: string][] = [
  [/^(?:eyes?|gaze|attention)$/, 'examine *', 'look'],
  [/^ears?$/, 'listen to *', 'listen'],
  [/^breath$/, '', 'wait'],
];

const isNamed = ({ kind }: NounPhrase) => kind === 'thing' || kind === 'word';
const spelled = ({ joints, name }: NounPhrase) => [...joints.filter((joint) => joint !== 'of'), name].join(' ').trim();

/** Where a walk leads, if the phrases say. */
function walkOf(phrases: readonly NounPhrase[]): string[] {
  const joints = phrases.flatMap((phrase) => phrase.joints);
  const ways = new Set(
    [...joints, ...phrases.flatMap(({ name }) => name.split(' '))].filter((word) => COMPASS_WORD.test(word)),
  );
  if (ways.size > 0) return ways.size === 1 ? [...ways] : [];
  const places = phrases.filter((phrase) => isNamed(phrase) && !PRONOUN.test(phrase.name));
  const goals = places
    .toReversed()
    .filter((place) => place.joints.some((joint) => /^(?:to|into|towards?)$/.test(joint)));
  const side = joints.findLast((joint) => /^(?:up|down|in|out)(?:side|stairs)?$|^(?:back|through|across)$/.test(joint));
  const walks = [...new Set([...goals, ...places])].map(
    ({ joints, name }) => `go ${joints.findLast((joint) => /^(?:into|through|up|down)$/.test(joint)) ?? 'to'} ${name}`,
  );
  const isLost = phrases.some(isUnknown) || joints.includes('to') || goals.length > 0;
  return [...walks, ...(side && !isLost ? [`go ${side}`] : [])];
}

/** The sentence for "I cast an eye over the table" or "*pricks up his ears*". */
function sensing(phrases: readonly NounPhrase[]): string | undefined {
  const [first, ...others] = phrases;
  const [, command, alone] = SENSES.find(([part]) => first?.kind === 'colour' && part.test(first.name)) ?? [];
  const thing = others.find(({ kind }) => kind === 'thing');
  return thing && command ? command.replace('*', thing.name) : alone;
}

const isUnknown = ({ kind }: NounPhrase) => kind === 'unknown';
const fits = (verbs: readonly string[], kind: RegExp) => verbs.some((verb) => kind.test(verb));

function deedAlone(verbs: readonly string[], phrases: readonly NounPhrase[]): Outline | undefined {
  const isSelf = phrases.some(({ name }) => name === 'me') && fits(verbs, /^(?:look|examine)$/);
  const sentences = isSelf ? ['examine me'] : verbs.filter((verb) => WHOLE.test(verb) && verb !== 'go');
  const hasObject = phrases.some(
    (one) => isUnknown(one) && (one.joints.length === 0 || fits(verbs, /^(?:look|sit|stand|climb)$/)),
  );
  const isElsewhere = phrases.some(({ joints }) => joints.some((joint) => joint.endsWith('stairs')));
  return sentences.length > 0 && !hasObject && !isElsewhere ? { sentences, sure: true } : undefined;
}

/** What may follow the object: a second thing, a particle such as "open", or nothing. */
function tailsOf(verbs: readonly string[], next: NounPhrase | undefined): string[] {
  if (!next) return [''];
  const particle = next.joints.find((joint) => PARTICLE.test(joint));
  const isPreposition = next.kind !== 'none' && next.kind !== 'colour' && next.joints.at(-1) === particle;
  const whole = isNamed(next) || next.kind === 'none' ? [spelled(next)] : [];
  const tails = [...whole, ...(particle && !isPreposition ? [particle] : [])].filter(Boolean);
  const isNeedless = fits(verbs, HARMLESS) || (fits(verbs, NEEDS_ONE) && !particle) || particle === 'up';
  return (tails.length === 0 && !fits(verbs, NEEDS_TWO)) || isNeedless ? [...tails, ''] : tails;
}

/** Whether a phrase that may be left out could name the real object, a tool or a goal. */
function dropsMeaning(verbs: readonly string[], phrases: readonly NounPhrase[], objectAt: number): boolean {
  return phrases.some((phrase, at) => {
    const isGoal = at > objectAt && phrase.kind !== 'colour' && phrase.joints.some((joint) => LEADS_TO.test(joint));
    const matters = at < objectAt || !fits(verbs, NEEDS_ONE) || phrase.joints.includes('with');
    return (isUnknown(phrase) && matters) || (isGoal && fits(verbs, MOVES));
  });
}

function deedOf(verb: string, phrases: readonly NounPhrase[]): Outline | undefined {
  const verbs = [...new Set([verb, ...plainVerbsFor(verb)])];
  const at = phrases.findIndex(isNamed);
  const object = phrases[at];
  if (!object) return deedAlone(verbs, phrases);
  // "Snatch at the cube" is to take it.
  const isDirect =
    /^(?:at|on|for|around)$/.test(object.joints.join()) &&
    !verbs.includes('look') &&
    (fits(verbs, NEEDS_ONE) || fits(verbs, HARMLESS));
  const objects = isDirect ? [spelled(object), object.name] : [spelled(object)];
  const sentences = tailsOf(verbs, phrases[at + 1]).flatMap((tail) =>
    objects.flatMap((named) => verbs.map((each) => `${each} ${named} ${tail}`.trim())),
  );
  return { sentences, sure: fits(verbs, HARMLESS) || (object.isWhole && !dropsMeaning(verbs, phrases, at)) };
}

const PRESSES_ON = /^(?:push|press|squeeze|lower) (?:through|on|past|myself)\b/;
const UNTIL = / until (?:\d\S*|noon|midnight|night|dawn|dusk|morning)$/;

/** `verb` is missing if no list has it. Such a verb can only be one of going or of waiting. */
export function outlineFor(
  verb: string | undefined,
  after: readonly string[],
  rest: string,
  seen: Seen,
): Outline | undefined {
  const phrases = nounPhrasesOf(after, seen);
  const [first] = phrases;
  const plain = plainVerbsFor(verb ?? '');
  const hasObject = first?.kind === 'thing' && first.joints.length === 0;
  const isGoing = plain.includes('go') || first?.name === 'way' || PRESSES_ON.test(`${verb} ${after[0]}`);
  const until = hasObject ? undefined : UNTIL.exec(rest)?.[0];
  if (until) return { sentences: [`${plain.includes('sleep') ? 'sleep' : 'wait'}${until}`], sure: !isGoing };
  const sense = sensing(phrases);
  if (sense) return { sentences: [sense], sure: true };
  const leads =
    (verb !== undefined || first?.joints.length !== 0 || first.name === 'it') &&
    phrases.some(({ joints }) => joints.some((one) => COMPASS_WORD.test(one) || (!verb && LEADS_TO.test(one))));
  const walks = isGoing || (leads && !hasObject && !fits(plain, HARMLESS)) ? walkOf(phrases) : [];
  if (walks.length > 0) return { sentences: walks, sure: true };
  return verb && (hasObject || !isGoing) ? deedOf(verb, phrases) : undefined;
}
