import { wordsOf } from './words.js';

const KEY_LETTERS = 5;
const LETTER = /\P{M}\p{M}*/gu;

const lettersOf = (text: string) => (/^[ -~]*$/.test(text) ? [...text] : (text.match(LETTER) ?? []));

/** A keyword or a highlight, folded and without its spaces. */
export const withoutSpaces = (keyword: string) => wordsOf(keyword).join('');

/** The first five letters. */
export function keyOf(keyword: string): string {
  return lettersOf(withoutSpaces(keyword)).slice(0, KEY_LETTERS).join('');
}

export interface Keyword<Topic> {
  /** As the author wrote it, with spaces for underscores. */
  label: string;
  topic: Topic;
}

interface Entry<Topic> extends Keyword<Topic> {
  letters: string[];
  isPhrase: boolean;
}

/** One person's keywords. */
export class Keywords<Topic> {
  private readonly byKey = new Map<string, Entry<Topic>[]>();
  private readonly whole = new Map<string, Keyword<Topic>>();

  constructor(
    readonly all: readonly Keyword<Topic>[],
    /** Words that are topics only if nothing else in the sentence is. */
    private readonly weak: ReadonlySet<string>,
  ) {
    for (const keyword of all) {
      const [text, key] = [withoutSpaces(keyword.label), keyOf(keyword.label)];
      if (!text || this.whole.has(text)) continue;
      this.whole.set(text, keyword);
      const entry = { ...keyword, letters: lettersOf(text), isPhrase: wordsOf(keyword.label).length > 1 };
      this.byKey.set(key, [...(this.byKey.get(key) ?? []), entry]);
    }
  }

  /** The keyword that these words are, whole. */
  exact(words: readonly string[]): Keyword<Topic> | undefined {
    return this.whole.get(words.join(''));
  }

  /** The keyword that shares the longest start with any of the words. */
  best(words: readonly string[]): Keyword<Topic> | undefined {
    let best: Keyword<Topic> | undefined = this.exact(words);
    if (best) return best;
    let bestScore = 0;
    for (const index of words.keys()) {
      for (const [entry, score] of this.matchesAt(words, index)) {
        if (score > bestScore) [best, bestScore] = [entry, score];
      }
    }
    return best;
  }

  private *matchesAt(words: readonly string[], index: number): Generator<[Entry<Topic>, number]> {
    const word = words[index] ?? '';
    const alone = lettersOf(word);
    // Only a keyword of several words may run on into the next ones, or "is land" would be the island.
    const onward = lettersOf(words.slice(index, index + KEY_LETTERS).join(''));
    for (let length = 1; length <= Math.min(KEY_LETTERS, onward.length); length++) {
      for (const entry of this.byKey.get(onward.slice(0, length).join('')) ?? []) {
        if (!entry.isPhrase && length > alone.length) continue;
        const shared = sharedStart(entry.letters, entry.isPhrase ? onward : alone);
        const weight = this.weak.has(word) && shared <= alone.length ? 0.01 : 1;
        yield [entry, weight * (shared + (shared === entry.letters.length ? 0.5 : 0))];
      }
    }
  }
}

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((letter, index) => letter !== b[index]);
  return differs < 0 ? a.length : differs;
}
