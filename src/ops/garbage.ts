// How much garbage may build up between full collections. On a machine with much memory, V8 would allow three times
// what is in use. A small share of a small heap is no better: each collection also throws away compiled closures.
import { constants, type PerformanceEntry, PerformanceObserver } from 'node:perf_hooks';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { MB } from '../bytes.js';

const GARBAGE_BYTES = 48 * MB;
const LEAST_PERCENT = 40;
/** V8 applies a figure one collection later, by when a heap that was tiny at the start is much larger. */
const MOST_PERCENT = 100;

/** How far a heap with this much in use may grow before it is next collected. */
export const growthPercent = (usedBytes: number): number =>
  Math.min(MOST_PERCENT, Math.max(LEAST_PERCENT, Math.round((100 * GARBAGE_BYTES) / usedBytes)));

const isFullCollection = (entry: PerformanceEntry) =>
  Reflect.get(entry, 'detail')?.kind === constants.NODE_PERFORMANCE_GC_MAJOR;

/** For the life of the process. */
export function limitGarbage(): void {
  const adjust = () =>
    setFlagsFromString(`--heap-growing-percent=${growthPercent(getHeapStatistics().used_heap_size)}`);
  setFlagsFromString(`--heap-growing-percent=${LEAST_PERCENT}`);
  new PerformanceObserver((list) => list.getEntries().some(isFullCollection) && adjust()).observe({ type: 'gc' });
}
