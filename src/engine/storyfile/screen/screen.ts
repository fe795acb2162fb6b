import { type Block, plainText, type Span } from '../../turn.js';
import { bufferBlocks } from './buffer.js';
import { gridBlock, narrowMenu } from './grid.js';
import { isMenu } from './menu.js';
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

export interface ScreenReading {
  blocks: Block[];
  /** Undefined while a menu or a title covers the status line. */
  status: Status | undefined;
  /** The fixed rows that are not the status line. Keep them in the state, and pass them back as `shownBox`. */
  box: string[];
  /** The end of the text, which says what the game is waiting for. */
  question: string;
}

const TALLEST_STATUS = 3;
const TELLS_PLACE = /^\s*(?:I['’]m|I am|You['’]re|You are) (?!.* {2}\S)/;
const COUNTERS = /\b(?:score|moves|turns|time): /i;

/** Turns windows into a turn's blocks. A box is shown when it changes, and on every turn that waits for a key in it. */
export function readScreen(screen: Screen, shownBox: readonly string[] = []): ScreenReading {
  const statusRows = screen.statusRows ?? countStatusRows(screen);
  // Where a tall window describes the room, its first row is both the room's name and the start of the description.
  const isProse =
    statusRows === 1 && screen.grid.slice(1).some((row) => row.trim()) && TELLS_PLACE.test(screen.grid[0] ?? '');
  const below = screen.grid.slice(isProse ? 0 : statusRows).map((row) => row.trimEnd());
  const box = below.slice(0, below.findLastIndex(Boolean) + 1);
  const text = bufferBlocks(screen.text, screen.typed);
  const isShown = screen.waiting === 'key' || box.join('\n') !== shownBox.join('\n');
  const boxBlocks = isShown ? gridBlock(isMenu(box) ? narrowMenu(box) : box) : [];
  return {
    blocks: [...boxBlocks, ...text],
    status: statusRows > 0 ? readStatus(screen.grid.slice(0, statusRows)) : undefined,
    box,
    question: plainText(lastWords(text)).slice(-400),
  };
}

/** The last paragraph, with any just before it that offer keys. */
function lastWords(blocks: Block[]): Block[] {
  const offersKey = (block: Block) => /^\W*(?:press|hit|use\b.{0,30}\bkeys)\b/i.test(plainText([block]));
  return blocks.slice(blocks.slice(0, -1).findLastIndex((block) => !offersKey(block)) + 1);
}

function countStatusRows({ grid, waiting, lastingRows = grid.length }: Screen): number {
  // A quotation may leave the window one row high under a status line of two.
  const lasting = grid.slice(0, lastingRows + Number(lastingRows === 1 && COUNTERS.test(grid[1] ?? '')));
  const used = lasting.findLastIndex((row) => row.trim() !== '') + 1;
  const hasCounters = COUNTERS.test(lasting[0] ?? '');
  if (waiting === 'key' && !hasCounters && (used > TALLEST_STATUS || (used > 1 && isMenu(lasting)))) return 0;
  if (used <= TALLEST_STATUS) return used;
  return lasting[0]?.trim() ? 1 : 0;
}
