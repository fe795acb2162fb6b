// The words that the parser needs, besides its grammar.
import type { Direction } from '../../map/directions.js';
import type { DirectionWords, LittleWords, Pronouns, RequestWords, StockTopics, VerbSenses } from '../input.js';
import type { Noun } from '../output.js';
import { wordSet } from '../patterns.js';
import { NUMBERS } from './numbers.js';

export const ARTICLES = wordSet('el la los las un una unos unas');

export const DETERMINERS: ReadonlySet<string> = new Set([
  ...ARTICLES,
  ...wordSet('mi mis tu tus su sus nuestro nuestra este esta estos estas ese esa esos esas aquel aquella'),
]);

/** "Al" and "del" hide an article, so they and their prepositions are left out wherever articles are. */
const CONTRACTING = wordSet('a al de del');

export const LITTLE_WORDS: LittleWords = {
  articles: new Set([...ARTICLES, ...CONTRACTING]),
  fillers: new Set([...DETERMINERS, ...CONTRACTING]),
  linking: wordSet('de del con en para sin'),
  all: wordSet('todo todos todas'),
  each: wordSet('ambos ambas cada'),
  except: wordSet('menos excepto salvo'),
  within: wordSet('de del en'),
  and: wordSet('y'),
  andThen: wordSet('luego después entonces'),
  polite: wordSet('porfa porfavor porfis xfa'),
  again: wordSet('repetir repite repita repetí g'),
  oops: wordSet('ups corrijo'),
  go: wordSet('ir'),
  inDirection: wordSet('a al el hacia para por rumbo'),
  until: wordSet('hasta'),
  numbers: NUMBERS,
  ordinals: [
    'primero primera primer',
    'segundo segunda',
    'tercero tercera tercer',
    'cuarto cuarta',
    'quinto quinta',
  ].map(wordSet),
  both: wordSet('ambos ambas todo todos todas'),
  inAnswer: wordSet('el la los las a al'),
  prepositions: wordSet('con usando en sobre a al de del desde hacia contra por para bajo'),
  unnamed: wordSet('con a por'),
  inQuestions: wordSet(`
    a al algo como con cual cuando cuenta cuentame de del dime donde el en es esa ese eso esta hay la las le lo los mas
    me mi no para pasa por puede puedes que quien sabe sabes se sobre su te tiene tienes tu un una usted vos y yo`),
  titles: wordSet('sr sra srta dr dra dña prof ud'),
};

export const SENSES: VerbSenses = {
  sit: wordSet('sentarse acostarse tumbarse echarse recostarse tomar'),
  stand: wordSet('levantarse pararse ponerse incorporarse'),
  descend: wordSet('bajar bajarse descender'),
  flame: wordSet('prender extinguir'),
  open: wordSet('abrir'),
};

const compass = (name: string, short: string, ...words: string[]): DirectionWords => ({
  name,
  short,
  words: [name, ...words],
  toward: `al ${name}`,
  from: `del ${name}`,
});

const level = (name: string, short: string, words: string[], loose: string[] = []): DirectionWords => ({
  name,
  short,
  words: [name, ...words],
  loose,
  toward: `hacia ${name}`,
  from: `de ${name}`,
});

export const DIRECTION_WORDS: Record<Direction, DirectionWords> = {
  north: compass('norte', 'n', 'n'),
  south: compass('sur', 's', 's'),
  east: compass('este', 'e', 'e', 'oriente'),
  west: compass('oeste', 'o', 'o', 'poniente', 'occidente'),
  northeast: compass('noreste', 'ne', 'ne', 'nordeste', 'norte este'),
  // "No" is an answer too, so plain.ts decides.
  northwest: compass('noroeste', 'no', 'norte oeste'),
  southeast: compass('sureste', 'se', 'se', 'sudeste'),
  southwest: compass('suroeste', 'so', 'so', 'sudoeste'),
  up: level('arriba', 'sube', ['subir', 'arr'], ['escaleras arriba']),
  down: level('abajo', 'baja', ['bajar', 'ab'], ['escaleras abajo']),
  in: level('dentro', 'dentro', ['adentro']),
  out: level('fuera', 'fuera', ['afuera']),
};

