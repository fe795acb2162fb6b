import { english } from '../../../language/en/index.js';
import { synonymsOf } from '../../../language/en/synonyms.js';
import { withoutInnerStops } from '../../../language/en/ways.js';
import type { Seen } from '../../../language/language.js';
import { wordsOf } from '../../../language/words.js';
import { type Direction, OPPOSITE, readWalk } from '../../../map/directions.js';
import type { Control } from '../../turn.js';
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
  const wanted = wordsOf(place.replace(/^.+ to (?=\w)/, '')).filter((word) => !english.functionWords.has(word));
  return describedWay(before, wanted) ?? scoutedWay(before, wanted);
}

const mentions = (text: string, word: string) =>
  synonymsOf(word).some((other) => wordsOf(text).some((own) => isSameNoun(own, other)));

const knownWays = (controls: readonly Control[]) =>
  controls.flatMap(({ kind, known, direction }) => (kind === 'exit' && known && direction) || []);

/** `last` is the way that the last command went, if it was a walk. */
export function waysFrom(controls: readonly Control[], last: Direction | undefined): Seen['ways'] {
  const ways = knownWays(controls);
  const back = last && OPPOSITE[last];
  const ahead = ways.filter((way) => way !== back);
  const onward = last && !ways.includes(last) && ahead.length === 1 ? ahead[0] : last;
  return { onward, last, back, outside: ways.length === 1 ? ways[0] : undefined };
}

interface Arrival {
  way: Direction;
  name: string;
  /** The first sentence of the reply. */
  opening: string;
}

/** Where a walk would lead, if anywhere. */
function arrivalBy(before: Scratch, way: Direction): Arrival | undefined {
  const { game } = before;
  return before.trial(() => {
    const [result] = playChain(game, way, true).results;
    const name = sceneOf(game.notes, game.interpreter.prompt).room?.name ?? '';
    return result?.moved ? { way, name, opening: result.text.split(/(?<=[.!?])\s/)[0] ?? '' } : undefined;
  });
}

/** Straight after a walk, the opposite way, if it leads to a room of this one's name, which `go to` could not tell apart. */
export function retracedWay(before: Scratch): Direction | undefined {
  const { tracking, assist } = before.notes;
  const came = readWalk(tracking.lastLine ?? '');
  const arrival = came && arrivalBy(before, OPPOSITE[came]);
  return arrival?.name && arrival.name === assist?.rooms?.[0] ? arrival.way : undefined;
}

/** Of the exits that the players know, the one that leads to a room of that name. */
function scoutedWay(before: Scratch, wanted: readonly string[]): Direction | undefined {
  const { game } = before;
  before.restore();
  const { room, controls } = sceneOf(before.notes, game.interpreter.prompt);
  const isCalled = (name = '') => wanted.every((word) => mentions(name, word));
  if (wanted.length === 0 || isCalled(room?.name)) return undefined;
  const arrivals = knownWays(controls).flatMap((way) => arrivalBy(before, way) ?? []);
  const head = wanted.at(-1) ?? '';
  const isShown = !readWalk(head) && mentions(descriptionOf(before), head);
  // A room's first sentence says what it is. That counts only for a place that this room's text has named.
  const tests = [
    ({ name }: Arrival) => isCalled(name),
    ({ name }: Arrival) => isShown && mentions(name, head),
    ({ opening }: Arrival) => isShown && mentions(opening, head),
  ];
  const [found, ...others] = tests.map((test) => arrivals.filter(test)).find(({ length }) => length > 0) ?? [];
  return others.length === 0 ? found?.way : undefined;
}

/** The one direction that the room's description gives for it: "the kitchen is to the east". */
function describedWay(before: Scratch, wanted: readonly string[]): Direction | undefined {
  const description = withoutInnerStops(descriptionOf(before));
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
