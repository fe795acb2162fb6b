import { availableParallelism } from 'node:os';
import { MB } from '../bytes.js';
import type { Launcher } from './launcher.js';
import type { PoolLimits } from './limits.js';
import { poolClosed, WorkerProcess } from './process.js';

/** How long a call waits for a process that has its story loaded, before another loads it too. */
const WARM_WAIT_MS = 15;
/** A process that has been on one call for this long does not count as available. */
const STALLED_MS = 150;
const TICK_MS = 5;
const RESTART_MS = 1000;
/** One to work, and one that is ready when the first is caught in a loop. */
const READY_PROCESSES = 2;
const BACKGROUND_PROCESSES = 2;

export interface Job {
  story?: string;
  /** It is likely to run long, so it waits for a process with a low priority. */
  background: boolean;
}

interface Waiter extends Job {
  since: number;
  resolve(worker: WorkerProcess): void;
  reject(error: Error): void;
}

/** A process, and what it is doing. */
interface Slot {
  worker: WorkerProcess;
  ready: boolean;
  job: Job | undefined;
  /** When it last started or finished work. */
  since: number;
}

const isFree = (slot: Slot) => slot.ready && !slot.job;
const isStalled = (slot: Slot, now: number) => slot.job !== undefined && now - slot.since > STALLED_MS;
const inBackground = (slot: Slot) => slot.worker.inBackground;
const inForeground = (slot: Slot) => !slot.worker.inBackground;

/** Lends out processes, one call at a time, so that no call ever queues behind a particular other. */
export class Scheduler {
  readonly #launcher: Launcher;
  readonly #limits: PoolLimits;
  readonly #cores = availableParallelism();
  #slots: Slot[] = [];
  #waiting: Waiter[] = [];
  #ticker: NodeJS.Timeout | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #startFailedAt = -Infinity;
  #hasServed = false;
  #closed = false;

  constructor(launcher: Launcher, limits: PoolLimits) {
    this.#launcher = launcher;
    this.#limits = limits;
  }

  get size(): number {
    return this.#slots.length;
  }

  /** Whether a job for the background would get a process without waiting for another to finish. */
  get hasRoomInBackground(): boolean {
    const running = this.#slots.filter((slot) => inBackground(slot) && slot.job);
    return running.length + this.#waiting.filter(({ background }) => background).length < BACKGROUND_PROCESSES;
  }

