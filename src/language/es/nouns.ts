import type { Declaration, Gender, Naming, Noun, Nouns } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold, wordsOf } from '../words.js';
import { genderOf, looksPlural, pluralOf, STRESSED_A, singularsOf } from './gender.js';
import { SMALL_NUMBERS } from './numbers.js';
import { DETERMINERS, LITTLE_WORDS } from './parser.js';

/** Listed as "algo de leche", since they are not counted. */
const MASS_NOUNS = wordSet('agua leche arena harina sal azúcar aceite polvo barro nieve dinero comida miel arroz paja');
/** Adjectives that stand before their noun. */
const LEADING = /^(?:gran|grandes|buen|viej|pequen|antigu|enorme|extran|medi|primer|segund|otr)(?:[oa]s?|s)?$/;
const TITLES = wordSet('don doña señor señora fray sor');

/** The index of the word that says what a thing is. */
const headIn = (words: readonly string[]) =>
  Math.max(
    0,
    words.findIndex((word, at) => {
      const isAdjective = LEADING.test(fold(word)) && !LITTLE_WORDS.linking.has(words[at + 1] ?? 'de');
      return !DETERMINERS.has(fold(word)) && !isAdjective;
    }),
  );

function headOf(name: string): string {
  const words = name.split(' ');
  return words[headIn(words)] ?? name;
}

const hasStressedA = (name: string) => STRESSED_A.has(fold(name.split(' ')[0] ?? '')) || /^h?á/i.test(name);

function articleFor(kind: 'el' | 'un', name: string, gender: Gender | undefined, isPlural: boolean): string {
  const [one, feminine, masculines] = kind === 'el' ? ['el', 'la', 'los'] : ['un', 'una', 'unos'];
  if (gender !== 'feminine') return isPlural ? masculines : one;
  if (isPlural) return `${feminine}s`;
  return hasStressedA(name) ? one : feminine;
}

function genderIn({ flags, gender }: Declaration, given: string | undefined, name: string): Gender | undefined {
  if (gender) return gender;
  if (given) return /as?$/.test(given) || STRESSED_A.has(fold(name.split(' ')[0] ?? '')) ? 'feminine' : 'masculine';
  if (flags.has('female') || flags.has('male')) return flags.has('female') ? 'feminine' : 'masculine';
  return genderOf(headOf(name));
}

/** A thing's article only shows its gender: "la caja" is listed as "una caja". A person or a proper name keeps theirs. */
function read(declaration: Declaration): Naming {
  const { written, kind, flags } = declaration;
  const [, article, name = written] = /^(el|las?|los|un|una|unos|unas) (.+)$/i.exec(written) ?? [];
  const given = article?.toLowerCase();
  const isCapital = /^\p{Lu}/u.test(name);
  const isTitled = TITLES.has(fold(name.split(' ')[0] ?? '')) && /^(?:do|fray|sor)/i.test(name);
  const isProper =
    flags.has('proper') || /^(?:tus?|mis?) /i.test(name) || (kind === 'person' && (isCapital || isTitled));
  const isPlural = flags.has('plural') || (given ? given.endsWith('s') : !isProper && looksPlural(headOf(name)));
  const gender = genderIn(declaration, given, name);
  if (isProper && !given) return { name, article: '', gender, isPlural };
  const isMass = !isPlural && MASS_NOUNS.has(fold(headOf(name))) && !given?.startsWith('un');
  const usual = isMass ? 'algo de' : articleFor('un', name, gender, isPlural);
  const keepsArticle = kind === 'person' || isCapital || isProper;
  return { name, article: (keepsArticle && given) || usual, gender: gender ?? 'masculine', isPlural, isGuess: !gender };
}

/** The forms are `a` and `de`, which contract with "el", and `obj`, a direct object, which takes "a" if it is a person. */
function inForm(phrase: string, { kind }: Noun, form: string): string {
  const preposition = form === 'obj' ? kind !== 'thing' && 'a' : form;
  return preposition ? `${preposition} ${phrase}`.replace(/^(a|de) el /, '$1l ') : phrase;
}

function definite(noun: Noun, form: string): string {
  const { kind, name, article, gender, flags } = noun;
  // It takes a verb in the third person, as every other noun does, and says nothing of the player's gender.
  if (kind === 'player') return inForm('tu persona', noun, form);
  return inForm(article ? `${articleFor('el', name, gender, flags.has('plural'))} ${name}` : name, noun, form);
}

/** The noun and its adjectives change, up to a preposition: "monedas antiguas de oro". */
function pluralName(name: string): string {
  const words = name.split(' ');
  const end = words.findIndex((word) => LITTLE_WORDS.linking.has(word) || /^\P{Ll}/u.test(word));
  return words.map((word, at) => (end < 1 || at < end ? pluralOf(word === 'gran' ? 'grande' : word) : word)).join(' ');
}

/** The other number, and the noun that a diminutive is made from: "llavecita", "gatito". */
function otherForms(word: string): string[] {
  if (word.length < 3) return [];
  const [, stem, ending] = /^(.{3,}?)it([oa])s?$/.exec(word) ?? [];
  const whole = stem ? [stem.replace(/qu$/, 'c') + ending, stem.replace(/c$/, ''), stem] : [];
  return [...(word.endsWith('s') ? singularsOf(word) : [fold(pluralOf(word))]), ...whole];
}

export const NOUNS: Nouns = {
  read,
  wordsIn(name, isPerson) {
    const words = wordsOf(name);
    const proper = isPerson ? (name.match(/\p{Lu}[\p{L}\p{M}]*/gu) ?? []).flatMap(wordsOf) : [];
    const head = headIn(words);
    return { words, heads: [...words.slice(head, head + 1), ...proper] };
  },
  personWords(flags) {
    if (flags.has('male')) return ['persona', 'hombre', 'senor'];
    return flags.has('female') ? ['persona', 'mujer', 'senora'] : ['persona'];
  },
  player: ['yo', 'mí', 'me', 'ti', 'mismo', 'misma'],
  stairs: /^(?:escaler|escalon|escalinata|peldano|escala$)/,
  otherForms,
  otherCases: () => [],
  isPlural: (words) => words.find((word) => !LITTLE_WORDS.fillers.has(word))?.endsWith('s') ?? false,
  definite,
  indefinite: (noun, form) =>
    noun.article ? inForm(`${noun.article} ${noun.name}`, noun, form) : definite(noun, form),
  counted(noun, count, form, plural) {
    if (!plural && noun.article !== 'un' && noun.article !== 'una') return undefined;
    return inForm(`${SMALL_NUMBERS[count] ?? count} ${plural ?? pluralName(noun.name)}`, noun, form);
  },
  renamed(noun, written) {
    const flags = new Set([...noun.flags].filter((flag) => noun.kind === 'person' && flag !== 'plural'));
    const { isPlural, isGuess, ...naming } = read({
      written,
      kind: noun.kind === 'person' ? 'person' : 'thing',
      flags,
    });
    if (fold(headOf(naming.name)) === fold(headOf(noun.name))) return { ...noun, name: naming.name };
    // No article is better than the wrong one.
    const article = isGuess ? '' : naming.article;
    return { ...noun, ...naming, article, flags: isPlural ? flags.add('plural') : flags };
  },
  forms: (noun) => ({ definite: definite(noun, ''), obj: definite(noun, 'obj') }),
};
