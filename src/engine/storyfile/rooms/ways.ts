// Which way a line goes.
import { type Direction, readDirection, readWalk } from '../../../map/directions.js';
import type { Dictionary } from '../vocabulary/dictionary.js';
import { type Language, languageOfWalk, readWalkIn } from './languages.js';

/** What is known of a story's words. */
export interface Wording {
  language?: Language | undefined;
  dictionary?: Dictionary | undefined;
}

/** A direction, or the words that take a special exit. */
export interface Way {
  by: string;
  /** What was typed, where that is the story's own word for a direction. */
  words?: string | undefined;
}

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
]);

/** A ship is drawn with its bow to the north. */
export const SHIP_BEARINGS = new Map<string, Direction>([
  ['fore', 'north'],
  ['starboard', 'east'],
  ['aft', 'south'],
  ['port', 'west'],
]);
const SHIP_SYNONYMS = new Map(
  Object.entries({ f: 'fore', forward: 'fore', sb: 'starboard', a: 'aft', astern: 'aft', p: 'port' }),
);

/** Verbs that name an exit. A room reached by any other (a spell, a prayer, waiting) was reached by a journey. */
const TRAVEL =
  /^(?:enter|exit|leave|climb|cross|board|descend|ascend|crawl|swim|slide|wade|squeeze|(?:go|walk|run|get|jump|step) (?:in|into|inside|out|through|across|over|under|behind|up|down|on|onto|off)|go (?!back$|to$)\w+$|jump to)\b/;

export const LONGEST_WAY = 40;

export const plainCommand = (line: string) =>
  line
    .toLowerCase()
    .replace(/[.!\s]+$/, '')
    .replace(/\s+/g, ' ')
    .trim();

/** The direction that a word of the story's own leads in. Its tables may say; failing that, it may be a ship's. */
export function bearingOf(word: string, dictionary: Dictionary | undefined): Direction | undefined {
  const entry = dictionary?.lookUp(word);
  if (dictionary && !entry) return undefined;
  // In a game with no ship, `forward` and `p` may mean anything.
  const hasShip = dictionary ? dictionary.lookUp('aft') : word === 'sb';
  return entry?.way ?? SHIP_BEARINGS.get((hasShip && SHIP_SYNONYMS.get(word)) || word);
}

/** The direction or special exit that a line tries, if it is one command of travel. */
export function readWay(line: string, { language = 'en', dictionary }: Wording = {}): Way | undefined {
  const words = plainCommand(line);
  if (/[.,;]| then /.test(words)) return undefined;
  const word = words.replace(/^(?:go|walk) (?:to )?/, '');
  const isEnglish = language === 'en' && (!dictionary || dictionary.lookUp('north') !== undefined);
  const foreign = isEnglish ? undefined : (dictionary?.lookUp(words)?.way ?? readWalkIn(language, words));
  if (foreign && foreign !== readWalk(words)) return { by: foreign, words };
  const english = readWalk(words) ?? OTHER_WORDS.get(word);
  if (english) return { by: english };
  const own =
    (word.includes(' ') ? undefined : bearingOf(word, dictionary)) ?? readWalkIn(languageOfWalk(words) ?? 'en', words);
  if (own) return { by: own, words };
  return words.length <= LONGEST_WAY && TRAVEL.test(words) ? { by: words } : undefined;
}

/** Whether a way was typed as on a ship. */
export function isShipWay(words = ''): boolean {
  const word = words.split(' ').at(-1) ?? '';
  return SHIP_BEARINGS.has(SHIP_SYNONYMS.get(word) ?? word);
}

/** The direction of `push the piano east`. */
export const readPush = (line: string) =>
  readDirection(/^(?:push|pull|roll|drag) [^.,]+ (\w+)\.?$/i.exec(line)?.[1] ?? '');
