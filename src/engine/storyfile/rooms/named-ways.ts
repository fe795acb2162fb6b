// Which ways out a room's description names.
import { DIRECTIONS, type Direction, readDirection } from '../../../map/directions.js';
import { directionIn } from './languages.js';
import { bearingOf, type Wording } from './ways.js';

const COMPASS_WORD = /\b(?:(?:north|south)(?:-?(?:east|west))?|east|west)(?=(?:wards?|ern)?\b)(?! (?:side|end|of)\b)/gi;
const CLIMB_WORD =
  /(?<=\b(?:lead\w*|go\w*|way|stair\w*|steps|ladder|climb\w*|slop\w*|or|and) )(?:up|down)\b|\b(?:up|down)(?=ward|stairs)/gi;
const SHIP_WORD = /\b(?:fore|aft|starboard|(?<=\b(?:to|and|or|leads?) )(?:port|forward))\b(?! (?:side|end|of)\b)/gi;

const shipWords = (text: string) => (text.match(SHIP_WORD) ?? []).map((word) => word.toLowerCase());

/** Whether a description gives its directions as on a ship. */
export const namesShipWays = (text: string, { dictionary }: Wording) =>
  shipWords(text).some((word) => word !== 'forward' && bearingOf(word, dictionary));

/** The directions in which a description says that the players could go, in compass order. */
export function namedWays(text: string, wording: Wording): Direction[] {
  const { language = 'en', dictionary } = wording;
  const named = new Set(
    language === 'en'
      ? [COMPASS_WORD, CLIMB_WORD].flatMap((word) => text.match(word) ?? []).map(readDirection)
      : (text.toLowerCase().match(/\p{L}{4,}/gu) ?? []).map((word) => directionIn(language, word)),
  );
  if (namesShipWays(text, wording)) for (const word of shipWords(text)) named.add(bearingOf(word, dictionary));
  return DIRECTIONS.filter((direction) => named.has(direction));
}
