// The one way by which anything that players ask reaches a game: typed, slashed, pressed, voted for, or in the terminal.

import type { Step } from '../../engine/engine.js';
import { readsAsRequest } from '../../engine/requests.js';
import { type BotRequest, isOver, notice, plainText, type Scene } from '../../engine/turn.js';
import { languageOf } from '../../language/languages.js';
import { Refusal } from '../../refusal.js';
import type { Alias, Ballot, Move } from '../../store/shapes.js';
import type { Channel } from '../channel/channel.js';
import { admit, hasTheMove } from '../channel/modes/admission.js';
import { passTurn } from '../channel/modes/turns.js';
import { castVote, closeBallot, isSettled, votersFor } from '../channel/modes/vote.js';
import type { Actor } from '../channel/players.js';
import { recordScore } from '../channel/scores.js';
import type { Game, TurnOutput } from './game.js';
import { choiceNumbered } from './line.js';
import { type NonMove, nonMoveFor, type PreparedMove, perform, prepareMove } from './perform.js';
import { notePlayers } from './players.js';

/** Discord sends an event again within moments, if at all. */
const EVENTS_KEPT = 12;

export interface Attempt {
  actor: Actor;
  move: Move;
  /** Discord's id for the interaction or message. */
  eventId: string;
  /** When it reached the bot, which decides whether a vote was in time. The default is now. */
  arrivedAt?: number;
  /** Do not ask before a restart, or before replacing a save. */
  confirmed?: boolean;
}

export interface Played {
  kind: 'played';
  game: Game;
  /** Its `request`, if any, ended the line and is left for the front to answer. */
  output: TurnOutput;
  /** Names, the proposer's first. */
  by: string[];
  /** As `captionOf` gives it. */
  caption: string;
  /** It brought the story to an ending. */
  ends: boolean;
  /** The vote that chose it. */
  ballot?: Ballot;
}

export type Outcome = Played | NonMove | { kind: 'voted'; ballot: Ballot; settled: boolean } | { kind: 'repeated' };

export function lineOf(move: Move): string {
  if (move.kind === 'line') return move.line;
  return move.kind === 'restore' ? `restore ${move.name}` : move.kind;
}

/** A move in words that still make sense once the scene that it answered has gone: a choice's text, not its number. */
export function captionOf(move: Move, scene: Scene): string {
  const line = lineOf(move);
  return (
    choiceNumbered(line, scene) ||
    (scene.controls.find((control) => control.kind !== 'exit' && control.line === line)?.label ?? line)
  );
}

/** Makes a move as the channel's mode allows, and stores what came of it. */
export async function attempt(
  channel: Channel,
  { actor, move: asked, eventId, arrivedAt, confirmed }: Attempt,
): Promise<Outcome> {
  const game = await channel.requireGame();
  if (game.record.events.includes(eventId)) return { kind: 'repeated' };
  const { mode } = channel.record;
  const isMover = await hasTheMove(channel, actor);
  // Anyone else's ordinary line would only be refused or voted on, so it is not played yet.
  const isPlayedNow = asked.kind === 'line' && (isMover || readsAsRequest(asked.line, languageOf(game.scene)));
  const step = isPlayedNow ? await game.preview(asked.line) : undefined;
  const request = step && soleRequest(lineOf(asked), step, isMover);
  const nonMove = request && nonMoveFor(game, request, confirmed);
  if (nonMove) return nonMove;

  // Anyone may save. The step of a player who may not move is dropped, whatever the engine says of it.
  const isSave = request?.kind === 'save';
  const prepared = prepareMove(game, asked, request, isSave && !isMover ? undefined : step);
  const alias = await channel.aliasOf(actor);
  const notices = isSave ? [] : await admit(channel, actor, alias);
  const isProposal = mode.kind === 'vote' && !isSave;
  if (prepared.move.kind === 'restart' && !confirmed && !isProposal && !game.hasEnded)
    return { kind: 'confirm restart' };

  await channel.changeGame();
  noteEvent(game, eventId);
  if (isProposal) {
    const ballot = castVote(mode, game, alias, prepared.move, channel.now);
    await notePlayers(game, [alias], channel.now);
    await channel.commit();
    return { kind: 'voted', ballot, settled: isSettled(mode, ballot, game, arrivedAt ?? channel.now) };
  }
  const made = await performAndRecord(channel, game, { ...prepared, confirmed }, [alias]);
  const { output } = made;
  if (mode.kind === 'turns' && !isSave && !output.idle) {
    const skipped = await channel.services.players.namesOf(game.scope, passTurn(mode, alias, channel.now));
    if (skipped.length > 0) notices.push(notice(`Skipped for being idle: ${skipped.join(', ')}.`));
  }
  await channel.commit();
  const blocks = [...notices, ...output.blocks];
  return { kind: 'played', game, ...made, output: { ...output, blocks }, by: [actor.name] };
}

/** Plays the winner of the open vote. If it is refused, or the story fails on it, the vote ends all the same. */
export async function settle(channel: Channel): Promise<Played> {
  const { mode } = channel.record;
  if (mode.kind !== 'vote' || !mode.ballot) throw new Refusal('That vote is over.');
  const { ballot } = mode;
  const winner = closeBallot(mode, ballot);
  const voters = votersFor(ballot, winner).sort((a, b) => Number(b === winner.by) - Number(a === winner.by));
  try {
    const game = await channel.changeGame();
    noteEvent(game, ballot.id);
    const made = await performAndRecord(channel, game, { move: winner.move }, voters);
    const by = await channel.services.players.namesOf(game.scope, voters);
    await channel.commit();
    return { kind: 'played', game, ...made, by, ballot };
  } catch (error) {
    if (error instanceof Refusal) await dropBallot(await channel.reopen());
    throw error;
  }
}

/** For a ballot that is no longer open: whether its winner was played, rather than the vote called off. */
export async function wasSettled(channel: Channel, { id }: Ballot): Promise<boolean> {
  return (await channel.gameIfUndamaged())?.record.events.includes(id) ?? false;
}

function dropBallot(channel: Channel): Promise<void> {
  channel.cancelBallot();
  return channel.commit();
}

/** What a line asks of the bot, if that is all it does. */
function soleRequest(line: string, { turn }: Step, isMover: boolean): BotRequest | undefined {
  // A story file takes a turn over its own save, which only the player who has the move may spend.
  if (!isMover && turn.request?.kind === 'save') return turn.request;
  return turn.idle && (turn.blocks.length === 0 || readsAsRequest(line, languageOf(turn.scene)))
    ? turn.request
    : undefined;
}

async function performAndRecord(
  channel: Channel,
  game: Game,
  prepared: PreparedMove,
  by: Alias[],
): Promise<Pick<Played, 'output' | 'caption' | 'ends'>> {
  const before = game.scene;
  const output = await perform(game, prepared);
  if (game.fellBack) {
    output.blocks = [
      notice('The latest turn was damaged in storage, so the game went on from an earlier one.'),
      ...output.blocks,
    ];
  }
  await notePlayers(game, by, channel.now);
  const speech = output.speaker ? `${output.speaker.name}\n` : '';
  const caption = captionOf(prepared.move, before);
  game.transcribe({ by: by[0], line: caption, text: speech + plainText(output.blocks) });
  const ends = isOver(game.scene) && !isOver(before);
  if (ends && prepared.move.kind === 'line' && !output.idle) recordScore(channel, game);
  return { output, caption, ends };
}

function noteEvent({ record }: Game, eventId: string): void {
  record.events = [...record.events, eventId].slice(-EVENTS_KEPT);
}
