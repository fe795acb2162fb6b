// Whether a story only turned a rewriting down. The rewriting may be mistaken, so that should cost the players no turn.
import { readWalk } from '../../../map/directions.js';
import type { PlayedLine } from '../chain.js';
import { hasQuotation, isOneLine, mainLine, tellsOfNoEffect, tellsOfWrongThing } from '../screen/replies.js';
import type { Scratch } from './scratch.js';

/** What cannot succeed twice running. */
const ONCE_ONLY =
  /^(?:take|get|drop|open|close|lock|unlock|wear|remove|put|give|pay|buy|eat|enter|exit|go|climb|stand|sit|turn o(?:n|ff)|light|in|out)\b/;

/** The reply, if it is one line and nothing else is known to have happened. */
function onlyReply({ results: [result, ...more], request }: PlayedLine): string | undefined {
  const isQuiet = result && more.length === 0 && !request && !result.moved && !result.eventful;
  return isQuiet && result.waiting === 'line' && isOneLine(result.text) ? mainLine(result.text) : undefined;
}

/** The story only said that this cannot be done with that. */
export const isTurnedDown = (played: PlayedLine) => tellsOfWrongThing(onlyReply(played) ?? '');

/** A refusal in any words is known by getting it again. The game is left as `played` left it. */
export function cameToNothing(before: Scratch, line: string, played: PlayedLine): boolean {
  const reply = onlyReply(played);
  if (!reply || hasQuotation(reply)) return false;
  if (tellsOfWrongThing(reply)) return true;
  if (!ONCE_ONLY.test(line) && !readWalk(line)) return false;
  if (tellsOfNoEffect(reply)) return true;
  const after = before.now();
  const [again] = after.replies([line]);
  after.restore();
  return again?.text.trim() === played.results[0]?.text.trim();
}
