import { LRUCache } from 'lru-cache';
import { type Engine, LongTurnError, RunawayError, type Step } from '../engine/engine.js';
import type { Story } from '../engine/story.js';
import type { EnginePool } from '../sandbox/pool.js';
import type { StoryRef } from '../store/shapes.js';

const ENGINES_IN_PROCESS = 32;
/** A few milliseconds of ink, during which every other channel waits. A longer turn is played again in the pool. */
const STEPS_IN_PROCESS = 3000;

/** Decides where a story runs: the host's own ink in this process, where it is fastest, and all else in the pool. */
export class Engines {
  private readonly inProcess = new LRUCache<string, Promise<Engine>>({ max: ENGINES_IN_PROCESS });
  /** Stories that have looped once, and so run in the pool from now on. */
  private readonly confined = new LRUCache<string, true>({ max: 10_000 });

  constructor(
    private readonly pool: EnginePool,
    private readonly load: (hash: string) => Promise<Story>,
    private readonly withRepair: <Result>(story: StoryRef, use: () => Promise<Result>) => Promise<Result>,
  ) {}

  /** Any call can find the stored story damaged, since a new process loads it again. */
  async for(story: StoryRef): Promise<Engine> {
    const repairing =
      <Args extends unknown[], Result>(call: (...args: Args) => Promise<Result>) =>
      (...args: Args) =>
        this.withRepair(story, () => call(...args));
    const { start, play, exportSave, importSave, survey } = await this.withRepair(story, () => this.open(story));
    return {
      start: repairing(start),
      play: repairing(play),
      ...(exportSave && { exportSave: repairing(exportSave) }),
      ...(importSave && { importSave: repairing(importSave) }),
      ...(survey && { survey: repairing(survey) }),
    };
  }

  private open(story: StoryRef): Promise<Engine> {
    const { hash } = story;
    if (!story.trusted || this.confined.has(hash)) return this.inPool(story);
    let engine = this.inProcess.get(hash);
    if (!engine) {
      engine = this.loadWatched(story);
      this.inProcess.set(hash, engine);
      engine.catch(() => this.inProcess.delete(hash));
    }
    return engine;
  }

  private inPool({ hash }: StoryRef, isLong = false): Promise<Engine> {
    return this.pool.engine(hash, () => this.load(hash), { isLong });
  }

  private async loadWatched(story: StoryRef): Promise<Engine> {
    const confineIfRunaway = (error: unknown): never => {
      if (error instanceof RunawayError) {
        this.confined.set(story.hash, true);
        this.inProcess.delete(story.hash);
      }
      throw error;
    };
    const { createInkEngine } = await import('../engine/ink/engines.js');
    const here = await this.load(story.hash)
      .then((loaded) => createInkEngine(loaded, STEPS_IN_PROCESS))
      .catch(confineIfRunaway);
    // A step depends only on what it is given, so the pool's answer is the one that this process would have reached.
    const take = (step: (engine: Engine) => Promise<Step>) =>
      step(here)
        .catch((error) =>
          error instanceof LongTurnError ? this.inPool(story, true).then(step) : Promise.reject(error),
        )
        .catch(confineIfRunaway);
    return {
      start: (seed) => take((engine) => engine.start(seed)),
      play: (state, input) => take((engine) => engine.play(state, input)),
    };
  }
}
