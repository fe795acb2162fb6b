import { MAX_TURN_TEXT, RunawayError } from '../../engine.js';
import type { Span } from '../../turn.js';
import { appendSpan } from '../screen/buffer.js';
import { inGraphicsFont } from './graphics-font.js';

/** Some games refuse to start on a narrower screen. Boxes and menus are trimmed before they are shown. */
export const SCREEN = { columns: 80, rows: 50 };

const TAIL_SPANS = 8;
const TAIL_CHARACTERS = 300;
const STYLE = { reverse: 1, bold: 2, italic: 4, fixed: 8 };
const FONT = { query: 0, normal: 1, graphics: 3, fixed: 4 };

/** What lasts of the screen from one turn to the next. Stored. */
export interface WindowState {
  /** The upper window. Rows past `height` are a quotation, left showing until the next input. */
  rows: string[];
  height: number;
  inUpper: boolean;
  row: number;
  column: number;
  style: number;
  font: number;
}

export const blankWindows = (): WindowState => ({
  rows: [],
  height: 0,
  inUpper: false,
  row: 0,
  column: 0,
  style: 0,
  font: FONT.normal,
});

/** The Z-machine's two windows: a grid above, and scrolling text below. */
export class Windows {
  readonly state: WindowState;
  private text: Span[] = [];
  /** How many characters the lower window has printed in this turn. */
  printed = 0;
  /** The rows of the upper window that have been given words since the screen was last read. */
  rewritten = new Set<number>();

  constructor(state: WindowState) {
    this.state = { ...state, rows: [...state.rows] };
  }

  copy(): Windows {
    return Object.assign(new Windows(this.state), {
      text: this.text.map((span) => ({ ...span })),
      printed: this.printed,
      rewritten: new Set(this.rewritten),
    });
  }

  /** The last line with words in it that the lower window has printed in this turn. */
  get lastLine(): string {
    return this.tail.trimEnd().split('\n').at(-1) ?? '';
  }

  get beforeCursor(): string {
    const { inUpper, rows, row, column } = this.state;
    return inUpper ? (rows[row] ?? '').slice(0, column) : this.tail;
  }

  private get tail(): string {
    return this.text
      .slice(-TAIL_SPANS)
      .map(({ text }) => text.slice(-TAIL_CHARACTERS))
      .join('');
  }

  /** Hands over what the lower window has printed since the last call. */
  takeText(): Span[] {
    return this.text.splice(0);
  }

  /** Where the next character would go, to tell whether a key was echoed. */
  get cursor(): number {
    const { inUpper, row, column } = this.state;
    return inUpper ? -SCREEN.columns * (SCREEN.rows - row) + column : this.printed;
  }

  dropQuotation(): void {
    this.state.rows.splice(this.state.height);
  }

  print(characters: string, fixed: boolean): void {
    const text = this.state.font === FONT.graphics ? inGraphicsFont(characters) : characters;
    if (this.state.inUpper) {
      text.split('\n').forEach((line, index) => {
        if (index > 0) this.moveCursor(this.state.row + 1, 0);
        this.overwrite(line);
      });
      return;
    }
    this.printed += text.length;
    if (this.printed > MAX_TURN_TEXT) throw new RunawayError('The story printed too much text in one turn.');
    appendSpan(this.text, this.spanStyle(fixed), text);
  }

  private spanStyle(fixed: boolean): Span['style'] {
    const { style, font } = this.state;
    if (fixed || style & STYLE.fixed || font === FONT.fixed) return 'fixed';
    if (style & (STYLE.bold | STYLE.reverse)) return 'strong';
    return style & STYLE.italic ? 'emphasis' : 'plain';
  }

  private overwrite(text: string): void {
    const { rows, row, column } = this.state;
    const fitting = text.slice(0, SCREEN.columns - column);
    if (fitting === '') return;
    if (/\w/.test(fitting)) this.rewritten.add(row);
    // Menus often write below the height that they asked for, and interpreters make room.
    this.state.height = Math.max(this.state.height, row + 1);
    while (rows.length <= row) rows.push('');
    const old = rows[row] ?? '';
    rows[row] = old.slice(0, column).padEnd(column) + fitting + old.slice(column + fitting.length);
    this.state.column += fitting.length;
  }

  split(height: number): void {
    const { state } = this;
    const wanted = Math.min(height || 0, SCREEN.rows);
    state.rows.fill('', state.height, wanted);
    state.height = wanted;
    if (state.row >= wanted) this.moveCursor(0, 0);
  }

  select(upper: boolean): void {
    this.state.inUpper = upper;
    if (upper) this.moveCursor(0, 0);
  }

  moveCursor(row: number, column: number): void {
    this.state.row = Math.max(0, Math.min(row || 0, SCREEN.rows - 1));
    this.state.column = Math.max(0, Math.min(column || 0, SCREEN.columns));
  }

  /** 0 is the lower window, 1 the upper, -2 both, and -1 both with the upper closed. */
  erase(window: number): void {
    // Chat has no screen to wipe, and the players have yet to read what was printed.
    if (window < 1 && !this.text.at(-1)?.text.endsWith('\n\n')) appendSpan(this.text, 'plain', '\n\n');
    if (window === 0) return;
    this.state.rows.length = 0;
    this.moveCursor(0, 0);
    if (window === -1) Object.assign(this.state, { height: 0, inUpper: false });
  }

  eraseLine(): void {
    const { rows, row, column, inUpper } = this.state;
    if (inUpper && row < rows.length) rows[row] = rows[row]?.slice(0, column) ?? '';
  }

  setStyle(style: number): void {
    this.state.style = style ? this.state.style | style : 0;
  }

  /** Returns the font before, or 0 if there is no such font. */
  setFont(font: number): number {
    const before = this.state.font;
    if ([FONT.normal, FONT.graphics, FONT.fixed].includes(font)) this.state.font = font;
    else if (font !== FONT.query) return 0;
    return before;
  }

  reset(): void {
    this.erase(-1);
    Object.assign(this.state, blankWindows());
  }
}
