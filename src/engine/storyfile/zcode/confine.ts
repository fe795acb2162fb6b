import { StoryError } from '../../engine.js';

/** The machine's methods that compiled code may call. None returns a function, a prototype or the host. */
const METHODS = `m.getUint8 m.getUint16 ram.setUint8 ram.setUint16
  stack.getUint8 Glk.glk_exit U2S S2U call ret unwind variable indirect incdec jeq jin test log_shift art_shift random
  test_attr set_attr clear_attr insert_obj remove_obj get_parent get_child get_sibling get_prop put_prop find_prop
  get_prop_len copy_table scan_table tokenise encode_text print print_table read read_char input_stream output_stream
  split_window set_window erase_window erase_line set_cursor get_cursor set_style set_font set_colour set_true_colour
  v3_status save restore save_undo restore_undo restart gestalt`;

/** These may stand only before `(`, so none can be assigned to or passed on. */
const CALLED = new Set([...METHODS.split(/\s+/).map((method) => `e.${method}`), 'parseInt', 'if']);
const FREE = new Set(['e.pc', 'e.sp', 'e.stop', 'e.quit', 't', 'return', 'undefined']);

const LABELS = /\/\* [\d/,]+ \*\//g;
const PROLOGUE = /^\s*var l=e\.l,s=e\.s,t=0;/;
const NAME = /[A-Za-z_][\w.]*/g;
/** The only things that may be indexed are the locals and the stack, and only by a number. */
const SLOTS = /(?<![\w.])(?:e\.)?[ls]\[(?:\d+|--e\.sp|e\.sp\+\+|e\.sp-1)\]/g;
/** Members that may only be read: as the left side of a sum, which cannot be assigned to. */
const SUMS = /(?<![\w.]|(?:\+\+|--)\s*)e\.(?:frames\.length|frameptr)\+(?=\d)/g;
const ARGUMENT_LISTS = /,\[([^[\]]*)\]\)/g;
const ARITHMETIC = /^[\d\s(){},;=<>!&|~+*/%-]*$/;
/** An arrow function, a comment of any kind, or a brace that opens an object, whose members could be functions. */
const FORBIDDEN = /=>|\/[/*]|<!--|-->|(?<!\)\s*)\{/;

/**
 * Whether JavaScript from ifvms's compiler holds nothing but numbers, operators and the names above. With no string,
 * no computed member, no function and no loop, it can only do arithmetic and call the machine, and it always ends.
 */
export function isConfined(source: string): boolean {
  const code = source.replace(LABELS, ' ').replace(PROLOGUE, ' ');
  const plain = code.replace(SLOTS, 't').replace(SUMS, '0+').replace(ARGUMENT_LISTS, ',$1)');
  const rest = plain.replace(NAME, (name, at: number) =>
    FREE.has(name) || (CALLED.has(name) && plain[at + name.length] === '(') ? ' ' : '?',
  );
  return ARITHMETIC.test(rest) && !FORBIDDEN.test(code);
}

/** The one place where a story's bytes become code. */
export function compileConfined<ZMachine>(source: string): (machine: ZMachine) => number | undefined {
  if (!isConfined(source)) throw new StoryError('This story is damaged: it holds an instruction that cannot be run.');
  return new Function('e', `'use strict';${source}`) as (machine: ZMachine) => number | undefined;
}
