// The words that the parser needs, besides its grammar.
import type { Direction } from '../../map/directions.js';
import type { DirectionWords, LittleWords, Pronouns, RequestWords, StockTopics, VerbSenses } from '../input.js';
import type { Noun } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold, wordsOf } from '../words.js';
import { ADJECTIVE_ENDINGS } from './endings.js';
import { THERE } from './spelling.js';

const declined = (stems: string) =>
  new Set([...wordSet(stems)].flatMap((stem) => ADJECTIVE_ENDINGS.map((ending) => stem + ending)));

export const SMALL_NUMBERS = 'null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf'.split(' ');
const TEENS = 'dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn'.split(' ');
const TENS = 'zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'.split(' ');
const UNITS = ['', ...['ein', ...SMALL_NUMBERS.slice(2, 10)].map((unit) => `${unit}und`)];
const NUMBERS = [...SMALL_NUMBERS, ...TEENS, ...TENS.flatMap((ten) => UNITS.map((unit) => unit + ten))];

const ARTICLES = new Set([...wordSet('der die das den dem des ein ne nen nem'), ...declined('ein')]);

export const LITTLE_WORDS: LittleWords = {
  articles: ARTICLES,
  fillers: new Set([...ARTICLES, ...wordSet('mein dein von etwas'), ...declined('mein dein unser dies jen')]),
  linking: wordSet('aus von vom mit in im an am auf zu zum zur für der des'),
  all: wordSet('alles'),
  each: new Set([...wordSet('alle allen beide beides beiden'), ...declined('jed')]),
  except: wordSet('außer ohne'),
  within: wordSet('aus von in auf'),
  and: wordSet('und sowie'),
  andThen: wordSet('dann anschließend'),
  polite: wordSet('bitte'),
  again: wordSet('nochmal nochmals wieder wiederhole g'),
  oops: wordSet('ups hoppla oops'),
  go: wordSet('geh'),
  inDirection: wordSet('nach gen richtung in den'),
  until: wordSet('bis'),
  numbers: new Map(NUMBERS.map((word, value) => [fold(word), value])),
  ordinals: ['erst', 'zweit', 'dritt', 'viert', 'fünft'].map(declined),
  both: wordSet('beide beides alle alles'),
  inAnswer: ARTICLES,
  prepositions: wordSet('mit an auf in zu nach von aus unter über durch für gegen um'),
  unnamed: wordSet('mit zu an nach'),
  inQuestions: new Set([
    ...ARTICLES,
    ...wordSet(`
      was wer wen wem wo wie warum wann ist sind war hat hast haben du sie ihr ich mir mich es und über von nach zu mit
      weißt wissen kennst kennen kannst können etwas mehr bitte sag erzähl frag denn da hier`),
  ]),
  titles: wordSet('dr prof hr fr frl st nr'),
};

export const SENSES: VerbSenses = {
  sit: wordSet('setz leg sitz lieg nimm'),
  stand: wordSet('steh erhebe'),
  descend: new Set(),
  flame: wordSet('zünde entzünde lösch blas puste'),
  open: wordSet('öffne mach brich heble'),
};

function compass(name: string, short: string): DirectionWords {
  const stem = name.slice(0, -2);
  const words = [name, stem, short];
  return { name, short, words, loose: [`${stem}wärts`], toward: `nach ${name}`, from: `von ${name}` };
}

function other(words: string, toward: string, from: string, loose: string): DirectionWords {
  const [name = ''] = words.split(' ');
  return { name, short: name, words: words.split(' '), loose: loose.split(' '), toward, from };
}

export const DIRECTION_WORDS: Record<Direction, DirectionWords> = {
  north: compass('Norden', 'N'),
  northeast: compass('Nordosten', 'NO'),
  east: compass('Osten', 'O'),
  southeast: compass('Südosten', 'SO'),
  south: compass('Süden', 'S'),
  southwest: compass('Südwesten', 'SW'),
  west: compass('Westen', 'W'),
  northwest: compass('Nordwesten', 'NW'),
  up: other('hoch h rauf hinauf oben', 'nach oben', 'von oben', 'herauf aufwärts empor'),
  down: other('runter r hinunter hinab unten', 'nach unten', 'von unten', 'herunter herab abwärts'),
  in: other('rein hinein', 'hinein', 'von drinnen', 'herein drinnen innen'),
  out: other('raus hinaus', 'hinaus', 'von draußen', 'heraus draußen außen'),
};

const BY_GENDER = { masculine: ['ihn', 'ihm'], feminine: ['sie', 'ihr'], neuter: ['es', 'ihm'] };
const PLURAL = ['sie', 'ihnen'];

/** "Das Mädchen" is "es", and "sie" too. */
function personal({ flags, gender }: Noun): string[] {
  if (flags.has('plural')) return PLURAL;
  const bySex = [...(flags.has('male') ? BY_GENDER.masculine : []), ...(flags.has('female') ? BY_GENDER.feminine : [])];
  return gender ? [...BY_GENDER[gender], ...bySex] : [...BY_GENDER.masculine, ...BY_GENDER.feminine];
}

const named = (noun: Noun) => [...personal(noun), ...(noun.kind === 'person' ? [] : ['das', THERE])];

export const PRONOUNS: Pronouns = {
  words: new Map([
    ...['ihn', 'ihm', 'sie', 'ihr', 'ihnen', 'es', 'das', THERE].map((word) => [word, word] as const),
    ...Object.entries({ er: 'ihn', den: 'ihn', die: 'sie', dies: 'das' }),
  ]),
  named,
  given: named,
  several: [...PLURAL, 'das'],
  fits: (noun, pronoun) => personal(noun).includes(pronoun),
  fallbacks: new Map([['es', 'das']]),
  vague: THERE,
};

export const STOCK_TOPICS: StockTopics = { name: ['Name'], job: ['Beruf', 'Job'], bye: ['tschüss'] };

export const REQUEST_WORDS: RequestWords = {
  undo: ['rückgängig', 'rueckgaengig', 'zurücknehmen'],
  restart: ['Neustart', 'neu starten'],
  save: ['speichern', 'speichere', 'Spiel speichern'],
  restore: ['laden', 'Spiel laden'],
  map: ['Karte'],
  quit: ['beenden'],
  journal: ['Tagebuch', 'Ziele'],
  page: ['Seite'],
  as: ['als', 'unter'],
  game: ['Spiel', 'Spielstand'],
};

/** Words that the parser reads, though no story or line of grammar need have them. */
export const OWN_WORDS: ReadonlySet<string> = new Set([
  ...LITTLE_WORDS.numbers.keys(),
  ...LITTLE_WORDS.ordinals.flatMap((forms) => [...forms]),
  ...Object.values(DIRECTION_WORDS).flatMap(({ loose = [] }) => loose.flatMap(wordsOf)),
]);

const ADDRESSED = wordSet('was wer wen wem wo wie warum wieso wann woher ja nein j entschuldigung verzeihung sorry');
const META_QUESTION = /^(?:wie spat ist es|was (?:nun|jetzt|soll ich (?:tun|machen)))$/;

export const isAddressed = (words: readonly string[]) =>
  ADDRESSED.has(words[0] ?? '') && !META_QUESTION.test(words.join(' '));

export const bareAnswer = (line: string) => line.replace(/^(?:sage?|antworte) /i, '').replace(/^j$/i, 'ja');
