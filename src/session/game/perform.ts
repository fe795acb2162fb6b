// What a move does to a game, once the channel's mode has admitted it.
import type { Step } from '../../engine/engine.js';
import { type BotRequest, notice } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { Move, Save } from '../../store/shapes.js';
import type { Game, TurnOutput } from './game.js';
import { allPlayersOf } from './players.js';
import { findSave, isTaken, QUICK_SAVE } from './saves.js';
import { NOTHING_TO_UNDO } from './timeline.js';

/** A move that is ready to be made. */
export interface PreparedMove {
  move: Move;
  /** The line as the engine has already played it. */
  step?: Step;
  /** All that the move asks for. With no `step`, the story is not run. */
  request?: BotRequest;
  /** The save that a restore names. */
  save?: Save;
  confirmed?: boolean;
}

/** Something to show or to ask, which left the game where it was. */
export type NonMove =
  | { kind: 'map' | 'quit' | 'confirm restart' }
  | { kind: 'journal'; page: number }
  | { kind: 'confirm save'; name: string };

export class NothingToUndo extends Refusal {
  constructor() {
    super(NOTHING_TO_UNDO);
  }
}

/** A typed undo, restart or restore becomes that move. What could only fail is refused before anyone votes on it. */
export function prepareMove(
  game: Game,
  asked: Move,
  request: BotRequest | undefined,
  step: Step | undefined,
): PreparedMove {
  const wanted = request ?? asked;
  if (wanted.kind === 'undo' && game.record.history.length === 0) throw new NothingToUndo();
  if (wanted.kind === 'undo' || wanted.kind === 'restart') return { move: { kind: wanted.kind }, step };
  if (wanted.kind !== 'restore') return { move: asked, step, request };
  const save = findSave(game.record, wanted.name);
  return { move: { kind: 'restore', name: save.name }, step, save };
}

/** The requests that anyone may make, whatever the mode, and that store nothing. */
export function nonMoveFor(game: Game, request: BotRequest, confirmed = false): NonMove | undefined {
  if (request.kind === 'map' || request.kind === 'quit') return { kind: request.kind };
  if (request.kind === 'journal') return request;
  const name = request.kind === 'save' && !confirmed ? request.name : undefined;
  return name && isTaken(game.record, name) ? { kind: 'confirm save', name } : undefined;
}

export async function perform(game: Game, { move, step, request, save, confirmed }: PreparedMove): Promise<TurnOutput> {
  if (move.kind !== 'line') return followedBy(game, { blocks: step?.turn.blocks ?? [] }, move, save);
  if (request && !step) return followedBy(game, { blocks: [], idle: true }, request);
  // An ordinary line may end with a request: the last link of a chain, or the story's own save.
  const output = await game.play(move.line, step);
  const last = output.request;
  return last && (confirmed || needsNoQuestion(game, last)) ? followedBy(game, output, last) : output;
}

function needsNoQuestion(game: Game, request: BotRequest): boolean {
  if (request.kind === 'restart') return game.hasEnded;
  if (request.kind === 'save') return !isTaken(game.record, request.name);
  // To refuse a restore would take back the whole line, and a story that offers one by itself could never go on.
  return request.kind !== 'restore' || game.record.saves.length > 0;
}

/** Adds the answer to a request, unless it is one that only a front can answer. */
async function followedBy(game: Game, output: TurnOutput, request: BotRequest, save?: Save): Promise<TurnOutput> {
  const answer = await answerTo(game, request, save);
  if (!answer) return output;
  return {
    blocks: [...output.blocks, ...answer.blocks],
    speaker: answer.speaker ?? output.speaker,
    jumped: answer.jumped,
    points: request.kind === 'save' ? output.points : undefined,
    idle: request.kind === 'save' ? output.idle : answer.idle,
  };
}

async function answerTo(game: Game, request: BotRequest, save: Save | undefined): Promise<TurnOutput | undefined> {
  switch (request.kind) {
    case 'undo':
      return game.undo();
    case 'restart':
      game.record.allPlayers = await allPlayersOf(game);
      return game.restart();
    case 'restore':
      return game.restore(save ?? findSave(game.record, request.name));
    case 'save':
      return { blocks: [notice(`Saved as “${game.save(request.name ?? QUICK_SAVE).name}”.`)] };
    default:
      return undefined;
  }
}
