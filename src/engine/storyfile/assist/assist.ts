// What happens to a line after the story has had it as typed.
import type { Interpretation } from '../../../language/language.js';
import { notice, paragraph, type Scene } from '../../turn.js';
import { type Outcome, outcomeOf, type PlayedLine } from '../chain.js';
import { converse, endConversation, partnerOf, talkTo } from '../dialogue/conversation.js';
import { readAddress } from '../dialogue/speech.js';
import type { CommandResult } from '../loaded-game.js';
import { sceneOf } from '../notes.js';
import { asksToStartOver } from '../screen/controls.js';
import { asksForEnter, mainLine, tellsHowToType } from '../screen/replies.js';
import { type Answer, carried, inReach, nearestCommands, waysOut, whatNext, whereIs } from './answers.js';
import { mayBeMisreadWalk } from './misreadings.js';
import { rescue, rescueWalk, type Typed } from './rescue.js';
import type { Scratch } from './scratch.js';
import { interpret } from './seen.js';
import { isHarmless, wasNotUnderstood } from './understood.js';

const JOURNAL = /^journal(?: (?:page )?(\d{1,4}))?$/i;

/** `before` is the moment before the line, and its game is as `played` left it. */
export function assistLine(before: Scratch, typed: Typed, played: PlayedLine): Outcome {
  const { line, literal } = typed;
  const [result] = played.results;
  if (result && wasNotUnderstood(before, line, played)) return assistFailed(before, typed, result);
  const walked = mayBeMisreadWalk(line, played) ? rescueWalk(before, typed) : undefined;
  return walked ?? converse(before, line, played, outcomeOf(played, literal));
}

function assistFailed(before: Scratch, typed: Typed, result: CommandResult): Outcome {
  const { game, notes } = before;
  const { line, literal } = typed;
  // The failed line is kept where it can be, since the story may remember it for `oops`.
  const failed = isHarmless(result) ? before.now() : before;
  const scene = sceneOf(notes, game.interpreter.prompt);
  const meaning = interpret(before, scene, line);
  const guesses = rescue(before, { ...typed, reply: result.text }, meaning);
  if (!Array.isArray(guesses)) return guesses;

  const lines = [line, ...meaning.rewritings.map((each) => each.line)].map((each) => each.toLowerCase());
  const insists = insistsOnAnswer(result.text);
  const greeting = guesses.length === 0 && !insists ? startTalking(before, lines) : undefined;
  if (greeting) return greeting;
  failed.restore();
  const partner = partnerOf(notes);
  if (partner && meaning.kind === 'farewell') {
    endConversation(game);
    return idle({ blocks: [notice('The conversation is over.')] });
  }
  const journal = lines.map((each) => JOURNAL.exec(each)).find(Boolean);
  if (journal && !literal) return idle({ request: { kind: 'journal', page: Number(journal[1] ?? 1) } });
  const answer = insists ? undefined : ownAnswer(before, scene, meaning, lines);
  if (answer) return idle({ blocks: [notice(answer.text)], guesses: [...(answer.guesses ?? []), ...guesses] });
  const error = failed === before ? [paragraph(mainLine(result.text))] : result.blocks;
  const isAdviceEnough = insists || tellsHowToType(mainLine(result.text));
  if (guesses.length === 0 && isAdviceEnough) return idle({ blocks: error });
  const nearest =
    guesses.length === 0 && meaning.kind !== 'negation' ? nearestCommands(scene, line, meaning.kind === 'command') : [];
  return idle({ blocks: [...error, notice(advice(scene, meaning, guesses))], guesses: [...guesses, ...nearest] });
}

/** The story will take nothing else until its question is answered, so any other reply would hide what it wants. */
const insistsOnAnswer = (reply: string) =>
  asksToStartOver(reply) || asksForEnter(reply) || /\byes\b.*\bno\b/i.test(reply);

const idle = (outcome: Partial<Outcome>): Outcome => ({ blocks: [], observations: [], idle: true, ...outcome });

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
