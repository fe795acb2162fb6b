// What a typed word might be with another ending. Folding has already made "Äpfel" and "Apfel" one word.

export const ADJECTIVE_ENDINGS = ['e', 'em', 'en', 'er', 'es'];
const SHORTEST_STEM = 3;

export const stemOf = (adjective: string) => adjective.replace(/e[mnrs]?$/, '');

const without = (word: string, endings: readonly string[]) =>
  endings.flatMap((ending) =>
    word.endsWith(ending) && word.length - ending.length >= SHORTEST_STEM ? word.slice(0, -ending.length) : [],
  );

export function otherCases(word: string): string[] {
  if (word.length < SHORTEST_STEM) return [];
  const stem = stemOf(word);
  const swapped = stem !== word && stem.length >= SHORTEST_STEM ? ADJECTIVE_ENDINGS.map((end) => stem + end) : [];
  return [...swapped, ...without(word, ['n', 'en', 's', 'es']), `${word}n`, `${word}en`];
}

const PLURAL_ENDINGS = ['e', 'er', 'n', 'en', 'nen', 's'];

export function otherForms(word: string): string[] {
  if (word.length < SHORTEST_STEM) return [];
  return [...without(word, [...PLURAL_ENDINGS, 'es', 'ern']), ...PLURAL_ENDINGS.map((ending) => word + ending)];
}
