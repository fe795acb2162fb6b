import type { Processor } from './processor.js';

/** A running story, in the encodings of the Quetzal standard. */
export interface Snapshot {
  pc: number;
  /** Changeable memory, as runs of differences from the story file. */
  memory: Uint8Array;
  stack: Uint8Array;
}

const FRAME_HEADER = 8;
const LONGEST_RUN = 256;
/** The worst case is a changed byte after every unchanged one. */
const packed = new Uint8Array(0x18002);

export function takeSnapshot(machine: Processor, pc: number): Snapshot {
  if (!(machine.sp >= 0)) throw new Error('it took more from its stack than it had put there');
  machine.spend(machine.staticmem);
  machine.stack.setUint16(machine.frameptr + 6, machine.sp);
  const stack = new Uint8Array(machine.stack.buffer.slice(0, machine.s.byteOffset + machine.sp * 2));
  const standard = new DataView(stack.buffer);
  const native = new Uint16Array(stack.buffer);
  eachValue(standard, (at) => standard.setUint16(at, native[at / 2] ?? 0));
  return { pc, memory: packMemory(machine.bytes, machine.origram), stack };
}

export function applySnapshot(machine: Processor, { pc, memory, stack }: Snapshot): void {
  machine.spend(machine.staticmem);
  unpackMemory(memory, machine.origram, machine.bytes);
  machine.stack.setUint8Array(0, stack);
  const standard = new DataView(stack.buffer, stack.byteOffset, stack.length);
  const native = new Uint16Array(machine.stack.buffer);
  machine.frames = eachValue(standard, (at) => {
    native[at / 2] = standard.getUint16(at);
  });
  machine.frameptr = machine.frames.pop() ?? 0;
  machine.sp = standard.getUint16(machine.frameptr + 6);
  machine.make_stacks();
  machine.pc = pc;
}

/** Visits each local and stacked value, and returns where the frames start. Throws if the last is cut short. */
function eachValue(stack: DataView, visit: (offset: number) => void): number[] {
  const frames: number[] = [];
  for (let at = 0; at < stack.byteLength; ) {
    frames.push(at);
    const end = at + FRAME_HEADER + 2 * ((stack.getUint8(at + 3) & 0x0f) + stack.getUint16(at + 6));
    for (at += FRAME_HEADER; at < end; at += 2) visit(at);
  }
  return frames;
}

export function packMemory(memory: Uint8Array, original: Uint8Array): Uint8Array {
  const { length } = original;
  const now = new DataView(memory.buffer, memory.byteOffset, length);
  const then = new DataView(original.buffer, original.byteOffset, length);
  let size = 0;
  for (let at = 0; at < length; at++) {
    const start = at;
    // Nearly all of it is unchanged, and is passed four bytes at a time.
    while (at + 4 <= length && now.getInt32(at, true) === then.getInt32(at, true)) at += 4;
    while (at < length && memory[at] === original[at]) at++;
    if (at === length) break;
    for (let same = at - start; same > 0; same -= LONGEST_RUN) {
      packed[size++] = 0;
      packed[size++] = Math.min(same, LONGEST_RUN) - 1;
    }
    packed[size++] = (memory[at] ?? 0) ^ (original[at] ?? 0);
  }
  return packed.slice(0, size);
}

function unpackMemory(runs: Uint8Array, original: Uint8Array, memory: Uint8Array): void {
  memory.set(original);
  for (let index = 0, at = 0; index < runs.length; index++, at++) {
    const difference = runs[index] ?? 0;
    if (difference === 0) at += runs[++index] ?? 0;
    else if (at < original.length) memory[at] = difference ^ (original[at] ?? 0);
    else throw new RangeError('its memory is larger than the story has');
  }
}
