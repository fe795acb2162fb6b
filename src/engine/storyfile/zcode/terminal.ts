import type { Key } from '../screen/keys.js';
import { FLAGS, Processor } from './processor.js';
import { blankWindows, SCREEN, Windows } from './windows.js';

/** The instruction that waits for input. `store` is the variable for its result. Stored. */
export type PendingRead =
  /** `preloaded` counts the characters that the story has typed for the player. */
  | { kind: 'line'; store: number; text: number; parse: number; preloaded?: number; timer?: Timer }
  | { kind: 'key'; store: number; timer?: Timer }
  | { kind: 'ended' };

/** A routine to call every so many tenths of a second, which can end the wait. */
interface Timer {
  tenths: number;
  routine: number;
}

/** Where text goes. Stored. */
export interface Streams {
  screen: boolean;
  /** Tables in memory that take the text in place of the screen, the current one last. */
  tables: { address: number; length: number }[];
}

const TRANSCRIPT_FLAG = 1;
const FIXED_FONT_FLAG = 2;
const TIMED_INPUT_FLAG = 0x80;
const ENTER = 13;
const TIMED_OUT = 0;
const DEEPEST_TABLES = 16;
const UNKNOWN_CHARACTER = 63;
const PRINT = { number: 0, unicode: 1, address: 2, object: 3 };
const KEY_CODES = new Map<Key, number>(
  Object.entries({ delete: 8, return: 13, escape: 27, up: 129, down: 130, left: 131, right: 132 }),
);

/** Input and output. These stand in for ifvms's own, which need a Glk library whose state cannot be swapped. */
export class Terminal extends Processor {
  windows = new Windows(blankWindows());
  streams: Streams = { screen: true, tables: [] };
  prompt: PendingRead = { kind: 'ended' };
  override statuswin = true;

  /** The most characters that the waiting line may have. */
  get lineLength(): number {
    return this.prompt.kind === 'line' ? Math.max(0, this.m.getUint8(this.prompt.text) - Number(this.version < 5)) : 0;
  }

  enterLine(line: string): void {
    if (this.prompt.kind !== 'line') return;
    const start = this.textAt(this.prompt.text + 2, this.prompt.preloaded ?? 0);
    // Players cannot see that the start is already typed, so they may type it again.
    this.finishLine(line.toLowerCase().startsWith(start) ? line : start + line, ENTER);
  }

  private finishLine(line: string, terminator: number): void {
    if (this.prompt.kind !== 'line') return;
    const { text, parse, store } = this.prompt;
    const codes = [...line.toLowerCase()].slice(0, this.lineLength).map((letter) => this.codeOf(letter));
    this.ram.setUint8Array(text + 1, this.version < 5 ? [...codes, 0] : [codes.length, ...codes]);
    if (parse) this.tokenise(text, parse);
    if (this.version >= 5) this.variable(store, terminator);
    this.resume();
  }

  pressKey(key: Key): void {
    if (this.prompt.kind !== 'key') return;
    this.variable(this.prompt.store, KEY_CODES.get(key) ?? this.codeOf(key));
    this.resume();
  }

  get timer(): Timer | undefined {
    return this.prompt.kind === 'ended' ? undefined : this.prompt.timer;
  }

  /** Lets the timer go off once. Returns whether that ended the wait, in which case the story has run on. */
  tick(): boolean {
    const { prompt } = this;
    if (prompt.kind === 'ended' || !prompt.timer) return true;
    this.prompt = { kind: 'ended' };
    const result = this.interrupt(prompt.timer.routine);
    if (result === undefined) return true;
    this.prompt = prompt;
    if (result === 0) return false;
    if (prompt.kind === 'line') this.finishLine(this.textAt(prompt.text + 2, prompt.preloaded ?? 0), TIMED_OUT);
    else {
      this.variable(prompt.store, TIMED_OUT);
      this.resume();
    }
    return true;
  }

  private textAt(address: number, length: number): string {
    const letters = [...this.bytes.subarray(address, address + length)].map((code) => this.unicode_table[code] ?? '?');
    return letters.join('').toLowerCase();
  }

  private timerOf(tenths: number, routine: number): { timer?: Timer } {
    return this.version >= 4 && tenths > 0 && routine > 0 ? { timer: { tenths, routine } } : {};
  }

  /** Runs to the next prompt. */
  resume(): void {
    this.prompt = { kind: 'ended' };
    this.windows.dropQuotation();
    this.run();
  }

  /** A letter that the story's character set lacks is typed as its nearest plain one. */
  private codeOf(letter: string): number {
    const known = this.reverse_unicode_table;
    const plain = letter.normalize('NFKD').replace(/\p{Pd}/u, '-');
    return known[letter.charCodeAt(0)] ?? known[plain.charCodeAt(0)] ?? UNKNOWN_CHARACTER;
  }

