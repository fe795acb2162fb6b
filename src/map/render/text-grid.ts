import { columnsOf, isolate } from '../wording.js';

export const PHONE_COLUMNS = 32;
export const TERMINAL_COLUMNS = 78;

/** Characters in rows and columns. Whatever falls outside is dropped. */
export class TextGrid {
  readonly #rows: string[][] = [];
  readonly width: number;
  readonly height: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  get(column: number, row: number): string {
    return this.#rows[row]?.[column] ?? ' ';
  }

  /** Returns whether the place is inside the grid. */
  set(column: number, row: number, character: string): boolean {
    if (column < 0 || column >= this.width || row < 0 || row >= this.height) return false;
    const cells = this.#rows[row] ?? [];
    this.#rows[row] = cells;
    while (cells.length < column) cells.push(' ');
    cells[column] = character;
    return true;
  }

  /** Sets a place only if it is blank, and returns whether it did. */
  fill(column: number, row: number, character: string): boolean {
    return this.get(column, row) === ' ' && this.set(column, row, character);
  }

  /** Writes any text, which takes as many places as it is wide. */
  write(column: number, row: number, text: string): void {
    for (let i = columnsOf(text) - 1; i >= 0; i--) this.set(column + i, row, i === 0 ? isolate(text) : '');
  }

  /** Without the blank margins. */
  lines(): string[] {
    const lines = Array.from(this.#rows, (cells) => cells?.join('').trimEnd() ?? '');
    const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
    return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).map((line) => line.slice(indent));
  }
}

/** Puts as many entries on each line as fit. */
export function packLines(entries: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const entry of entries) {
    const columns = columnsOf(entry);
    const fits = used + 3 + columns <= width;
    lines.push(fits ? `${isolate(lines.pop() ?? '')}   ${entry}` : entry);
    used = fits ? used + 3 + columns : columns;
  }
  return lines;
}

export const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length + 1, 0);
