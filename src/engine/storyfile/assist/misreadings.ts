// Lines that a story answers without an error, and yet has taken for something else.

import { readWalk } from '../../../map/directions.js';
import type { PlayedLine } from '../chain.js';
import type { CommandResult } from '../loaded-game.js';
import {
  asksForMore,
  hasQuotation,
  isOneLine,
  mainLine,
  refusesWay,
  storyLines,
  tellsOfWrongThing,
} from '../screen/replies.js';
import { isError } from './errors.js';
import type { Scratch } from './scratch.js';

const LONGEST_REFUSAL = 100;

/** Lines that parsers take for something else, and the reply that shows it. */
const MISREADINGS: [line: RegExp, reply: RegExp][] = [
  // A remark before a comma is taken for the name of someone to give an order to.
  [/^\S+ [^,]+, /, /^you can't talk to /i],
  [/, /, /multiple direct objects with "tell"/i],
  // The second of two commands is taken for a second thing.
  [/ and [\w']+ \w/i, /can't use multiple (?:direct )?objects/i],
  [/^(?:what|who)\S* \S+ \S/i, /^(?:a )?good question\W*$/i],
  [/^tell (?:me|us) about /i, /^talking to yourself\b|\bmore specific\b/i],
  [/^go on\b.* \w/i, /\bdo you want to go on\?/i],
  [/^oops\W+\w+ \w/i, /\bcorrect/i],
  [/^ask \w+ (?:why|if|whether|where|what|who|how|when) /i, /^to talk to .*\btry\b/i],
  [/^hit .*\b(?:button|switch)$/i, /\b(?:fighting|violence|how do you do that)\b/i],
];
/** The room itself, or a "please", is taken for a thing. */
const IS_NO_THING = /^(?:look at|examine|x) (?:the |this )?(?:room|place|area)$|, (?:please|pls|thanks)\W*$/i;

/**
 * The story made nothing of a phrase that English has a use for: it could not go "up to the house", or asks where to "go
 * back" to.
 */
export function isUnreadPhrase(line: string, result: CommandResult): boolean {
  const reply = mainLine(result.text);
  if (result.moved || !isOneLine(result.text) || result.waiting !== 'line') return false;
  if (MISREADINGS.some(([typed, said]) => typed.test(line) && said.test(reply))) return true;
  if (IS_NO_THING.test(line)) return tellsOfWrongThing(reply);
  if (/^go back$/i.test(line)) return refusesWay(reply) || reply.endsWith('?') || asksForMore(reply);
  if (readWalk(line) && line.includes(' ')) return asksForMore(reply);
  const isWalk = /^(?:go|walk|head|run) (?:(?:up|down|in|out) (?:to )?(?:the|a) \w|inside$|outside$)/i.test(line);
  return isWalk && (refusesWay(reply) || asksForMore(reply));
}

const INTERJECTION = /^(?:(?:yes|no|sorry|pray),|damn|darn|shit|fuck|sod|bother|drat|curses)\S* \S+ \S/i;

/** The story took an opening "sorry," or an oath for the command, and made nothing of the rest. */
export function isAnsweredInterjection({ notes }: Scratch, line: string, result: CommandResult): boolean {
  if (!INTERJECTION.test(line) || result.moved || result.waiting !== 'line' || hasQuotation(result.text)) return false;
  const lines = storyLines(result.text);
  return /^\w+,/.test(line) ? lines.length === 2 && isError(lines[1] ?? '', notes) : isCurt(result);
}

/** A walk in everyday words, which a parser may take for picking up the stairs or boarding a window. */
const LOOSE_WALK =
  /^(?:(?:take|follow|use|climb(?: up| down)?) the (?:\w+ )?(?:stairs?|steps|staircase|path|road|lane|street|trail|passage|corridor|tunnel)\b|(?:go|walk|run|head|step|crawl) (?:back|in|into|inside|out|through|up|down|over) .*\bthe |climb (?:in|out|through) .*\bthe |(?:leave|exit|enter) the |(?:leave|exit) \w|move (?:north|south|east|west)|(?:go|carry) on (?:through|into|to|up|down|along) |go (?:up|down) (?:a|one) |climb (?:in )?(?:through|thru)(?: it)?$|get in$|(?:go|head|step) (?:back )?(?:in|out)side$|climb (?:back )?(?:in|out)$)/i;

/** The story turned down what may have been a walk. Its reply stands unless a rewriting does take the players somewhere. */
export const mayBeMisreadWalk = (line: string, { results: [result, ...more], request }: PlayedLine) =>
  LOOSE_WALK.test(line) && result !== undefined && more.length === 0 && !request && opensCurtly(result);

/** A short line in which nobody speaks, as a parser's refusals are. */
export const isCurt = (result: CommandResult) => opensCurtly(result) && isOneLine(result.text);

/** The same, though other things may happen in the turn. */
const opensCurtly = ({ text, moved, waiting }: CommandResult) =>
  !moved && waiting === 'line' && mainLine(text).length <= LONGEST_REFUSAL && !hasQuotation(text);

/** Lines that Inform takes for something else, and its refusal where the line may also be meant as it reads it. */
const INFORM_MISREADINGS: [line: RegExp, reply?: RegExp][] = [
  // Talking to oneself, consulting a book, and climbing a direction.
  [/^(?:tell me about |look up at |carry on\b|say the (?:magic )?word |climb (?:up|down)$)/i],
  [/^(?:give|show) (?!.* to (?!the\b)\w+$).* .* /i, /something animate/],
  [
    /^give (?:it|them|the \w+) an? (?:\w+ )?(?:sniff|whiff|knock|polish|try|go|shake|tug|pull|push|look|read|spin|turn|taste|whack|rub)\b/i,
  ],
  [/^read /i, /^what do you want to read (?:about )?in\?|^\(in the .+\)\s+you discover nothing of interest in/i],
  [/^take a seat$/i, /hardly portable|fixed in place/i],
  [/^put .+ on$/i, /on top of itself|putting things on/i],
  // It passes a question on as words that were said, to which few characters have a reply.
  [/^\w+(?: \w+)?, (?:(?:do|did|have|can|could|are) (?:you|u)|what|where|who|why)\S* \w/i],
];

export const isMisreadByInform = ({ game }: Scratch, line: string, result: CommandResult) =>
  INFORM_MISREADINGS.some(([typed, reply]) => typed.test(line) && (reply?.test(result.text) ?? true)) &&
  Boolean(game.interpreter.dictionary?.isInform) &&
  (/^look up at /i.test(line) ? opensCurtly(result) : isCurt(result));
