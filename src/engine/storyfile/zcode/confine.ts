import { StoryError } from '../../engine.js';

/** Every member of the machine that compiled code may name. None leads to a function, a prototype or the host. */
const MEMBERS = `pc sp stop quit l s frames.length frameptr m.getUint8 m.getUint16 ram.setUint8 ram.setUint16
  stack.getUint8 Glk.glk_exit U2S S2U call ret unwind variable indirect incdec jeq jin test log_shift art_shift random
  test_attr set_attr clear_attr insert_obj remove_obj get_parent get_child get_sibling get_prop put_prop find_prop
  get_prop_len copy_table scan_table tokenise encode_text print print_table read read_char input_stream output_stream
  split_window set_window erase_window erase_line set_cursor get_cursor set_style set_font set_colour set_true_colour
  v3_status save restore save_undo restore_undo restart gestalt`;

const NAMES = new Set([
  ...MEMBERS.split(/\s+/).map((member) => `e.${member}`),
  ...['var', 'if', 'return', 'undefined', 'parseInt', 'l', 's', 't'],
]);

const LABELS = /\/\* [\d/,]+ \*\//g;
const NAME = /[A-Za-z_][\w.]*/g;
/** The only things that may be indexed are the locals and the stack, and only by a number. */
const SLOTS = /\b(?:e\.)?[ls]\[(?:\d+|--e\.sp|e\.sp\+\+|e\.sp-1)\]/g;
const ARGUMENT_LISTS = /,\[([^[\]]*)\]\)/g;
const ARITHMETIC = /^[\d\s(){},;=<>!&|~+*/%-]*$/;

/**
 * Whether JavaScript from ifvms's compiler holds nothing but numbers, operators and the names above. With no string,
 * no computed member and no loop, it can only do arithmetic and call the machine, and it always ends.
 */
export function isConfined(source: string): boolean {
  const code = source.replace(LABELS, ' ');
  const unindexed = code.replace(SLOTS, 't').replace(ARGUMENT_LISTS, ',$1)');
  const rest = unindexed.replace(NAME, (name) => (NAMES.has(name) ? ' ' : '?'));
  return ARITHMETIC.test(rest) && !/=>|\/[/*]/.test(code);
}

/** The one place where a story's bytes become code. */
export function compileConfined<ZMachine>(source: string): (machine: ZMachine) => number | undefined {
  if (!isConfined(source)) throw new StoryError('This story is damaged: it holds an instruction that cannot be run.');
  return new Function('e', `'use strict';${source}`) as (machine: ZMachine) => number | undefined;
}
