// Tries the rewritings of a line in scratch copies, to find one to play or some to offer.
import type { Interpretation, LineKind, Rewriting } from '../../../language/language.js';
import { type Block, paragraph } from '../../turn.js';
import { lastCommand, type Outcome, outcomeOf, type PlayedLine, playChain, splitChain } from '../chain.js';
import { converse } from '../dialogue/conversation.js';
import { asksForHint, playHint } from '../hints.js';
import { sceneOf } from '../notes.js';
import {
  asksForMore,
  asksQuestion,
  asksWhich,
  hasQuotation,
  isOneLine,
  mainLine,
  refusesWay,
  tellsOfAbsence,
  tellsOfClosed,
  tellsOfEnding,
  tellsOfNearness,
  tellsOfNoEffect,
} from '../screen/replies.js';
import { isError } from './errors.js';
import { destinationOf } from './next-door.js';
import { cameToNothing, isTurnedDown } from './refusals.js';
import { rewritingsOf } from './rewritings.js';
import type { Scratch } from './scratch.js';
import { interpret } from './seen.js';
import { isElsewhere } from './sightings.js';
import { isRefused, wasNotUnderstood } from './understood.js';

/** The most rewritings of one line that are tried. */
const MAX_TRIED = 12;
const MAX_GUESSES = 3;
/** These throw play away, so they are never tried, and only offered. */
const DRASTIC = /^(?:undo|restart|restore|quit)$/i;
/** Where the story lacks these, the bot's own answer is better than any further rewriting. */
const ANSWERED_BY_BOT = /^(?:exits|hint)$/;

export interface Typed {
  line: string;
  literal: boolean;
}

/** A typed line, and the story's reply to it. */
interface Failed extends Typed {
  reply: string;
}

/** A weak rewriting gets only a question back, has no effect, or names a place that may be unknown. Any other is preferred. */
type Verdict = 'refused' | 'weak' | 'harmful' | 'accepted';

/** Plays the first rewriting that the story accepts, if it is sure and safe. Otherwise returns those to offer. */
export function rescue(before: Scratch, typed: Failed, meaning: Interpretation): Outcome | string[] {
  const guesses: string[] = [];
  let fallback: string | undefined;
  for (const { line, sure } of firstFew(typed.line, rewritingsOf(before, typed.line, meaning))) {
    if (guesses.length === MAX_GUESSES) break;
    const played = tryLine(before, line, typed);
    const verdict = judge(before, line, played, meaning.kind, typed);
    if (verdict === 'refused' && ANSWERED_BY_BOT.test(line)) break;
    if (played && verdict === 'accepted' && sure && guesses.length === 0) return settle(before, line, typed, played);
    if (verdict === 'accepted' || verdict === 'harmful') guesses.push(line);
    if (verdict === 'weak' && sure) fallback ??= line;
    if (isEmptySearch(fallback, played)) break;
  }
  return (guesses.length === 0 && fallback && playWeak(before, fallback, typed)) || guesses;
}

function playWeak(before: Scratch, line: string, typed: Typed): Outcome | undefined {
  const played = tryLine(before, line, typed);
  return played && settle(before, line, typed, played);
}

/** Whoever asked for a search wants to know that it found nothing. */
const isEmptySearch = (line: string | undefined, played: PlayedLine | undefined) =>
  line?.startsWith('search ') && tellsOfNoEffect(mainLine(played?.results[0]?.text ?? ''));

function settle(before: Scratch, line: string, typed: Typed, played: PlayedLine): Outcome {
  const isShut = line.startsWith('look in ') && tellsOfClosed(mainLine(played.results[0]?.text ?? ''));
  const outcome = cameToNothing(before, line, played)
    ? showOnly(before, line, played)
    : keep(before, line, typed, played);
  return isShut ? { ...outcome, guesses: [line.replace('look in', 'open')] } : outcome;
}

/** Plays the first sure rewriting that safely moves the players. If there is none, the game is left as it was found. */
export function rescueWalk(before: Scratch, typed: Typed): Outcome | undefined {
  const after = before.now();
  const meaning = interpret(before, sceneOf(before.notes, before.game.interpreter.prompt), typed.line);
  for (const { line, sure } of firstFew(typed.line, rewritingsOf(before, typed.line, meaning))) {
    const played = sure ? tryLine(before, line, typed) : undefined;
    if (played?.results.some(({ moved }) => moved) && !doesHarm(before, played))
      return keep(before, line, typed, played);
  }
  after.restore();
  return undefined;
}

/** Each once, and never the line as it was typed. */
function* firstFew(typed: string, rewritings: Iterable<Rewriting>): Generator<Rewriting> {
  const lines = new Set([typed.toLowerCase()]);
  for (const rewriting of rewritings) {
    if (lines.size < lines.add(rewriting.line).size) yield rewriting;
    if (lines.size > MAX_TRIED) return;
  }
}

