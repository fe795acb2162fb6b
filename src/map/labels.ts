import { readDirection } from './directions.js';

const DIGITS = [...'23456789'];
// No `v`, which the tile map puts after a label to mean "down".
const LETTERS = [...'abcdefghijklmnopqrstuwxyz'];
const MINOR_WORDS = new Set(['the', 'a', 'an', 'of', 'to', 'in', 'on', 'at', 'by', 'and']);

function wordsOf(name: string): string[] {
  const plain = name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '');
  const words = plain.match(/[a-z0-9]+/g) ?? [];
  const major = words.filter((word) => !MINOR_WORDS.has(word));
  return major.length > 0 ? major : words;
}

/** Hands out the legend's labels: two ASCII characters that recall the name, or a number where none can. */
export class Labels {
  /** From each label in lower case to the name that it was made for. */
  readonly #taken = new Map<string, string | null>();
  #numbered = 0;
  #serial = 36;

  take(name: string | null): string {
    const label = this.#fromName(name) ?? this.#numberedLabel();
    this.#taken.set(label.toLowerCase(), name);
    return label;
  }

  #isFree(label: string): boolean {
    return !this.#taken.has(label.toLowerCase()) && !readDirection(label);
  }

  #fromName(name: string | null): string | undefined {
    const [first, ...others] = wordsOf(name ?? '');
    if (!first) return undefined;
    const initial = first.charAt(0).toUpperCase();
    const initials = others.map((word) => word.charAt(0).toUpperCase());
    const own = [...initials, ...first.slice(1), ...others.join('')].filter((letter) => letter !== 'v');
    const hasNamesake = this.#taken.get(`${initial}${own[0]}`.toLowerCase()) === name;
    for (const seconds of hasNamesake ? [DIGITS, LETTERS] : [own, DIGITS, LETTERS]) {
      const second = seconds.find((letter) => this.#isFree(initial + letter));
      if (second) return initial + second;
    }
    return undefined;
  }

  #numberedLabel(): string {
    for (;;) {
      const label =
        this.#numbered < 99 ? String(++this.#numbered).padStart(2, '0') : (this.#serial++).toString(36).toUpperCase();
      if (this.#isFree(label)) return label;
    }
  }
}
