import { distance } from 'fastest-levenshtein';

const plain = (name: string) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[\s_-]+/g, '_');

/** Two neighbours that changed places are one slip, where the edit distance counts two. */
export function isSwap(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

/** The name that `written` is a slip of the pen for: up to one wrong letter in three, and three at most. */
export function misspelling(written: string, among: Iterable<string>): string | undefined {
  const word = plain(written);
  let best: string | undefined;
  let fewest = Math.min(3, Math.floor(word.length / 3)) + 1;
  for (const name of among) {
    const other = plain(name);
    if (name === written || Math.abs(other.length - word.length) >= fewest) continue;
    const slips = isSwap(word, other) ? 1 : distance(word, other);
    if (slips < fewest) [best, fewest] = [name, slips];
  }
  return best;
}

/** A misspelling, or else a name that differs by whole words, as `lamp` does from `brass_lamp`. */
export function likeliest(written: string, among: Iterable<string>): string | undefined {
  const names = [...among].filter((name) => name !== written);
  const word = `_${plain(written)}_`;
  const sharesWords = (name: string) => word.includes(`_${plain(name)}_`) || `_${plain(name)}_`.includes(word);
  return misspelling(written, names) ?? names.find(sharesWords);
}

/** A sentence to add to a message, or nothing. */
export const didYouMean = (meant: string | undefined) => (meant === undefined ? '' : ` Did you mean "${meant}"?`);
