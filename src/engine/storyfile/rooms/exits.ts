// What the players know of each room's exits.
import { CARDINALS, DIRECTIONS, type Direction, isDirection, OPPOSITE } from '../../../map/directions.js';
import type { Observation } from '../../../map/observation.js';
import { isParserError } from '../screen/replies.js';
import type { CurrentRoom } from './location.js';
import type { OwnWords } from './own-words.js';
import { SHIP_BEARINGS } from './ways.js';

/** Sets of directions, with a bit for each of `DIRECTIONS`, since every turn stores them for every room. `walked` is in either direction. */
type RoomExits = [named: number, walked: number, ruledOut: number];

/** Part of the stored state. */
export interface ExitMemory {
  /** By the id of a room. */
  exits?: Record<string, RoomExits> | undefined;
}

export interface ExitOffer {
  direction: Direction;
  /** The story's own word. */
  line: string;
  /** Walked, named by the room's text or the way back, and not refused for good. */
  known: boolean;
}

const bitOf = (by: string) => (isDirection(by) ? 1 << DIRECTIONS.indexOf(by) : 0);
const exitsAt = ({ exits }: ExitMemory, room = ''): RoomExits => exits?.[room] ?? [0, 0, 0];

/** A way that is shut for now: something could be opened, moved or persuaded. */
const OBSTACLE =
  /\b(?:closed|shut|locked|unlock|open|block(?:s|ed|ing)|bars|barred|in (?:the|your) way|first|yet|until|without|unless|while|stops you|(?:won't|not) let|prevents?|fends|carrying|budge|seated|too dark|(?:door|gate|grate|hatch|elevator|lift)s?)\b|\b(?:cerrad|geschlossen|verschlossen|fermé|verrouillé|chius[ao]|stängd|låst)/i;
const NO_WAY =
  /\bcan(?:'t|’t|not) go (?:that way|in that direction)[.!]|\bthe only (?:\w+ )?(?:way|exit)|\bcan only go\b/i;

function isForGood(text: string): boolean {
  // What follows the first paragraph is the story going on.
  const refusal = text.replace(/^(?:\(.*\)\s*)+/, '').split('\n\n', 1)[0] ?? '';
  return !isParserError(text) && (NO_WAY.test(refusal) || !OBSTACLE.test(refusal));
}

/** Either id may be the one that the room goes by from now on. */
function mergeExits(exits: Record<string, RoomExits>, one: string, other: string): void {
  const [[named, walked, ruledOut], more] = [exitsAt({ exits }, one), exitsAt({ exits }, other)];
  exits[one] = [named | more[0], walked | more[1], ruledOut | more[2]];
  exits[other] = exits[one];
}

/** Whoever climbs into a dark attic needs a button to come down by. The four main directions always have one. */
function offerWayBack(
  exits: Record<string, RoomExits>,
  { from, to, by }: { from: string; to: string; by: string },
): void {
  if (!isDirection(by) || from === to || CARDINALS.includes(by)) return;
  const [named, walked, ruledOut] = exitsAt({ exits }, to);
  exits[to] = [named, walked | bitOf(OPPOSITE[by]), ruledOut];
}

/** Takes in a turn's moves and refusals, and the ways that the text of the room `here` names. `text` is the turn's. */
export function learnExits(
  memory: ExitMemory,
  travel: readonly Observation[],
  here: CurrentRoom | undefined,
  text: string,
): ExitMemory['exits'] {
  if (!here) return memory.exits;
  const exits = { ...memory.exits };
  for (const step of travel) {
    if (step.kind === 'merge') mergeExits(exits, step.room, step.into);
    if (step.kind !== 'move' && step.kind !== 'blocked') continue;
    const [named, walked, ruledOut] = exitsAt({ exits }, step.from);
    const bit = bitOf(step.by);
    if (step.kind === 'move') {
      exits[step.from] = [named, walked | bit, ruledOut & ~bit];
      offerWayBack(exits, step);
    }
    // A way that is not named yet may open later, and then the text will say so.
    else if (isForGood(text)) exits[step.from] = [named, walked, ruledOut | (bit & (named | walked))];
  }
  const [named, walked, ruledOut] = exitsAt({ exits }, here.id);
  exits[here.id] = [here.ways.reduce((bits, way) => bits | bitOf(way), named), walked, ruledOut];
  return exits;
}

/** The directions that a room's text has named, less those refused for good. */
export function namedExits(memory: ExitMemory, room: string): Direction[] {
  const [named, , ruledOut] = exitsAt(memory, room);
  return DIRECTIONS.filter((way) => named & ~ruledOut & bitOf(way));
}

/** Every direction from the players' room, in compass order. */
export function exitsOf(tracking: ExitMemory & OwnWords & { here?: CurrentRoom | undefined }): ExitOffer[] {
  const { here, directionWords } = tracking;
  const [named, walked, ruledOut] = exitsAt(tracking, here?.id);
  const shipWord = (way: Direction) => [...SHIP_BEARINGS].find(([, bearing]) => here?.onShip && bearing === way)?.[0];
  return DIRECTIONS.map((direction, index) => ({
    direction,
    line: shipWord(direction) ?? directionWords?.[index] ?? direction,
    known: ((named | walked) & ~ruledOut & bitOf(direction)) !== 0,
  }));
}
