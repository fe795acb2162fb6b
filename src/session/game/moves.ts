// The one way by which anything that players ask reaches a game, whether it was typed, slashed, pressed or voted for.
import { type Block, notice, plainText, type Request } from '../../engine/turn.js';
import { Refusal } from '../../refusal.js';
import type { Alias, Ballot, Mode, Move } from '../../store/shapes.js';
import type { Channel } from '../channel/channel.js';
import { takeWheel } from '../channel/modes/driver.js';
import { passTurn, requireTurn } from '../channel/modes/turns.js';
import { castVote, closeBallot, isSettled, type Voting, votersFor } from '../channel/modes/vote.js';
import type { Actor } from '../channel/players.js';
import { recordScore } from '../channel/scores.js';
import type { Game, TurnOutput } from './game.js';
import { findSave, isTaken, QUICK_SAVE } from './saves.js';

/** Discord sends an event again within moments, if at all. */
const EVENTS_KEPT = 12;
const PLAYERS_KEPT = 200;
/** Only these lines are tried on the story to see whether they are meant for the bot. */
const MAY_BE_REQUEST = /^(?:undo|restart|restore|load|save|map|journal|goals|quit|q)\b/i;

export interface Attempt {
  actor: Actor;
  move: Move;
  /** Discord's id for the interaction or message. */
  eventId: string;
  confirmed?: boolean;
}

export interface Played {
  kind: 'played';
  game: Game;
  output: TurnOutput;
  /** Names, the proposer's first. */
  by: string[];
  line: string;
  /** The vote that chose it. */
  ballot?: Ballot;
}

/** Something to show or to ask, which left the game where it was. */
export type NonMove =
  | { kind: 'map' | 'quit' | 'confirm restart' }
  | { kind: 'journal'; page: number }
  | { kind: 'confirm save'; name: string };

export type Outcome = Played | NonMove | { kind: 'voted'; ballot: Ballot; settled: boolean } | { kind: 'repeated' };

export function lineOf(move: Move): string {
  if (move.kind === 'line') return move.line;
  return move.kind === 'restore' ? `restore ${move.name}` : move.kind;
}

/** Makes a move as the channel's mode allows, and stores what came of it. */
export async function attempt(channel: Channel, { actor, move: asked, eventId, confirmed }: Attempt): Promise<Outcome> {
  const game = await channel.requireGame();
  if (game.record.events.includes(eventId)) return { kind: 'repeated' };
  const mayAsk = asked.kind === 'line' && MAY_BE_REQUEST.test(asked.line);
  const request = mayAsk ? await game.requestIn(asked.line) : undefined;
  const aside = request && asideFor(game, request);
  if (aside) return aside;
  const move = checked(game, (request && moveFor(game, request)) ?? asked);

  const alias = await channel.aliasOf(actor);
  // A save changes nothing that the others see, so it needs nobody's leave.
  const mode: Mode = request?.kind === 'save' ? { kind: 'free' } : channel.record.mode;
  const remarks = await admit(channel, mode, actor, alias);
  if (move.kind === 'restart' && !confirmed && !game.hasEnded && mode.kind !== 'vote')
    return { kind: 'confirm restart' };

  await channel.changeGame();
  noteEvent(game, eventId);
  if (mode.kind === 'vote') return vote(channel, mode, game, alias, move);
  const output = await perform(channel, game, move, [alias]);
  if (mode.kind === 'turns' && !output.idle) {
    const skipped = await channel.services.players.namesOf(game.scope, passTurn(mode, alias, channel.now));
    if (skipped.length > 0) remarks.push(notice(`Skipped for being idle: ${skipped.join(', ')}.`));
  }
  await channel.commit();
  const blocks = [...remarks, ...output.blocks];
  return { kind: 'played', game, output: { ...output, blocks }, by: [actor.name], line: lineOf(move) };
}

/** Refuses a player whose move it is not. Returns what the others should be told. */
async function admit(channel: Channel, mode: Mode, actor: Actor, alias: Alias): Promise<Block[]> {
  if (mode.kind === 'turns') await requireTurn(channel, mode, alias);
  if (mode.kind !== 'driver') return [];
  const { driver } = mode;
  await takeWheel(channel, mode, alias);
  return driver === alias ? [] : [notice(`${actor.name} takes over from ${await channel.nameOf(driver)}.`)];
}

