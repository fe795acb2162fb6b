// A noun phrase in its case. A name is kept as it stands with no article: "rostiger Schlüssel".
import type { Gender, Noun } from '../output.js';
import { ADJECTIVAL, genderOf, isWeak } from './dictionary.js';
import { stemOf } from './endings.js';
import { contracted } from './spelling.js';

export type Case = 'nom' | 'acc' | 'dat';
type Kind = Gender | 'plural';
type Table = Record<Case, Record<Kind, string>>;

const row = (endings: string): Record<Kind, string> => {
  const [masculine = '', feminine = '', neuter = '', plural = ''] = endings.replaceAll('-', '').split(' ');
  return { masculine, feminine, neuter, plural };
};
const table = (nom: string, acc: string, dat: string): Table => ({ nom: row(nom), acc: row(acc), dat: row(dat) });

const DEFINITE = table('der die das die', 'den die das die', 'dem der dem den');
/** The endings of "ein" and "dein". */
const EIN = table('- e - e', 'en e - e', 'em er em en');
/** An adjective's endings with no article, after "der", and after "ein". */
const STRONG = table('er e es e', 'en e es e', 'em er em en');
const WEAK = table('e e e en', 'en e e en', 'en en en en');
const MIXED = table('er e es en', 'en e es en', 'en en en en');

const YOU: Record<Case, string> = { nom: 'du', acc: 'dich', dat: 'dir' };
/** Before an adjective, these are adverbs: "schwer beladener Karren". */
const ADVERBS = /^(?:schwer|leer|sauber|bitter|teuer|sauer|finster|locker|lose|offen|eben|gerade|immer|lange)$/;

const isCapitalised = (word: string) => /^\p{Lu}/u.test(word);

/** "Gretas" in "Gretas Korb". "Glas Milch" has no owner. */
export const hasOwner = ([first = '', second]: readonly string[]) =>
  second !== undefined &&
  /^\p{Lu}.*(?:[^s]s|['’]s?)$/u.test(first) &&
  !genderOf(first) &&
  !/^(?:von|aus|mit|de[rs])$/.test(second);

/** A name's words, and which of them are its noun and the adjectives that decline. */
export function partsOf(name: string) {
  const words = name.split(' ');
  const start = Number(hasOwner(words));
  const found = words.findIndex((word, at) => at >= start && isCapitalised(word));
  const head = found < 0 ? words.length - 1 : found;
  const declines = (word: string, at: number) =>
    at === head
      ? ADJECTIVAL.test(word)
      : at >= start && at < head && stemOf(word) !== word && (at === head - 1 || !ADVERBS.test(word));
  return { words, head, adjectives: words.flatMap((word, at) => (declines(word, at) ? at : [])) };
}

const kindOf = ({ flags, gender = 'masculine' }: Noun): Kind => (flags.has('plural') ? 'plural' : gender);

function nounIn(word: string, noun: Noun, grammaticalCase: Case): string {
  const kind = kindOf(noun);
  if (kind === 'plural') return grammaticalCase === 'dat' && /(?:e|el|er)$/.test(word) ? `${word}n` : word;
  const declines = noun.article ? isWeak(word) || noun.flags.has('weak') : word === 'Herr';
  if (kind !== 'masculine' || grammaticalCase === 'nom' || !declines) return word;
  return word + (/(?:e|herr|bauer|nachbar)$/i.test(word) ? 'n' : 'en');
}

function declined(noun: Noun, grammaticalCase: Case, endings: Table, article?: string): string {
  const { words, head, adjectives } = partsOf(noun.name);
  const phrase = words.map((word, at) => {
    if (adjectives.includes(at)) return stemOf(word) + endings[grammaticalCase][kindOf(noun)];
    return at === head ? nounIn(word, noun, grammaticalCase) : word;
  });
  return [...(article ? [article] : []), ...phrase].join(' ');
}

export const withoutArticle = (noun: Noun, grammaticalCase: Case) => declined(noun, grammaticalCase, STRONG);

const POSSESSIVE = /^(dein|mein|sein|ihr|unser)e?$/;

function definiteIn(noun: Noun, grammaticalCase: Case): string {
  const kind = kindOf(noun);
  const owner = POSSESSIVE.exec(noun.article)?.[1];
  if (noun.kind === 'player') return YOU[grammaticalCase];
  if (!noun.article) return withoutArticle(noun, grammaticalCase);
  if (owner) return declined(noun, grammaticalCase, MIXED, owner + EIN[grammaticalCase][kind]);
  return declined(noun, grammaticalCase, WEAK, DEFINITE[grammaticalCase][kind]);
}

function indefiniteIn(noun: Noun, grammaticalCase: Case): string {
  const { article } = noun;
  const kind = kindOf(noun);
  if (!article || /^d(?:er|ie|as)$/.test(article) || POSSESSIVE.test(article)) return definiteIn(noun, grammaticalCase);
  if (/^eine?$/.test(article)) {
    if (kind === 'plural') return withoutArticle(noun, grammaticalCase);
    return declined(noun, grammaticalCase, MIXED, `ein${EIN[grammaticalCase][kind]}`);
  }
  const isDeclined = /^(?:einige|mehrere|viele)$/.test(article) && grammaticalCase === 'dat';
  return declined(noun, grammaticalCase, STRONG, isDeclined ? `${article}n` : article);
}

/** A reply's form is a case, after any preposition that may join the article: `[thing:in dat]` gives "im Korb". */
export function inForm(form: string, phrase: (grammaticalCase: Case) => string): string {
  const words = form.split(' ').filter(Boolean);
  const last = words.pop();
  const text = phrase(last === 'dat' ? 'dat' : last === 'acc' || last === 'akk' ? 'acc' : 'nom');
  const [first = '', ...rest] = text.split(' ');
  return [...contracted([...words, first]), ...rest].join(' ');
}

export const definite = (noun: Noun, form: string) => inForm(form, (each) => definiteIn(noun, each));
export const indefinite = (noun: Noun, form: string) => inForm(form, (each) => indefiniteIn(noun, each));
