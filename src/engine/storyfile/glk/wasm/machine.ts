import { RunawayError } from '../../../engine.js';
import type { Build } from './build.js';
import { type Imports, Instance } from './instance.js';
import { Exit, systemImports } from './system.js';
import { unicodeImports } from './unicode.js';

/** What a machine is plugged into for one run. */
export interface Ports {
  now(): number;
  seed: number;
  readFile(path: string): Uint8Array | undefined;
  hasFile(path: string): boolean;
  /** `data` is a view of the heap, good only during the call. */
  writeFile(path: string, data: Uint8Array): void;
  deleteFile(path: string): void;
  /** Takes a GlkOte update, as JSON. */
  show(update: Buffer): void;
  /** The next GlkOte event, or undefined to pause the machine until there is one. */
  nextEvent(): object | undefined;
}

/** With the memory, all that a paused machine consists of. */
export interface Registers {
  stackPointer: number;
  /** The address of the call stack that Asyncify unwound. */
  frames: number;
}

export type Stop = { kind: 'paused'; registers: Registers } | { kind: 'exited'; failed: boolean; stderr: string };

const FRAMES_SIZE = 32_768;
const MAX_STDERR = 2000;
const FOLDERS = { storyfile: '/', system_cwd: '/', temp: '/tmp', working: '/' };

/** An interpreter that runs synchronously until it needs an event. Between runs, its memory may be replaced freely. */
export class WasmMachine {
  readonly instance: Instance;
  private plugged: Ports | undefined;
  private frames = 0;
  private rewinding = false;
  private stderr = '';

  constructor(
    build: Build,
    private readonly maxHeap: number,
  ) {
    const instance = () => this.instance;
    this.instance = new Instance(build, {
      ...systemImports({
        instance,
        now: () => this.ports.now(),
        seed: () => this.ports.seed,
        growHeap: (size) => this.growHeap(size),
        complain: (text) => {
          this.stderr = (this.stderr + text).slice(0, MAX_STDERR);
        },
      }),
      ...unicodeImports(instance),
      ...this.glkImports(),
    });
  }

  /** Only for a machine that has never run. */
  boot(args: string[], ports: Ports): Stop {
    return this.run(ports, () => {
      this.instance.call('constructors');
      // One area serves every pause, so that pausing leaves the heap as it was.
      this.frames = this.instance.call('malloc', FRAMES_SIZE);
      const strings = ['emglken', ...args].map((text) => this.instance.allocate(Buffer.from(`${text}\0`)));
      const argv = this.instance.allocate(new Uint8Array(Uint32Array.of(...strings, 0).buffer));
      this.instance.call('main', strings.length, argv);
    });
  }

  resume(registers: Registers, ports: Ports): Stop {
    return this.run(ports, () => {
      this.frames = registers.frames;
      this.instance.stackPointer = registers.stackPointer;
      this.rewinding = true;
      this.instance.call('asyncify_start_rewind', this.frames);
      this.instance.call('main', 0, 0);
    });
  }

  private get ports(): Ports {
    if (!this.plugged) throw new Error('The interpreter called out while it was not running.');
    return this.plugged;
  }

  private run(ports: Ports, enter: () => void): Stop {
    this.plugged = ports;
    this.stderr = '';
    try {
      enter();
      this.instance.call('asyncify_stop_unwind');
      return { kind: 'paused', registers: { stackPointer: this.instance.stackPointer, frames: this.frames } };
    } catch (error) {
      if (error instanceof Exit) return { kind: 'exited', failed: error.failed, stderr: this.stderr };
      throw error;
    } finally {
      this.plugged = undefined;
    }
  }

  private growHeap(size: number): void {
    if (size > this.maxHeap) {
      throw new RunawayError(`The story asked for more than ${Math.round(this.maxHeap / 2 ** 20)} MB of memory.`);
    }
    this.instance.growTo(Math.min(this.maxHeap, size * 1.2));
  }

  private glkImports(): Imports {
    const path = (address: number, length: number) => this.instance.text(address, length);
    const give = (target: number, data: Uint8Array) =>
      this.instance.writeWords(target, [this.instance.allocate(data), data.length]);
    const giveJson = (target: number, value: object) => give(target, Buffer.from(JSON.stringify(value)));
    const view = (address: number, length: number) => this.instance.bytes.subarray(address, address + length);
    const remove = (address: number, length: number) => this.ports.deleteFile(path(address, length));
    return {
      emglken_get_dirs: (target) => giveJson(target, FOLDERS),
      emglken_set_storyfile_dir: (_address, _length, target) => giveJson(target, {}),
      emglken_file_exists: (address, length) => this.ports.hasFile(path(address, length)),
      emglken_file_read: (address, length, target) => {
        const data = this.ports.readFile(path(address, length));
        if (data) give(target, data);
        return data !== undefined;
      },
      emglken_file_write_buffer: (address, length, data, size) =>
        this.ports.writeFile(path(address, length), view(data, size)),
      emglken_file_delete: remove,
      emglken_file_delete_sync: remove,
      emglken_file_flush: () => 0,
      emglken_file_flush_sync: () => 0,
      emglken_send_glkote_update: (address, length) => this.ports.show(view(address, length)),
      emglken_get_glkote_event: (target) => {
        if (this.rewinding) this.instance.call('asyncify_stop_rewind');
        this.rewinding = false;
        const event = this.ports.nextEvent();
        if (event) return giveJson(target, event);
        this.instance.writeWords(this.frames, [this.frames + 8, this.frames + FRAMES_SIZE]);
        return this.instance.call('asyncify_start_unwind', this.frames);
      },
    };
  }
}
