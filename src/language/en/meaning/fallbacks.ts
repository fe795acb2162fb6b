// Second readings of a clause, for when the rules made nothing sound of it.

import type { Rewriting, Seen } from '../../language.js';
import { asGuess } from '../../patterns.js';
import type { Bare } from '../filler.js';
import { gistOf } from '../gist.js';
import { isAsking, isGrounded, isSettled, mayBeRead } from '../grounding.js';
import { outlineOf } from '../outline/index.js';
import { isConditional } from '../risks.js';
import { COMPASS } from '../vocabulary.js';
import { command } from './command.js';
import type { Meaning, Setting } from './meaning.js';

/** A longer remark that holds a telling word is seldom a request. A direction may have more words around it. */
const isBrief = (text: string) => HAS_WAY.test(text) || (text.split(' ').length <= 4 && !/\d/.test(text));
const HAS_WAY = new RegExp(`\\b${COMPASS}\\b`);

const ABOUT_US = /\b(?:i|we|me|us|my|our)\b/;

/** Adds the gist to a sentence that no rule knew. What is said to someone is theirs to answer. */
export function withGist(meaning: Meaning, text: string, { seen, asked, addressee }: Setting): Meaning {
  const isQuestion = meaning.kind === 'question' || meaning.kind === 'where';
  const isOpen =
    (meaning.isUnknown && (asked || isBrief(text))) ||
    isQuestion ||
    /\b(?:(?:tell|show|remind|give) (?:me|us)|(?:i|we) (?:get|have|see|need|want)|take stock|have we|anyone)\b/.test(
      text,
    );
  const isForSomeone = addressee !== undefined || (seen.partner && /\b(?:you|your|he|she)\b/.test(text));
  if (!isOpen || meaning.kind === 'negation' || meaning.kind === 'chatter' || isForSomeone) return meaning;
  const gist = gistOf(text.split(' '), isQuestion, seen);
  const isOurWay = gist[0]?.line === 'exits' && ABOUT_US.test(text);
  if (!gist.some(({ sure }) => sure) || (isSettled(meaning, seen) && !isOurWay) || meaning.kind === 'where')
    return { ...meaning, rewritings: [...meaning.rewritings, ...(meaning.kind === 'where' ? [] : gist)] };
  if (seen.partner && !ABOUT_US.test(text) && !/\b(?:ways out|exits)\b/.test(text))
    return { ...meaning, isUnknown: false, rewritings: [...meaning.rewritings, ...gist] };
  return { kind: isQuestion ? 'question' : meaning.kind, rewritings: gist };
}

/** Adds what the sentence comes to once it is cut down to its verb and its things. */
export function withOutline(meaning: Meaning, bare: Bare, setting: Setting): Meaning {
  const { seen, addressee } = setting;
  const isOpen = meaning.kind === 'command' || (meaning.kind === 'chatter' && meaning.spoken);
  const isSpeech =
    addressee !== undefined ||
    /\byou\b/.test(bare.text) ||
    meaning.rewritings.some((one) => !meaning.spoken && isAsking(one));
  const outline = isOpen && !isSpeech ? outlineOf(bare.text.split(' '), seen) : undefined;
  const isSure = outline?.sure && outline.isProposed && !isConditional(bare.text);
  const found = (outline?.sentences ?? [])
    .flatMap((text) => command(text, { ...bare, frame: bare.frame ?? 'proposal' }, setting).rewritings)
    .filter((one) => isGrounded(one, seen) && !isAsking(one))
    .map((one) => (isSure ? one : asGuess(one)));
  if (found.length === 0 || (meaning.kind === 'chatter' && !outline?.isProposed)) return meaning;
  if (meaning.kind === 'chatter' && !isSure) return { ...meaning, kind: 'command', isUnknown: true, rewritings: found };
  if (isSettled(meaning, seen) || !isSure) return { ...meaning, rewritings: [...meaning.rewritings, ...found] };
  const isSpoken = meaning.spoken && !meaning.isUnknown && meaning.kind === 'command';
  return { kind: 'command', spoken: isSpoken, rewritings: [...found, ...meaning.rewritings] };
}

/** The rewritings that are made of the story's words come first. */
export function ranked(meaning: Meaning, seen: Seen): Meaning {
  const { rewritings } = meaning;
  const isSound = (one: Rewriting) => mayBeRead(one, seen);
  const last = rewritings.findLastIndex((one) => one.sure && isGrounded(one, seen) && !isAsking(one));
  const [near, far] = [rewritings.slice(0, last + 1), rewritings.slice(last + 1)];
  return { ...meaning, rewritings: [...near.filter(isSound), ...near.filter((one) => !isSound(one)), ...far] };
}
