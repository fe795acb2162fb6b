import type { RouteName } from './routes.js';
import { until } from './wait.js';

export type Failure = 400 | 413 | 429 | 500 | 502 | 503 | 'hang' | 'reset';

/** Makes requests to one route go wrong. */
export class Fault {
  hits = 0;
  readonly retryAfter: number;
  /** Whether the request takes effect all the same, so that only its response is lost. */
  readonly applied: boolean;
  readonly ended: Promise<void>;
  private times: number;
  private release;

  constructor(
    private readonly route: RouteName | 'any',
    readonly failure: Failure,
    { times = 1, applied = false, retryAfter = 0.1 } = {},
  ) {
    this.times = times;
    this.applied = applied;
    this.retryAfter = retryAfter;
    this.ended = new Promise((resolve) => Object.assign(this, { release: resolve }));
  }

  strikes(route: RouteName) {
    if (this.hits >= this.times || (this.route !== route && this.route !== 'any')) return false;
    this.hits++;
    return true;
  }

  /** Resolves once this many requests have met the fault. */
  struck(hits = 1) {
    return until(
      () => this.hits >= hits,
      () => `${hits} request(s) to ${this.route}`,
    );
  }

  /** Spares later requests, and lets those that hang go on. */
  end() {
    this.times = 0;
    this.release();
  }
}