  knowsWord(word: string): boolean {
    const dictionary = this.dictionaries[this.dict];
    // One that the game can change is not kept, and might hold any word.
    return !dictionary || this.encode(this.text_to_zscii(word)).join() in dictionary;
  }

  objectName(object: number): string {
    if (!object) return '';
    const properties = this.m.getUint16(this.objects + (this.version3 ? 9 * object + 7 : 14 * object + 12));
    return this.decode(properties + 1, this.m.getUint8(properties) * 2);
  }

  // ifvms and the code that it compiles call everything below.

  read(store: number, text: number, parse = 0, tenths = 0, routine = 0): void {
    const preloaded = this.version >= 5 ? this.m.getUint8(text + 1) : 0;
    // A story prints what it preloads. Anything else in the buffer was left there by mistake.
    const isMeant = preloaded > 0 && this.windows.beforeCursor.toLowerCase().endsWith(this.textAt(text + 2, preloaded));
    this.prompt = { kind: 'line', store, text, parse, ...(isMeant && { preloaded }), ...this.timerOf(tenths, routine) };
  }

  read_char(store: number, _device?: number, tenths = 0, routine = 0): void {
    this.prompt = { kind: 'key', store, ...this.timerOf(tenths, routine) };
  }

  override update_header(): void {
    super.update_header();
    if (!this.version3) this.ram.setUint8(1, this.m.getUint8(1) | TIMED_INPUT_FLAG);
  }

  print(kind: number, value: number): void {
    if (kind === PRINT.number) this._print(String(value));
    else if (kind === PRINT.unicode) this._print(String.fromCharCode(value));
    else if (kind === PRINT.address) this._print(this.decode(value));
    else if (kind === PRINT.object) this._print(this.objectName(value));
    else this._print(this.unicode_table[value] ?? '');
  }

  _print(text: string): void {
    this.spend(10 + text.length);
    const table = this.streams.tables.at(-1);
    if (table) {
      this.ram.setUint8Array(table.address + 2 + table.length, this.text_to_zscii(text));
      table.length += text.length;
    } else if (this.streams.screen) {
      this.windows.print(text.replaceAll('\r', '\n'), (this.m.getUint8(FLAGS) & FIXED_FONT_FLAG) !== 0);
    }
  }

  /** In the upper window, each row of a table starts under the one before. */
  override print_table(address: number, width: number, height = 1, skip = 0): void {
    const { inUpper, row, column } = this.windows.state;
    for (let line = 0; line < (inUpper ? height : 1); line++) {
      if (line > 0) this.windows.moveCursor(row + line, column);
      super.print_table(address + line * (width + skip), width, inUpper ? 1 : height, skip);
    }
  }

  output_stream(unsigned: number, address: number): void {
    const stream = (unsigned << 16) >> 16;
    const { tables } = this.streams;
    if (Math.abs(stream) === 1) this.streams.screen = stream > 0;
    // The session keeps the transcript, so the game is only told that it has one.
    if (stream === 2) this.ram.setUint8(FLAGS, this.m.getUint8(FLAGS) | TRANSCRIPT_FLAG);
    if (stream === -2) this.ram.setUint8(FLAGS, this.m.getUint8(FLAGS) & ~TRANSCRIPT_FLAG);
    if (stream === 3 && tables.push({ address, length: 0 }) > DEEPEST_TABLES)
      throw new Error('it nested its output too deeply');
    const closed = stream === -3 && tables.pop();
    if (closed) this.ram.setUint16(closed.address, closed.length);
  }

  /** There are no files of commands to replay. */
  input_stream(): void {
    this.stop = 0;
  }

  init_io(): void {
    this.windows.reset();
    this.streams = { screen: true, tables: [] };
  }

  update_screen_size(): void {
    if (this.version3) return;
    this.ram.setUint8Array(0x20, [SCREEN.rows, SCREEN.columns]);
    if (this.version >= 5) this.ram.setUint8Array(0x22, [0, SCREEN.columns, 0, SCREEN.rows]);
  }

  split_window(height: number): void {
    this.windows.split(height);
    if (this.version3) this.windows.erase(1);
  }

  set_window(window: number): void {
    this.windows.select(window === 1);
  }

  erase_window(window: number): void {
    this.windows.erase(window);
  }

  erase_line(mode: number): void {
    if (mode === 1) this.windows.eraseLine();
  }

  set_cursor(row: number, column: number): void {
    if (this.windows.state.inUpper) this.windows.moveCursor(row, column);
  }

  get_cursor(address: number): void {
    this.ram.setUint16(address, this.windows.state.row + 1);
    this.ram.setUint16(address + 2, this.windows.state.column + 1);
  }

  set_style(style: number): void {
    this.windows.setStyle(style);
  }

  set_font(font: number): number {
    return this.windows.setFont(font);
  }

  // Chat has no colours, and a version 3 status line is read from memory when the turn ends.
  set_colour(): void {}
  set_true_colour(): void {}
  v3_status(): void {}
}
