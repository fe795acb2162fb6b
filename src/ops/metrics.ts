import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

const OUTCOMES = ['played', 'refused', 'story_error', 'failed'] as const;
export type TurnOutcome = (typeof OUTCOMES)[number];

/** Discord's code for a failure, or else the HTTP status. Never a message, which would make a series of every error. */
function codeOf(error: unknown): string {
  const codes = error instanceof Error ? ['code', 'status'].map((field) => Reflect.get(error, field)) : [];
  return String(codes.find((code) => Number.isInteger(code) && code > 0) ?? 'other');
}

/** What `/metrics` reports. */
export class Metrics {
  readonly registry = new Registry();
  private readonly turns = new Counter({
    ...this.named('turns_total', 'Turns asked for, by how they came out.'),
    labelNames: ['outcome'],
  });
  private readonly turnSeconds = new Histogram({
    ...this.named('turn_seconds', 'How long the turns that were played took.'),
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 3, 10],
  });
  private readonly storeErrors = new Counter(this.named('store_errors_total', 'Reads and writes that failed.'));
  private readonly discordErrors = new Counter({
    ...this.named('discord_errors_total', "Requests to Discord that failed, by Discord's error code or HTTP status."),
    labelNames: ['code'],
  });

  constructor() {
    // A series that appears only with its first event hides that event from rate().
    for (const outcome of OUTCOMES) this.turns.inc({ outcome }, 0);
  }

  turn(outcome: TurnOutcome, seconds: number): void {
    this.turns.inc({ outcome });
    if (outcome === 'played') this.turnSeconds.observe(seconds);
  }

  storeError(): void {
    this.storeErrors.inc();
  }

  discordError(error: unknown): void {
    this.discordErrors.inc({ code: codeOf(error) });
  }

  /** Adds a figure that is read at each scrape. */
  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ ...this.named(name, help), collect: () => gauge.set(read()) });
  }

  /** Adds memory, CPU and event-loop figures. Sampling them has a cost, so it starts only when they can be read. */
  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }

  private named(name: string, help: string) {
    return { name: `lanternfish_${name}`, help, registers: [this.registry] };
  }
}
