import { readWalk } from '../../map/directions.js';
import { readRequest } from '../requests.js';
import { type BotRequest, notice, type Scene, type Turn } from '../turn.js';
import { isLearnedError } from './assist/errors.js';
import type { CommandResult, LoadedGame } from './loaded-game.js';
import { playOwnCommand } from './own-commands.js';
import { readWay } from './rooms/ways.js';

/** What the bot answers at each kind of prompt. While a story runs, it does its own saving, restoring and restarting. */
export const REQUESTS: Record<Scene['waiting'], BotRequest['kind'][]> = {
  line: ['undo', 'map', 'route'],
  key: ['undo', 'map'],
  choice: ['undo', 'map'],
  ended: ['undo', 'map', 'restart', 'restore'],
};

export interface PlayedLine {
  results: CommandResult[];
  request?: BotRequest | undefined;
}

/** A turn before its scene is added. */
export interface Outcome extends Omit<Turn, 'scene'> {
  /** Lines to offer in place of one that was not understood. */
  guesses?: string[];
}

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

/** Plays a line's commands until one fails, or asks for something that only the session can do. */
export function playChain(game: LoadedGame, line: string, literal: boolean): PlayedLine {
  const { waiting, links } = game.interpreter.prompt;
  const isClick = links.length > 0 && /^click /i.test(line);
  const commands = waiting === 'line' && !isClick ? splitChain(line) : [line];
  const results: CommandResult[] = [];
  for (const [index, command] of commands.entries()) {
    const rest = commands.slice(index + 1).join('. ');
    const request = literal || readWalk(command) ? undefined : requestIn(command, waiting, commands.length);
    const result = request ? playOwnCommand(game, command, request) : game.send(command);
    if (!result) return { results, request: request?.kind === 'route' && rest ? { ...request, rest } : request };
    results.push(result);
    if (rest && (result.stopped || result.waiting !== 'line' || isLearnedError(result.text, game.notes))) {
      result.blocks.push(notice(`Stopped there, before: ${rest}`));
      break;
    }
  }
  return { results };
}

/** A `go to` can stand anywhere in a chain. Any other request must be the whole line. */
function requestIn(command: string, waiting: Scene['waiting'], chainLength: number): BotRequest | undefined {
  return readRequest(command, chainLength > 1 ? ['route'] : REQUESTS[waiting]);
}

export function outcomeOf({ results, request }: PlayedLine, literal: boolean): Outcome {
  return {
    blocks: results.flatMap(({ blocks }) => blocks),
    observations: results.flatMap(({ observations }) => observations),
    eventful: results.some(({ eventful }) => eventful),
    idle: results.every(({ idle }) => idle),
    ...(!literal && results.some(({ saved }) => saved) && { request: { kind: 'save' } }),
    ...(request && { request }),
  };
}

/** The command that a line ends with. */
export function lastCommand(line: string): string {
  const part = splitChain(line).at(-1) ?? line;
  return SPEECH.test(part) ? part : (part.split(BOUNDARY).findLast((piece, at) => piece && at % 2 === 0) ?? part);
}
