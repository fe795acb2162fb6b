import { readDirection } from './directions.js';

// No `v`, which the tile map puts after a label to mean "down".
const SPARE = '23456789abcdefghijklmnopqrstuwxyz';
const MINOR_WORDS = new Set('the a an of to in on at by and de del el la las los'.split(' '));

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
  /** In lower case. */
  readonly #taken = new Set<string>();
  readonly #names = new Set<string | null>();
  /** Initials that have no spare label left. */
  #exhaustedInitials = '';
  #numbered = 0;
  #serial = 36;

  take(name: string | null): string {
    const label = this.#fromName(name) ?? this.#numberedLabel();
    this.#taken.add(label.toLowerCase());
    this.#names.add(name);
    return label;
  }

  #isFree(label: string): boolean {
    return !this.#taken.has(label.toLowerCase()) && !readDirection(label);
  }

  #fromName(name: string | null): string | undefined {
    const [first, ...others] = wordsOf(name ?? '');
    if (!first) return undefined;
    const initial = first.charAt(0).toUpperCase();
    if (this.#exhaustedInitials.includes(initial)) return undefined;
    const initials = others.map((word) => word.charAt(0).toUpperCase()).join('');
    const own = (initials + first.slice(1) + others.join('')).replaceAll('v', '');
    const hasNamesake = this.#names.has(name);
    for (const second of hasNamesake ? SPARE : own + SPARE) if (this.#isFree(initial + second)) return initial + second;
    this.#exhaustedInitials += initial;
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