function tryLine(before: Scratch, line: string, { literal }: Typed): PlayedLine | undefined {
  const { game } = before;
  if (DRASTIC.test(line)) return undefined;
  return before.trial(() => (asksForHint(line) ? { results: [playHint(game, line)] } : playChain(game, line, literal)));
}

/** The parser's own question, which takes no time. */
const isParsersQuestion = (text: string) =>
  (asksWhich(text) && /\bdo you mean\b/i.test(text)) ||
  (isOneLine(text) && !hasQuotation(text) && asksForMore(mainLine(text)));

/** The reply to a bare verb that wants its object, in any words. */
const asksCurtly = (text: string) => /^(?:what|whom?|where)\b[^"“.!\n]{1,60}\?\s*$/i.test(text);

const shown = (line: string): Block => ({ kind: 'paragraph', spans: [{ style: 'emphasis', text: `(${line})` }] });

/** The rewriting may have named the wrong thing, so its refusal costs the players no turn. */
function showOnly(before: Scratch, line: string, { results }: PlayedLine): Outcome {
  before.restore();
  const observations = results.flatMap((result) => result.observations).filter(({ kind }) => kind === 'blocked');
  // What else happened in the trial has not happened to the players.
  const told = results.flatMap(({ blocks, text }) => (isOneLine(text) ? blocks : [paragraph(mainLine(text))]));
  return { blocks: [shown(line), ...told], observations, idle: true };
}

/** Makes the trial that has just been played the real turn, and shows its line as a parser shows what it assumed. */
function keep(before: Scratch, line: string, { literal }: Typed, played: PlayedLine): Outcome {
  const outcome = converse(before, line, played, outcomeOf(played, literal));
  return {
    ...outcome,
    blocks: [shown(line), ...outcome.blocks],
    ...(played.results.every(
      ({ text, changed }) => !changed && (isParsersQuestion(text) || (!line.includes(' ') && asksCurtly(text))),
    ) &&
      played.results.length > 0 && { idle: true }),
  };
}

function judge(before: Scratch, line: string, played: PlayedLine | undefined, kind: LineKind, failed: Failed): Verdict {
  if (DRASTIC.test(line)) return 'harmful';
  if (!played || played.results[0]?.text === failed.reply || !isAccepted(before, line, played)) return 'refused';
  if (played.request?.kind === 'route' && !isElsewhere(before.notes, destinationOf(lastCommand(line)) ?? ''))
    return 'weak';
  const reply = played.results.at(-1)?.text ?? '';
  if (isBesideThePoint(line, played, kind)) return 'refused';
  if (played.results.length === 1 && isError(mainLine(reply), before.notes)) return 'refused';
  if ((asksForMore(mainLine(reply)) && !hasQuotation(reply)) || asksWhich(reply)) return 'weak';
  if (doesHarm(before, played)) return 'harmful';
  return isFruitless(line, played) ? 'weak' : 'accepted';
}

function isFruitless(line: string, played: PlayedLine): boolean {
  const reply = played.results.length === 1 ? mainLine(played.results[0]?.text ?? '') : '';
  // A way in, out, up or down may have a compass direction that a later rewriting gives.
  return (
    isTurnedDown(played) ||
    tellsOfNoEffect(reply) ||
    (/^(?:in|out|enter|exit|up|down)$/.test(line) && refusesWay(reply))
  );
}

/** The story took the rewriting, and its reply shows that this is not what was meant. */
function isBesideThePoint(line: string, { results, request }: PlayedLine, kind: LineKind): boolean {
  const reply = results.at(-1)?.text ?? '';
  if (results.some(({ moved }) => moved)) return false;
  const said = mainLine(reply);
  if (!request && line.startsWith('go to ') && (tellsOfNearness(said) || asksForMore(said))) return true;
  if (line.startsWith('examine ') && said.startsWith('You') && tellsOfAbsence(said)) return true;
  // In many stories `bye` is a word for `quit`.
  return kind === 'farewell' && asksQuestion(reply) && !hasQuotation(reply);
}

function isAccepted(before: Scratch, line: string, played: PlayedLine): boolean {
  const { results, request } = played;
  if (!request && results.length < splitChain(line).length) return false;
  if (results.length <= 1)
    return request !== undefined || (results.length === 1 && !wasNotUnderstood(before, line, played));
  return !results.some((result) => isRefused(before, lastCommand(line), result));
}

function doesHarm({ game, notes }: Scratch, { results }: PlayedLine): boolean {
  const losesPoints = (game.notes.score ?? 0) < (notes.score ?? 0);
  return losesPoints || results.some(({ waiting, text }) => waiting === 'ended' || tellsOfEnding(text));
}
