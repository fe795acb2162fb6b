/** One measured result. `atMost` or `atLeast` is its target, if it has one. */
export interface Figure {
  name: string;
  value: number;
  unit?: string;
  atMost?: number;
  atLeast?: number;
}

export function percentile(values: number[], share: number) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))];
}

export const median = (values: number[]) => percentile(values, 0.5);

/** Milliseconds that `work` takes. */
export async function timed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const meetsTarget = ({ value, atMost = Infinity, atLeast = -Infinity }: Figure) =>
  value <= atMost && value >= atLeast;

export function printFigures(title: string, figures: Figure[]) {
  console.log(`\n${title}`);
  for (const figure of figures) {
    const { name, value, unit = '', atMost, atLeast } = figure;
    const bound = atMost === undefined ? atLeast !== undefined && `at least ${atLeast}` : `at most ${atMost}`;
    const verdict = bound ? `${meetsTarget(figure) ? 'meets' : 'MISSES'} ${bound}` : '';
    const shown = Number.isInteger(value) ? value : Number(value.toPrecision(4));
    console.log(`  ${name.padEnd(72)} ${`${shown} ${unit}`.padEnd(16)} ${verdict}`.trimEnd());
  }
}
