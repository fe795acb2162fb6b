import { availableParallelism } from 'node:os';
import { MB } from '../bytes.js';
import type { Launcher } from './launcher.js';
import type { PoolLimits } from './limits.js';
import { poolClosed, WorkerProcess } from './process.js';

/** How long a call waits for a process that has its story loaded, before another loads it too. */
const PATIENCE_MS = 15;
/** A process that has been on one call for this long is no longer counted on. */
const STALLED_MS = 150;
const TICK_MS = 5;
const RESTART_MS = 1000;
/** One to work, and one that is ready when the first is caught in a loop. */
const READY_PROCESSES = 2;
const BACKGROUND_PROCESSES = 2;

export interface Want {
  story?: string;
  /** Likely to run away, so kept to the background. */
  suspect: boolean;
}

interface Waiter extends Want {
  since: number;
  resolve(worker: WorkerProcess): void;
  reject(error: Error): void;
}

interface Seat {
  worker: WorkerProcess;
  ready: boolean;
  user: Want | undefined;
  /** When it last started or finished work. */
  since: number;
}

const isFree = (seat: Seat) => seat.ready && !seat.user;
const isStalled = (seat: Seat, now: number) => seat.user !== undefined && now - seat.since > STALLED_MS;
const inBackground = (seat: Seat) => seat.worker.inBackground;
const inForeground = (seat: Seat) => !seat.worker.inBackground;

/** Lends out processes, one call at a time, so that no call ever queues behind a particular other. */
export class Scheduler {
  readonly #launcher: Launcher;
  readonly #limits: PoolLimits;
  readonly #cores = availableParallelism();
  #seats: Seat[] = [];
  #waiting: Waiter[] = [];
  #ticker: NodeJS.Timeout | undefined;
  #reaper: NodeJS.Timeout | undefined;
  #startFailedAt = -Infinity;
  #hasServed = false;
  #closed = false;

  constructor(launcher: Launcher, limits: PoolLimits) {
    this.#launcher = launcher;
    this.#limits = limits;
  }

  get size(): number {
    return this.#seats.length;
  }