  acquire(job: Job): Promise<WorkerProcess> {
    if (this.#closed) return Promise.reject(poolClosed());
    // This timer also keeps the program alive for as long as there is work.
    this.#ticker ??= setInterval(() => this.#tick(), TICK_MS);
    this.#idleTimer ??= setInterval(() => this.#endIdle(), this.#limits.idleMs / 2).unref();
    return new Promise((resolve, reject) => {
      this.#waiting.push({ ...job, since: performance.now(), resolve, reject });
      this.#assign();
    });
  }

  release(worker: WorkerProcess): void {
    this.#hasServed = true;
    const slot = this.#slots.find((slot) => slot.worker === worker);
    if (slot) {
      // Stories that merely shared the process should not follow it into the background.
      const others = inBackground(slot) ? [...worker.stories.keys()] : [];
      for (const story of others) if (story !== slot.job?.story) worker.stories.delete(story);
      slot.job = undefined;
      slot.since = performance.now();
      const surplus = inBackground(slot) && this.#slots.filter(inBackground).length > BACKGROUND_PROCESSES;
      if (surplus || worker.residentBytes > this.#limits.recycleMb * MB) worker.end();
    }
    this.#assign();
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#ticker);
    clearInterval(this.#idleTimer);
    for (const waiter of this.#waiting.splice(0)) waiter.reject(poolClosed());
    for (const { worker } of this.#slots) worker.end();
  }

  #tick(): void {
    // If it was this process that stalled, answers are here already, and are read before the immediate runs.
    setImmediate(() => {
      if (this.#closed) return;
      this.#assign();
      this.#grow();
      if (this.#waiting.length > 0 || this.#slots.some((slot) => slot.job)) return;
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    });
  }

  #assign(): void {
    const now = performance.now();
    for (let index = 0; this.#slots.some(isFree); ) {
      const waiter = this.#waiting[index];
      if (!waiter) return;
      const slot = this.#slotFor(waiter, now);
      if (!slot) {
        index++;
        continue;
      }
      this.#waiting.splice(index, 1);
      slot.job = waiter;
      slot.since = now;
      waiter.resolve(slot.worker);
    }
  }

  #slotFor({ story, background, since }: Waiter, now: number): Slot | undefined {
    const isWarm = (slot: Slot) => story !== undefined && slot.worker.stories.has(story);
    const free = this.#slots.filter(isFree);
    if (background) return free.filter(inBackground).find(isWarm) ?? free.find(inBackground);

    // However many channels a story stalls in, half the pool is left for the rest. Compilations count as one story.
    const serving = this.#slots.filter((slot) => slot.job && slot.job.story === story);
    if (serving.filter((slot) => isStalled(slot, now)).length >= this.#limits.processes / 2) return undefined;

    const warm = this.#slots.filter(isWarm);
    // A story that is always slow stays with its background process.
    const best = (warm.some(inForeground) ? warm.filter(inForeground) : warm).find(isFree);
    if (best) return best;
    const soonFree = now - since < WARM_WAIT_MS && warm.some((slot) => inForeground(slot) && !isStalled(slot, now));
    const loading = story !== undefined && serving.some((slot) => !isWarm(slot) && inForeground(slot));
    if (soonFree || loading) return undefined;
    return free.filter(inForeground).sort((a, b) => a.worker.residentBytes - b.worker.residentBytes)[0];
  }

  #grow(): void {
    const now = performance.now();
    if (now - this.#startFailedAt < RESTART_MS) return;
    const forBackground = this.#lacksBackground();
    if (!forBackground && !this.#lacksForeground(now)) return;
    if (this.size >= this.#limits.processes) {
      const spare = this.#slots.findLast((slot) => isFree(slot) && inBackground(slot) !== forBackground);
      if (this.#waiting.some(({ background }) => background === forBackground)) spare?.worker.end();
    }
    if (this.size < this.#limits.processes) this.#start(forBackground);
  }

  #lacksForeground(now: number): boolean {
    const usable = this.#slots.filter((slot) => inForeground(slot) && !isStalled(slot, now));
    // The first process has the machine to itself while it starts.
    const least = this.#hasServed || this.#slots.some((slot) => slot.ready) ? READY_PROCESSES : 1;
    const first = this.#waiting.find((waiter) => !waiter.background);
    const isBacklogged = first !== undefined && now - first.since > STALLED_MS && usable.every((slot) => slot.job);
    return usable.length < least || (isBacklogged && usable.length < this.#cores);
  }

  #lacksBackground(): boolean {
    const background = this.#slots.filter(inBackground);
    const full = background.length >= BACKGROUND_PROCESSES;
    return !full && background.every((slot) => slot.job) && this.#waiting.some((waiter) => waiter.background);
  }

  async #start(background: boolean): Promise<void> {
    try {
      const worker = new WorkerProcess(this.#launcher.launch(), this.#limits, () => {
        this.#slots = this.#slots.filter((slot) => slot.worker !== worker);
      });
      if (background) worker.sendToBackground();
      const slot: Slot = { worker, ready: false, job: undefined, since: performance.now() };
      this.#slots.push(slot);
      await worker.ready;
      slot.ready = true;
      this.#assign();
    } catch (error) {
      this.#failToStart(background, error);
    }
  }

  #failToStart(wasBackground: boolean, error: unknown): void {
    this.#startFailedAt = performance.now();
    const hasNoProcess = ({ background }: Waiter) =>
      (background || !wasBackground) && !this.#slots.some((slot) => inBackground(slot) === background);
    const cause = error instanceof Error ? (error.cause ?? error.message) : error;
    const failure = new Error(`A process for running stories could not be started: ${cause}`);
    for (const waiter of this.#waiting.filter(hasNoProcess)) waiter.reject(failure);
    this.#waiting = this.#waiting.filter((waiter) => !hasNoProcess(waiter));
  }

  #endIdle(): void {
    const kept = this.#slots.filter(inForeground).slice(0, READY_PROCESSES);
    for (const slot of this.#slots) {
      const unused = isFree(slot) && performance.now() - slot.since > this.#limits.idleMs;
      if (unused && !kept.includes(slot)) slot.worker.end();
    }
  }
}
