import { StoryError } from '../../../engine.js';

/** A stretch of memory, from `start` up to but not including `end`. */
export interface Range {
  start: number;
  end: number;
}

export interface Heap {
  /** Allocations of at least `LARGE` bytes. */
  large: Range[];
  /** Freed memory whose contents no longer matter. */
  unused: Range[];
  /** Where the contents that matter end. */
  used: number;
  /** Where the memory that the allocator has claimed ends. */
  claimed: number;
}

// Emscripten's allocator is dlmalloc. Each chunk has a header of two words, the second holding its size and flags.
const HEADER = 8;
const IN_USE = 2;
const FLAGS = 7;
/** A free chunk keeps its links in its first bytes. */
const FREE_HEADER = 32;
/** What the allocator keeps in reserve after the last chunk, rounded up. */
const FOOTER = 64;
const LARGE = 256;

/** Walks the allocator's chunks, from the allocation at `first` to the free chunk at the top. */
export function readHeap(memory: Buffer, first: number): Heap {
  const words = new Uint32Array(memory.buffer, memory.byteOffset, memory.length >>> 2);
  const head = (chunk: number) => words[chunk / 4 + 1] ?? 0;
  const large: Range[] = [];
  const unused: Range[] = [];
  for (let chunk = first - HEADER; ; ) {
    const size = (head(chunk) & ~FLAGS) >>> 0;
    const end = chunk + size;
    if (size === 0 || end > memory.length) throw new StoryError('The story damaged its interpreter’s memory.');
    if (head(chunk) & IN_USE) {
      if (size >= LARGE) large.push({ start: chunk + HEADER, end });
    } else if (!(head(end) & IN_USE)) {
      // Free neighbours are merged, so only the top has no live chunk after it.
      return { large, unused, used: chunk + HEADER, claimed: Math.min(memory.length, end + FOOTER) };
    } else if (size > 2 * FREE_HEADER) unused.push({ start: chunk + FREE_HEADER, end });
    chunk = end;
  }
}
