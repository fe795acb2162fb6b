import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';

/** What an entry costs besides its pixels. */
const OVERHEAD = 500;

export const digestOf = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('base64');

/** Finished pictures within a budget of bytes. Callers who ask at once share one drawing, and failures are not kept. */
export class PictureCache<T extends object> {
  readonly #done: LRUCache<string, T>;
  readonly #pending = new Map<string, Promise<T>>();

  constructor(maxBytes: number, bytesOf: (picture: T) => number) {
    this.#done = new LRUCache({ maxSize: maxBytes, sizeCalculation: (picture) => bytesOf(picture) + OVERHEAD });
  }

  async get(key: string, draw: () => Promise<T>): Promise<T> {
    const known = this.#done.get(key) ?? this.#pending.get(key);
    if (known) return known;
    const drawing = draw();
    this.#pending.set(key, drawing);
    try {
      const picture = await drawing;
      this.#done.set(key, picture);
      return picture;
    } finally {
      this.#pending.delete(key);
    }
  }
}
