import { readWalk } from '../../map/directions.js';
import { readWay } from './rooms/ways.js';

/** The most commands that one line is split into. A longer chain goes to the game whole. */
const LONGEST_CHAIN = 40;

/** What parts two commands. The full stops of `3.14`, `Mr. Smith` and `go to N. Main Street` do not. */
const BOUNDARY = /((?<!\b(?:mrs?|ms|dr|st|mt|go ?to [a-z]))\.(?!\d)[. ]*(?:(?:and )?then )?|,? (?:and )?then )/i;
/** A quotation, or an order such as `robot, n. e`, runs to the end of the line. A list of things is neither. */
const SPEECH = /"|^(?!(?:take|get|pick|drop|put|wear|examine|x|go)\b).*,/i;

/** Splits a chain around its walks and each `go to`, so that they can be watched: `open door. n. e` is three commands. */
export function splitChain(line: string): string[] {
  const walks = line
    .split(/[.,;]| then /i)
    .map((part) => part.trim().replace(/^then /i, ''))
    .filter(Boolean);
  if (walks.length < 2 || walks.length > LONGEST_CHAIN) return [line];
  if (walks.every((part) => readWalk(part))) return walks;

  const pieces = line.split(BOUNDARY);
  const parts: string[] = [];
  let joinable = false;
  for (let at = 0; at < pieces.length; at += 2) {
    const isSpeech = SPEECH.test(pieces[at] ?? '');
    const command = isSpeech ? pieces.splice(at).join('') : pieces[at];
    if (!command) continue;
    const isWalk = !isSpeech && (readWay(command) !== undefined || /^go ?to /i.test(command));
    parts.push(joinable && !isWalk ? `${parts.pop()}${pieces[at - 1]}${command}` : command);
    joinable = !isWalk;
  }
  return parts.length > 1 ? parts : [line];
}
