import ifvms, { type Dictionary } from 'ifvms';
import utils from 'ifvms/src/common/utils.js';
import { RunawayError } from '../../engine.js';
import { compileConfined } from './confine.js';
import { decodeText } from './text.js';

/** A turn's work, counted in instructions. Bulk instructions count for what they touch. */
const MAX_WORK = 150_000_000;
const STACK_BYTES = 128 * 1024;
/** Room for the largest frame and its arguments. */
const STACK_MARGIN = 256;
/** JavaScript kept for one story. The largest games make a tenth of this. */
const MAX_COMPILED_CHARACTERS = 32_000_000;
/** Frames this near the stack's base keep their views, since making them is most of the cost of a call. */
const SHALLOW_BYTES = 4096;
/** Every 16-bit address must be readable, even in a tiny story. */
const LEAST_MEMORY = 0x10002;
/** The one byte of the header that outlasts a restart or a restore. */
export const FLAGS = 0x11;
const OPCODE = { throw: 28, save: 1000, restore: 1001 };

interface Compiled {
  run(machine: Processor): number | undefined;
  work: number;
}

/**
 * ifvms made safe to share between games and to run on any bytes: generated code is checked, text is never compiled,
 * nothing from changeable memory is cached, and every loop is paid for from a budget.
 */
export class Processor extends ifvms.ZVM {
  /** All of the story's memory. */
  readonly bytes: Uint8Array;
  private work = 0;
  private readonly compiled = new Map<number, Compiled>();
  private compiledCharacters = 0;
  private views: ({ l: Uint16Array; s: Uint16Array } | undefined)[] = [];

  constructor(program: Uint8Array) {
    super();
    this.bytes = new Uint8Array(Math.max(program.length, LEAST_MEMORY));
    this.bytes.set(program);
    this.options = { stack_len: STACK_BYTES };
    this.Glk = { glk_gestalt: () => 0, glk_exit: () => undefined };
    this.m = utils.MemoryView(this.bytes);
    this.staticmem = this.m.getUint16(0x0e);
    this.ram = utils.MemoryView(this.bytes, 0, this.staticmem);
    this.origram = this.bytes.slice(0, this.staticmem);
  }

  renewBudget(): void {
    this.work = 0;
  }

  spend(work: number): void {
    // A missing operand makes NaN, which would switch the budget off.
    this.work += work || 0;
    if (this.work > MAX_WORK) throw new RunawayError('The story ran too long without asking for input.');
  }

  /** Runs until the story waits for input or quits, or has returned to `depth` frames. */
  run(depth = -1): void {
    this.stop = 0;
    while (!this.stop && this.frames.length > depth) {
      const block = this.compiled.get(this.pc) ?? this.compileBlock();
      this.spend(block.work);
      const result = block.run(this);
      if (result !== undefined) this.ret(result);
      if (this.frameptr + this.sp * 2 > STACK_BYTES - STACK_MARGIN) {
        throw new RunawayError('The story ran out of stack space.');
      }
    }
  }

  /** Calls a routine between two instructions. Undefined if it never came back, and the story has run on to a prompt. */
  interrupt(routine: number): number | undefined {
    const { pc } = this;
    const depth = this.frames.length;
    this.call(routine, 0, pc, []);
    this.run(depth);
    if (this.stop) return undefined;
    if (this.pc === pc && this.frames.length === depth) return this.variable(0);
    this.run();
    return undefined;
  }

  private compileBlock(): Compiled {
    const start = this.pc;
    // A call with no address makes NaN, from which ifvms would read one instruction for ever.
    if (!(start >= 0)) throw new RangeError('The program counter is no address.');
    const instructions = this.disassemble();
    const source = String(instructions);
    const block = { run: compileConfined<Processor>(source), work: instructions.ops.length + 2 };
    if (start < this.staticmem) {
      this.spend(2000 + source.length * 20);
      return block;
    }
    this.compiledCharacters += source.length + 200;
    if (this.compiledCharacters > MAX_COMPILED_CHARACTERS) {
      this.compiled.clear();
      this.compiledCharacters = 0;
      throw new RunawayError('The story holds more code than any real game.');
    }
    this.compiled.set(start, block);
    return block;
  }

