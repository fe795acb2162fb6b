// What follows a command without punctuation, and is no part of it: "grab the key we might need it".
import type { Seen } from '../language.js';
import { anyOf } from '../patterns.js';
import { peeled } from './filler.js';
import { isInReach } from './names.js';
import { NEGATIVE } from './social.js';
import { COSTLY } from './vocabulary.js';

/** Why a thing is done, or what is hoped of it. */
const REASONS = anyOf(`
  where (?:i|we)(?<!(?:to|back) where \\w+)|because|since|(?:i |we )?(?:dont|wont) need (?:it|them)|so (?:that|i|we|it|she|he|they)|(?:to|and) (?:see|check|find out) (?:if|what|whether|where|who|how)|in case
  as (?:evidence|proof|well as we|an? (?:souvenir|clue|weapon|precaution))|before (?:it|she|he|they|we|i|(?:some|any)(?:one|body|thing))|while
  like (?:a|an|the|it|he|she)|(?:i|we) (?:found|got|just|might|may|need|want)|its|it (?:is|might|looks|could)|and see$|to (?:save|be safe|make sure|avoid|find out|have a look)|by \\w+ing
  (?:that |which )?(?:i|we|you) (?:\\w+ed|took|saw|have|am|are)|thats|(?:right )?in the (?:face|nose|gut|balls|nuts|shins?)$
  with an? (?:\\w+ )?(?:bow|flourish|smile|grin|sigh|wink|nod|shrug|grunt)|with (?:my|our|a|his|her|both) (?:\\w+ )?(?:teeth|mouth|nose|snout|paws?|hands?|fingers?|foot|feet|shoulder|elbow|tongue|head|might|strength|eyes)
  were(?= \\w+ing| not| late| gonna| done| out)|(?<!\\b(?:where|what|who|how|if|that|way|the|my|our|an?|your) )(?:hes|shes|theyre|theres|ive|ill|id|(?:i|we) (?!meant?\\b)\\w+|(?:he|she|they) (?:is|are|was|has|looks|seems|said|says|gave|dropped|left|mentioned|wants|might|probably))
  (?:that|which) (?:\\w{3,}ed(?= *$| (?:on|in|off|from|out))|fell|is|was)`);
const REASON = new RegExp(` ${REASONS}\\b.*| (?:and )?not (?:the|that) .+`);

export function withoutReason(text: string, seen: Seen): string {
  const command = text.replace(REASON, '');
  const rest = text.slice(command.length);
  const [verb = ''] = command.split(' ');
  // "Eat it i guess not" is taken back, and "look i give up" only starts like a command.
  if (
    NEGATIVE.test(rest) &&
    !rest.includes(' need ') &&
    /^ (?:i|we) /.test(rest) &&
    (COSTLY.has(verb) || / (?:not|so)$/.test(rest))
  )
    return text;
  if (/^(?:look|listen|see)$/.test(command) && /^ (?:i|we) /.test(rest)) return text;
  return command === text ? text : ([...peeled(command, (word) => isInReach(word, seen))].at(-1)?.text ?? command);
}
