// The few words of other languages that maps and buttons need.
import { DIRECTIONS, type Direction } from '../../../map/directions.js';

/** Whether a story's dictionary has a word. */
export type KnowsWord = (word: string) => boolean;

export type Commands = Record<'look' | 'inventory' | 'wait', string>;

interface Vocabulary {
  /** For each of `DIRECTIONS`, in order: the word that a button plays, then others that mean the same. */
  directions: string;
  /** What may stand before a direction in a command. */
  going: string;
  /** What stands before a direction in a description, where it is a way out: `al norte`. */
  toward: string;
  /** The labels of the score in a status line. */
  score: string;
  commands: Commands;
  /** Words that are common in this language's prose, and rare in the others'. */
  common: string;
}

const VOCABULARIES = {
  en: {
    directions: 'north, northeast, east, southeast, south, southwest, west, northwest, up, down, in, out',
    going: 'go',
    toward: 'to',
    score: 'score points',
    commands: { look: 'look', inventory: 'inventory', wait: 'wait' },
    common: 'the you and of is to with',
  },
  es: {
    directions:
      'norte n, noreste nordeste ne, este e, sureste sudeste se, sur s, suroeste sudoeste so, oeste o, noroeste no, ' +
      'arriba subir sube ar, abajo bajar baja ab, entrar entra dentro adentro, salir sal fuera afuera',
    going: 'ir ve vete anda andar camina al a hacia el',
    toward: 'al hacia el y',
    score: 'puntuación puntuacion puntos punt',
    commands: { look: 'mirar', inventory: 'inventario', wait: 'esperar' },
    common: 'el los las y estás hay hacia puedes que',
  },
  de: {
    directions:
      'norden nord n, nordosten nordost no, osten ost o, südosten südost so, süden süd s, südwesten südwest sw, ' +
      'westen west w, nordwesten nordwest nw, hoch rauf oben hinauf h, runter unten hinunter hinab r, ' +
      'rein hinein drinnen, raus hinaus draußen',
    going: 'geh gehe lauf laufe nach',
    toward: 'nach im gen und oder führt führen',
    score: 'punkte punktzahl pkt',
    commands: { look: 'schau', inventory: 'inventar', wait: 'warte' },
    common: 'der das und ist ein eine nach nicht sich',
  },
  fr: {
    directions:
      'nord n, nord-est ne, est e, sud-est se, sud s, sud-ouest so, ouest o, nord-ouest no, ' +
      'monter monte haut h, descendre descends bas b, entrer entre dedans, sortir sors dehors',
    going: 'aller va allez au à vers le l en',
    toward: 'au l le vers',
    score: 'score points',
    commands: { look: 'regarder', inventory: 'inventaire', wait: 'attendre' },
    common: 'vous les et une est dans au vers pas',
  },
  it: {
    directions:
      'nord n, nordest ne, est e, sudest se, sud s, sudovest so, ovest o, nordovest no, ' +
      'su sali alto sopra, giù scendi basso sotto, dentro entra, fuori esci',
    going: 'vai va cammina a ad verso in',
    toward: 'a ad verso e ed',
    score: 'punteggio punti',
    commands: { look: 'guarda', inventory: 'inventario', wait: 'aspetta' },
    common: 'di che è sei della verso puoi non nel',
  },
  sv: {
    directions:
      'norr nord norrut n, nordost nordöst no nö, öster öst ost österut ö, sydost sydöst so sö, söder syd söderut s, ' +
      'sydväst sv, väster väst västerut v, nordväst nv, upp uppåt u, ner ned nedåt neråt, in, ut',
    going: 'gå åt mot till',
    toward: 'åt mot i och eller leder går fortsätter',
    score: 'poäng',
    commands: { look: 'titta', inventory: 'lista', wait: 'vänta' },
    common: 'och är ett det att på som inte här',
  },
} satisfies Record<string, Vocabulary>;

export type Language = keyof typeof VOCABULARIES;

