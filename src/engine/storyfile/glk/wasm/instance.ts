import type { Build } from './build.js';

/** What the WebAssembly may call. The few 64-bit parameters arrive as bigints, whatever this says. */
export type Imports = Record<string, (...args: number[]) => unknown>;

const WASM_PAGE = 65_536;
const decoder = new TextDecoder();

/** Unwinds C's `longjmp` to the nearest `invoke_*` call. */
class LongJump {}

/** A running copy of a build, addressed by the real names of its functions. */
export class Instance {
  private readonly functions = new Map<string, (...args: number[]) => number>();
  private readonly memory: WebAssembly.Memory;

  constructor(build: Build, imports: Imports) {
    const all: Imports = {
      ...imports,
      emscripten_throw_longjmp: () => {
        throw new LongJump();
      },
    };
    const linked = [...build.imports].map(([minified, name]) => {
      const target = name.startsWith('invoke_') ? this.invoker(name.slice('invoke_'.length)) : all[name];
      if (!target) throw new Error(`This build of emglken calls ${name}, which is not implemented.`);
      return [minified, target];
    });
    const { exports } = new WebAssembly.Instance(build.module, { a: Object.fromEntries(linked) });
    for (const [name, minified] of build.exports) {
      const exported = exports[minified];
      if (typeof exported === 'function') this.functions.set(name, exported as () => number);
    }
    this.memory = exports[build.exports.get('memory') ?? ''] as WebAssembly.Memory;
  }

  call(name: string, ...args: number[]): number {
    return this.exported(name)(...args);
  }

  /** Growing the memory detaches every view of it, so none is kept. */
  get bytes(): Buffer {
    return Buffer.from(this.memory.buffer);
  }

  growTo(size: number): void {
    const missing = size - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / WASM_PAGE));
  }

  // The stack pointer is not exported, but reserving stack both moves and reports it.
  get stackPointer(): number {
    return this.call('emscripten_stack_alloc', 0);
  }

  set stackPointer(address: number) {
    this.call('emscripten_stack_alloc', this.stackPointer - address);
  }

  text(address: number, length: number): string {
    return decoder.decode(this.bytes.subarray(address, address + length));
  }

  writeWords(address: number, words: number[]): void {
    new Int32Array(this.memory.buffer, address, words.length).set(words);
  }

  /** Copies data into a new allocation and returns its address. */
  allocate(data: Uint8Array): number {
    const address = this.call('malloc', data.length);
    this.bytes.set(data, address);
    return address;
  }

  private exported(name: string): (...args: number[]) => number {
    const found = this.functions.get(name);
    if (!found) throw new Error(`This build of emglken does not export ${name}.`);
    return found;
  }

  /** Calls through the function table on behalf of C code that has called `setjmp`. */
  private invoker(signature: string): Imports[string] {
    const name = `dynCall_${signature}`;
    return (...args) => {
      const stackPointer = this.stackPointer;
      try {
        return this.exported(name)(...args);
      } catch (error) {
        if (!(error instanceof LongJump)) throw error;
        this.stackPointer = stackPointer;
        this.call('setThrew', 1, 0);
        return signature.startsWith('j') ? 0n : 0;
      }
    };
  }
}
