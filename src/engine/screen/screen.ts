import { type Block, plainText, type Span } from '../turn.js';
import { bufferBlocks } from './buffer.js';
import { isMenu } from './controls.js';
import { gridBlock, narrowMenu } from './grid.js';
import { readStatus, type Status } from './status.js';

/** An interpreter's windows when it stops for input. */
export interface Screen {
  waiting: 'line' | 'key' | 'ended';
  /** What the scrolling window printed this turn, with `\n` for line ends. */
  text: readonly Span[];
  /** The line that was typed, if the interpreter may have echoed it at the start of `text`. */
  typed?: string | undefined;
  /** Every row of the fixed windows as they stand now, top first. */
  grid: readonly string[];
  /** How many of those rows stay on screen, where the interpreter knows. Rows below are a passing quotation. */
  lastingRows?: number;
  /** How many are the status line, where the interpreter knows. */
  statusRows?: number;
}

export interface Reading {
  blocks: Block[];
  /** Undefined while a menu or a title covers the status line. */
  status: Status | undefined;
  /** The fixed rows that are not the status line. Keep them in the state, and pass them back as `shownBox`. */
  box: string[];
  /** The last paragraph, which says what the game is waiting for. */
  question: string;
}

const TALLEST_STATUS = 3;

/** Turns windows into a turn's blocks. A box is shown when it changes, and on every turn that waits for a key in it. */
export function readScreen(screen: Screen, shownBox: readonly string[] = []): Reading {
  const statusRows = screen.statusRows ?? countStatusRows(screen);
  const below = screen.grid.slice(statusRows).map((row) => row.trimEnd());
  const box = below.slice(0, below.findLastIndex(Boolean) + 1);
  const text = bufferBlocks(screen.text, screen.typed);
  const isShown = screen.waiting === 'key' || box.join('\n') !== shownBox.join('\n');
  const boxBlocks = isShown ? gridBlock(isMenu(box) ? narrowMenu(box) : box) : [];
  return {
    blocks: [...boxBlocks, ...text],
    status: statusRows > 0 ? readStatus(screen.grid.slice(0, statusRows)) : undefined,
    box,
    question: plainText(text.slice(-1)).slice(-400),
  };
}

function countStatusRows({ grid, waiting, lastingRows = grid.length }: Screen): number {
  const lasting = grid.slice(0, lastingRows);
  const used = lasting.findLastIndex((row) => row.trim() !== '') + 1;
  const hasCounters = /\b(?:score|moves|turns|time): /i.test(lasting[0] ?? '');
  if (waiting === 'key' && !hasCounters && (used > TALLEST_STATUS || (used > 1 && isMenu(lasting)))) return 0;
  if (used <= TALLEST_STATUS) return used;
  return lasting[0]?.trim() ? 1 : 0;
}
