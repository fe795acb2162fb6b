import { LRUCache } from 'lru-cache';
import type { Atlas } from '../../map/atlas.js';

/** In pages of observations, of which a ten-room story fills about three. */
const CAPACITY = 8_000;

/** Saves replaying a game's observations on every turn. */
export class AtlasCache {
  private readonly atlases = new LRUCache<string, { moment: number; atlas: Atlas }>({ maxSize: CAPACITY });

  /** Hands the atlas over. It comes back only with a stored turn, so a failed one cannot leave its mark on the map. */
  take(game: string, moment: number): Atlas | undefined {
    const kept = this.atlases.get(game);
    this.atlases.delete(game);
    return kept?.moment === moment ? kept.atlas : undefined;
  }

  keep(game: string, moment: number, atlas: Atlas, pages: number): void {
    this.atlases.set(game, { moment, atlas }, { size: pages + 2 });
  }
}