  override restart(): void {
    this.spend(500_000);
    // ifvms takes the version and the tables' addresses from a header that this game, or its save file, may have changed.
    // They outlast the game, in the code compiled for every other.
    this.bytes.set(this.origram.subarray(0, FLAGS));
    this.bytes.set(this.origram.subarray(FLAGS + 1), FLAGS + 1);
    super.restart();
    this.eof = this.bytes.length;
    this.views = new Array(SHALLOW_BYTES * 8);
    this.make_stacks();
    // ifvms compiles `throw` to a loop that need not end, and takes the saving of a table for the saving of the game.
    this.recompile(OPCODE.throw, ([value, frame]) => `t=${value};e.unwind(${frame});return t`);
    this.recompile(OPCODE.save, (operands, next) => `e.save(${next - 1},[${operands}])`);
    this.recompile(OPCODE.restore, (operands, next) => `e.restore(${next - 1},[${operands}])`);
  }

  private recompile(code: number, write: (operands: object[], next: number) => string): void {
    const opcode = this.opcodes[code];
    if (!opcode) return;
    this.opcodes[code] = opcode.subClass({
      func(...operands) {
        return write(operands, this.next);
      },
    });
  }

  unwind(frame: number): void {
    if (!(frame >= 1 && frame <= this.frames.length + 1)) throw new Error('it threw to a routine that had ended');
    this.frameptr = this.frames[frame - 1] ?? this.frameptr;
    this.frames.length = frame - 1;
  }

  override ret(value: number): void {
    if (this.frames.length === 0) throw new Error('it returned from its first routine');
    super.ret(value);
  }

  override make_stacks(): void {
    const slot = this.frameptr * 8 + (this.stack.getUint8(this.frameptr + 3) & 0x0f);
    const views = this.views[slot];
    if (views) {
      this.l = views.l;
      this.s = views.s;
      return;
    }
    this.spend(10);
    super.make_stacks();
    if (this.frameptr < SHALLOW_BYTES) this.views[slot] = { l: this.l, s: this.s };
  }

  // Many released games use object 0 by mistake, and rely on interpreters to let it pass.
  override get_parent(object: number): number {
    return object && super.get_parent(object);
  }

  override get_child(object: number): number {
    return object && super.get_child(object);
  }

  override get_sibling(object: number): number {
    return object && super.get_sibling(object);
  }

  override test_attr(object: number, attribute: number): number {
    return object && super.test_attr(object, attribute);
  }

  override set_attr(object: number, attribute: number): void {
    if (object) super.set_attr(object, attribute);
  }

  override clear_attr(object: number, attribute: number): void {
    if (object) super.clear_attr(object, attribute);
  }

  override find_prop(object: number, property: number, previous?: number): number {
    const found = object && super.find_prop(object, property, previous);
    this.spend(4);
    return found;
  }

  override insert_obj(object: number, destination: number): void {
    if (object && destination) super.insert_obj(object, destination);
  }

  override remove_obj(object: number): void {
    const parent = this.get_parent(object);
    // ifvms would search for ever among siblings that form a ring or lack this one.
    for (let at = this.get_child(parent); parent && at !== object; at = this.get_sibling(at)) {
      if (at === 0) return;
      this.spend(1);
    }
    super.remove_obj(object);
  }

  override copy_table(from: number, to: number, size: number): void {
    this.spend(20 + Math.abs((size << 16) >> 16));
    super.copy_table(from, to, size);
  }

  override scan_table(key: number, address: number, length: number, form?: number): number {
    this.spend(length);
    return super.scan_table(key, address, length, form);
  }

  override print_table(address: number, width: number, height = 1, skip = 0): void {
    this.spend((width + 20) * (height || 1));
    super.print_table(address, width, height, skip);
  }

  override encode_text(address: number, length: number, from: number, target: number): void {
    this.spend(50 + length);
    super.encode_text(address, length, from, target);
  }

  override tokenise(text: number, parse: number, dictionary?: number, flag?: number): void {
    this.spend(2000);
    super.tokenise(text, parse, dictionary, flag);
  }

  /** As in ifvms, but an unsorted dictionary's negative length is understood, and only the main one is kept. */
  override parse_dict(address: number): Dictionary {
    const header = address + 1 + this.m.getUint8(address);
    const dictionary: Dictionary = { separators: [...this.bytes.subarray(address + 1, header)] };
    const entryBytes = this.m.getUint8(header);
    const entries = Math.abs(this.m.getInt16(header + 1));
    this.spend(entries * 50);
    for (let entry = 0, at = header + 3; entry < entries; entry++, at += entryBytes) {
      dictionary[this.bytes.subarray(at, at + (this.version3 ? 4 : 6)).join()] = at;
    }
    if (address === this.dict && address >= this.staticmem) this.dictionaries[address] = dictionary;
    return dictionary;
  }

  override decode(address: number, length?: number): string {
    return length === 0 ? '' : decodeText(this, address, length === undefined ? this.eof : address + length);
  }
}
