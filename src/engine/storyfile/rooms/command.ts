// Follows a command through the pauses and questions that come before its outcome.
import { shorten } from '../../../text.js';
import type { Run } from '../run.js';
import { asksToStartOver } from '../screen/controls.js';
import { tellsOfEnding } from '../screen/replies.js';
import type { ScreenReading } from '../screen/screen.js';
import { type Heading, readHeadings } from './names.js';
import { LONGEST_WAY, plainCommand, readPush, readWay, type Wording } from './ways.js';

/** A command whose outcome may still be to come, after some "press any key". */
export interface PendingCommand {
  /** As typed, in lower case. */
  line?: string | undefined;
  way?: string | undefined;
  /** The story's own word for that way. */
  words?: string | undefined;
  /** The direction that something was pushed in. If that fails, the way may still be open. */
  push?: string | undefined;
  headings: Heading[];
  /** Each parent that the player object has been given since the command. */
  trail: number[];
  /** The player died, or the game was restored or restarted: wherever they are, they did not travel there. */
  broken: boolean;
}

/** Part of the stored state. */
export interface CommandMemory {
  pending?: PendingCommand | undefined;
  /** For `again`. */
  lastLine?: string | undefined;
  /** The command that the story has asked a question about, and whether it was fatal. */
  questioned?: Pick<PendingCommand, 'line' | 'broken'> | undefined;
}

const MOST_REMEMBERED = 40;
const AGAIN = /^(?:g|again)$/;
const ANSWER = /^(?:y|yes|no?|ok|\d+|)$/;
/** Stories with no way to tell us that they have gone back in time. */
const REWIND = /^(?:undo|restore|restart|load)\b/;

export function followCommand(
  { pending, lastLine, questioned }: CommandMemory,
  run: Run & { reading: ScreenReading },
  text: string,
  wording: Wording,
): PendingCommand {
  const { reading, rewound, playerParents = [] } = run;
  const earlier = run.line === undefined ? pending : undefined;
  const typed = run.line === undefined ? undefined : shorten(plainCommand(run.line), LONGEST_WAY);
  const answered = typed !== undefined && ANSWER.test(typed) ? questioned : undefined;
  // `n` is north unless the question was about some way that the players tried.
  const asked = typed === 'n' && !answered?.broken ? undefined : answered;
  const line = typed === undefined ? earlier?.line : (asked?.line ?? (AGAIN.test(typed) ? lastLine : typed));
  const way = line === undefined || line.endsWith('…') ? undefined : readWay(line, wording);
  const isOver = tellsOfEnding(text) || asksToStartOver(reading.question);
  return {
    line,
    way: way?.by ?? earlier?.way,
    words: way?.words,
    push: readPush(line ?? ''),
    headings: [...(earlier?.headings ?? []), ...readHeadings(reading.blocks)].slice(-MOST_REMEMBERED),
    trail: [...(earlier?.trail ?? []), ...playerParents].slice(0, MOST_REMEMBERED),
    broken: Boolean(earlier?.broken || asked?.broken || rewound) || isOver || REWIND.test(line ?? ''),
  };
}
