// What an imperative means.

import type { Rewriting, Seen } from '../../language.js';
import type { Bare } from '../filler.js';
import { idiom } from '../idioms/index.js';
import { lightVerb } from '../idioms/light-verbs.js';
import { plainVerb } from '../idioms/plain-verbs.js';
import { isInReach, isName, listener } from '../names.js';
import { spelledOut, visit } from '../places.js';
import { withoutReason } from '../reasons.js';
import { guardedAs } from '../risks.js';
import { NEGATIVE } from '../social.js';
import { asking, reportedSpeech } from '../speech.js';
import { FUNCTION_WORDS, SHELTER, VERBS } from '../vocabulary.js';
import { type Meaning, none, type Setting } from './meaning.js';

/** "Use frotz on the lamp", where the story has a verb of that name. */
function ownVerb(text: string, seen: Seen): Rewriting[] {
  const [, verb = '', thing] =
    /^(?:(?:use|try|cast) (?:the (?=\w+ spell))?)?(\w+)(?: spell)? (?:on|at) (.+)/.exec(text) ?? [];
  const isOwn =
    thing &&
    !VERBS.has(verb) &&
    !FUNCTION_WORDS.has(verb) &&
    (!isInReach(verb, seen) || seen.isVerb?.(verb)) &&
    seen.knows?.(verb) &&
    !idiom(text.replace(/^(?:use|try|cast) /, ''));
  return isOwn ? [{ line: `${verb} ${thing}`, sure: true }] : [];
}

/** To leave what is carried is to drop it. */
export function leaving(text: string, { printed, held }: Seen): string {
  const left = /^leave (.+)/.exec(text)?.[1] ?? '';
  return !SHELTER.test(left) && isName(left, { printed, held }) ? `drop ${left}` : text;
}

export function command(typed: string, bare: Bare, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
  const speech = reportedSpeech(typed, seen, person);
  if (speech) return { kind: 'command', rewritings: speech };
  const text = /^(?:say|shout|type|answer)\b/.test(typed) ? typed : withoutReason(typed, seen);
  if (NEGATIVE.test(text) && !/^(?:say|dont forget) /.test(text)) return none('negation');
  const isDoubtful = asked || bare.frame === 'hedge' || bare.frame === 'inquiry';
  const meant = [...ownVerb(text, seen), ...visit(text, seen), ...(idiom(text) ?? [])];
  const commands = spelledOut(
    [...meant, ...(lightVerb(text) ? [] : [{ line: text, sure: true }]), ...(plainVerb(text) ?? [])],
    seen,
  );
  const guardedCommands = guardedAs(text, commands, { isDoubtful, isOutright: !bare.frame }, seen);
  const wants =
    /^(?:buy|order|purchase|get(?! (?:back|on|in|into|off|out|up|down|to)\b)|have|give me|borrow)\b/.test(text) &&
    !/^(?:examine|read|talk|go|turn)\b/.test(commands[0]?.line ?? '');
  const spoken = wants || bare.frame === 'inquiry';
  const asks =
    person && ((wants && !text.includes(' from ')) || addressee)
      ? asking(person, text.replace(/^\w+/, ''), seen, addressee !== undefined || /^\w+ your /.test(text))
      : [];
  const isOnward = meant[0]?.line === 'go to onward';
  const isPreamble = /^(?:see |in \d)/.test(text) && !text.split(' ').some((word) => isInReach(word, seen));
  return { kind: 'command', spoken, isOnward, isPreamble, rewritings: [...guardedCommands, ...asks] };
}