const LANGUAGES = Object.keys(VOCABULARIES) as Language[];
const CARDINALS: Direction[] = ['north', 'east', 'south', 'west'];
/** How many of a language's common words a text needs, to be taken for that language. */
const ENOUGH_COMMON_WORDS = 4;

/** Players and dictionaries write `süden` as `sueden`, and `giù` as `giu`. */
const spellings = (word: string) => [
  word,
  word.replace(/[äöü]/g, (letter) => `${letter.normalize('NFD')[0]}e`).replace('ß', 'ss'),
  word.normalize('NFD').replace(/[\u0300-\u036f-]/g, ''),
];

/** A direction's words in a language, the plainest first. */
export function wordsFor(direction: Direction, language: Language): string[] {
  const words = VOCABULARIES[language].directions.split(', ')[DIRECTIONS.indexOf(direction)] ?? '';
  return [...new Set(words.split(' ').flatMap(spellings))];
}

const DIRECTION_BY_WORD = new Map(
  LANGUAGES.map((language) => [
    language,
    new Map(DIRECTIONS.flatMap((way) => wordsFor(way, language).map((word) => [word, way] as const))),
  ]),
);

const directionIn = (language: Language, word: string) => DIRECTION_BY_WORD.get(language)?.get(word);

/** The direction of a line that only walks, such as `geh nach norden`. */
export function readWalkIn(language: Language, line: string): Direction | undefined {
  const going = VOCABULARIES[language].going.split(' ');
  const words = line.split(/[\s'’-]+/);
  while (words.length > 1 && going.includes(words[0] ?? '')) words.shift();
  return directionIn(language, words.join(''));
}

/** The directions that a description names, each after some word for "toward". */
export function waysNamedIn(language: Language, text: string): Direction[] {
  const toward = VOCABULARIES[language].toward.split(' ');
  const words = text.toLowerCase().match(/\p{L}+(?:-\p{L}+)?|[.,]/gu) ?? [];
  const ways = words.map((word) => (word.length > 2 ? directionIn(language, word) : undefined));
  // Swedish says "northward" in one word, and a list may go on after a comma.
  const isWay = (at: number): boolean =>
    toward.includes(words[at - 1] ?? '') ||
    /..(?:ut|åt)$/.test(words[at] ?? '') ||
    (words[at - 1] === ',' && ways[at - 2] !== undefined);
  const named = ways.filter((way, at) => way && isWay(at));
  return DIRECTIONS.filter((way) => named.includes(way) && way !== 'in' && way !== 'out');
}

/** A pattern for the label of the score, in any of the languages. */
export const SCORE_LABEL = LANGUAGES.flatMap((language) => VOCABULARIES[language].score.split(' ')).join('|');

/** The language in which a line is a compass point, written in full. */
export function languageOfWalk(line: string): Language | undefined {
  const isCardinal = (language: Language) => CARDINALS.some((way) => way === readWalkIn(language, line));
  return line.length > 2 ? LANGUAGES.find(isCardinal) : undefined;
}

/** The language of some prose, if there is enough of it to tell. */
export function languageOfText(text: string): Language | undefined {
  const words = new Set(text.toLowerCase().match(/\p{L}+/gu));
  const count = (language: Language) =>
    VOCABULARIES[language].common.split(' ').filter((word) => words.has(word)).length;
  const [best = 'en'] = LANGUAGES.toSorted((a, b) => count(b) - count(a));
  return count(best) >= ENOUGH_COMMON_WORDS ? best : undefined;
}

/** The languages in which a dictionary has all four compass points. */
export function languagesKnown(knowsWord: KnowsWord): Language[] {
  const isKnown = (word: string) => word.length > 2 && knowsWord(word);
  return LANGUAGES.filter((language) => CARDINALS.every((way) => wordsFor(way, language).some(isKnown)));
}

/** The plain commands, as the story has them. */
export const commandsOf = (story: { language?: Language | undefined; commands?: Commands | undefined }): Commands =>
  story.commands ?? VOCABULARIES[story.language ?? 'en'].commands;
