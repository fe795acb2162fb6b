import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';

const REMEMBERED = { max: 2000, ttl: 10 * 60_000 };

/**
 * Remembers which games ran away lately, since their players are likely to try again. A failed turn leaves the state as
 * it was, so the state names the game. No state stands for the story's opening.
 */
export class RecentRunaways {
  /** Spares other stories the cost of hashing. */
  readonly #stories = new LRUCache<string, true>(REMEMBERED);
  readonly #games = new LRUCache<string, true>(REMEMBERED);

  add(story: string, state: Uint8Array | undefined): void {
    this.#stories.set(story, true);
    this.#games.set(digest(story, state), true);
  }

  has(story: string, state: Uint8Array | undefined): boolean {
    return this.#stories.has(story) && this.#games.has(digest(story, state));
  }

  delete(story: string, state: Uint8Array | undefined): void {
    this.#games.delete(digest(story, state));
  }
}

function digest(story: string, state: Uint8Array = new Uint8Array()): string {
  return createHash('sha256').update(story).update(state).digest('base64');
}
