// The words that the parser needs, besides its grammar.
import { DIRECTIONS, type Direction } from '../../map/directions.js';
import type { DirectionWords, LittleWords, Pronouns, RequestWords, StockTopics, VerbSenses } from '../input.js';
import type { Noun } from '../output.js';
import { wordSet } from '../patterns.js';
import { NUMBERS } from './numbers.js';

export const ARTICLES = wordSet('the a an some');

export const LITTLE_WORDS: LittleWords = {
  articles: ARTICLES,
  fillers: new Set([...ARTICLES, ...wordSet('my your of this that these those one')]),
  linking: wordSet('of with in on to for from the'),
  all: wordSet('all everything'),
  each: wordSet('both every each'),
  except: wordSet('except but'),
  within: wordSet('from in on inside'),
  and: wordSet('and'),
  andThen: wordSet('then'),
  polite: wordSet('please pls plz lets'),
  again: wordSet('again g'),
  oops: wordSet('oops o'),
  go: wordSet('go'),
  inDirection: wordSet('to the'),
  until: wordSet('until till til to'),
  numbers: NUMBERS,
  ordinals: ['first', 'second', 'third', 'fourth', 'fifth'].map(wordSet),
  both: wordSet('both all'),
  inAnswer: wordSet('the one'),
  prepositions: wordSet('with using on onto to in into at from under over through for against off'),
  unnamed: wordSet('with using to at about'),
  inQuestions: wordSet(`
    a about an and any anything are ask can could did do does for have how i is it know me more my of on please
    something tell that the there think this to was what whats when where who why with would you your`),
  titles: wordSet('mr mrs ms dr st prof capt rev'),
};

export const SENSES: VerbSenses = {
  sit: wordSet('sit lie lay'),
  stand: wordSet('stand'),
  descend: wordSet('descend'),
  flame: wordSet('light extinguish douse snuff blow put'),
  open: wordSet('open'),
};

const OFF_THE_COMPASS: Partial<Record<Direction, Partial<DirectionWords>>> = {
  up: { short: 'up', words: ['up', 'u'], loose: ['upstairs'], from: 'above' },
  down: { short: 'down', words: ['down', 'd'], loose: ['downstairs'], from: 'below' },
  in: { words: ['in', 'inside'], from: 'inside' },
  out: { words: ['out', 'outside'], from: 'outside' },
};

function wordsFor(name: Direction): DirectionWords {
  const short = name.replace(/orth|outh|ast|est/g, '');
  return { name, short, words: [name, short], toward: name, from: `the ${name}`, ...OFF_THE_COMPASS[name] };
}

export const DIRECTION_WORDS = Object.fromEntries(DIRECTIONS.map((way) => [way, wordsFor(way)])) as Record<
  Direction,
  DirectionWords
>;

/** The flag that gives a thing each pronoun. Of several, the first here wins. */
const FLAG_BY_PRONOUN = new Map(Object.entries({ them: 'plural', her: 'female', him: 'male' }));

const fits = ({ flags }: Noun, pronoun: string) => flags.has(FLAG_BY_PRONOUN.get(pronoun) ?? '');

export const PRONOUNS: Pronouns = {
  words: new Map(Object.entries({ it: 'it', that: 'it', him: 'him', her: 'her', them: 'them', those: 'them' })),
  named(noun) {
    const personal = [...FLAG_BY_PRONOUN.keys()];
    const own = personal.find((pronoun) => fits(noun, pronoun));
    if (own) return [own];
    return noun.kind === 'person' ? personal : ['it'];
  },
  given: () => ['it'],
  several: ['them'],
  fits,
  fallbacks: new Map([['them', 'it']]),
};

export const STOCK_TOPICS: StockTopics = { name: ['name'], job: ['job'], bye: ['bye'] };

export const REQUEST_WORDS: RequestWords = {
  undo: ['undo'],
  restart: ['restart'],
  save: ['save'],
  restore: ['restore'],
  map: ['map'],
  quit: ['quit'],
  journal: ['journal', 'goals'],
  page: ['page'],
  as: ['as', 'from'],
  game: ['game'],
};

/** Words keep no signs, so without this "wait -5 hours" would wait. */
const NEGATIVE_WAIT = /\b((?:wait|z|rest|linger|sleep|nap|doze|snooze)(?: for)?) [-−] ?(?=\d)/gi;

export const prepare = (line: string) => line.replace(NEGATIVE_WAIT, '$1 minus ').replace(/\b([ap])\.m\b\.?/gi, '$1m');

const ADDRESSED = /^(?:what|who|where)s?$|^(?:yes|no|y|sorry|about)$/;
const META_QUESTION = /^what (?:time is it|now|(?:do|should) i do)$/;

export const isAddressed = (words: readonly string[]) =>
  ADDRESSED.test(words[0] ?? '') && !META_QUESTION.test(words.join(' '));

export const bareAnswer = (line: string) => line.replace(/^(?:say|answer) /i, '').replace(/^y$/i, 'yes');
