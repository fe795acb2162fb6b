// The parts of ifvms 1.1.6 that are used or replaced here. They are its internals, which is why the version is pinned.

declare module 'ifvms/src/common/utils.js' {
  export interface Memory extends DataView<ArrayBuffer> {
    setUint8Array(start: number, data: ArrayLike<number>): void;
  }
  const utils: { MemoryView(bytes: ArrayBufferView, offset?: number, length?: number): Memory };
  export default utils;
}

declare module 'ifvms' {
  import type { Memory } from 'ifvms/src/common/utils.js';

  /** An instruction being compiled. Operands turn into JavaScript expressions when joined into a string. */
  interface Instruction {
    next: number;
  }
  interface Opcode {
    subClass(members: { func(this: Instruction, ...operands: object[]): string }): Opcode;
  }
  /** Words are keyed by their encoded bytes, joined with commas. */
  export type Dictionary = { separators: number[] } & Record<string, number | number[]>;

  class ZVM {
    options: { stack_len: number };
    Glk: { glk_gestalt(): number; glk_exit(): void };
    m: Memory;
    ram: Memory;
    origram: Uint8Array;
    staticmem: number;
    eof: number;
    version: number;
    version3: boolean;
    /** Where object 0 would be. */
    objects: number;
    globals: number;
    dict: number;
    dictionaries: Record<number, Dictionary>;
    abbr_addr: number;
    alphabets: number[][];
    unicode_table: Record<number, string>;
    reverse_unicode_table: Record<number, number>;
    opcodes: Record<number, Opcode>;
    statuswin: boolean;

    pc: number;
    stop: number;
    quit: number;
    /** Laid out as in a Quetzal file, but with locals and values in the host's byte order. */
    stack: Memory;
    frames: number[];
    frameptr: number;
    sp: number;
    l: Uint16Array;
    s: Uint16Array;

    /** Reads one run of instructions from `pc`. Its string form is the JavaScript for them. */
    disassemble(): { ops: unknown[]; toString(): string };
    restart(): void;
    update_header(): void;
    make_stacks(): void;
    /** `store` is the variable for the result, and `next` the address to return to. */
    call(routine: number, store: number, next: number, args: number[]): void;
    ret(value: number): void;
    variable(variable: number, value?: number): number;
    get_parent(object: number): number;
    get_child(object: number): number;
    get_sibling(object: number): number;
    find_prop(object: number, property: number, previous?: number): number;
    test_attr(object: number, attribute: number): number;
    set_attr(object: number, attribute: number): void;
    clear_attr(object: number, attribute: number): void;
    insert_obj(object: number, destination: number): void;
    remove_obj(object: number): void;
    copy_table(from: number, to: number, size: number): void;
    scan_table(key: number, address: number, length: number, form?: number): number;
    print_table(address: number, width: number, height?: number, skip?: number): void;
    encode_text(address: number, length: number, from: number, target: number): void;
    tokenise(text: number, parse: number, dictionary?: number, flag?: number): void;
    parse_dict(address: number): Dictionary;
    decode(address: number, length?: number): string;
    encode(zscii: number[]): number[];
    text_to_zscii(text: string): number[];
  }

  const ifvms: { ZVM: typeof ZVM };
  export default ifvms;
}
