import { SCORE_LABEL } from '../rooms/languages.js';

export interface Status {
  /** For `Scene.status`. */
  parts: string[];
  score: number | null;
  /** What stands where status lines name the room. It may be a banner or "Darkness": the tracker decides. */
  place: string | null;
}

const COUNTER = /^(score|moves?|turns?|time|points|day|date|exits|health|rank)\b\s*:?\s*(.*)$/i;
const SCORE_AND_MOVES = /^(?:score:?\s*)?(-?\d+)\s*\/\s*(\d+)$/i;
const SCORE = new RegExp(`^(?:${SCORE_LABEL})\\.? ?:? ?(-?\\d+)`, 'i');
const LABELLED_PLACE = /^(?:location|room|place):\s*(.+)$/i;
const COMPASS_ROSE = /^(?:(?:[NS][EW]?|[EWUD]|UP|DN|IN|OUT|-o-|[^\p{L}\p{N}])\s*)+$/u;
const EXIT_LIST = /(?<=\bExits: )(?:(?:(?:north|south)(?:east|west)?|east|west|up|down|in|out|[ns][ew]?|[ewud])\b *)+/i;
const ADVICE = /^(?:type|press) .* (?:for|to) /i;

/** Reads the rows of a status line, whose parts stand two or more spaces apart. */
export function readStatus(rows: readonly string[]): Status {
  const cellsByRow = rows.map(splitRow);
  const cells = cellsByRow.flat();
  const labelled = cells.map((cell) => LABELLED_PLACE.exec(cell)?.[1]).find(Boolean);
  const place = labelled ?? cellsByRow[0]?.find(isName) ?? null;
  const parts = cells.flatMap(tidy);
  const score = parts.map((part) => SCORE.exec(part)?.[1]).find(Boolean);
  return { parts, score: score === undefined ? null : Number(score), place };
}

function splitRow(row: string): string[] {
  return row
    .replace(/\p{Cc}/gu, ' ')
    .replace(/: +/g, ': ')
    .replace(EXIT_LIST, (ways) => ways.replace(/ +(?=\S)/g, ', '))
    .split(/ {2,}| (?=(?:Score|Moves|Turns|Time): )|(?<=\d) (?=\p{Lu}\p{L}+: )/u)
    .map((cell) => cell.trim())
    .filter((cell) => cell !== '' && !isCompassRose(cell) && !ADVICE.test(cell));
}

// The length bound keeps the pattern's backtracking small.
const isCompassRose = (cell: string) => !/[\p{L}\p{N}]/u.test(cell) || (cell.length < 16 && COMPASS_ROSE.test(cell));

const isName = (cell: string) =>
  /\p{L}/u.test(cell) &&
  !/^(?:[\p{L}\w.]+ ?:|score|moves|turns) ?-?\d|^(?:exits|mode|time|date):|^\d+:\d\d/iu.test(cell);

function tidy(cell: string): string[] {
  const [, score, moves] = SCORE_AND_MOVES.exec(cell) ?? [];
  if (score && moves) return [`score ${score}`, `moves ${moves}`];
  const [, label, value] = COUNTER.exec(cell) ?? [];
  if (!label || !value || !/^-?\d/.test(value)) return [LABELLED_PLACE.exec(cell)?.[1] ?? cell];
  return [/^time$/i.test(label) ? value : `${label.toLowerCase()} ${value}`];
}
