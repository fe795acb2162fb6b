// Finds a verb and a thing in reach in a sentence whose other words no rule knows.
import type { Rewriting, Seen } from '../language.js';
import { wordSet } from '../patterns.js';
import { idiom } from './idioms/index.js';
import { plainVerb } from './idioms/plain-verbs.js';
import { isInReach } from './names.js';
import { guardedAs } from './risks.js';
import { NEGATIVE } from './social.js';
import { DETERMINERS, FUNCTION_WORDS, PREPOSITIONS, stemsOf, VERBS } from './vocabulary.js';

/** These make a sentence a report, an opinion or a supposition. */
const NOT_ASKED =
  /\b(?:he|she|they|who|why|how|when|if|unless|said|says|told|was|did|had|would|always|already|usually|used|my|to$|loves?|likes?|hates?|imagine|remember|wish|stop|without|instead|rather|but|except|or|\w{3,}ed)\b/;
/** Too loose to be told from the verbs of ordinary talk. */
const VAGUE_VERBS = wordSet('go have let make keep come see try back down call help find play say tell ask');
/** Commands that are whole with one thing, and that do no harm. */
const SELF_CONTAINED =
  /^(?:examine|read|look|search|take|open|close|wear|smell|listen|pet|touch|talk|turn o|pull|ring)/;
/** In words, between the verb and its thing. */
const LONGEST_GAP = 4;

/** It is sure only if the words that are dropped cannot have changed what is asked. */
export function spotted(words: readonly string[], isDoubtful: boolean, seen: Seen): Rewriting[] {
  const verbAt = (at: number) =>
    DETERMINERS.has(words[at - 1] ?? '') || isInReach(words[at] ?? '', seen)
      ? undefined
      : [words[at] ?? '', ...stemsOf(words[at] ?? '')].find(
          (stem) =>
            stem.length > 2 &&
            !VAGUE_VERBS.has(stem) &&
            !FUNCTION_WORDS.has(stem) &&
            (VERBS.has(stem) || seen.isVerb?.(stem)),
        );
  const from = words.findIndex((_, at) => at > 0 && isInReach(words[at] ?? '', seen));
  const at = words.findLastIndex((_, index) => index < from && verbAt(index) !== undefined);
  if (at < 0 || from - at > LONGEST_GAP || NEGATIVE.test(words.join(' '))) return [];
  const end = words.findIndex((word, index) => index > from && !isInReach(word, seen));
  const name = words.slice(from, end < 0 ? undefined : end);
  const [lead, gap, tail] = [words.slice(0, at), words.slice(at + 1, from), words.slice(from + name.length)];
  if (NOT_ASKED.test(lead.join(' ')) || /^(?:is|are|was|were|has|looks|seems)$/.test(tail[0] ?? '')) return [];
  const particle = /^(?:on|off|up|down|out|open|shut)$/.test(tail.join(' ')) ? tail : [];
  const text = [verbAt(at), ...gap.filter((word) => PREPOSITIONS.has(word)), 'the', ...name, ...particle].join(' ');
  const commands = [...(idiom(text) ?? []), { line: text, sure: true }, ...(plainVerb(text) ?? [])];
  const isBare = gap.every((word, index) => DETERMINERS.has(word) || (index === 0 && PREPOSITIONS.has(word)));
  // A plain verb with a subject of its own, as in "cats open doors", asks for nothing.
  const isAsked = verbAt(at) === words[at] && !lead.some((word) => seen.printed.has(word) && !FUNCTION_WORDS.has(word));
  const isGeneral = gap.length === 0 && name.at(-1)?.endsWith('s');
  const isSure = isBare && isAsked && !isGeneral && tail.length === particle.length && !isDoubtful;
  return guardedAs(text, commands, { isDoubtful, isOutright: false }, seen)
    .slice(0, 2)
    .map(({ line, sure }) => ({ line, sure: sure && isSure && SELF_CONTAINED.test(line) }));
}
