// Reads a German name: its article, gender and number, and the words that refer to it.
import type { Declaration, Gender, Naming, Noun, Nouns } from '../output.js';
import { wordSet } from '../patterns.js';
import { fold, wordsOf } from '../words.js';
import { definite, hasOwner, indefinite, inForm, partsOf, withoutArticle } from './declension.js';
import { genderOf, isUncounted, lastPartOf, pluralOf } from './dictionary.js';
import { ADJECTIVE_ENDINGS, otherCases, otherForms, stemOf } from './endings.js';
import { LITTLE_WORDS, SMALL_NUMBERS } from './parser.js';
import { CONTRACTIONS, respelled } from './spelling.js';

const ARTICLE = /^(der|die|das|eine?|einige|etwas|[dm]eine?) (.+)$/i;
const BY_ARTICLE = new Map<string, Gender>([
  ['der', 'masculine'],
  ['das', 'neuter'],
  ['die', 'feminine'],
  ['eine', 'feminine'],
  ['deine', 'feminine'],
  ['meine', 'feminine'],
]);
const BY_ENDING = new Map<string, Gender>([
  ['er', 'masculine'],
  ['es', 'neuter'],
  ['e', 'feminine'],
]);
const SINGULAR = wordSet('der den dem das ein eine einen einem einer');

/** "Die" and an adjective in -e may be feminine or plural, so the noun has to tell. */
function looksPlural(noun: string): boolean {
  const gender = genderOf(noun);
  if (gender) return gender !== 'feminine';
  const singulars = [noun.replace(/e$/, ''), noun.replace(/er$/, '')].filter((word) => word !== noun);
  return /(?:en|e[lr]n|[aeoy]s)$/.test(noun) || singulars.some((word) => lastPartOf(word) !== undefined);
}

function genderBySex({ flags }: Declaration): Gender | undefined {
  if (flags.has('female')) return 'feminine';
  return flags.has('male') ? 'masculine' : undefined;
}

function articleFor({ kind, flags }: Declaration, given: string, name: string): string {
  const { words, head } = partsOf(name);
  if (flags.has('proper') || (!given && (hasOwner(words) || (kind === 'person' && head === 0)))) return '';
  // Before a thing, "der" only gives the gender. A person is "der Müller" from the first.
  if (given && (kind === 'person' || !/^d(?:er|ie|as)$/.test(given))) return given;
  return isUncounted(words[head] ?? '') ? 'etwas' : 'ein';
}

function read(declaration: Declaration): Naming {
  const { written, kind, flags } = declaration;
  const [, first = '', bare = written] = ARTICLE.exec(written) ?? [];
  const given = first.toLowerCase();
  const { words, head, adjectives } = partsOf(bare);
  const [noun = '', adjective = ''] = [words[head], words[adjectives.at(-1) ?? -1]];
  const ending = adjective.slice(stemOf(adjective).length);
  const article = articleFor(declaration, given, bare);
  const isName = kind === 'person' && !article;
  const shown = declaration.gender ?? BY_ARTICLE.get(given) ?? BY_ENDING.get(ending);
  const known = isName ? undefined : genderOf(noun);
  const mayBePlural =
    !declaration.gender && given !== 'eine' && (shown === 'feminine' || !(shown || known || given || isName));
  const isPlural = flags.has('plural') || given === 'einige' || (mayBePlural && (ending === 'en' || looksPlural(noun)));
  const sure = shown ?? known ?? genderBySex(declaration);
  const gender = sure ?? (isName ? undefined : noun.endsWith('e') ? 'feminine' : 'masculine');
  const number = new Set(isPlural ? ['plural'] : []);
  const name = withoutArticle({ kind: 'thing', name: bare, article, gender, flags: number }, 'nom');
  return { name, article, gender, isPlural, isGuess: !sure && !isPlural && article !== '' };
}

function wordsIn(written: string, isPerson: boolean) {
  const { words: parts, head, adjectives } = partsOf(written.replace(ARTICLE, '$2'));
  const end = parts.findIndex((word, at) => at > head && LITTLE_WORDS.linking.has(fold(word)));
  const nouns = parts.slice(head, end < 0 || isPerson ? undefined : end).flatMap(wordsOf);
  const lastParts = isPerson && head === 0 ? [] : nouns.flatMap((noun) => lastPartOf(noun) ?? []);
  const heads = [...nouns.filter((word) => !LITTLE_WORDS.linking.has(word)), ...lastParts];
  const stems = adjectives.flatMap((at) => wordsOf(stemOf(parts[at] ?? '')).slice(-1));
  const words = [
    ...parts.flatMap(wordsOf).flatMap((word) => CONTRACTIONS.get(word) ?? word),
    ...stems.flatMap((stem) => ADJECTIVE_ENDINGS.map((ending) => stem + ending)),
    ...heads,
  ];
  // A name that is written "Mueller" may be typed "Müller".
  return { words: [...words, ...words.map(respelled)], heads: [...heads, ...heads.map(respelled)] };
}

/** Another name has its own gender. Where that is unknown, it goes without an article. */
function renamed(noun: Noun, written: string): Noun {
  const { words, head } = partsOf(noun.name);
  const flags = new Set<string>();
  if (fold(written) === fold(words[head] ?? '') || (noun.kind === 'person' && !noun.article))
    return { ...noun, name: written };
  const { name, article, gender, isGuess, isPlural } = read({ written, kind: 'thing', flags });
  return { ...noun, name, gender, article: isGuess ? '' : article, flags: isPlural ? flags.add('plural') : flags };
}

function counted(noun: Noun, count: number, form: string, plural?: string): string | undefined {
  if (!plural && (!/^eine?$/.test(noun.article) || noun.flags.has('plural'))) return undefined;
  const { words, head } = partsOf(noun.name);
  const name = plural ?? words.with(head, pluralOf(words[head] ?? '', noun.gender ?? 'masculine')).join(' ');
  const many = { ...noun, name, flags: new Set(['plural']) };
  return inForm(form, (each) => `${SMALL_NUMBERS[count] ?? count} ${withoutArticle(many, each)}`);
}

export const NOUNS: Nouns = {
  read,
  wordsIn,
  personWords(flags) {
    if (flags.has('male')) return ['person', 'mann', 'herr', 'kerl'];
    return flags.has('female') ? ['person', 'frau', 'dame'] : ['person'];
  },
  player: ['du', 'dich', 'dir', 'ich', 'mich', 'mir', 'sich', 'selbst'],
  stairs: /(?:treppe|stufen?|stiege|leiter)$/,
  otherForms,
  otherCases,
  isPlural: (words) => /(?:e|er|n|s)$/.test(words.at(-1) ?? '') && !words.some((word) => SINGULAR.has(word)),
  isPluralOf: (words, { gender, flags }) => words[0] === 'die' && gender !== 'feminine' && !flags.has('plural'),
  definite,
  indefinite,
  renamed,
  counted,
  forms: (noun) => ({ acc: definite(noun, 'acc'), dat: definite(noun, 'dat') }),
};
