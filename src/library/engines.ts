import { LRUCache } from 'lru-cache';
import { type Engine, RunawayError } from '../engine/engine.js';
import { loadEngine } from '../engine/load.js';
import type { Story } from '../engine/story.js';
import type { EnginePool } from '../sandbox/pool.js';
import type { StoryRef } from '../store/shapes.js';

const ENGINES_IN_PROCESS = 32;

/** Decides where a story runs: the host's own ink in this process, where it is fastest, and all else in the pool. */
export class Engines {
  private readonly inProcess = new LRUCache<string, Promise<Engine>>({ max: ENGINES_IN_PROCESS });
  /** Stories that have looped once, and may not hold up this process again. */
  private readonly banished = new LRUCache<string, true>({ max: 10_000 });

  constructor(
    private readonly pool: EnginePool,
    private readonly load: (story: StoryRef) => Promise<Story>,
  ) {}

  for(story: StoryRef): Promise<Engine> {
    const { hash } = story;
    if (!story.trusted || this.banished.has(hash)) return this.pool.engine(hash, () => this.load(story));
    let engine = this.inProcess.get(hash);
    if (!engine) {
      engine = this.loadWatched(story);
      this.inProcess.set(hash, engine);
      engine.catch(() => this.inProcess.delete(hash));
    }
    return engine;
  }

  private async loadWatched(story: StoryRef): Promise<Engine> {
    const banishIfRunaway = (error: unknown): never => {
      if (error instanceof RunawayError) {
        this.banished.set(story.hash, true);
        this.inProcess.delete(story.hash);
      }
      throw error;
    };
    const engine = await loadEngine(await this.load(story)).catch(banishIfRunaway);
    return {
      start: (seed) => engine.start(seed).catch(banishIfRunaway),
      play: (state, input) => engine.play(state, input).catch(banishIfRunaway),
    };
  }
}
