// What a clause means that is neither an imperative nor a question.

import type { Rewriting } from '../../language.js';
import { asGuess } from '../../patterns.js';
import { wordsOf } from '../../words.js';
import { STATEMENT } from '../imperative.js';
import { isName, listener, withOtherNames } from '../names.js';
import { isNear } from '../noun-phrases.js';
import { guarded } from '../risks.js';
import { asking, courtesy, whoIsHailed } from '../speech.js';
import { DETERMINERS, FUNCTION_WORDS } from '../vocabulary.js';
import { unknownWalk } from '../walks.js';
import { describedWay } from '../ways.js';
import { command } from './command.js';
import { type Meaning, none, type Setting } from './meaning.js';

/** Said of someone and not to them, even in a conversation. */
export const OVERHEARD = /^(?:he|she|hes|shes|theyre|poor|th(?:is|at) (?:guy|kid|man|woman|lady|girl|dude))\b/;

export const WANT =
  /^(?:(?:i|we) )?(?:want|(?:might |may |could |are going to |going to )?need|would (?:like|love)|could (?:use|do with)|(?:call )?dibs on) (.+)|^id (?:like|love) (.+)|^(.+?) (?:(?:is|are) (?:mine|ours|coming with (?:me|us))|(?:comes|goes) with (?:me|us))$/;

const WISH_OF_ANOTHER =
  /^(?:i (?:expect|bet) )?(he|she|it|the \w+(?: \w+)?) (?:wants|needs|would like|might (?:want|like)) (.+)/;

/** A thing's name asks what it is, and the name of a place next door asks to go there. */
function bareName(text: string, words: readonly string[], { seen, asked }: Setting): Rewriting[] {
  const namesThing = words.some((word) => isNear(word, seen) || (words.length === 1 && seen.knows?.(word)));
  if (isName(text, seen) || (asked && words.length <= 4 && namesThing))
    return withOtherNames([{ line: `examine ${text}`, sure: asked }], seen);
  const isDescribed = wordsOf(seen.description ?? '')
    .join(' ')
    .includes(words.join(' '));
  return describedWay({ line: `go to ${text}`, sure: isDescribed && text.includes(' ') && !seen.partner }, seen);
}

/** A remark, a wish, a bare name, or a verb that only the story may know. */
export function remainder(text: string, { seen, asked, addressee }: Setting): Meaning {
  const person = addressee ?? listener(seen);
  const isToPerson = addressee !== undefined || (seen.partner === undefined && /\byou\b/.test(text));
  if (person && isToPerson) {
    // A "you" with no name may be one of the players.
    const greetings = courtesy('greeting', person, seen).map((each) => (addressee ? each : asGuess(each)));
    const isPut =
      addressee !== undefined ||
      asked ||
      !/^you \w+|\b(?:if|unless) you\b/.test(text) ||
      text.split(' ').some((word) => seen.printed.has(word) && !FUNCTION_WORDS.has(word));
    const rewritings = [...asking(person, text, seen, isPut), ...greetings];
    return { kind: 'command', subject: person, spoken: true, rewritings };
  }
  const wanted = WANT.exec(text)?.slice(1).join('');
  const asks = person ? asking(person, text, seen, seen.partner !== undefined) : [];
  if (wanted) {
    const lights = /^(?:some |more )?light$/.test(wanted) ? [{ line: 'turn on lamp', sure: true }] : [];
    const takes = withOtherNames([...lights, { line: `take ${wanted}`, sure: seen.partner === undefined }], seen);
    return { kind: 'command', spoken: true, rewritings: [...takes, ...asks] };
  }
  const [, taker, gift] = WISH_OF_ANOTHER.exec(text) ?? [];
  if (gift && isName(gift, { printed: seen.printed, held: seen.held }))
    return { kind: 'command', rewritings: withOtherNames([{ line: `give ${gift} to ${taker}`, sure: false }], seen) };
  const walk = unknownWalk(text, seen);
  if (walk) return command(walk, { text }, { seen, asked });
  if (STATEMENT.test(text)) return none('chatter', !OVERHEARD.test(text));
  const hailed = whoIsHailed(text, seen);
  if (hailed) return { kind: 'greeting', subject: hailed, rewritings: courtesy('greeting', hailed, seen) };
  const words = text.split(' ').filter((word) => !DETERMINERS.has(word));
  const guesses = bareName(text, words, { seen, asked });
  const isTopic = words.length <= 2 && words.every((word) => seen.printed.has(word));
  const own = guarded(withOtherNames([{ line: text, sure: true }], seen), true);
  const rewritings = [...own, ...(isTopic || asked || seen.partner ? asks : []), ...guesses];
  return { kind: 'command', spoken: true, isUnknown: true, rewritings };
}
