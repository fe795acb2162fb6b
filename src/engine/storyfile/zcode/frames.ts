// Some stories keep prose in a frame that they draw in the upper window, which is too wide for a phone.

/** A narrower frame is part of a drawing. */
const TOP = /┌─{30,}┐/;

export interface Frame {
  /** The rows that it covers, borders included. */
  top: number;
  bottom: number;
  /** What it holds, with its wrapped lines joined. */
  text: string;
  /** The window without the frame, or any wordless drawing beside it. */
  rest: string[];
}

export function findFrame(rows: readonly string[]): Frame | undefined {
  const top = rows.findIndex((row) => TOP.test(row));
  const border = TOP.exec(rows[top] ?? '');
  if (!border) return undefined;
  const [left, right] = [border.index, border.index + border[0].length - 1];
  const bottom = rows.findIndex((row, at) => at > top && row[left] === '└');
  if (bottom < 0) return undefined;
  const lines = rows.slice(top + 1, bottom).map((row) => row.slice(left + 1, right).trimEnd());
  const rest = rows.map((row, at) => {
    if (at < top || at > bottom) return row;
    const beside = row.slice(0, left).padEnd(right + 1) + row.slice(right + 1);
    return /[\p{L}\p{N}]/u.test(beside) ? beside : '';
  });
  return { top, bottom, text: unwrapped(lines, right - left - 1), rest };
}

/** A line was wrapped if the next one's first word would not have fitted on it. */
function unwrapped(lines: string[], width: number): string {
  const ends = lines.map((line, at) => {
    const word = /^\S+/.exec(lines[at + 1] ?? '')?.[0];
    return word && line.length + word.length + 2 >= width ? ' ' : '\n';
  });
  return lines
    .map((line, at) => line.trim() + ends[at])
    .join('')
    .trim();
}