  acquire(want: Want): Promise<WorkerProcess> {
    if (this.#closed) return Promise.reject(poolClosed());
    // This timer also keeps the program alive for as long as there is work.
    this.#ticker ??= setInterval(() => this.#tick(), TICK_MS);
    this.#reaper ??= setInterval(() => this.#reap(), this.#limits.idleMs / 2).unref();
    return new Promise((resolve, reject) => {
      this.#waiting.push({ ...want, since: performance.now(), resolve, reject });
      this.#assign();
    });
  }

  release(worker: WorkerProcess): void {
    this.#hasServed = true;
    const seat = this.#seats.find((seat) => seat.worker === worker);
    if (seat) {
      // Stories that merely shared the process should not follow it into the background.
      const strangers = inBackground(seat) ? [...worker.stories.keys()] : [];
      for (const story of strangers) if (story !== seat.user?.story) worker.stories.delete(story);
      seat.user = undefined;
      seat.since = performance.now();
      const surplus = inBackground(seat) && this.#seats.filter(inBackground).length > BACKGROUND_PROCESSES;
      if (surplus || worker.residentBytes > this.#limits.recycleMb * MB) worker.end();
    }
    this.#assign();
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#ticker);
    clearInterval(this.#reaper);
    for (const waiter of this.#waiting.splice(0)) waiter.reject(poolClosed());
    for (const { worker } of this.#seats) worker.end();
  }

  #tick(): void {
    // If it was this process that stalled, answers are here already, and are read before the immediate runs.
    setImmediate(() => {
      if (this.#closed) return;
      this.#assign();
      this.#grow();
      if (this.#waiting.length > 0 || this.#seats.some((seat) => seat.user)) return;
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    });
  }

  #assign(): void {
    const now = performance.now();
    for (let index = 0; this.#seats.some(isFree); ) {
      const waiter = this.#waiting[index];
      if (!waiter) return;
      const seat = this.#seatFor(waiter, now);
      if (!seat) {
        index++;
        continue;
      }
      this.#waiting.splice(index, 1);
      seat.user = waiter;
      seat.since = now;
      waiter.resolve(seat.worker);
    }
  }

  #seatFor({ story, suspect, since }: Waiter, now: number): Seat | undefined {
    const isWarm = (seat: Seat) => story !== undefined && seat.worker.stories.has(story);
    const free = this.#seats.filter(isFree);
    if (suspect) return free.filter(inBackground).find(isWarm) ?? free.find(inBackground);

    // However many channels a story stalls in, half the pool is left for the rest. Compilations count as one story.
    const serving = this.#seats.filter((seat) => seat.user && seat.user.story === story);
    if (serving.filter((seat) => isStalled(seat, now)).length >= this.#limits.processes / 2) return undefined;

    const warm = this.#seats.filter(isWarm);
    // A story that is always slow stays with the process that it drove into the background.
    const best = (warm.some(inForeground) ? warm.filter(inForeground) : warm).find(isFree);
    if (best) return best;
    const soonFree = now - since < PATIENCE_MS && warm.some((seat) => inForeground(seat) && !isStalled(seat, now));
    const loading = story !== undefined && serving.some((seat) => !isWarm(seat) && inForeground(seat));
    if (soonFree || loading) return undefined;
    return free.filter(inForeground).sort((a, b) => a.worker.residentBytes - b.worker.residentBytes)[0];
  }

  #grow(): void {
    const now = performance.now();
    if (now - this.#startFailedAt < RESTART_MS) return;
    const forSuspect = this.#lacksBackground();
    if (!forSuspect && !this.#lacksForeground(now)) return;
    if (this.size >= this.#limits.processes) {
      const spare = this.#seats.findLast((seat) => isFree(seat) && inBackground(seat) !== forSuspect);
      if (this.#waiting.some(({ suspect }) => suspect === forSuspect)) spare?.worker.end();
    }
    if (this.size < this.#limits.processes) this.#start(forSuspect);
  }

  #lacksForeground(now: number): boolean {
    const usable = this.#seats.filter((seat) => inForeground(seat) && !isStalled(seat, now));
    // The first process has the machine to itself while it starts.
    const least = this.#hasServed || this.#seats.some((seat) => seat.ready) ? READY_PROCESSES : 1;
    const first = this.#waiting.find((waiter) => !waiter.suspect);
    const overworked = first !== undefined && now - first.since > STALLED_MS && usable.every((seat) => seat.user);
    return usable.length < least || (overworked && usable.length < this.#cores);
  }

  #lacksBackground(): boolean {
    const background = this.#seats.filter(inBackground);
    const full = background.length >= BACKGROUND_PROCESSES;
    return !full && background.every((seat) => seat.user) && this.#waiting.some((waiter) => waiter.suspect);
  }

  async #start(background: boolean): Promise<void> {
    try {
      const worker = new WorkerProcess(this.#launcher.launch(), this.#limits.warmStories, () => {
        this.#seats = this.#seats.filter((seat) => seat.worker !== worker);
      });
      if (background) worker.sendToBackground();
      const seat: Seat = { worker, ready: false, user: undefined, since: performance.now() };
      this.#seats.push(seat);
      await worker.ready;
      seat.ready = true;
      this.#assign();
    } catch (error) {
      this.#failToStart(background, error);
    }
  }

  #failToStart(background: boolean, error: unknown): void {
    this.#startFailedAt = performance.now();
    const isStranded = ({ suspect }: Waiter) =>
      (suspect || !background) && !this.#seats.some((seat) => inBackground(seat) === suspect);
    const cause = error instanceof Error ? (error.cause ?? error.message) : error;
    const failure = new Error(`A process for running stories could not be started: ${cause}`);
    for (const waiter of this.#waiting.filter(isStranded)) waiter.reject(failure);
    this.#waiting = this.#waiting.filter((waiter) => !isStranded(waiter));
  }

  #reap(): void {
    const kept = this.#seats.filter(inForeground).slice(0, READY_PROCESSES);
    for (const seat of this.#seats) {
      const unused = isFree(seat) && performance.now() - seat.since > this.#limits.idleMs;
      if (unused && !kept.includes(seat)) seat.worker.end();
    }
  }
}
