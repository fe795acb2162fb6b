import { crc32 } from 'node:zlib';
import { RunawayError } from '../../engine.js';
import type { GlkFormat } from './formats.js';
import type { Program } from './program.js';
import { type Build, loadBuild } from './wasm/build.js';
import { applyDifference, difference } from './wasm/difference.js';
import { type Heap, type Range, readHeap } from './wasm/heap.js';
import { type Ports, type Registers, type Stop, WasmMachine } from './wasm/machine.js';

/** An allocation that began as a copy of a Glulx story's file, from some offset to its end. */
interface Copy {
  at: number;
  from: number;
}

/** A paused interpreter. It fits only an interpreter with the same `identity`. */
export interface VmSnapshot {
  identity: string;
  registers: Registers;
  used: number;
  claimed: number;
  copies: Copy[];
  difference: Uint8Array;
}

const GLULX_HEADER = 36;
const RAM_START = 8;
const SPARE_HEAP = 128 * 2 ** 20;
const MAX_SNAPSHOT_BYTES = 8 * 2 ** 20;

/**
 * One story in one interpreter. It holds one game at a time, and takes snapshots as differences from a baseline that
 * any process can rebuild.
 */
export class GlkVm {
  private readonly build: Build;
  private machine: WasmMachine | undefined;
  private registers: Registers | undefined;
  /** Memory from here up is still zero. */
  private touched = 0;
  private baseline = Buffer.alloc(0);
  private cached: { copies: string; bytes: Buffer } | undefined;
  /** The hash of the build, and a checksum of the baseline. */
  identity = '';

  constructor(
    readonly format: GlkFormat,
    readonly program: Program,
  ) {
    this.build = loadBuild(format.interpreter);
  }

  /** Begins a new game, which pauses to wait for GlkOte's first event. */
  boot(ports: Ports): Stop {
    this.touched = 0;
    this.machine = this.newMachine();
    return this.stopped(this.machine.boot([...this.format.options, this.format.path], ports));
  }

  resume(ports: Ports): Stop {
    const { machine, registers } = this.paused;
    this.registers = undefined;
    return this.stopped(machine.resume(registers, ports));
  }

  /** Makes the present memory the baseline. */
  setBaseline(): void {
    const { used, unused } = this.heap();
    this.baseline = Buffer.alloc(used);
    this.paused.machine.instance.bytes.copy(this.baseline);
    for (const { start, end } of unused) this.baseline.fill(0, start, end);
    this.cached = undefined;
    this.identity = `${this.build.hash}/${crc32(this.baseline).toString(16)}`;
  }

  snapshot(): VmSnapshot {
    const { machine, registers } = this.paused;
    const heap = this.heap();
    const { used, claimed } = heap;
    const copies = this.findCopies(heap);
    const reference = this.reference(copies, used);
    const memory = machine.instance.bytes.subarray(0, used);
    for (const { start, end } of heap.unused) reference.copy(memory, start, start, end);
    const changes = difference(memory, reference);
    if (changes.length > MAX_SNAPSHOT_BYTES) {
      throw new RunawayError(
        `The story’s state grew past the ${MAX_SNAPSHOT_BYTES / 2 ** 20} MB that a game can keep.`,
      );
    }
    return { identity: this.identity, registers, used, claimed, copies, difference: changes };
  }

  /** Leaves no byte of the game that was here before, so that a turn depends on its snapshot alone. */
  load({ identity, registers, used, claimed, copies, difference }: VmSnapshot): void {
    if (identity !== this.identity) throw new Error('This snapshot was taken in another build of the interpreter.');
    if (!this.machine || !this.registers) {
      this.machine = this.newMachine();
      this.touched = 0;
    }
    this.machine.instance.growTo(claimed);
    const memory = this.machine.instance.bytes;
    this.reference(copies, used).copy(memory, 0, 0, used);
    if (this.touched > used) memory.fill(0, used, this.touched);
    applyDifference(memory, difference);
    this.touched = claimed;
    this.registers = registers;
  }

  /** After a failure the machine may be in any condition, and its memory can only be given back by dropping it. */
  discard(): void {
    this.machine = undefined;
    this.registers = undefined;
  }

  /** A Glulx story's own memory, as a view that is good until the next run. */
  storyMemory(): Buffer | undefined {
    const range = this.findStory(this.heap());
    return range && this.paused.machine.instance.bytes.subarray(range.start, range.end);
  }

  private get paused(): { machine: WasmMachine; registers: Registers } {
    if (!this.machine || !this.registers) throw new Error('The interpreter holds no paused game.');
    return { machine: this.machine, registers: this.registers };
  }

  private newMachine(): WasmMachine {
    return new WasmMachine(this.build, SPARE_HEAP + 4 * this.program.file.length);
  }

  private stopped(stop: Stop): Stop {
    this.registers = stop.kind === 'paused' ? stop.registers : undefined;
    if (this.registers) this.touched = Math.max(this.touched, this.heap().claimed);
    return stop;
  }

  private heap(): Heap {
    const { machine, registers } = this.paused;
    return readHeap(machine.instance.bytes, registers.frames);
  }

  /** The memory that the story runs in, which moves when the story grows it. Its file is in the baseline. */
  private findStory({ large }: Heap): Range | undefined {
    const { glulx } = this.program;
    if (!glulx) return undefined;
    const header = glulx.subarray(0, GLULX_HEADER);
    const memory = this.paused.machine.instance.bytes;
    return large.find(({ start }) => holds(memory, start, header) && !holds(this.baseline, start, header));
  }

  /** Glulxe also keeps the story's first RAM, to compare saves with. */
  private findCopies(heap: Heap): Copy[] {
    const story = this.findStory(heap);
    const { glulx } = this.program;
    if (!glulx || !story) return [];
    const from = glulx.readUInt32BE(RAM_START);
    const ram = glulx.subarray(from);
    const memory = this.paused.machine.instance.bytes;
    const kept = heap.large.find(({ start, end }) => end - start >= ram.length && holds(memory, start, ram));
    return [{ at: story.start, from: 0 }, ...(kept ? [{ at: kept.start, from }] : [])];
  }

  /** What memory is expected to hold: the baseline, with fresh copies of the story where they now are. */
  private reference(copies: Copy[], length: number): Buffer {
    const key = JSON.stringify(copies);
    if (this.cached?.copies !== key || this.cached.bytes.length < length) {
      const bytes = Buffer.alloc(Math.ceil((length * 1.1) / 4) * 4);
      this.baseline.copy(bytes);
      for (const { at, from } of copies) this.program.glulx?.copy(bytes, at, from);
      this.cached = { copies: key, bytes };
    }
    return this.cached.bytes;
  }
}

const holds = (memory: Buffer, at: number, bytes: Buffer) => memory.subarray(at, at + bytes.length).equals(bytes);
