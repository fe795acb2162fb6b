// Learns the words that a story takes for directions and plain commands.
import { DIRECTIONS, type Direction } from '../../../map/directions.js';
import { abbreviateWay } from '../../../map/wording.js';
import type { Dictionary } from '../vocabulary/dictionary.js';
import {
  type Commands,
  commandsOf,
  type Language,
  languageOfText,
  languageOfWalk,
  languagesKnown,
  wordsFor,
} from './languages.js';

/** Part of the stored state. Empty for a story that takes plain English. */
export interface OwnWords {
  language?: Language | undefined;
  /** For each of `DIRECTIONS`. */
  directionWords?: string[] | undefined;
  commands?: Commands | undefined;
}

/** An English story is asked on every turn, since its prose may yet prove otherwise. Its dictionary is read once. */
const readings = new WeakMap<Dictionary, { foreign: Language[]; englishWords: string[] }>();

function readingOf(dictionary: Dictionary) {
  const reading = readings.get(dictionary) ?? {
    foreign: languagesKnown((word) => dictionary.lookUp(word) !== undefined).filter((known) => known !== 'en'),
    englishWords: DIRECTIONS.map((way) => wordFor(way, 'en', dictionary)),
  };
  readings.set(dictionary, reading);
  return reading;
}

/**
 * The one foreign language whose compass the dictionary has, else that of the story's prose or of a word that it has
 * just `walked` by. Translations often keep the English words too, so those prove nothing.
 */
function findLanguage(dictionary: Dictionary | undefined, text: string, walked: string): Language | undefined {
  const foreign = dictionary && readingOf(dictionary).foreign;
  if (foreign && foreign.length <= 1) return foreign[0];
  const shown = languageOfWalk(walked) ?? languageOfText(text);
  return shown !== 'en' && (!foreign || foreign.some((language) => language === shown)) ? shown : undefined;
}

/** A listed word that the story knows, else the longest that its own tables give, as in a language with no list. */
function wordFor(way: Direction, language: Language, dictionary: Dictionary | undefined): string {
  const listed = wordsFor(way, language);
  if (!dictionary) return listed[0] ?? way;
  // Initials such as `no` may be other words.
  const isKnown = (word: string) => (word.length > 2 ? dictionary.lookUp(word) : dictionary.lookUp(word)?.way === way);
  const known =
    [...listed, way].find(isKnown) ??
    [way, abbreviateWay(way)].find(
      (word) => language === 'en' && dictionary.lookUp(word) && dictionary.lookUp('north'),
    );
  if (known) return known;
  const own = dictionary.words.filter((word) => word.way === way).map(({ text }) => text);
  return own.sort((a, b) => b.length - a.length)[0] ?? way;
}

export function learnWords(before: OwnWords, dictionary: Dictionary | undefined, text: string, walked = ''): OwnWords {
  if (before.language)
    return { language: before.language, directionWords: before.directionWords, commands: before.commands };
  const language = findLanguage(dictionary, text, walked);
  const words =
    dictionary && !language
      ? readingOf(dictionary).englishWords
      : DIRECTIONS.map((way) => wordFor(way, language ?? 'en', dictionary));
  if (!language) return String(words) === String(DIRECTIONS) ? {} : { directionWords: words };
  const { look, inventory, wait } = commandsOf({ language });
  const orEnglish = (word: string, english: string) => (!dictionary || dictionary.lookUp(word) ? word : english);
  const commands = {
    look: orEnglish(look, 'look'),
    inventory: orEnglish(inventory, 'inventory'),
    wait: orEnglish(wait, 'wait'),
  };
  return { language, directionWords: words, commands };
}
