import { wordsOf } from '../../../language/words.js';
import { readWalk } from '../../../map/directions.js';
import type { PlayedLine } from '../chain.js';
import { partnerOf } from '../dialogue/conversation.js';
import { bareTopic } from '../dialogue/keywords.js';
import type { CommandResult, LoadedGame } from '../loaded-game.js';
import {
  asksForMore,
  asksQuestion,
  asksWhich,
  hasQuotation,
  insistsOnYesOrNo,
  isOneLine,
  isOnlyParserError,
  isOnlyRemarks,
  isParserError,
  mainLine,
  refusesWay,
  storyLines,
  tellsHowToType,
} from '../screen/replies.js';
import { isError, isLearnedError, patternOf } from './errors.js';
import { NONSENSE, type Scratch } from './scratch.js';

/** Some parsers go on to the next command after an error. */
const SEVERAL_COMMANDS = /[.;] *\w|\bthen\b/i;

const LONGEST_REFUSAL = 100;

/** The story gave an error, and only that happened. */
export const isHarmless = ({ changed, text }: CommandResult) => !changed && isOneLine(text);

/** Whether the story's reply says that it did not understand a command. `before` is the moment that it was sent. */
export function isRefused(before: Scratch, line: string, result: CommandResult): boolean {
  if (result.idle) return true;
  const { text, waiting, moved, saved } = result;
  if (waiting !== 'line' || moved || saved || before.game.notes.score !== before.notes.score) return false;
  if (!result.changed && !isOneLine(text) && storyLines(text).every((each) => isError(each, before.notes))) return true;
  if (!result.changed && insistsOnYesOrNo(text)) return true;
  // Some parsers move objects about even as they fail.
  if (isOnlyRemarks(text) && isParserError(text) && !SEVERAL_COMMANDS.test(line)) return true;
  // Some count a move for an error.
  if (isOneLine(text) && isOnlyParserError(text) && !SEVERAL_COMMANDS.test(line)) return true;
  // Inform takes a line that starts with an asterisk for a tester's comment, but this one is role-play.
  if (!result.changed && isOnlyRemarks(text) && /^\*\S.*\*$/.test(line)) return true;
  // A shorter line may be a command to the parser itself, such as `notify off`.
  if (!result.changed && isOnlyRemarks(text) && line.split(' ').length > 2) return true;
  const isErrorText = isLearnedError(text, before.notes) || (isOneLine(text) && tellsHowToType(mainLine(text)));
  return isErrorText && (isHarmless(result) || !SEVERAL_COMMANDS.test(line));
}

/** Whether nothing in a line was understood. The game is left as the line left it. */
export function wasNotUnderstood(before: Scratch, line: string, { results, request }: PlayedLine): boolean {
  const [result] = results;
  if (!result || results.length > 1 || request) return false;
  if (isRefused(before, line, result) || isVerblessTopic(before, line, result)) return true;
  if (isUnreadPhrase(line, result) || isMisreadByInform(before, line, result)) return true;
  const isSuspect = asksQuestion(before.notes.question) || startsWithUnknownWord(before.game, line);
  return isSuspect && result.waiting === 'line' && isHarmless(result) && answersLikeNonsense(before, line, result.text);
}

/**
 * The story made nothing of a phrase that English has a use for: it could not go "up to the house", or asks where to "go
 * back" to.
 */
function isUnreadPhrase(line: string, result: CommandResult): boolean {
  const reply = mainLine(result.text);
  if (result.moved || !isOneLine(result.text) || result.waiting !== 'line') return false;
  // A remark before a comma is taken for the name of someone to give an order to.
  if (/^\S+ [^,]+, /.test(line) && /^you can't talk to /i.test(reply)) return true;
  if (line.includes(', ') && /multiple direct objects with "tell"/i.test(reply)) return true;
  // The second of two commands is taken for a second thing.
  if (/ and \w+ \w/i.test(line) && /can't use multiple (?:direct )?objects/i.test(reply)) return true;
  if (/^go back$/i.test(line)) return refusesWay(reply) || reply.endsWith('?') || asksForMore(reply);
  if (readWalk(line) && line.includes(' ')) return asksForMore(reply);
  const isWalk = /^(?:go|walk|head|run) (?:(?:up|down|in|out) (?:to )?(?:the|a) \w|inside$|outside$)/i.test(line);
  return isWalk && (refusesWay(reply) || asksForMore(reply));
}

/** A walk in everyday words, which a parser may take for picking up the stairs or boarding a window. */
const LOOSE_WALK =
  /^(?:(?:take|follow|use|climb(?: up| down)?) the (?:\w+ )?(?:stairs?|steps|staircase|path|road|trail|passage|corridor|tunnel)\b|(?:go|walk|run|head|step|crawl) (?:back|in|into|inside|out|through|up|down|over) .*\bthe |climb (?:in|out|through) .*\bthe |(?:leave|exit|enter) the |(?:leave|exit) \w|(?:go|head|step) (?:back )?(?:in|out)side$|climb (?:back )?(?:in|out)$)/i;

/** The story turned down what may have been a walk. Its reply stands unless a rewriting does take the players somewhere. */
export const mayBeMisreadWalk = (line: string, { results: [result, ...more], request }: PlayedLine) =>
  LOOSE_WALK.test(line) && result !== undefined && more.length === 0 && !request && isCurt(result);

/** A short line in which nobody speaks, as a parser's refusals are. */
const isCurt = ({ text, moved, waiting }: CommandResult) =>
  !moved && waiting === 'line' && isOneLine(text) && mainLine(text).length <= LONGEST_REFUSAL && !hasQuotation(text);

/** Lines that Inform takes for something else, and its refusal where the line may also be meant as it reads it. */
const INFORM_MISREADINGS: [line: RegExp, reply?: RegExp][] = [
  // Talking to oneself, consulting a book, and climbing a direction.
  [/^(?:tell me about |look up at |carry on\b|say the (?:magic )?word |climb (?:up|down)$)/i],
  [/^give (?!.* to ).* an? /i, /something animate/],
  [/^put .+ on$/i, /on top of itself|putting things on/i],
  // It passes a question on as words that were said, to which few characters have a reply.
  [/^\w+(?: \w+)?, (?:(?:do|did|have|can|could|are) (?:you|u)|what|where|who|why)\S* \w/i],
];

const isMisreadByInform = ({ game }: Scratch, line: string, result: CommandResult) =>
  INFORM_MISREADINGS.some(([typed, reply]) => typed.test(line) && (reply?.test(result.text) ?? true)) &&
  Boolean(game.interpreter.dictionary?.isInform) &&
  isCurt(result);

/** Parsers have many ways to turn down a bare noun, such as "You're not with her yet." */
function isVerblessTopic({ game, notes }: Scratch, line: string, result: CommandResult): boolean {
  const partner = partnerOf(notes);
  const { dictionary } = game.interpreter;
  if (!partner || !dictionary?.hasPartsOfSpeech || bareTopic(partner, line).length === 0) return false;
  const { verb, direction } = dictionary.lookUp(wordsOf(line)[0] ?? '') ?? {};
  const isAnswer = asksQuestion(notes.question) || asksWhich(notes.question);
  return verb === undefined && direction === undefined && !isAnswer && isCurt(result);
}

function startsWithUnknownWord({ interpreter }: LoadedGame, line: string): boolean {
  const [word] = wordsOf(line);
  return word !== undefined && !interpreter.mayKnowWord(word);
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
