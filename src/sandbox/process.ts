import type { ChildProcess } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import { LRUCache } from 'lru-cache';
import { MB } from '../bytes.js';
import { RunawayError, StoryError } from '../engine/engine.js';
import { shorten } from '../text.js';
import { malformedAnswer, readAnswerHead, tooMuchOutput } from './answers.js';
import { decodeFrame, encodeFrame, type Frame, FrameReader, FrameTooLarge } from './frames.js';
import type { PoolLimits } from './limits.js';
import { ANSWER_FD, type CallHead, type Failure, type OptionalMethod, TOO_MUCH_MEMORY } from './protocol.js';

/** A call may take this many times its processor time by the clock, for a busy machine's sake. */
const CLOCK_FACTOR = 6;
/** A call that has used this share of its time goes on at a low priority. */
const FOREGROUND_SHARE = 0.05;
const BACKGROUND_NICENESS = 10;
const WATCH_MS = 100;
const START_MS = 60_000;
const MAX_JSON_BYTES = 4 * MB;
const MAX_MESSAGE = 20_000;
const MS_PER_TICK = 10;

export interface CallLimits {
  ms: number;
  bytes: number;
}

/** Something outside ended the process, which may be no fault of the story that it was running. */
export class KilledError extends StoryError {}

export class OutOfMemoryError extends RunawayError {}

export const poolClosed = () => new Error('The story pool is closed.');

interface Awaited {
  reader: FrameReader;
  resolve(frame: Frame): void;
  reject(error: Error): void;
}

/** One confined process, answering one call at a time within its limits. */
export class WorkerProcess {
  readonly ready: Promise<unknown>;
  /** What it has loaded, by hash. */
  readonly stories: LRUCache<string, OptionalMethod[]>;
  residentBytes = 0;
  inBackground = false;
  readonly #child: ChildProcess;
  readonly #onEnd: () => void;
  #awaited: Awaited | undefined;
  #stderr = '';
  #ended: Error | undefined;
  readonly #strayWatch: NodeJS.Timeout;
  /** Time by the clock spent in calls, the one under way aside. */
  #calledMs = 0;

  constructor(child: ChildProcess, { warmStories, strayMs }: PoolLimits, onEnd: () => void) {
    this.stories = new LRUCache({ max: warmStories });
    this.#child = child;
    this.#onEnd = onEnd;
    child.on('error', (error) => this.end(error));
    child.on('close', (code, signal) => this.end(this.#explainExit(code, signal)));
    child.stdio?.[ANSWER_FD]?.on('data', (chunk: Buffer) => this.#receive(chunk));
    child.stderr?.on('data', (chunk: Buffer) => {
      this.#stderr = (this.#stderr + chunk).slice(-MAX_MESSAGE);
    });
    // If the machine runs short of memory, Linux should pick a worker rather than the bot.
    attempt(() => writeFileSync(`/proc/${child.pid}/oom_score_adj`, '1000'));
    this.#strayWatch = this.#watchBetweenCalls(strayMs);
    this.ready = this.#await({ ms: START_MS, bytes: MB }, false);
  }

  call(frame: Frame<CallHead>, limits: CallLimits): Promise<Frame> {
    if (this.#ended) return Promise.reject(this.#ended);
    this.#child.stdin?.write(encodeFrame(frame));
    return this.#await(limits, true);
  }

  /** This cannot be undone, since only root may raise a priority. */
  sendToBackground(): void {
    const { pid } = this.#child;
    if (this.inBackground || pid === undefined) return;
    this.inBackground = true;
    attempt(() => setPriority(pid, Math.min(19, getPriority() + BACKGROUND_NICENESS)));
  }

  /** `reason` is what a call under way fails with. */
  end(reason = poolClosed()): void {
    if (this.#ended) return;
    this.#ended = reason;
    clearInterval(this.#strayWatch);
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
    this.#awaited?.reject(reason);
    this.#onEnd();
  }

  /** An engine does nothing between calls, so work there is a story that has broken out of its interpreter. */
  #watchBetweenCalls(ms: number): NodeJS.Timeout {
    let [spentBefore, calledBefore] = [0, 0];
    return setInterval(() => {
      const spent = this.#processorMs();
      if (spent === undefined || this.#awaited) return;
      // During a call, the collector and the compiler may keep a second core busy.
      const unasked = spent - spentBefore - 2 * (this.#calledMs - calledBefore);
      [spentBefore, calledBefore] = [spent, this.#calledMs];
      if (unasked > ms / 2) this.end(new KilledError('The story’s process was killed. Try again.'));
    }, ms).unref();
  }

  async #await({ ms, bytes }: CallLimits, isCall: boolean): Promise<Frame> {
    const began = performance.now();
    let spentBefore: number | undefined;
    const watch = setInterval(() => {
      const elapsed = performance.now() - began;
      const total = this.#processorMs();
      // Quick calls never get here, and so never pay for the measuring.
      spentBefore ??= total === undefined ? undefined : total - WATCH_MS;
      const spent = total === undefined || spentBefore === undefined ? elapsed : Math.min(elapsed, total - spentBefore);
      if (isCall && spent > ms * FOREGROUND_SHARE) this.sendToBackground();
      if (spent < ms && elapsed < ms * CLOCK_FACTOR) return;
      this.end(new RunawayError('The story took too long, so it was stopped. It may be caught in a loop.'));
    }, WATCH_MS);
    watch.unref();
    try {
      return await new Promise((resolve, reject) => {
        this.#awaited = { reader: new FrameReader(bytes), resolve, reject };
      });
    } finally {
      clearInterval(watch);
      this.#calledMs += performance.now() - began;
    }
  }

  #receive(chunk: Buffer): void {
    try {
      const awaited = this.#awaited;
      if (!awaited) throw new Error('An answer came unasked.');
      const body = awaited.reader.add(chunk);
      if (!body) return;
      const { head, blobs } = decodeFrame(body, MAX_JSON_BYTES);
      const { residentBytes, value, failure } = readAnswerHead(head);
      this.residentBytes = residentBytes;
      this.#awaited = undefined;
      if (failure) awaited.reject(errorFrom(failure));
      else awaited.resolve({ head: value, blobs });
    } catch (error) {
      this.end(error instanceof FrameTooLarge ? tooMuchOutput() : malformedAnswer(error));
    }
  }

  #explainExit(code: number | null, signal: string | null): Error {
    const cause = this.#stderr.trim() || `It ended with ${signal ?? `status ${code}`}.`;
    if (signal === 'SIGKILL') return new KilledError('The story’s process was killed. Try again.', { cause });
    if (/out of memory|allocation failed|bad_alloc|\bOOM\b|invalid (array |table )?(size|length)/i.test(cause)) {
      return new OutOfMemoryError(TOO_MUCH_MEMORY, { cause });
    }
    return new RunawayError('The story crashed its interpreter.', { cause });
  }

  /** Undefined outside Linux, where elapsed time is used instead. */
  #processorMs(): number | undefined {
    return attempt(() => {
      const status = readFileSync(`/proc/${this.#child.pid}/stat`, 'latin1');
      const [user, system] = status.slice(status.lastIndexOf(')')).split(' ').slice(12);
      return (Number(user) + Number(system)) * MS_PER_TICK;
    });
  }
}

function errorFrom({ kind, message }: Failure): Error {
  const Class = { story: StoryError, runaway: RunawayError, bug: Error }[kind];
  return new Class(shorten(message, MAX_MESSAGE));
}

/** For what some systems lack or forbid, and the pool can do without. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
