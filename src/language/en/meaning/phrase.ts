// What a set phrase means: a courtesy, a saying, or a question about the game.

import type { Seen } from '../../language.js';
import type { Bare } from '../filler.js';
import { saying } from '../idioms/sayings.js';
import { isInReach, listener } from '../names.js';
import { gameQuestion } from '../questions.js';
import { socialKind } from '../social.js';
import { courtesy } from '../speech.js';
import type { Meaning, Setting } from './meaning.js';

/** Asks how a puzzle is solved, and not how a command is worded. */
const PUZZLED =
  /^how (?:(?:do|can|would|should) (?:i|we)|(?:am i|are we) (?:supposed|meant) to) (?:(?:get|make|convince|persuade) .+ (?:to \w+|move|leave|talk|off|work)|get (?:past|rid of|(?:in|inside|up|down|over|across|through)(?: there)?$))\b/;
/** A greeting or a walk, unless it is said to someone who has been spoken to already. */
const PARTING =
  /^(?:good day(?: to you)?|(?:lovely|nice|pleased|good) to meet you|(?:i )?take my leave|gtg(?: thanks)?)$/;

/** The story's own journal, map or pocket comes before the bot's. */
function namesOwnThing(text: string, seen: Seen): boolean {
  if (isInReach(/\bin (?:my|our) (bag|backpack)$/.exec(text)?.[1] ?? '', seen)) return true;
  const [, noun] =
    /^(?:read|open|check|look (?:at|in)|what is in|consult(?: my)?) (?:the )?(journal|map|notes|pocket|instructions|rules)$/.exec(
      text,
    ) ?? [];
  if (!noun) return false;
  return isInReach(noun, seen) || Boolean(seen.printed.has(noun) && seen.knows?.(noun) && !seen.isVerb?.(noun));
}

/** A set phrase, which may have filler around it. */
export function phrase({ text, frame }: Bare, { seen, addressee }: Setting): Meaning | undefined {
  const kind = seen.partner && PARTING.test(text) ? 'farewell' : frame ? undefined : socialKind(text);
  const person = addressee ?? listener(seen);
  if (kind) return { kind, subject: person, rewritings: courtesy(kind, person, seen) };
  const said = saying(text);
  if (said) return { kind: 'command', rewritings: said };
  const answers = !seen.partner && PUZZLED.test(text) ? [{ line: 'hint', sure: true }] : gameQuestion(text);
  // "What is down there, Tom" is for Tom.
  if (addressee && answers?.[0]?.line.startsWith('look')) return undefined;
  return answers && !namesOwnThing(text, seen) ? { kind: 'question', rewritings: answers } : undefined;
}
