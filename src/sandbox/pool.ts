import { LRUCache } from 'lru-cache';
import { MB } from '../bytes.js';
import { type Engine, RunawayError } from '../engine/engine.js';
import type { Story, StoryInfo, StorySource } from '../engine/story.js';
import { readBytes, readInfo, readMethods, readStep, readStory, readSurvey } from './answers.js';
import type { Frame } from './frames.js';
import { Launcher } from './launcher.js';
import { DEFAULT_LIMITS, type PoolLimits } from './limits.js';
import { type CallLimits, KilledError, OutOfMemoryError, type WorkerProcess } from './process.js';
import { type CallHead, type EngineCall, type OptionalMethod, splitStory } from './protocol.js';
import { RecentRunaways } from './recent-runaways.js';
import { type Job, Scheduler } from './scheduler.js';

export interface PoolOptions extends Partial<PoolLimits> {
  /** The JavaScript file that each process runs, in place of the usual worker. */
  program?: string;
}

type StoryFetcher = () => Promise<Story>;

/** Compiles and runs stories in confined processes. None starts until it is needed, or keeps the program alive. */
export class EnginePool {
  readonly #limits: PoolLimits;
  readonly #launcher: Launcher;
  readonly #scheduler: Scheduler;
  readonly #runaways = new RecentRunaways();
  readonly #methods = new LRUCache<string, OptionalMethod[]>({ max: 10_000 });

  constructor({ program, ...limits }: PoolOptions = {}) {
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
    this.#launcher = new Launcher(program, this.#limits);
    this.#scheduler = new Scheduler(this.#launcher, this.#limits);
  }

  /** How many processes are running or starting. */
  get size(): number {
    return this.#scheduler.size;
  }

  async compile(source: StorySource): Promise<Story> {
    return readStory(await this.#sendSource('compile', source));
  }

  /** What a story says of itself, in its file or its opening. */
  async describe(source: StorySource): Promise<Partial<StoryInfo>> {
    return readInfo(await this.#sendSource('describe', source));
  }

  #sendSource(op: 'compile' | 'describe', { format, main, files }: StorySource): Promise<Frame> {
    const head: CallHead = { op, format, main, files: [...files.keys()] };
    const limits = { ms: this.#limits.openingMs, bytes: this.#limits.storyMb * MB };
    const send = (worker: WorkerProcess) => worker.call({ head, blobs: [...files.values()] }, limits);
    return this.#withWorker({ background: false }, send);
  }

  /**
   * `hash` must name the story's content. Given a function, the pool holds no bytes itself, and asks again whenever
   * another process has to load them. Asking twice for one story costs nothing. With `isLong`, calls are known to take
   * long, and run at a low priority unless that would queue them behind other stories.
   */
  async engine(hash: string, story: Story | StoryFetcher, { isLong = false } = {}): Promise<Engine> {
    const fetchStory = typeof story === 'function' ? story : async () => story;
    const methods =
      this.#methods.get(hash) ??
      (await this.#withRunawayRecord(hash, undefined, isLong, (worker) => this.#load(worker, hash, fetchStory)));
    this.#methods.set(hash, methods);

    const call = (head: EngineCall, ...blobs: Uint8Array[]) =>
      this.#withRunawayRecord(hash, blobs[0], isLong, async (worker) => {
        await this.#load(worker, hash, fetchStory);
        return worker.call({ head: { ...head, hash }, blobs }, this.#callLimits(head.op));
      });
    const optional: Required<Pick<Engine, OptionalMethod>> = {
      exportSave: (state) => call({ op: 'exportSave' }, state).then(readBytes),
      importSave: (state, file) => call({ op: 'importSave' }, state, file).then(readStep),
      survey: () => call({ op: 'survey' }).then(readSurvey),
    };
    return {
      start: (seed) => call({ op: 'start', seed }).then(readStep),
      play: (state, input) => call({ op: 'play', input }, state).then(readStep),
      ...Object.fromEntries(methods.map((method) => [method, optional[method]])),
    };
  }

  /** Fails the calls under way, and resolves once every process has gone. */
  async close(): Promise<void> {
    this.#scheduler.close();
    await this.#launcher.close();
  }

  #callLimits(op: CallHead['op']): CallLimits {
    const { turnMs, openingMs, stepMb } = this.#limits;
    return { ms: op === 'play' ? turnMs : openingMs, bytes: stepMb * MB };
  }

  async #load(worker: WorkerProcess, hash: string, fetchStory: StoryFetcher): Promise<OptionalMethod[]> {
    const known = worker.stories.get(hash);
    if (known) return known;
    const { head: story, blobs } = splitStory(await fetchStory());
    if (worker.stories.size === worker.stories.max) worker.stories.pop();
    const frame: Frame<CallHead> = { head: { op: 'load', hash, story, keep: [...worker.stories.keys()] }, blobs };
    const methods = readMethods(await worker.call(frame, this.#callLimits('load')));
    worker.stories.set(hash, methods);
    return methods;
  }

  async #withRunawayRecord<T>(
    story: string,
    state: Uint8Array | undefined,
    isLong: boolean,
    work: (worker: WorkerProcess) => Promise<T>,
  ) {
    const ranAway = this.#runaways.has(story, state);
    const background = ranAway || (isLong && this.#scheduler.hasRoomInBackground);
    try {
      const result = await this.#withWorker({ story, background }, work);
      if (ranAway) this.#runaways.delete(story, state);
      return result;
    } catch (error) {
      if (error instanceof RunawayError) this.#runaways.add(story, state);
      throw error;
    }
  }

  /** A step depends only on what it is given, so one that failed through no fault of its own is tried once more. */
  async #withWorker<T>(job: Job, work: (worker: WorkerProcess) => Promise<T>, mayRetry = true): Promise<T> {
    const worker = await this.#scheduler.acquire(job);
    const wasLowOnMemory = worker.residentBytes > (this.#limits.heapMb * MB) / 2;
    try {
      return await work(worker);
    } catch (error) {
      const mayNotBeTheStory = error instanceof KilledError || (error instanceof OutOfMemoryError && wasLowOnMemory);
      if (!mayNotBeTheStory || !mayRetry) throw error;
    } finally {
      this.#scheduler.release(worker);
    }
    return this.#withWorker(job, work, false);
  }
}
