import { wordsOf } from '../../../language/words.js';
import type { PlayedLine } from '../chain.js';
import { partnerOf } from '../dialogue/conversation.js';
import { bareTopic } from '../dialogue/keywords.js';
import type { CommandResult, LoadedGame } from '../loaded-game.js';
import {
  asksQuestion,
  asksWhich,
  insistsOnYesOrNo,
  isOneLine,
  isOnlyParserError,
  isOnlyRemarks,
  isParserError,
  mainLine,
  storyLines,
  tellsHowToType,
} from '../screen/replies.js';
import { isError, isLearnedError, patternOf } from './errors.js';
import { isAnsweredInterjection, isCurt, isMisreadByInform, isUnreadPhrase } from './misreadings.js';
import { NONSENSE, type Scratch } from './scratch.js';

/** Some parsers go on to the next command after an error. */
const SEVERAL_COMMANDS = /[.;] *\w|\bthen\b/i;

/** The story gave an error, and only that happened. */
export const isHarmless = ({ changed, text }: CommandResult) => !changed && isOneLine(text);

/** Replies that are errors only if nothing has changed. */
function isQuietError({ notes }: Scratch, line: string, text: string): boolean {
  const lines = storyLines(text);
  if (lines.length > 1 && lines.every((each) => isError(each, notes))) return true;
  // A bystander may be startled, before the error.
  if (lines.length === 2 && line.includes(', ') && isError(lines[1] ?? '', notes)) return true;
  // Inform takes a line that starts with an asterisk for a tester's comment, but this one is role-play. A line of one or
  // two words may be a command to the parser itself, such as `notify off`.
  if (isOnlyRemarks(text) && (/^\*\S.*\*$/.test(line) || line.split(' ').length > 2)) return true;
  return insistsOnYesOrNo(text);
}

/** Whether the story's reply says that it did not understand a command. `before` is the moment that it was sent. */
export function isRefused(before: Scratch, line: string, result: CommandResult): boolean {
  if (result.idle) return true;
  const { text, waiting, moved, saved } = result;
  if (waiting !== 'line' || moved || saved || before.game.notes.score !== before.notes.score) return false;
  if (!result.changed && isQuietError(before, line, text)) return true;
  // Some parsers move objects about even as they fail.
  if (isOnlyRemarks(text) && isParserError(text) && !SEVERAL_COMMANDS.test(line)) return true;
  // Some count a move for an error.
  if (isOneLine(text) && isOnlyParserError(text) && !SEVERAL_COMMANDS.test(line)) return true;
  const isErrorText = isLearnedError(text, before.notes) || (isOneLine(text) && tellsHowToType(mainLine(text)));
  return isErrorText && (isHarmless(result) || !SEVERAL_COMMANDS.test(line));
}

/** Whether nothing in a line was understood. The game is left as the line left it. */
export function wasNotUnderstood(before: Scratch, line: string, { results, request }: PlayedLine): boolean {
  const [result] = results;
  if (!result || results.length > 1 || request) return false;
  if (isRefused(before, line, result) || isVerblessTopic(before, line, result)) return true;
  if (isAnsweredInterjection(before, line, result)) return true;
  if (isUnreadPhrase(line, result) || isMisreadByInform(before, line, result)) return true;
  const isSuspect = asksQuestion(before.notes.question) || startsWithNoVerb(before.game, line);
  return isSuspect && result.waiting === 'line' && isHarmless(result) && answersLikeNonsense(before, line, result.text);
}

/** Parsers have many ways to turn down a bare noun, such as "You're not with her yet." */
function isVerblessTopic({ game, notes }: Scratch, line: string, result: CommandResult): boolean {
  const partner = partnerOf(notes);
  const { dictionary } = game.interpreter;
  if (!partner || !dictionary?.hasPartsOfSpeech || bareTopic(partner, line).length === 0) return false;
  const { verb, direction } = dictionary.lookUp(wordsOf(line)[0] ?? '') ?? {};
  const isAnswer = asksQuestion(notes.question) || asksWhich(notes.question);
  return verb === undefined && direction === undefined && !isAnswer && isCurt(result);
}

/** Stories know these words, and start no command with them. */
const NO_VERB = /^(?:the|and|my|that|this|how|where|why|which|is|are|do|does|did|can|could|should|shall|we|lets)$/;

function startsWithNoVerb({ interpreter }: LoadedGame, line: string): boolean {
  const [word] = wordsOf(line);
  if (word === undefined) return false;
  return !interpreter.mayKnowWord(word) || (NO_VERB.test(word) && !line.includes(',') && line.includes(' '));
}

/** For errors that were not learned: those of a yes-or-no question, or of a later part of the story. */
function answersLikeNonsense(before: Scratch, line: string, text: string): boolean {
  const after = before.now();
  // A prompt that takes any answer, such as a name, does not give the same reply twice.
  const patterns = before.replies([NONSENSE, NONSENSE]).map((reply) => patternOf(reply.text, NONSENSE));
  after.restore();
  const [once, twice] = patterns;
  const echoes = [NONSENSE, line, line.split(' ')[0] ?? ''];
  return Boolean(once) && once === twice && echoes.some((echo) => patternOf(text, echo) === once);
}
