// Whether a story only turned a rewriting down. The rewriting may be mistaken, so that should cost the players no turn.
import { readWalk } from '../../../map/directions.js';
import type { PlayedLine } from '../chain.js';
import {
  hasQuotation,
  isOneLine,
  mainLine,
  tellsOfClosed,
  tellsOfNoEffect,
  tellsOfWrongThing,
} from '../screen/replies.js';
import type { Scratch } from './scratch.js';

/** What cannot succeed twice running. */
const ONCE_ONLY =
  /^(?:take|get|drop|open|close|lock|unlock|wear|remove|put|give|enter|exit|go|climb|stand|sit|turn o(?:n|ff)|light|in|out)\b/;

const LOOKS_INTO = /^(?:look (?:in|under|behind)|search) /;

/** The reply, if it is one line and the players are where they were. */
function onlyReply({ results: [result, ...more], request }: PlayedLine): string | undefined {
  const isQuiet = result && more.length === 0 && !request && !result.moved;
  return isQuiet && result.waiting === 'line' && isOneLine(result.text) ? mainLine(result.text) : undefined;
}

/** The story only said that this cannot be done with that. */
export const isTurnedDown = (played: PlayedLine) =>
  !played.results[0]?.eventful && tellsOfWrongThing(onlyReply(played) ?? '');

/** A refusal in any words is known by getting it again. The game is left as `played` left it. */
export function cameToNothing(before: Scratch, line: string, played: PlayedLine): boolean {
  if (isTurnedDown(played)) return true;
  const reply = onlyReply(played);
  const [result] = played.results;
  if (!result || !reply || hasQuotation(reply) || before.game.notes.score !== before.notes.score) return false;
  // A walk that fails always counts as an event.
  if (readWalk(line))
    return result.observations.some(({ kind }) => kind === 'blocked') && isRepeated(before, line, result.text);
  if (result.eventful) return false;
  if (LOOKS_INTO.test(line)) return tellsOfNoEffect(reply) || tellsOfClosed(reply);
  return ONCE_ONLY.test(line) && isRepeated(before, line, result.text);
}

const carriedAt = (moment: Scratch) => moment.reply('inventory')?.text;

/** Taking one coin of several is repeated too, but shows in what is carried. */
function isRepeated(before: Scratch, line: string, text: string): boolean {
  const after = before.now();
  const [again] = after.replies([line]);
  const isSame = again?.text.trim() === text.trim() && carriedAt(before) === carriedAt(after);
  after.restore();
  return isSame;
}
