import { compress, expand } from '../compression.js';

/** Stretches are first compared natively, in pieces of these sizes. Most are equal and need no closer look. */
const PIECES = [65_536, 2048];
/** A gap of more equal words than this is cheaper to skip than to store. */
const LONGEST_GAP = 3;

const wordsOf = (bytes: Uint8Array) => new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);

/**
 * What turns `reference` into `memory`, compressed: a count of runs, each run's gap and length in words, then the runs'
 * words XORed with the reference. Both arguments are aligned to words, and the reference is no shorter.
 */
export function difference(memory: Buffer, reference: Buffer): Uint8Array {
  const [now, before] = [wordsOf(memory), wordsOf(reference)];
  const runs: number[] = [];
  let end = 0;
  let total = 0;

  const scan = (from: number, to: number) => {
    for (let word = from; word < to; word++) {
      if (now[word] === before[word]) continue;
      const gap = word - end;
      const added = runs.length > 0 && gap <= LONGEST_GAP ? gap + 1 : 0;
      if (added) runs.push((runs.pop() ?? 0) + added);
      else runs.push(gap, 1);
      total += added || 1;
      end = word + 1;
    }
  };
  const compare = (from: number, to: number, depth: number) => {
    const size = PIECES[depth];
    if (!size) return scan(from / 4, to / 4);
    for (let start = from; start < to; start += size) {
      const stop = Math.min(to, start + size);
      if (memory.compare(reference, start, stop, start, stop) !== 0) compare(start, stop, depth + 1);
    }
  };
  compare(0, memory.length, 0);

  const packed = new Uint32Array(1 + runs.length + total);
  packed[0] = runs.length / 2;
  packed.set(runs, 1);
  eachRun(packed, (word, index, length) => {
    for (let step = 0; step < length; step++) {
      packed[index + step] = (now[word + step] ?? 0) ^ (before[word + step] ?? 0);
    }
  });
  return compress(new Uint8Array(packed.buffer));
}

/** Changes `memory`, which holds a copy of the reference, back into what `difference` was given. */
export function applyDifference(memory: Buffer, stored: Uint8Array): void {
  const packed = wordsOf(new Uint8Array(expand(stored)));
  const words = wordsOf(memory);
  eachRun(packed, (word, index, length) => {
    for (let step = 0; step < length; step++) {
      words[word + step] = (words[word + step] ?? 0) ^ (packed[index + step] ?? 0);
    }
  });
}

function eachRun(packed: Uint32Array, visit: (word: number, index: number, length: number) => void): void {
  const count = packed[0] ?? 0;
  let index = 1 + 2 * count;
  let word = 0;
  for (let run = 0; run < count; run++) {
    word += packed[1 + 2 * run] ?? 0;
    const length = packed[2 + 2 * run] ?? 0;
    visit(word, index, length);
    word += length;
    index += length;
  }
}
