// What happens to a line after the story has had it as typed.
import type { Interpretation } from '../../../language/language.js';
import { type Block, notice, paragraph, type Scene } from '../../turn.js';
import { lastCommand, type Outcome, outcomeOf, type PlayedLine, playChain } from '../chain.js';
import { converse, endConversation, partnerOf, talkTo } from '../dialogue/conversation.js';
import { readAddress } from '../dialogue/speech.js';
import { asksForHint, playHint } from '../hints.js';
import { sceneOf } from '../notes.js';
import { mainLine, tellsHowToType, tellsOfEnding } from '../screen/replies.js';
import { type Answer, carried, inReach, nearestCommands, waysOut, whatNext, whereIs } from './answers.js';
import { interpret, rewritingsOf } from './rewritings.js';
import type { Scratch } from './scratch.js';
import { isHarmless, isRefused, wasNotUnderstood } from './understood.js';

/** The most rewritings of one line that are tried. */
const MAX_TRIED = 12;
const MAX_GUESSES = 3;
/** These throw play away, so they are never tried, and only offered. */
const DRASTIC = /^(?:undo|restart|restore|quit)$/i;
/** Where the story lacks these, the bot's own answer is better than any further rewriting. */
const ANSWERED_BY_BOT = /^(?:exits|hint)$/;
const JOURNAL = /^journal(?: (?:page )?(\d{1,4}))?$/i;

interface Typed {
  line: string;
  literal: boolean;
}

/** `before` is the moment before the line, and its game is as `played` left it. */
export function assistLine(before: Scratch, typed: Typed, played: PlayedLine): Outcome {
  const { game, notes } = before;
  const { line, literal } = typed;
  const [result] = played.results;
  if (!result || !wasNotUnderstood(before, line, played))
    return converse(before, line, played, outcomeOf(played, literal));

  // The failed line is kept where it can be, since the story may remember it for `oops`.
  const failed = isHarmless(result) ? before.now() : before;
  const scene = sceneOf(notes, game.interpreter.prompt);
  const meaning = interpret(before, scene, line);
  const rescue = tryRewritings(before, typed, meaning);
  if (!Array.isArray(rescue)) return rescue;

  const lines = [line, ...meaning.rewritings.map((each) => each.line)].map((each) => each.toLowerCase());
  const greeting = rescue.length === 0 ? startTalking(before, lines) : undefined;
  if (greeting) return greeting;
  failed.restore();
  const partner = partnerOf(notes);
  if (partner && meaning.kind === 'farewell') {
    endConversation(game);
    return idle({ blocks: [notice('The conversation is over.')] });
  }
  const journal = lines.map((each) => JOURNAL.exec(each)).find(Boolean);
  if (journal && !literal) return idle({ request: { kind: 'journal', page: Number(journal[1] ?? 1) } });
  const answer = ownAnswer(before, scene, meaning, lines);
  if (answer) return idle({ blocks: [notice(answer.text)], guesses: [...(answer.guesses ?? []), ...rescue] });
  const error = failed === before ? [paragraph(mainLine(result.text))] : result.blocks;
  const isAdviceEnough = tellsHowToType(mainLine(result.text)) || /\byes\b.*\bno\b/i.test(result.text);
  if (rescue.length === 0 && isAdviceEnough) return idle({ blocks: error });
  const nearest = rescue.length === 0 && meaning.kind !== 'negation' ? nearestCommands(scene, line) : [];
  return idle({ blocks: [...error, notice(advice(scene, meaning, rescue))], guesses: [...rescue, ...nearest] });
}

/** As a parser shows what it has assumed. */
const shown = (line: string): Block => ({ kind: 'paragraph', spans: [{ style: 'emphasis', text: `(${line})` }] });

const idle = (outcome: Partial<Outcome>): Outcome => ({ blocks: [], observations: [], idle: true, ...outcome });

/** Plays the first rewriting that the story accepts, if it is sure and safe. Otherwise returns those to offer. */
function tryRewritings(before: Scratch, typed: Typed, meaning: Interpretation): Outcome | string[] {
  const { game } = before;
  const tried = new Set([typed.line.toLowerCase()]);
  const guesses: string[] = [];
  for (const { line, sure } of rewritingsOf(before, typed.line, meaning)) {
    if (tried.size > MAX_TRIED || guesses.length === MAX_GUESSES) break;
    if (tried.has(line)) continue;
    tried.add(line);
    if (DRASTIC.test(line)) {
      guesses.push(line);
      continue;
    }
    const played = before.trial(() =>
      asksForHint(line) ? { results: [playHint(game, line)] } : playChain(game, line, typed.literal),
    );
    if (!played || !isAccepted(before, line, played)) {
      if (ANSWERED_BY_BOT.test(line)) break;
      continue;
    }
    if (sure && guesses.length === 0 && !doesHarm(before, played)) {
      const outcome = converse(before, line, played, outcomeOf(played, typed.literal));
      return { ...outcome, blocks: [shown(line), ...outcome.blocks] };
    }
    guesses.push(line);
  }
  return guesses;
}

function isAccepted(before: Scratch, line: string, played: PlayedLine): boolean {
  const { results, request } = played;
  if (results.length <= 1)
    return request !== undefined || (results.length === 1 && !wasNotUnderstood(before, line, played));
  return !results.some((result) => isRefused(before, lastCommand(line), result));
}

function doesHarm({ game, notes }: Scratch, { results }: PlayedLine): boolean {
  const losesPoints = (game.notes.score ?? 0) < (notes.score ?? 0);
  return losesPoints || results.some(({ waiting, text }) => waiting === 'ended' || tellsOfEnding(text));
}

/** In a story with no way to greet someone, `talk to` opens the conversation, and takes no time. */
function startTalking(before: Scratch, lines: string[]): Outcome | undefined {
  const name = lines.map((line) => (line.startsWith('talk to ') ? readAddress(line)?.name : undefined)).find(Boolean);
  const opening = idle({ blocks: [notice(`Talking to ${name}. Type a word to ask about it.`)] });
  return name ? talkTo(before, name, undefined, opening) : undefined;
}

/** For the questions that the story has no command for. */
function ownAnswer({ notes }: Scratch, scene: Scene, meaning: Interpretation, lines: string[]): Answer | undefined {
  if (meaning.kind === 'where' && meaning.subject) return whereIs(meaning.subject, scene, notes);
  if (lines.includes('exits')) return waysOut(scene);
  if (lines.includes('inventory')) return carried(scene);
  return lines.includes('hint') || lines.includes('help') ? whatNext(scene) : undefined;
}

function advice(scene: Scene, { kind }: Interpretation, guesses: readonly string[]): string {
  if (guesses.length > 0) return `Did you mean ${guesses.map((line) => `“${line}”`).join(' or ')}?`;
  return kind === 'negation' ? 'Nothing was done.' : inReach(scene);
}
