import { DIRECTIONS, type Direction, readDirection, readWalk } from '../../../map/directions.js';

const OTHER_WORDS = new Map([
  ['enter', 'in'],
  ['get in', 'in'],
  ['exit', 'out'],
  ['leave', 'out'],
  ['get out', 'out'],
  ['climb up', 'up'],
  ['climb down', 'down'],
  ['upstairs', 'up'],
  ['downstairs', 'down'],
  ['port', 'port'],
  ['starboard', 'starboard'],
  ['sb', 'starboard'],
  ['fore', 'fore'],
  ['aft', 'aft'],
]);

/** Verbs of travel. A room reached by any other (a spell, a prayer, waiting) was not reached by an exit. */
const TRAVEL =
  /^(?:enter|exit|leave|climb|cross|board|descend|ascend|crawl|swim|slide|wade|squeeze|(?:go|walk|run|get|jump|step) (?:in|into|inside|out|through|across|over|under|behind|up|down|on|onto|off)|go (?!back$|to$)\w+$|jump to)\b/;

/** The direction or special exit that a line tries, if it is one command of travel. */
export function readWay(line: string): string | undefined {
  const words = line.toLowerCase().replace(/[.!\s]+$/, '');
  if (/[.,;]| then /.test(words)) return undefined;
  const way = readWalk(words) ?? OTHER_WORDS.get(words.replace(/^go /, ''));
  return way ?? (words.length <= 40 && TRAVEL.test(words) ? words : undefined);
}

/** The direction of `push the piano east`. */
export const readPush = (line: string) => readDirection(/^(?:push|roll|drag) [^.,]+ (\w+)\.?$/i.exec(line)?.[1] ?? '');

const COMPASS_WORD = /\b(?:(?:north|south)(?:-?(?:east|west))?|east|west)(?=(?:wards?|ern)?\b)/gi;
/** "Boarded up" is no way out. */
const CLIMB_WORD =
  /(?<=\b(?:lead\w*|go\w*|way|stair\w*|steps|ladder|climb\w*|slop\w*|or|and) )(?:up|down)\b|\b(?:up|down)(?=ward|stairs)/gi;

/** The directions that a room's description speaks of, in compass order. */
export function mentionedWays(text: string): Direction[] {
  const mentioned = new Set([COMPASS_WORD, CLIMB_WORD].flatMap((word) => text.match(word) ?? []).map(readDirection));
  return DIRECTIONS.filter((direction) => mentioned.has(direction));
}
