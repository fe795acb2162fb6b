// What the players know of each room's exits, and the story's words for them.
import { DIRECTIONS, type Direction, isDirection } from '../../../map/directions.js';
import type { Observation } from '../../../map/observation.js';
import { type Language, languageOfText, languageOfWalk, languagesKnown, wordsFor } from './languages.js';
import type { CurrentRoom } from './location.js';
import { SHIP_BEARINGS, type Wording } from './ways.js';

/** Sets of directions, with a bit for each of `DIRECTIONS`, since every turn stores them for every room. */
type RoomExits = [named: number, walked: number, ruledOut: number];

/** Part of the stored state. */
export interface ExitMemory {
  /** By the id of a room. */
  exits?: Record<string, RoomExits> | undefined;
  language?: Language | undefined;
  /** The word that the story takes for each of `DIRECTIONS`, if it is not English. */
  directionWords?: string[] | undefined;
}

export interface ExitOffer {
  direction: Direction;
  /** The story's own word. */
  line: string;
  /** Walked, or named by the room's text, and not refused for good. */
  known: boolean;
}

const bitOf = (by: string) => (isDirection(by) ? 1 << DIRECTIONS.indexOf(by) : 0);
const exitsAt = ({ exits }: ExitMemory, room = ''): RoomExits => exits?.[room] ?? [0, 0, 0];

/** A way that is shut for now: something could be opened, moved or persuaded. */
const OBSTACLE =
  /\b(?:closed|shut|locked|unlock|open|block(?:s|ed|ing)|bars|barred|in (?:the|your) way|first|yet|until|without|unless|while|stops you|(?:won't|not) let|prevents?|fends|carrying|cerrad|geschlossen|verschlossen|fermé|verrouillé|chius[ao]|stängd|låst)/i;
const NO_WAY = /\bcan(?:'t|’t|not) go (?:that way|in that direction)\W*$/im;

const isForGood = (refusal: string) => NO_WAY.test(refusal) || !OBSTACLE.test(refusal);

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
    if (step.kind !== 'move' && step.kind !== 'blocked') continue;
    const [named, walked, ruledOut] = exitsAt({ exits }, step.from);
    const bit = bitOf(step.by);
    if (step.kind === 'move') exits[step.from] = [named, walked | bit, ruledOut & ~bit];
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
export function exitsOf(tracking: ExitMemory & { here?: CurrentRoom | undefined }): ExitOffer[] {
  const { here, directionWords } = tracking;
  const [named, walked, ruledOut] = exitsAt(tracking, here?.id);
  const shipWord = (way: Direction) => [...SHIP_BEARINGS].find(([, bearing]) => here?.onShip && bearing === way)?.[0];
  return DIRECTIONS.map((direction, index) => ({
    direction,
    line: directionWords?.[index] ?? shipWord(direction) ?? direction,
    known: ((named | walked) & ~ruledOut & bitOf(direction)) !== 0,
  }));
}

/**
 * The story's language: the one foreign language whose compass its dictionary has, else that of its prose or of a word
 * that it has just `walked` by. Translations often keep the English words too, so those prove nothing.
 */
export function learnLanguage(memory: ExitMemory, { dictionary }: Wording, text: string, walked = ''): ExitMemory {
  const { language: before, directionWords } = memory;
  if (directionWords) return { language: before, directionWords };
  const known = dictionary && languagesKnown((word) => dictionary.lookUp(word) !== undefined);
  const foreign = known?.filter((language) => language !== 'en');
  const shown = languageOfWalk(walked) ?? languageOfText(text);
  const isPossible = shown && (known?.includes(shown) ?? true);
  const language = foreign?.length === 1 ? foreign[0] : isPossible ? shown : undefined;
  if (!language || language === 'en') return {};
  const wordFor = (way: Direction) => {
    const words = wordsFor(way, language);
    return (dictionary ? (words.find((word) => dictionary.lookUp(word)) ?? way) : words[0]) ?? way;
  };
  return { language, directionWords: DIRECTIONS.map(wordFor) };
}