const isAnimate = ({ kind, flags }: Noun) => kind === 'person' || flags.has('male') || flags.has('female');

function pronounsFor(noun: Noun): string[] {
  const [masculine, feminine] = noun.flags.has('plural') ? ['ellos', 'ellas'] : ['lo', 'ella'];
  const own = noun.gender ? [noun.gender === 'feminine' ? feminine : masculine] : [masculine, feminine];
  return [...own, isAnimate(noun) ? 'le' : 'eso'];
}

const PRONOUN_WORDS = {
  lo: 'lo el ese aquel',
  ella: 'ella la esa esta aquella',
  ellos: 'ellos los esos estos',
  ellas: 'ellas las esas estas',
  le: 'le les',
  eso: 'eso esto ello aquello ahi alli',
};

export const PRONOUNS: Pronouns = {
  words: new Map(
    Object.entries(PRONOUN_WORDS).flatMap(([pronoun, words]) => words.split(' ').map((word) => [word, pronoun])),
  ),
  named: pronounsFor,
  given: pronounsFor,
  several: ['ellos', 'ellas'],
  fits: (noun, pronoun) => pronounsFor(noun).includes(pronoun),
  // A player may think of a thing under a name of the other gender: "el farol" as "la lámpara".
  fallbacks: new Map(['lo', 'ella', 'ellos', 'ellas'].map((pronoun) => [pronoun, 'eso'])),
};

export const STOCK_TOPICS: StockTopics = { name: ['nombre'], job: ['trabajo'], bye: ['adiós', 'chao', 'chau'] };

export const REQUEST_WORDS: RequestWords = {
  undo: ['deshacer', 'deshaz', 'deshaga', 'deshacé'],
  restart: ['reiniciar', 'reinicia', 'reinicie', 'empezar de nuevo'],
  save: ['guardar', 'guarda', 'guarde', 'grabar'],
  restore: ['cargar', 'carga', 'cargue', 'restaurar', 'restaura'],
  map: ['mapa'],
  quit: ['terminar', 'salir del juego'],
  journal: ['diario', 'objetivos'],
  page: ['página'],
  as: ['como', 'desde'],
  game: ['partida', 'la partida', 'juego', 'el juego'],
};

/** Words keep no signs, so without this "espera -5 horas" would wait. */
const NEGATIVE_WAIT = /\b((?:esper|duerm|dorm)\p{L}*|z) [-−] ?(?=\d)/giu;

/** At the start of a line, "dame" asks whoever is here for something. After a name, it is an order. */
const ASKS_FOR = /^[¿¡ ]*(?:dame|d[eé]me|me das?) (?!.*(?:pist|ayud|consejo|idea|inventario|mapa|hora|punt))/i;

export const prepare = (line: string) =>
  line
    .replace(ASKS_FOR, 'preguntar por ')
    .replace(NEGATIVE_WAIT, '$1 menos ')
    .replace(/\b([ap])\. ?m\b\.?/gi, '$1m')
    .replace(/\bpor favor\b/gi, 'porfa')
    .replace(/\bhasta luego\b/gi, 'adiós')
    .replace(/\bacerca (del?)\b/gi, (whole, joint: string, at: number) =>
      /\bse $/i.test(line.slice(0, at)) ? whole : joint,
    );

const ADDRESSED = /^(?:que|quien|quienes|donde|como|cual|cuando|por|si|no|perdon|sobre)$/;
const META_QUESTION = /^(?:que (?:hora es|hago|hacemos|llevo|llevamos|tengo|tenemos)|donde (?:estoy|estamos))$/;

export const isAddressed = (words: readonly string[]) =>
  ADDRESSED.test(words[0] ?? '') && !META_QUESTION.test(words.join(' '));

export const bareAnswer = (line: string) =>
  line.replace(/^(?:di|dile|diga|dec[ií]r?|digo|respond(?:er?|o)|contest(?:ar?|o)) (?:que )?/i, '');
