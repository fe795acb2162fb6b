import { MINUTE, SECOND } from '../../../clock.js';
import { Refusal } from '../../../refusal.js';
import type { Alias, Ballot, Mode, Move } from '../../../store/shapes.js';
import { type Game, newId } from '../../game/game.js';
import { RUN_PLAYERS_KEPT } from '../../game/players.js';
import type { Channel } from '../channel.js';
import { meaningOf } from './meaning.js';

export type Voting = Extract<Mode, { kind: 'vote' }>;
export type Proposal = Ballot['proposals'][number];

export const MAX_PROPOSALS = 20;
/** A vote waits for everyone who has moved or voted this lately. */
const ACTIVE_MS = 5 * MINUTE;

export const votersFor = ({ votes }: Ballot, { key }: Proposal): Alias[] =>
  Object.keys(votes).filter((voter) => votes[voter] === key);

/** Opens a ballot if none is open. The vote replaces any that this player had cast. */
export function castVote(mode: Voting, game: Game, voter: Alias, move: Move, now: number): Ballot {
  mode.ballot ??= { id: newId(), closesAt: now + mode.seconds * SECOND, proposals: [], votes: {} };
  const { ballot } = mode;
  const key = meaningOf(move, game.scene);
  ballot.votes[voter] = key;
  if (ballot.proposals.some((proposal) => proposal.key === key)) return ballot;
  if (ballot.proposals.length === MAX_PROPOSALS) {
    ballot.proposals = ballot.proposals.filter((proposal) => votersFor(ballot, proposal).length > 0);
  }
  if (ballot.proposals.push({ key, move, by: voter }) > MAX_PROPOSALS) {
    throw new Refusal(`This vote already has ${MAX_PROPOSALS} proposals. Back one of them.`);
  }
  return ballot;
}

export function isTied(ballot: Ballot): boolean {
  const [most, next] = ballot.proposals.map((proposal) => votersFor(ballot, proposal).length).sort((a, b) => b - a);
  return most === next;
}

/**
 * A channel's first vote gets the whole window, as does a lone voter's first, or friends who have not moved yet could
 * never get a vote in. So does a tie, which any of them could break.
 */
export function isSettled(mode: Voting, ballot: Ballot, game: Game, now: number): boolean {
  if (now >= ballot.closesAt) return true;
  if (!(mode.hasVoted || mode.alone) || isTied(ballot)) return false;
  const voters = Object.keys(ballot.votes);
  // The game no longer knows who else has played, so a crowd gets the whole window.
  if (voters.length >= RUN_PLAYERS_KEPT) return false;
  const isAwaited = ([alias, at]: [Alias, number]) => now - at < ACTIVE_MS && !voters.includes(alias);
  if (Object.entries(game.record.players).some(isAwaited)) return false;
  return voters.length > 1 || voters[0] === mode.alone;
}

/** Stores where the open ballot's tally was posted, so that it can be closed even after a restart. */
export function recordTally(
  channel: Channel,
  tally: Pick<Ballot, 'tally' | 'uploadBytes' | 'lacksBotUser'>,
): Promise<void> {
  if (channel.ballot) Object.assign(channel.ballot, tally);
  return channel.commit();
}

/** Ends the ballot, and gives the proposal with the most votes. A tie goes to the earliest. */
export function closeBallot(mode: Voting, ballot: Ballot): Proposal {
  const voters = Object.keys(ballot.votes);
  mode.ballot = undefined;
  mode.hasVoted = true;
  mode.alone = voters.length === 1 ? voters[0] : undefined;
  const support = (proposal: Proposal) => votersFor(ballot, proposal).length;
  return ballot.proposals.reduce((best, proposal) => (support(proposal) > support(best) ? proposal : best));
}
