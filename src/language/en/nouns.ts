import type { Declaration, Naming, Nouns } from '../output.js';
import { wordsOf } from '../words.js';
import { SMALL_NUMBERS } from './numbers.js';
import { LITTLE_WORDS } from './parser.js';

/** What a word might be in the singular or the plural. */
export function singularsOrPlurals(word: string): string[] {
  if (word.length < 3) return [];
  if (!word.endsWith('s') || word.endsWith('ss')) {
    return [`${word}s`, `${word}es`, word.replace(/y$/, 'ies').replace(/fe?$/, 'ves')];
  }
  return [word.slice(0, -1), word.replace(/es$/, ''), word.replace(/ies$/, 'y').replace(/ves$/, 'f')];
}

function articleFor(name: string, { flags, kind }: Declaration, isPlural: boolean): string {
  const isProper = kind === 'person' ? !/^\p{Ll}/u.test(name) : /^\p{Lu}\S*['’]s /u.test(name);
  if (isProper || flags.has('proper') || /^(?:your|my) /i.test(name)) return '';
  if (isPlural) return 'some';
  return /^(?!uni|use|eu|one|ewe)[aeiou]|^(?:hour|honest|heir)/.test(wordsOf(name)[0] ?? '') ? 'an' : 'a';
}

function read(declaration: Declaration): Naming {
  const { written, kind, flags } = declaration;
  const [, given, name = written] = /^(the|an?|some) (.+)$/i.exec(written) ?? [];
  const looksPlural = kind === 'scenery' && /^(?!.* of ).*[^sui']s$|^\S*[^sui']s of /.test(written);
  const isPlural = looksPlural || flags.has('plural');
  return { name, article: given?.toLowerCase() ?? articleFor(name, declaration, isPlural), isPlural };
}

const isHead = (_: string, index: number, words: readonly string[]) =>
  LITTLE_WORDS.linking.has(words[index + 1] ?? 'of');

function pluralOfWord(word: string): string {
  if (/(?:[sxz]|ch|sh)$/i.test(word)) return `${word}es`;
  if (/(?:kni|wi|li)fe$|(?:loa|lea|shel|hal|wol|scar)f$/i.test(word)) return word.replace(/fe?$/i, 'ves');
  return /[^aeiou]y$/i.test(word) ? `${word.slice(0, -1)}ies` : `${word}s`;
}

/** It is the head noun that changes: "cups of tea". */
function pluralOf(name: string): string {
  const words = name.split(' ');
  const head = words.findIndex(isHead);
  return words.with(head, pluralOfWord(words.at(head) ?? '')).join(' ');
}

export const NOUNS: Nouns = {
  read,
  wordsIn(name, isPerson) {
    const parts = wordsOf(name);
    return {
      words: [...parts, ...wordsOf(name.replace(/['’]s\b/g, ''))],
      heads: isPerson && /^\p{Lu}/u.test(name) ? parts : parts.filter(isHead),
    };
  },
  personWords(flags) {
    if (flags.has('male')) return ['person', 'man', 'guy'];
    return flags.has('female') ? ['person', 'woman', 'lady'] : ['person'];
  },
  player: ['yourself', 'me', 'myself', 'self'],
  stairs: /^(?:stair|step|ladder)/,
  otherForms: singularsOrPlurals,
  otherCases: () => [],
  isPlural: (words) => words.at(-1)?.endsWith('s') ?? false,
  definite: ({ article, name }) => (article ? `the ${name}` : name),
  indefinite: ({ article, name }) => (article ? `${article} ${name}` : name),
  counted({ article, name }, count, _, plural) {
    if (!plural && article !== 'a' && article !== 'an') return undefined;
    return `${SMALL_NUMBERS[count] ?? count} ${plural ?? pluralOf(name)}`;
  },
  renamed: (noun, name) => ({ ...noun, name }),
};
