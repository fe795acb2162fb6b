import type { Channel } from '../../session/channel/channel.js';
import { votersFor } from '../../session/channel/modes/vote.js';
import { lineOf } from '../../session/game/moves.js';
import type { Ballot } from '../../store/shapes.js';
import type { Post } from '../views/posts.js';
import { tallyPosts } from '../views/tally.js';

/** The votes are stored already, so they are shown without names if those cannot be read. */
export async function presentTally({ services, place }: Channel, ballot: Ballot): Promise<Post[]> {
  const backed = ballot.proposals.filter((proposal) => votersFor(ballot, proposal).length > 0);
  const proposals = await Promise.all(
    backed.map(async (proposal) => {
      const voters = votersFor(ballot, proposal);
      const names = await services.players.namesOf(place.scope, voters).catch(() => []);
      return { key: proposal.key, line: lineOf(proposal.move), votes: voters.length, names };
    }),
  );
  return tallyPosts({ ballotId: ballot.id, closesAt: ballot.closesAt, proposals });
}
