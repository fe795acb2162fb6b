// A command made wholly of the story's words may fail only because something is not here.
import { isFiller } from '../../../language/en/filler.js';
import { english } from '../../../language/en/index.js';
import { wordsOf } from '../../../language/words.js';
import { readDirection } from '../../../map/directions.js';
import { mainLine } from '../screen/replies.js';
import { NONSENSE, type Scratch } from './scratch.js';

const NOT_HERE = /\b(?:can['’]?t|cannot) (?:see|hear)\b|\b(?:is|are)n['’]t here\b/i;

function saysNotHere(before: Scratch, typed: string): boolean {
  const said = (line: string) => mainLine(before.reply(line)?.text ?? '');
  return NOT_HERE.test(said(typed)) || said(typed) === said(`examine ${NONSENSE}`);
}

/** "Get indigo card" does not mean the red one, and "robot, east" is no walk. */
export function dropsKnownName(before: Scratch, typed: string, rewriting: string): boolean {
  const { dictionary } = before.game.interpreter;
  const [first = '', ...rest] = wordsOf(typed);
  const kept = wordsOf(rewriting);
  if (!dictionary?.hasPartsOfSpeech || ![first, ...rest].every((word) => dictionary.lookUp(word))) return false;
  const isDropped = (word: string) => {
    const { noun = false, adjective = false } = dictionary.lookUp(word) ?? {};
    const isName = (noun || adjective) && !english.functionWords.has(word) && !isFiller(word) && !readDirection(word);
    return isName && !kept.some((own) => own.includes(word));
  };
  const isOrder = /^\w+, /.test(typed) && !dictionary.isVerb(first);
  const needsNoThing = /^(?:look$|go to )/.test(rewriting) || readDirection(rewriting) !== undefined;
  const drops = isOrder ? isDropped(first) : dictionary.isVerb(first) && !needsNoThing && rest.some(isDropped);
  return drops && saysNotHere(before, typed);
}
