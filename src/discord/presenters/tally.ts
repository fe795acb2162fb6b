import type { Scene } from '../../engine/turn.js';
import type { Channel } from '../../session/channel/channel.js';
import { isTied, votersFor } from '../../session/channel/modes/vote.js';
import { captionOf } from '../../session/game/moves.js';
import type { Ballot } from '../../store/shapes.js';
import { exitButtons } from '../views/controls.js';
import type { Post } from '../views/posts.js';
import { closedTallyPosts, tallyPosts } from '../views/tally.js';

const backed = (ballot: Ballot) => ballot.proposals.filter((proposal) => votersFor(ballot, proposal).length > 0);

/** The votes are stored already, so they are shown without names if those cannot be read. */
export async function presentTally(channel: Channel, ballot: Ballot): Promise<Post[]> {
  const { services, place } = channel;
  const { id: gameId, scene } = await channel.requireGame();
  const proposals = await Promise.all(
    backed(ballot).map(async (proposal) => {
      const voters = votersFor(ballot, proposal);
      const names = await services.players.namesOf(place.scope, voters).catch(() => []);
      return { key: proposal.key, line: captionOf(proposal.move, scene), votes: voters.length, names };
    }),
  );
  return tallyPosts({
    ballotId: ballot.id,
    closesAt: ballot.closesAt,
    proposals,
    exits: exitButtons({ gameId, scene }),
  });
}

export function presentClosedTally(ballot: Ballot, scene: Scene, winner: string | undefined): Post[] {
  return closedTallyPosts(
    backed(ballot).map((proposal) => ({
      line: captionOf(proposal.move, scene),
      votes: votersFor(ballot, proposal).length,
    })),
    winner === undefined ? undefined : { name: winner, wasTied: isTied(ballot) },
  );
}
