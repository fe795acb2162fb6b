// The last resort for a question that no rule knows: the telling words in it.
import type { Rewriting, Seen } from '../language.js';
import { anyOf, rules } from '../patterns.js';
import { isInReach } from './names.js';
import { isNear } from './noun-phrases.js';
import { stemsOf } from './vocabulary.js';
import { direction } from './walks.js';

/** A pattern for a sentence that holds each of these, in any order. */
const holding = (...cues: string[]) => `${cues.map((cue) => `(?=.*\\b${anyOf(cue)}\\b)`).join('')}.*`;
const US = 'i|we|me|us|my|our|ive|weve|im';

/** All of these only look, and take no time to speak of. */
const subject = rules([
  [holding('score|scores|scored|tally|points|pts|rating|rank|ranking'), 'score'],
  [
    holding(`
      inventory|possessions?|belongings|(?:ive|weve|(?:i|we) have) (?:picked up|collected|got)(?! (?:in )?here| to)|(?:my|our|his) (?:\\w+ )?(?:pockets|bag|backpack|items|stuff|belongings|possessions|person|gear|kit|things|equipment|haul|loot)
      (?:any|what) (?:gear|kit|items|equipment|supplies)|(?:i|we|were|im)(?: am| are)?(?: \\w+)? (?:carrying|carry(?! (?:it|them|the|that)\\b)|bear|holding|lugging|packing)|(?:anything|what)\\b.* (?:on|with) (?:me|us)`),
    'inventory',
  ],
  [holding('what (?:time|oclock|hour)|time (?:is it|left|now)|(?<!all )the (?:time|hour)|much time'), 'time'],
  [
    holding(`
      exits?|directions?|ways|(?:which|what|any|another|other) (?:way|paths?|routes?|roads|trails|doors)|way (?:out|to go)|get(?:ting)? out|other rooms
      (?:where|anywhere|somewhere)(?: \\w+){0,3} (?:(?:i|we) (?:\\w+ )?(?:go|head|walk|been|explore|explored|tried)|to (?:go|explore))`),
    'exits',
    'look',
  ],
  [
    holding(
      'journal|goals?|objectives?|quests?|mission|our notes|here (?:for|to do)|so far|trying to (?:achieve|do|find)|found out|learn(?:ed|t)',
    ),
    'journal',
  ],
  [
    holding(`
      hints?|stuck|stumped|a clue|a nudge|(?:supposed|meant|sposed) to|(?:should|do|shall) (?:i|we) (?:be )?(?:do|doing|try)|to do|do next|what next
      (?:is|whats) next|next (?:step|move)|any (?:ideas?|suggestions?|tips)|suggest|guidance`),
    'hint',
  ],
  [holding('(?:the|a|my|our) map|been here'), 'map'],
  [holding('what|any|anything|anyone|can|do', 'hear|sounds|noises?'), 'listen'],
  [holding('what|any|anything|anyone|can|do|does', 'smells?|stink|stinks|odou?r'), 'smell'],
  [holding('(?:am i|do i|do we|are we) look(?:ing)?(?! (?:at|for))|my appearance'), 'examine me'],
  [
    holding('what|anything', US, '(?:have|got)(?! (?:\\w+ ){0,3}t?here| me )|own|possess|picked up|collected'),
    'inventory',
  ],
  [
    holding(`
      surroundings|th(?:is|e) (?:place|room|area)|around (?:me|us|here)|(?:in|of) here|before (?:me|us)|what .*behold|(?:brought|take|taken) (?:me|us)|(?:i|we) end(?:ed)? up|find (?:my|our)sel\\w+
      where (?:\\w+ )?(?:i am|we are|am i|are we)|(?:room|floor|place) (?:am i|are we)|(?:i|we) (?:\\w+ )?see`),
    'look',
  ],
]);

/** Other questions, such as who did a thing and why, are for the other players. */
const SEEKS_DESCRIPTION =
  /^(?:what(?! if)|whose|which(?! room| place)|who is(?= the )|where does|how|is|are|has|does|do|any|anything|nothing|would(?! it)|will|why (?:is|are))\b(?!.*\b(?:(?:i|we)(?! (?:\w+ )?(?:got|have|see) | tried$)|you|did|should|think|any(?:one|body))\b)/;

/** What is asked of a thing. `*` is the thing. */
const aspect = rules([
  [holding('under|underneath|beneath|below'), 'look under *', 'examine *'],
  [holding('behind'), 'look behind *'],
  [holding('writ(?:ten|ing)|says?|saying|point to|words|messages?|inscri\\w+|put in'), 'read *', 'examine *'],
  [holding('(?:lid|top) come off|(?:open|lift up|budge)(?:$| if)'), 'open *'],
  [
    holding(
      'in (?:the|it|there|that|those)|inside|within|down the|hid(?:den|ing)|contains?|contents|hold(?: anything|$)',
    ),
    'look in *',
    'examine *',
  ],
  ['.*', 'examine *'],
]);

/** For a question that names something in reach, the look that would answer it. */
export function lookingInto(text: string, seen: Seen): Rewriting[] {
  const words = text.split(' ');
  const end = words.findLastIndex((word) => isNear(word, seen));
  const start = words.findLastIndex((word, at) => at < end && !isNear(word, seen)) + 1;
  const stem = words.flatMap(stemsOf).findLast((word) => isInReach(word, seen));
  const pronoun = /(?<!\b(?:what|how \w+|why|time) (?:is|does) )\b(?:it|them)\b|^how \w+ is it$/.test(text)
    ? 'it'
    : undefined;
  const names = end >= 0 ? [words[end], words.slice(start, end + 1).join(' ')] : [stem ?? pronoun];
  const isVague = end < 0 && (seen.partner !== undefined || /(?<!^how \w+ )\b(?:is|was|would|will) it\b/.test(text));
  const sure = SEEKS_DESCRIPTION.test(text) && !isVague;
  return (aspect(text) ?? []).flatMap(({ line }) =>
    names.flatMap((name) => (name ? { line: line.replace('*', name), sure } : [])),
  );
}

export function gistOf(words: readonly string[], isQuestion: boolean, seen: Seen): Rewriting[] {
  const ways = isQuestion ? [] : direction(words, seen);
  // "How are we carrying all this" wonders, and asks for nothing.
  const wonders = /^(?:why|how (?:(?:are we|am i) (?!doing|looking)|did|come|is it))\b/.test(words.join(' '));
  return ways.length > 0 || wonders ? ways : (subject(words.join(' ')) ?? []);
}