async function vote(channel: Channel, mode: Voting, game: Game, alias: Alias, move: Move): Promise<Outcome> {
  const ballot = castVote(mode, game, alias, move, channel.now);
  notePlayer(game, alias, channel.now);
  await channel.commit();
  return { kind: 'voted', ballot, settled: isSettled(mode, ballot, game, channel.now) };
}

/** Plays the winner of the open vote. */
export async function settle(channel: Channel): Promise<Played> {
  const { mode } = channel.record;
  if (mode.kind !== 'vote' || !mode.ballot) throw new Refusal('That vote is over.');
  const { ballot } = mode;
  const winner = closeBallot(mode, ballot);
  const voters = votersFor(ballot, winner).sort((a, b) => Number(b === winner.by) - Number(a === winner.by));
  const game = await channel.changeGame();
  const output = await perform(channel, game, winner.move, voters);
  const by = await channel.services.players.namesOf(game.scope, voters);
  await channel.commit();
  return { kind: 'played', game, output, by, line: lineOf(winner.move), ballot };
}

async function perform(channel: Channel, game: Game, move: Move, by: Alias[]): Promise<TurnOutput> {
  const hadEnded = game.hasEnded;
  const output = move.kind === 'line' ? await playLine(game, move.line) : await travel(game, move);
  if (game.fellBack) {
    output.blocks = [
      notice('The latest turn was damaged in storage, so the game went on from an earlier one.'),
      ...output.blocks,
    ];
  }
  for (const alias of by) notePlayer(game, alias, channel.now);
  const speech = output.speaker ? `${output.speaker.name}\n` : '';
  game.transcribe({ by: by[0], line: lineOf(move), text: speech + plainText(output.blocks) });
  if (game.hasEnded && !hadEnded && move.kind === 'line' && !output.idle) recordScore(channel, game);
  return output;
}

/** A story may end an ordinary line with a request: the last link of a chain, or its own save. */
async function playLine(game: Game, line: string): Promise<TurnOutput> {
  const output = await game.play(line);
  const { request } = output;
  if (!request) return output;
  const then = (after: TurnOutput): TurnOutput => ({ ...after, blocks: [...output.blocks, ...after.blocks] });
  if (request.kind === 'undo') return then(await game.undo());
  if (request.kind === 'restore' && game.record.saves.length > 0) return then(await game.restore(request.name));
  if (request.kind === 'save' && !isTaken(game.record, request.name)) {
    const { name } = game.save(request.name ?? QUICK_SAVE);
    return then({ blocks: [notice(`Saved as “${name}”.`)], idle: output.idle });
  }
  if (request.kind === 'restart' && game.hasEnded) return then(await game.restart());
  return {
    ...output,
    blocks: [...output.blocks, notice(`For that, use /${COMMAND_FOR[request.kind] ?? request.kind}.`)],
  };
}

const COMMAND_FOR: Partial<Record<Request['kind'], string>> = { quit: 'stop', route: 'map' };

function travel(game: Game, move: Exclude<Move, { kind: 'line' }>): Promise<TurnOutput> {
  if (move.kind === 'restore') return game.restore(move.name);
  return move.kind === 'undo' ? game.undo() : game.restart();
}

function asideFor(game: Game, request: Request): NonMove | undefined {
  if (request.kind === 'map' || request.kind === 'quit') return { kind: request.kind };
  if (request.kind === 'journal') return request;
  const name = request.kind === 'save' ? request.name : undefined;
  return name && isTaken(game.record, name) ? { kind: 'confirm save', name } : undefined;
}

function moveFor(game: Game, request: Request): Move | undefined {
  if (request.kind === 'undo' || request.kind === 'restart') return { kind: request.kind };
  return request.kind === 'restore' ? { kind: 'restore', name: findSave(game.record, request.name).name } : undefined;
}

/** Refuses at once what could only fail, before anyone votes on it. */
function checked(game: Game, move: Move): Move {
  if (move.kind === 'undo' && game.record.history.length === 0) throw new Refusal('There is nothing left to undo.');
  return move.kind === 'restore' ? { kind: 'restore', name: findSave(game.record, move.name).name } : move;
}

function noteEvent({ record }: Game, eventId: string): void {
  record.events = [...record.events, eventId].slice(-EVENTS_KEPT);
}

function notePlayer({ record }: Game, alias: Alias, now: number): void {
  record.players[alias] = now;
  const players = Object.entries(record.players);
  if (players.length <= PLAYERS_KEPT) return;
  record.players = Object.fromEntries(players.sort(([, a], [, b]) => b - a).slice(0, PLAYERS_KEPT));
}
