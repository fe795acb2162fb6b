// Which commands are played unasked, and which are only offered.
import type { Rewriting, Seen } from '../language.js';
import { asGuess } from '../patterns.js';
import { isName, withOtherNames } from './names.js';
import { COSTLY, RISKY } from './vocabulary.js';

/** A blow that names its target and its weapon leaves no doubt. */
const WITH_WEAPON =
  /^(?:attack|kill|hit|fight|strike|stab|slash|slay|cut|slice|chop|smash|break) (?!me\b|myself).+ with \w/;
/** What "throw on the coat", "hit the button" and "hit the pub" come to, which is no violence. */
const FIGURATIVE =
  /^(?:wear|take|open|close|get in|pull|push|press|go to|enter .*\b(?:car|cab|taxi|truck|van|bus|boat|cart|bed|shower|bath|tub|elevator|lift)$|talk to|drop|put|turn o(?:n|ff)|out|wait|sleep|stand up)\b/;
const CONDITION = /\b(?:(?<!^see |mind )if|unless|later|tomorrow|or|earlier|yesterday)\b/;
/** Harms nobody else, so that a bare imperative leaves no doubt. */
const DARING = /^(?:jump|leap|dive|swim) (?:(?:in|into|on|onto|over|across|through) |up$)/;
const AWAITED = /^(?:wait|hang|chill|stay)\b.* for (?!him\b|her\b|it\b|them\b|the\b|an?\b|some)(\w+)/;
const BLOW = /^(?:whack|smack|slap|bash|bonk|thump|punch|kick|hit) (.+)/;

export const isConditional = (text: string) => CONDITION.test(text);

export function guarded(commands: readonly Rewriting[], isDoubtful: boolean): Rewriting[] {
  return commands.map((command) => {
    const verb = command.line.split(' ')[0] ?? '';
    const isOutright = !isDoubtful && (WITH_WEAPON.test(command.line) || /^(?:jump|swim)$/.test(command.line));
    return (RISKY.has(verb) && !isOutright) || (isDoubtful && COSTLY.has(verb)) ? asGuess(command) : command;
  });
}

interface Tone {
  isDoubtful: boolean;
  /** A bare imperative, with no "let's" or "can I". */
  isOutright: boolean;
}

/** Guards the commands that `text` came to, by what the text itself says. */
export function guardedAs(text: string, commands: readonly Rewriting[], tone: Tone, seen: Seen): Rewriting[] {
  const target = BLOW.exec(text)?.[1];
  const isFigurative = FIGURATIVE.test(commands[0]?.line ?? '');
  if (target && !isFigurative && tone.isOutright && !tone.isDoubtful && isName(target, { ...seen, people: [] }))
    return withOtherNames([{ line: `hit ${target}`, sure: true }], seen);
  const isPlainDare = tone.isOutright && !tone.isDoubtful && DARING.test(text) && !CONDITION.test(text);
  if (isPlainDare) return [...commands];
  // Someone whom the story has never named may be one of the players.
  const awaited = AWAITED.exec(text)?.[1];
  if (awaited && !seen.printed.has(awaited)) return commands.map((one) => (one.line === 'wait' ? asGuess(one) : one));
  const isViolent =
    RISKY.has(text.split(' ')[0] ?? '') && !WITH_WEAPON.test(text) && !isFigurative && !/^(?:jump|swim)$/.test(text);
  return guarded(isViolent || CONDITION.test(text) ? commands.map(asGuess) : commands, tone.isDoubtful);
}
