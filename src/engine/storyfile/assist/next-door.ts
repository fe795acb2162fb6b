import { english } from '../../../language/en/index.js';
import { synonymsOf } from '../../../language/en/synonyms.js';
import { wordsOf } from '../../../language/words.js';
import type { Direction } from '../../../map/directions.js';
import { namedWays } from '../rooms/named-ways.js';
import type { Scratch } from './scratch.js';

const TRAVEL = /^(?:go (?:to|through|into|in|up|down|along)|enter|follow|climb(?: up| down)?) (.+)$/i;
/** From the widest stretch of a description to the narrowest. */
const BREAKS = [/[.!?\n]+/, /[.!?\n;]+|, (?:and|while|but) /, /[.!?\n;,]+| (?:and|while|but) /];

/** The place that a plain command of travel names. */
export const destinationOf = (line: string) => TRAVEL.exec(line)?.[1];

/** Without its heading, since a name such as "West of House" gives no way. */
export const descriptionOf = (before: Scratch) => before.reply('look')?.text.replace(/^.{0,50}\n/, '') ?? '';

const isSameNoun = (one: string, other: string) => one === other || one === `${other}s` || `${one}s` === other;

/** The one direction that the room's description gives for a place or a way: "the kitchen is to the east". */
export function wayTo(before: Scratch, place: string): Direction | undefined {
  const wanted = wordsOf(place).filter((word) => !english.functionWords.has(word));
  const description = descriptionOf(before);
  const described = wordsOf(description);
  const namesFor = (word: string) => (described.some((own) => isSameNoun(own, word)) ? [word] : synonymsOf(word));
  for (const boundary of wanted.length > 0 ? BREAKS : []) {
    const parts = description.split(boundary).filter((part) => {
      const words = wordsOf(part);
      return wanted.every((word) => namesFor(word).some((name) => words.some((own) => isSameNoun(own, name))));
    });
    const [way, ...others] = new Set(parts.flatMap((part) => namedWays(part, {})));
    if (way && others.length === 0) return way;
  }
  return undefined;
}
