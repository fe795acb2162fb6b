import { LRUCache } from 'lru-cache';
import type { Atlas } from '../../map/atlas.js';

/** In pages of observations, of which a ten-room story fills about three. */
const CAPACITY = 8_000;

/** Saves replaying a game's observations on every turn. */
export class AtlasCache {
  private readonly atlases = new LRUCache<string, { snapshot: number; atlas: Atlas }>({ maxSize: CAPACITY });

  /** Removes the atlas from the cache. It is put back only if the game is as stored, so a failed turn changes no map. */
  take(game: string, snapshot: number): Atlas | undefined {
    const kept = this.atlases.get(game);
    this.atlases.delete(game);
    return kept?.snapshot === snapshot ? kept.atlas : undefined;
  }

  keep(game: string, snapshot: number, atlas: Atlas, pages: number): void {
    this.atlases.set(game, { snapshot, atlas }, { size: pages + 2 });
  }
}
