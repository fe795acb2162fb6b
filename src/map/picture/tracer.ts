import { Worker } from 'node:worker_threads';
import type { TextOutline } from './glyphs.js';

/** Every outline is cached, so the thread is seldom needed for long, and its fonts take memory. */
const IDLE_MS = 5 * 60_000;

export interface TraceRequest {
  id: number;
  texts: string[];
}

export type TraceAnswer = { id: number; outlines: TextOutline[] } | { id: number; error: string };

function startThread(): Worker {
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL('./tracer-thread.js', import.meta.url));
  // Run from source, a thread has to bring its own TypeScript loader.
  const here = JSON.stringify(import.meta.url);
  const loader = `require('node:module').register('tsx/esm', ${here}, { data: {} })`;
  return new Worker(`${loader}; import(new URL('./tracer-thread.ts', ${here}))`, { eval: true, execArgv: [] });
}

/** A thread that turns text into outlines. Opening a font takes tens of milliseconds, too long to hold up turns. */
class Tracer {
  readonly #thread = startThread();
  readonly #waiting = new Map<number, (answer: TraceAnswer) => void>();
  readonly #idle = setTimeout(() => this.#waiting.size === 0 && this.#stop('it was idle'), IDLE_MS).unref();
  #lastId = 0;
  isStopped = false;

  constructor() {
    this.#thread.on('message', (answer: TraceAnswer) => this.#settle(answer));
    this.#thread.on('error', (error) => this.#stop(error.message));
    this.#thread.on('exit', () => this.#stop('its thread ended'));
  }

  async trace(texts: string[]): Promise<TextOutline[]> {
    const id = ++this.#lastId;
    this.#thread.ref();
    this.#thread.postMessage({ id, texts } satisfies TraceRequest);
    const answer = await new Promise<TraceAnswer>((settle) => this.#waiting.set(id, settle));
    if ('error' in answer) throw new Error(`The map’s lettering failed: ${answer.error}`);
    return answer.outlines;
  }

  #settle(answer: TraceAnswer): void {
    this.#waiting.get(answer.id)?.(answer);
    this.#waiting.delete(answer.id);
    this.#idle.refresh();
    if (this.#waiting.size === 0) this.#thread.unref();
  }

  #stop(error: string): void {
    this.isStopped = true;
    for (const id of this.#waiting.keys()) this.#settle({ id, error });
    void this.#thread.terminate();
  }
}

let tracer: Tracer | undefined;

export function traceTexts(texts: string[]): Promise<TextOutline[]> {
  if (!tracer || tracer.isStopped) tracer = new Tracer();
  return tracer.trace(texts);
}
