import { english } from '../../../language/en/index.js';
import { synonymsOf } from '../../../language/en/synonyms.js';
import { wordsOf } from '../../../language/words.js';
import type { Direction } from '../../../map/directions.js';
import { playChain } from '../chain.js';
import { sceneOf } from '../notes.js';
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

/** Which way a place or a path lies from here, if that is plain. */
export function wayTo(before: Scratch, place: string): Direction | undefined {
  const wanted = wordsOf(place).filter((word) => !english.functionWords.has(word));
  return describedWay(before, wanted) ?? scoutedWay(before, wanted);
}

/** Of the exits that the players know, the one that leads to a room of that name. */
function scoutedWay(before: Scratch, wanted: readonly string[]): Direction | undefined {
  const { game } = before;
  before.restore();
  const { room, controls } = sceneOf(before.notes, game.interpreter.prompt);
  const isCalled = (name = '') =>
    wanted.every((word) => synonymsOf(word).some((other) => wordsOf(name).some((own) => isSameNoun(own, other))));
  if (wanted.length === 0 || isCalled(room?.name)) return undefined;
  const ways = controls.flatMap(({ kind, known, direction }) => (kind === 'exit' && known && direction) || []);
  const roomAfter = (way: Direction) =>
    before.trial(() => {
      playChain(game, way, true);
      return sceneOf(game.notes, game.interpreter.prompt).room?.name;
    });
  const [way, ...others] = ways.filter((each) => isCalled(roomAfter(each)));
  return others.length === 0 ? way : undefined;
}

/** The one direction that the room's description gives for it: "the kitchen is to the east". */
function describedWay(before: Scratch, wanted: readonly string[]): Direction | undefined {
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
